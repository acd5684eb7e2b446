#include "app/cli/commands.h"
#include "app/options/language.h"
#include "app/options/terminal.h"
#include "protocols/core/logging.h"
#include "protocols/core/text.h"

#include <QGuiApplication>

namespace fb::cli {
namespace {

Options sharedOptions()
{
    return generalOptions() << instrumentOptions() << yesOption() << serviceOption() << decimalCommaOption();
}

bool takes(const Options &options, const QString &name)
{
    return std::ranges::any_of(options,
                               [&name](const QCommandLineOption &option) { return option.names().contains(name); });
}

/// Options may stand before the command, so the parser must know those of every command.
void addEveryOption(QCommandLineParser &parser, const QList<Command> &commands)
{
    Options all = sharedOptions();
    for (const Command &command : commands) {
        for (const QCommandLineOption &option : command.options) {
            if (!takes(all, option.names().constFirst()))
                all << option;
        }
    }
    parser.addOptions(all);
    parser.addHelpOption();
    parser.addVersionOption();
}

QString overallHelp(const QList<Command> &commands)
{
    QList<QStringList> rows;
    for (const Command &command : commands)
        rows << QStringList{"  " + withUnit(command.key, command.usage), command.help};
    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Configures and diagnoses serial instruments. Commands:") + '\n' +
                                     aligned(rows) + "\n\n" +
                                     Text::tr("Exit status: 0 done, 1 the instrument or the line failed, 2 wrong usage "
                                              "(nothing was written), 3 differences found."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOptions(sharedOptions());
    parser.addPositionalArgument("COMMAND", Text::tr("One of the above. COMMAND --help lists its options."));
    return parser.helpText();
}

QString usageOf(const Command &command)
{
    return Text::tr("Usage: %1").arg("fieldbench-cli " + withUnit(command.key, command.usage));
}

QString helpFor(const Command &command)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(command.help);
    parser.addOptions(command.options + generalOptions());
    return usageOf(command) + '\n' + parser.helpText().section('\n', 1);
}

/// An option that is passed over in silence would give a result other than the one that was asked for.
Result<Done> checkOptions(const QCommandLineParser &parser, const Command &command, const QList<Command> &commands)
{
    const Options allowed = command.options + sharedOptions();
    const QStringList given = parser.optionNames();
    for (const QString &name : given) {
        if (takes(allowed, name))
            continue;
        QList<Command> owners = commands;
        owners.removeIf([&name](const Command &other) { return !takes(other.options, name); });
        return fail(ErrorKind::InvalidValue,
                    Text::tr("--%1 works only with: %2.").arg(name, keysOf(owners).join(", ")));
    }
    return Done{};
}

Task<Exit> dispatch(Session &session, const QList<Command> &commands)
{
    const QCommandLineParser &parser = session.options();
    const QString name = parser.positionalArguments().value(0);
    const Command *command = findByKey(commands, name);
    if (parser.isSet("help") || parser.isSet("help-all")) {
        printOut((command ? helpFor(*command) : overallHelp(commands)).toUtf8());
        return Exit::Done;
    }
    if (!command)
        return fail(ErrorKind::InvalidValue,
                    name.isEmpty() ? Text::tr("No command was given.") : Text::tr("“%1” is not a command.").arg(name),
                    Text::tr("The commands are: %1.").arg(keysOf(commands).join(", ")));
    if (session.arguments().size() < command->fewestArguments || session.arguments().size() > command->mostArguments)
        return fail(ErrorKind::InvalidValue, usageOf(*command));
    if (const auto apply = checkOptions(parser, *command, commands); !apply)
        return fail(apply.error());
    return command->run(session);
}

Task<Exit> closeRecords(Session &session, const Result<Exit> &result)
{
    const Exit exit = result ? *result : report(result.error());
    // A run that was refused has sent nothing, and so has changed nothing.
    return (exit == Exit::Usage ? Task<Done>(Done{}) : session.recordCheckUps())
        .then(&session, &Session::finishRecords)
        .always(&session, [exit](const Result<Done> &recorded) {
            return recorded
                       ? exit
                       : std::max(exit, report({ErrorKind::Storage, Text::tr("The record of this run is incomplete."),
                                                recorded.error().message}));
        });
}

/// The descriptions of the options need it, so it is looked for before they are parsed.
Result<Done> setUpLanguage(const QStringList &arguments)
{
    const QStringList joined = arguments.filter("--language=");
    const QString chosen = arguments.contains("--language") ? arguments.value(arguments.indexOf("--language") + 1)
                                                            : joined.value(0).section('=', 1);
    const bool given = arguments.contains("--language") || !joined.isEmpty();
    if (given && !languageCodes().contains(chosen))
        return unknownKey(chosen, languageCodes());
    installLanguage(given ? chosen : "en");
    setUserWritesDecimalComma(writesDecimalComma(chosen));
    return Done{};
}

int run()
{
    const QStringList arguments = QCoreApplication::arguments();
    if (const auto language = setUpLanguage(arguments); !language)
        return int(report(language.error()));
    const QList<Command> commands = allCommands();
    QCommandLineParser parser;
    addEveryOption(parser, commands);
    if (!parser.parse(arguments))
        return int(report({ErrorKind::InvalidValue, parser.errorText(), Text::tr("See --help.")}));
    if (parser.isSet("version"))
        parser.showVersion();
    if (parser.isSet("verbose"))
        enableVerboseLogging();

    Session session(parser);
    const auto quit = [](const Result<Exit> &exit) {
        // Queued, since the event loop may not have started yet.
        QMetaObject::invokeMethod(
            QCoreApplication::instance(), [code = int(exit.value_or(Exit::Failed))] { QCoreApplication::exit(code); },
            Qt::QueuedConnection);
    };
    dispatch(session, commands)
        .always(&session, std::bind_front(closeRecords, std::ref(session)))
        .finally(&session, quit);
    return QCoreApplication::exec();
}

} // namespace
} // namespace fb::cli

int main(int argc, char **argv)
{
    // Only a PDF needs fonts, and with them a platform plugin.
    const bool drawing = std::any_of(argv + 1, argv + argc, [](const char *argument) {
        return QByteArrayList{"report", "certificate"}.contains(argument);
    });
    if (drawing)
        fb::platform::prepareDrawingWithoutDisplay();
    const std::unique_ptr<QCoreApplication> application(drawing ? new QGuiApplication(argc, argv)
                                                                : new QCoreApplication(argc, argv));
    QCoreApplication::setApplicationName("fieldbench-cli");
    QCoreApplication::setApplicationVersion(FIELDBENCH_VERSION);
    fb::platform::prepareTerminal();
    return fb::cli::run();
}
