#include "app/records/report/certificate.h"

#include "app/records/report/report_cover.h"
#include "protocols/model/assessment.h"
#include "protocols/model/unit_history.h"
#include "ui/plot/test_picture.h"

namespace fb {
namespace {

constexpr qsizetype rowsPerTest = 100;

void addTestRows(ReportDocument &report, const TestResult &test)
{
    Table details = test.details;
    const QList<Severity> severities = rowSeverities(details);
    for (Column &column : details.columns) {
        for (qsizetype row = 0; row < column.texts.size(); ++row) {
            QString &text = column.texts[row];
            if (column.key == "verdict" && severities.at(row) != Severity::Info)
                text.prepend(severities.at(row) == Severity::Good ? "✓ " : "✗ ");
            if (column.key != "remarks" && text.size() <= 14)
                text.replace(' ', QChar(0xA0)); // a number stays with its unit
        }
    }
    if (details.rowCount() > 0)
        report.addTable(details, rowsPerTest, {}, severities);
}

void addSubject(ReportDocument &report, const JobDetails &details, const RecordedUnit &unit, const TestResult &test)
{
    const RecordedInstrument &own = unit.instrument;
    const QDateTime local = test.time.toLocalTime();
    const auto orDash = [](const QString &text) { return text.isEmpty() ? QString("—") : text; };
    const QList<QStringList> lines{
        {Text::tr("Instrument"), own.name, Text::tr("Site"), details.value("site")},
        {Text::tr("Model"), listOf({own.identity.model, own.identity.firmware}), Text::tr("Customer"),
         details.value("customer")},
        {Text::tr("Serial number"), own.identity.serial, Text::tr("Order or ticket"), details.value("reference")},
        {Text::tr("Connection"), own.connection.summary(), Text::tr("Engineer"), details.value("engineer")},
        {Text::tr("Tested"), localMinute(local) + ' ' + local.timeZoneAbbreviation(), Text::tr("Certificate number"),
         details.value("id").left(8).toUpper() + test.time.toUTC().toString("-yyMMdd-HHmmsszzz")}};
    QList<ReportDocument::Row> rows;
    for (const QStringList &line : lines)
        rows << ReportDocument::Row{{line.at(0), orDash(line.at(1)), line.at(2), orDash(line.at(3))}};
    report.addRows({}, rows, {15, 35, 18, 32});
}

void addStandards(ReportDocument &report, const TestResult &test)
{
    report.addHeading(Text::tr("Reference standards"));
    if (test.standards.isEmpty())
        return report.addParagraph(Text::tr("None was named."));
    const QDate day = test.time.toLocalTime().date();
    QList<Severity> severities;
    for (const ReferenceStandard &standard : test.standards)
        severities << (standard.isOverdueOn(day) ? Severity::Fault : Severity::Good);
    report.addTable(standardsTable(test.standards, day), test.standards.size(), {}, severities);
}

} // namespace

void addCertificate(ReportDocument &report, const JobDetails &details, const RecordedUnit &unit, const TestResult &test,
                    const ReportOptions &options)
{
    report.startSheet();
    report.addTitle(Text::tr("Test certificate"), test.title, options.company, QImage::fromData(options.logo));
    if (unit.instrument.simulated)
        report.addParagraph(Text::tr("SIMULATED: this is not a real instrument."), true);
    addSubject(report, details, unit, test);
    report.addVerdict(test.severity(), test.verdictText(), test.summary);
    const Observation &left = unit.observation;
    if (const QString changes = changesText(left.table, changesFrom(test.settings, left.settings)); !changes.isEmpty())
        report.addParagraph(Text::tr("Changed since this test: %1.").arg(changes), true);
    if (const QString overdue = test.overdueStandards(); !overdue.isEmpty())
        report.addParagraph(overdue, true);
    addTestRows(report, test);
    if (!test.plot.isEmpty())
        report.addFigure(testFigure(test.plot));
    addStandards(report, test);
    if (test.limits.rowCount() > 0) {
        report.addHeading(Text::tr("Limits"));
        report.addTable(test.limits, rowsPerTest);
    }
    report.addSignatures({Text::tr("Engineer: name, date, signature"), Text::tr("Customer: name, date, signature")});
}

void addTestInBrief(ReportDocument &report, const TestResult &test)
{
    QStringList names;
    for (const ReferenceStandard &standard : test.standards)
        names << standard.name();
    const QString used = names.isEmpty() ? QString() : Text::tr("Reference standards") + ": " + names.join(", ") + '.';
    report.addHeading(test.title + " · " + localMinute(test.time));
    report.addVerdict(test.severity(), test.verdictText(), withUnit(test.summary, used), ReportDocument::Size::Small);
    if (const QString overdue = test.overdueStandards(); !overdue.isEmpty())
        report.addParagraph(overdue, true);
    addTestRows(report, test);
}

} // namespace fb
