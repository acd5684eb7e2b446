#include "app/records/report/report_cover.h"

#include "app/records/job/job_format.h"
#include "protocols/model/assessment.h"

namespace fb {
namespace {

using CoverRow = ReportDocument::Row;

QString orDash(const QString &text)
{
    return text.isEmpty() ? "—" : text;
}

void addVisit(ReportDocument &report, const JobDetails &details)
{
    QList<CoverRow> rows;
    const Settings fields = jobDetailFields();
    for (const Setting &field : fields) {
        const QString text =
            details.value(field.key).isEmpty() ? details.value(job::acceptedKey(field.key)) : details.value(field.key);
        if (!text.isEmpty() || field.key == "site" || field.key == "engineer")
            rows << CoverRow{{field.label, orDash(text)}};
    }
    const QDateTime started = QDateTime::fromString(details.value("started"), Qt::ISODate).toLocalTime();
    if (started.isValid())
        rows << CoverRow{{Text::tr("Visit started"), localMinute(started) + ' ' + started.timeZoneAbbreviation()}};
    report.addRows({}, rows, {25, 75});
}

CoverRow unitRow(const RecordedUnit &unit, const Assessment &assessment)
{
    const auto changed = std::ranges::count_if(unit.settings, &RecordedSetting::isChanged);
    const QList<TestResult> tests = lastVerdicts(unit.observation.tests);
    const auto passed = std::ranges::count_if(tests, [&assessment](const TestResult &test) {
        return test.passed && std::ranges::none_of(assessment.findings, [&test](const Finding &finding) {
                   return finding.key == "test_outdated" && finding.subject == test.key;
               });
    });
    const bool hasPartial =
        std::ranges::any_of(tests, [](const TestResult &test) { return test.passed && !test.extent.isEmpty(); });
    const QString passes =
        (hasPartial ? Text::tr("%1 of %2, some in part") : Text::tr("%1 of %2")).arg(passed).arg(tests.size());
    const qsizetype open = assessment.openPoints().size();
    const QDateTime seen = unit.observation.seen.reading.time;
    const QString state = listOf({assessment.state, assessment.values});
    return {{listOf({unit.instrument.name, unit.instrument.name.contains(unit.instrument.identity.serial)
                                               ? QString()
                                               : unit.instrument.identity.serial}),
             state.isEmpty() ? Text::tr("Unknown") : state, seen.isValid() ? localMinute(seen).mid(5) : "—",
             QString::number(open), QString::number(changed),
             QString::number(unresolvedWrites(unit.observation).size()), tests.isEmpty() ? "—" : passes},
            CoverRow::Plain,
            open > 0 ? QList<int>{3} : QList<int>()};
}

void addPoints(QMap<Severity, QList<CoverRow>> &rows, const RecordedUnit &unit, const Assessment &assessment)
{
    for (const Finding &point : assessment.findings) {
        const bool isReservation = point.key == "partly_checked";
        if (!point.isOpenPoint() && !isReservation)
            continue;
        const QString remark = unit.observation.seen.remarkOn(point);
        const QString text = isReservation ? point.notice().fullText() : point.text;
        rows[point.severity] << CoverRow{
            {unit.instrument.name, labelOf(point.severity),
             text + (remark.isEmpty() ? QString() : '\n' + Text::tr("Accepted: %1").arg(remark))},
            point.severity == Severity::Fault ? CoverRow::Bad : CoverRow::Plain};
    }
}

/// Units that were looked for by their tags, and are not in the job since they never answered.
QList<CoverRow> unansweredRows(JobReader &job)
{
    const JobDetails details = job.details();
    const QList<RecordedInstrument> instruments = job.instruments();
    QList<CoverRow> rows;
    for (auto key = details.keyBegin(); key != details.keyEnd(); ++key) {
        const QString tag = key->mid(job::unansweredPrefix.size());
        const auto hasTag = [&tag](const RecordedInstrument &known) { return known.connection.hasTag(tag); };
        if (key->startsWith(job::unansweredPrefix) && std::ranges::none_of(instruments, hasTag))
            rows << CoverRow{{tag, labelOf(Severity::Warning), Text::tr("No unit answered under this tag.")}};
    }
    return rows;
}

} // namespace

QString localMinute(const QDateTime &time)
{
    return WallTime::shownBy(time.toLocalTime()).text().chopped(3);
}

void addCover(ReportDocument &report, JobReader &job, const QList<RecordedUnit> &units, const QStringList &leftOut,
              const ReportOptions &options)
{
    const JobDetails details = job.details();
    report.addTitle(Text::tr("Commissioning report"), details.value("site"), options.company,
                    QImage::fromData(options.logo));
    if (std::ranges::any_of(units, [](const RecordedUnit &unit) { return unit.instrument.simulated; }))
        report.addParagraph(
            Text::tr(
                "SIMULATED: this report holds data from simulated instruments. It is no record of real equipment."),
            true);
    if (const std::optional<QString> &warning = job.file().warning())
        report.addParagraph(*warning, true);
    addVisit(report, details);

    QList<CoverRow> states;
    QMap<Severity, QList<CoverRow>> bySeverity;
    for (const RecordedUnit &unit : units) {
        const Assessment assessment = unit.assessment();
        states << unitRow(unit, assessment);
        addPoints(bySeverity, unit, assessment);
    }
    bySeverity[Severity::Warning] += unansweredRows(job);
    const QList<CoverRow> points =
        bySeverity[Severity::Fault] + bySeverity[Severity::Warning] + bySeverity[Severity::Info];
    report.addHeading(Text::tr("Instruments as left"));
    report.addRows({Text::tr("Instrument"), Text::tr("State"), Text::tr("Last seen"), Text::tr("Open points"),
                    Text::tr("Settings changed"), Text::tr("Writes unresolved"), Text::tr("Tests passed")},
                   states, {23, 30, 12, 7, 9, 11, 8}, ReportDocument::Size::Small);
    if (!leftOut.isEmpty())
        report.addParagraph(Text::tr("The job's other units are not in this report: %1.").arg(leftOut.join(", ")));
    report.addHeading(Text::tr("Open points"));
    if (points.isEmpty())
        report.addParagraph(Text::tr("The check-ups left none."));
    else
        report.addRows({}, points, {23, 10, 67},
                       points.size() > 8 ? ReportDocument::Size::Small : ReportDocument::Size::Normal);
    report.addSignatures({Text::tr("Engineer: name, date, signature"), Text::tr("Customer: name, date, signature")});
}

} // namespace fb
