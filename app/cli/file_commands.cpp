#include "app/cli/commands.h"
#include "app/options/terminal.h"
#include "app/records/capture/capture_file.h"
#include "app/records/job/job_reader.h"
#include "app/records/report/report.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"
#include "protocols/ebam/data_analysis.h"
#include "protocols/ebam/files/data_file.h"

#include <QJsonObject>

namespace fb::cli {
namespace {

Result<Table> loadRecords(const Session &session)
{
    const QString order = session.options().value("date-order");
    if (!order.isEmpty() && order != "dmy" && order != "mdy")
        return unknownKey(order, {"dmy", "mdy"});
    const auto since = timeOption(session, "since");
    const auto until = timeOption(session, "until");
    if (!since || !until)
        return fail(since ? until.error() : since.error());
    const QString path = session.arguments().constFirst();
    const Result<QByteArray> text = readTextFile(path, ebam::dataFileLimit);
    if (!text)
        return fail(text.error());
    Result<Table> table = ebam::readDataFile(*text, order.isEmpty()  ? ebam::DateOrder::Unknown
                                                    : order == "dmy" ? ebam::DateOrder::DayFirst
                                                                     : ebam::DateOrder::MonthFirst);
    if (!table && table.error().kind == ErrorKind::AmbiguousDate)
        table.error().advice = Text::tr("Say which with --date-order dmy or --date-order mdy.");
    if (!table)
        return fail(inFile(path, table.error()));
    return *since || *until ? table->between(since->value_or(WallTime()).seconds * 1000,
                                             *until ? (*until)->seconds * 1000 : std::numeric_limits<qint64>::max())
                            : table;
}

Task<Exit> importFile(Session &session)
{
    Result<Table> table = loadRecords(session);
    if (table && session.options().isSet("daily"))
        table = ebam::dailyMeans(*table, !session.options().isSet("stamps-begin"));
    return table.map([&session](const Table &records) {
        session.print(records);
        return Exit::Done;
    });
}

Task<Exit> zeroTest(Session &session)
{
    const Setting inForce{.label = "--background", .unit = "mg/m³", .minimum = -0.05, .maximum = 0.05};
    const Result<Value> background =
        inForce.accept(session.options().isSet("background") ? session.options().value("background") : "0");
    if (!background)
        return fail(background.error());
    return loadRecords(session)
        .and_then([&background](const Table &table) { return ebam::zeroTest(table, *background->number()); })
        .map([&session](const ebam::ZeroTest &test) {
            session.print(QJsonObject{{"hours", test.hours},
                                      {"mean", test.mean},
                                      {"sigma", test.sigma},
                                      {"background", test.background},
                                      {"detection_limit", test.detectionLimit()},
                                      {"passed", test.passed()}},
                          aligned({{"hours", QString::number(test.hours)},
                                   {"mean", formatNumber(test.mean, 6) + " µg/m³"},
                                   {"sigma", formatNumber(test.sigma, 6) + " µg/m³"},
                                   {"detection_limit", formatNumber(test.detectionLimit(), 6) + " µg/m³"},
                                   {"background", formatNumber(test.background, 6) + " mg/m³"},
                                   {"passed", test.passed() ? "yes" : "no"}}));
            printMessage(test.result().summary + ' ' +
                         Text::tr("The background in force is taken to be %1 mg/m³; --background sets it.")
                             .arg(formatNumber(test.backgroundInForce)));
            return Exit::Done;
        });
}

Task<Exit> exportJob(Session &session)
{
    const auto job = JobReader::open(session.arguments().at(0));
    if (!job)
        return fail(job.error());
    if (session.arguments().at(1) == "frames") {
        if (const QStringList ports = (*job)->ports(); ports.size() > 1 && !session.options().isSet("port"))
            printMessage(
                Text::tr("These are the frames of %1. --port chooses among: %2.").arg(ports.first(), ports.join(", ")));
        return (*job)
            ->capture(session.options().value("port"), session.options().value("instrument"))
            .map([](const Capture &capture) {
                printOut(captureText(capture));
                return Exit::Done;
            });
    }
    QFile out;
    if (!out.open(stdout, QIODevice::WriteOnly))
        return fail(ErrorKind::Storage, out.errorString());
    return (*job)->exportCsv(session.arguments().at(1), out, session.dialect()).map([](Done) { return Exit::Done; });
}

Task<Exit> report(Session &session)
{
    const QStringList paths = session.arguments();
    return checkIsNoJob(paths.at(1))
        .and_then([&paths](Done) { return writeReport(paths.at(0), paths.at(1)); })
        .map([](Done) { return Exit::Done; });
}

Task<Exit> decode(Session &session)
{
    return loadCapture(session.arguments().constFirst(), session.options().value("port"),
                       session.options().value("instrument"))
        .map([&session](const Capture &capture) {
            printFrames(session, capture.frames);
            return Exit::Done;
        });
}

} // namespace

QList<Command> fileCommands()
{
    return {{"import", "FILE [--daily]", Text::tr("An E-BAM data file as clean CSV"), 1, 1, importFile},
            {"zero-test", "FILE", Text::tr("The zero test over an E-BAM data file"), 1, 1, zeroTest},
            {"export", "JOB readings|changes|logs|frames", Text::tr("Part of a job as CSV, or its frames as a capture"),
             2, 2, exportJob},
            {"report", "JOB OUT.pdf", Text::tr("The report of a job"), 2, 2, report},
            {"decode", "FILE", Text::tr("Explain the frames of a capture or a job"), 1, 1, decode}};
}

} // namespace fb::cli
