#include "app/cli/commands.h"
#include "app/options/connection_options.h"
#include "app/options/language.h"
#include "app/options/terminal.h"
#include "app/records/job/job_reader.h"
#include "protocols/core/text.h"

#include <QGuiApplication>

namespace fb::cli {
namespace {

QList<Command> commands()
{
    return lineCommands() + readingCommands() + settingCommands() + fileCommands();
}

void describe(QCommandLineParser &parser)
{
    QList<QStringList> rows;
    const QList<Command> all = commands();
    for (const Command &command : all)
        rows << QStringList{"  " + withUnit(command.key, command.usage), command.help};
    parser.setApplicationDescription(Text::tr("Configures and diagnoses serial instruments. Commands:") + '\n' +
                                     aligned(rows) + "\n\n" +
                                     Text::tr("Exit status: 0 done, 1 the instrument or the line failed, 2 wrong usage "
                                              "(nothing was written), 3 differences found."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("COMMAND", Text::tr("One of the above."));
    addConnectionOptions(parser);
    parser.addOptions(
        {{"json", Text::tr("Print JSON.")},
         {"yes", Text::tr("Confirm a guarded write or command.")},
         {"service", Text::tr("Allow settings that are for service staff.")},
         {"job", Text::tr("Record into this job file."), "FILE"},
         {"capture", Text::tr("Write the frames to this file."), "FILE"},
         {"decimal-comma", Text::tr("CSV with semicolons and decimal commas.")},
         {"language", languageCodes().join(", "), "CODE"},
         {"count", Text::tr("watch: stop after this many rows."), "N"},
         {"interval", Text::tr("watch: the time between readings; 0 is as fast as the line allows."), "MS"},
         {"since", Text::tr("log, import, zero-test: from this time on."), "TIME"},
         {"until", Text::tr("import, zero-test: up to this time."), "TIME"},
         {"hours", Text::tr("log: the last N hours."), "N"},
         {"binary", Text::tr("log data: use XMODEM.")},
         {"date-order", Text::tr("import, zero-test: dmy or mdy."), "ORDER"},
         {"daily", Text::tr("import: daily means.")},
         {"stamps-begin", Text::tr("import: records carry the beginning of their hour.")},
         {"background", Text::tr("zero-test: the background in force, in mg/m³."), "VALUE"},
         {"include", Text::tr("profile apply: also these settings of one unit, or all."), "KEYS"},
         {"hex", Text::tr("frame, raw: TEXT is hex.")},
         {"as-is", Text::tr("frame, raw: add nothing.")},
         {"bad-checksum", Text::tr("frame, raw: add a wrong checksum.")},
         {"scan", Text::tr("detect: try these addresses for --instrument."), "FIRST-LAST"}});
    const Settings fields = jobDetailFields();
    for (const Setting &field : fields)
        parser.addOption({field.key, "--job: " + field.label, "TEXT"});
}

/// An option that is passed over in silence would give a result other than the one that was asked for.
Result<Done> checkOptionsApply(const QCommandLineParser &parser, const QString &command)
{
    const QMap<QString, QStringList> takenBy{{"count", {"watch"}},
                                             {"interval", {"watch"}},
                                             {"since", {"log", "import", "zero-test"}},
                                             {"until", {"import", "zero-test"}},
                                             {"hours", {"log"}},
                                             {"binary", {"log"}},
                                             {"date-order", {"import", "zero-test"}},
                                             {"daily", {"import"}},
                                             {"stamps-begin", {"import"}},
                                             {"background", {"zero-test"}},
                                             {"include", {"profile"}},
                                             {"hex", {"frame", "raw"}},
                                             {"as-is", {"frame", "raw"}},
                                             {"bad-checksum", {"frame", "raw"}},
                                             {"scan", {"detect"}}};
    for (auto option = takenBy.begin(); option != takenBy.end(); ++option) {
        if (parser.isSet(option.key()) && !option->contains(command))
            return fail(ErrorKind::InvalidValue,
                        Text::tr("--%1 works only with: %2.").arg(option.key(), option->join(", ")));
    }
    return Done{};
}

Task<Exit> dispatch(Session &session)
{
    const QList<Command> all = commands();
    const QString name = session.options().positionalArguments().value(0);
    const Command *command = findByKey(all, name);
    if (!command)
        return fail(ErrorKind::InvalidValue,
                    name.isEmpty() ? Text::tr("No command was given.") : Text::tr("“%1” is not a command.").arg(name),
                    Text::tr("The commands are: %1.").arg(keysOf(all).join(", ")));
    if (session.arguments().size() < command->fewestArguments || session.arguments().size() > command->mostArguments)
        return fail(ErrorKind::InvalidValue,
                    Text::tr("Usage: %1").arg("fieldbench-cli " + withUnit(command->key, command->usage)));
    if (const auto apply = checkOptionsApply(session.options(), name); !apply)
        return fail(apply.error());
    return command->run(session);
}

Exit exitFor(const Error &error)
{
    printMessage(error.text());
    return QList{ErrorKind::InvalidValue, ErrorKind::InvalidFile, ErrorKind::AmbiguousDate, ErrorKind::ReadOnly}
                   .contains(error.kind)
               ? Exit::Usage
               : Exit::Failed;
}

int run()
{
    // The language is needed for the descriptions, so it is looked for before the options are parsed.
    const QStringList arguments = QCoreApplication::arguments();
    const QString language = arguments.contains("--language")
                                 ? arguments.value(arguments.indexOf("--language") + 1)
                                 : arguments.filter("--language=").value(0, "=en").section('=', 1);
    if (!languageCodes().contains(language))
        return int(exitFor(unknownKey(language, languageCodes()).value()));
    installLanguage(language);
    QCommandLineParser parser;
    describe(parser);
    if (!parser.parse(arguments))
        return int(exitFor({ErrorKind::InvalidValue, parser.errorText(), Text::tr("See --help.")}));
    parser.process(arguments);

    Session session(parser);
    dispatch(session)
        .always(&session,
                [&session](const Result<Exit> &result) {
                    const Exit exit = result ? *result : exitFor(result.error());
                    return session.finishRecords().always(&session, [exit](const Result<Done> &recorded) {
                        return recorded ? exit
                                        : std::max(exit, exitFor({ErrorKind::Storage,
                                                                  Text::tr("The record of this run is incomplete."),
                                                                  recorded.error().message}));
                    });
                })
        .finally(&session, [](const Result<Exit> &exit) {
            QMetaObject::invokeMethod(
                QCoreApplication::instance(),
                [code = int(exit.value_or(Exit::Failed))] { QCoreApplication::exit(code); }, Qt::QueuedConnection);
        });
    return QCoreApplication::exec();
}

} // namespace
} // namespace fb::cli

int main(int argc, char **argv)
{
    // Only a report needs fonts, and with them a platform plugin.
    const bool drawing =
        std::any_of(argv + 1, argv + argc, [](const char *argument) { return qstrcmp(argument, "report") == 0; });
    if (drawing)
        fb::platform::prepareDrawingWithoutDisplay();
    const std::unique_ptr<QCoreApplication> application(drawing ? new QGuiApplication(argc, argv)
                                                                : new QCoreApplication(argc, argv));
    QCoreApplication::setApplicationName("fieldbench-cli");
    QCoreApplication::setApplicationVersion(FIELDBENCH_VERSION);
    fb::platform::prepareTerminal();
    return fb::cli::run();
}
