#include "app/desktop/main_window.h"
#include "app/options/connection_options.h"
#include "app/options/language.h"
#include "app/options/terminal.h"
#include "app/records/support/program_log.h"
#include "protocols/core/logging.h"
#include "protocols/core/text.h"
#include "protocols/procedures/procedure.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

namespace fb {
namespace {

int misused(const QString &message)
{
    printMessage(message);
    return 2;
}

/// There is nobody to ask, so running procedures clean up, and the job is closed as the window goes.
void quitOnSignal(Bench &bench)
{
    const QList<Instrument *> instruments = bench.instruments();
    QList<Task<ProcedureResult>> ending;
    for (const Instrument *instrument : instruments) {
        if (Procedure *running = Procedure::runningOn(*instrument))
            ending << running->cancelAndWait();
    }
    forEach(&bench, ending, [](const Task<ProcedureResult> &task) { return task; }).finally(&bench, [] {
        QCoreApplication::exit(0);
    });
}

int runWindow()
{
    QSettings settings;
    const QString language = settings.value("language").toString();
    installLanguage(languageCodes().contains(language) ? language : languageFor(QLocale::system().uiLanguages()));
    setUserWritesDecimalComma(writesDecimalComma(language));
    QLocale::setDefault(QLocale::c()); // one form of numbers everywhere, also in Qt's own widgets

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Configures and diagnoses serial instruments."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"demo", Text::tr("Start with the simulated instruments.")});
    parser.addPositionalArgument("FILE", Text::tr("A job, a profile, a capture or a data file."), "[FILE]");
    parser.addOptions(connectionOptions() << verboseOption());
    if (!parser.parse(QCoreApplication::arguments()))
        return misused(parser.errorText());
    parser.process(QCoreApplication::arguments());
    if (parser.isSet("verbose"))
        enableVerboseLogging();
    else
        enableEventLogging();
    program_log::start(program_log::usualPath(), parser.isSet("verbose"));
    const ConnectionFields fields = connectionFields(parser);
    const Result<Connection> connection = connectionFrom(fields).and_then(
        [](const Connection &given) { return checkPortName(given.port).map([&given](Done) { return given; }); });
    if (!fields.isEmpty() && !connection)
        return misused(connection.error().text());

    applyTheme(Theme(std::clamp(settings.value("window/theme").toInt(), 0, 2)));
    SystemClock clock;
    MainWindow window(clock, settings);
    const QStringList files = parser.positionalArguments();
    if (parser.isSet("demo"))
        window.connections().startDemo();
    window.files().openAll(files);
    platform::catchInterrupt([&window] { quitOnSignal(window.bench()); });
    window.show();
    // A job starts as soon as an instrument answers, so the question comes first.
    if (!fields.isEmpty() || (!parser.isSet("demo") && files.isEmpty())) {
        window.jobControls().offerTodaysJob().finally(&window, [&] {
            if (fields.isEmpty())
                window.connections().restore();
            else
                window.connections().add(*connection);
        });
    }
    return QApplication::exec();
}

} // namespace
} // namespace fb

int main(int argc, char **argv)
{
    // Help and version need no display.
    const bool asksOnly = std::any_of(argv + 1, argv + argc, [](const char *argument) {
        return QByteArrayList{"--help", "-h", "--version", "-v"}.contains(argument);
    });
    if (asksOnly)
        fb::platform::prepareDrawingWithoutDisplay();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("fieldbench");
    QApplication::setApplicationName("fieldbench");
    QApplication::setApplicationVersion(FIELDBENCH_VERSION);
    QApplication::setDesktopFileName("org.fieldbench.Fieldbench");
    return fb::runWindow();
}
