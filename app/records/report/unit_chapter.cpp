#include "app/records/report/unit_chapter.h"

#include "app/options/retranslation.h"
#include "app/records/job/job_trends.h"
#include "app/records/report/certificate.h"
#include "app/records/report/report_cover.h"
#include "protocols/catalog.h"
#include "protocols/model/assessment.h"
#include "ui/instrument_figures.h"

namespace fb {
namespace {

using ChapterRow = ReportDocument::Row;

constexpr qsizetype rowsPerTable = 100;
/// A chart of a shorter time says no more than the values on page 1.
constexpr qint64 shortestChartMs = 60'000;

} // namespace

UnitChapter::UnitChapter(ReportDocument &report, JobReader &job, const RecordedUnit &unit, const ReportOptions &options)
    : m_report(report), m_job(job), m_unit(unit),
      m_options(options), m_visit{.left = unit.observation.settings,
                                  .preferences = options.preferences,
                                  .annotations = unit.observation.allAnnotations(),
                                  .peers = unit.observation.peers()}
{
    for (const RecordedSetting &setting : unit.settings)
        m_visit.found[setting.key] = setting.found;
    const QList<RecordedLog> logs = job.logs(unit.instrument.id);
    for (const RecordedLog &log : logs) {
        m_visit.logs[log.key] = joined(retranslated(log.table), m_visit.logs.value(log.key));
        m_logs[log.key] = {log.time, log.key, retranslated(log.label), m_visit.logs.value(log.key)};
    }
    // The check-up may have seen a fault or an alarm after the download.
    const auto type = instrumentType(unit.instrument.connection.type);
    if (const QString key = type ? (*type)->eventLog : QString(); m_logs.contains(key))
        m_logs[key].table = m_visit.logs[key] =
            withEvents(m_visit.logs.value(key), retranslated(unit.observation.seen.events()));
}

void UnitChapter::add()
{
    m_report.addChapter(m_unit.instrument.name);
    addIdentity();
    addNotes();
    for (const TestResult &test : m_options.has("tests") ? m_unit.observation.tests : QList<TestResult>())
        addTestInBrief(m_report, test);
    if (m_options.has("changes"))
        addChanges();
    if (m_options.has("charts"))
        addCharts();
    addIfAny(Text::tr("Notes"), m_job.notes(m_unit.instrument.id));
    if (m_options.has("logs"))
        addLogs();
    if (m_options.has("events"))
        addIfAny(Text::tr("Events"), retranslated(m_job.events(m_unit.instrument.id)));
}

void UnitChapter::addIdentity()
{
    const RecordedInstrument &own = m_unit.instrument;
    const auto labelled = [](const QString &label, const QString &text) {
        return text.isEmpty() ? QString() : label + ": " + text;
    };
    const std::optional<ClockError> &clock = m_unit.observation.seen.clockFound;
    m_report.addParagraph(listOf({own.identity.model, labelled(Text::tr("Serial number"), own.identity.serial),
                                  labelled(Text::tr("Firmware"), own.identity.firmware),
                                  labelled(Text::tr("Connection"), own.connection.summary()),
                                  labelled(Text::tr("Clock as found"), clock ? clock->text() : QString()),
                                  own.simulated ? Text::tr("SIMULATED: this is not a real instrument.") : QString()}));
}

// Open points are on page 1.
void UnitChapter::addNotes()
{
    QStringList lines;
    const Assessment assessment = m_unit.assessment();
    for (const Finding &finding : assessment.findings) {
        if (!finding.isOpenPoint() && finding.key != "partly_checked")
            lines << finding.notice().fullText();
    }
    const QStringList gaps = m_job.settingGaps(m_unit.instrument.id);
    for (const QString &gap : gaps) {
        const auto wasRead = [&gap](const RecordedSetting &setting) { return gap.contains('(' + setting.key + ')'); };
        if (std::ranges::none_of(m_unit.settings, wasRead))
            lines << retranslated(gap);
    }
    if (!lines.isEmpty())
        m_report.addParagraph(lines.join('\n'));
}

void UnitChapter::addChanges()
{
    QList<ChapterRow> rows;
    for (const RecordedSetting &setting : m_unit.settings) {
        if (setting.isChanged())
            rows << ChapterRow{{setting.label, setting.foundText, setting.leftText}, ChapterRow::Marked};
    }
    if (!rows.isEmpty()) {
        m_report.addHeading(Text::tr("Settings changed"));
        m_report.addRows({Text::tr("Setting"), Text::tr("As found"), Text::tr("As left")}, rows, {44, 28, 28},
                         ReportDocument::Size::Small);
    }
    addIfAny(Text::tr("Changes and commands"), changesInBrief(m_unit.observation.table, m_unit.observation.changes));
}

void UnitChapter::addCharts()
{
    JobTrends readings(m_job.file(), m_unit.instrument.id);
    const Table trend = retranslated(readings.trend());
    const bool isLong = trend.rowCount() > 0 && trend.times.last() - trend.times.first() >= shortestChartMs;
    QList<Figure> trends =
        isLong ? trendFigures(trend, readings.charted(), m_job.notes(m_unit.instrument.id), Figure::lowHeight)
               : QList<Figure>();
    if (!trends.isEmpty())
        trends.first().title = Text::tr("Readings during the visit");
    for (const Figure &figure : instrumentFigures(m_unit.instrument.connection.type, m_visit) + trends)
        m_report.addFigure(figure, m_unit.instrument.name);
}

void UnitChapter::addLogs()
{
    const LogParts own = instrumentLogParts(m_unit.instrument.connection.type, m_visit);
    for (const RecordedLog &log : std::as_const(m_logs)) {
        if (!own.contains(log.key))
            addLog(log);
    }
    for (QList<ReportPart> parts : own) {
        if (!parts.isEmpty())
            parts.first().text = withUnit(parts.first().text, clockRemark());
        for (const ReportPart &part : std::as_const(parts))
            addPart(part);
    }
}

QString UnitChapter::clockRemark() const
{
    const std::optional<ClockError> &clock = m_unit.observation.seen.clockFound;
    if (clock && !clock->seconds)
        return Text::tr("The times are those of its own clock, which showed an invalid date.");
    return clock ? Text::tr("The times are those of its own clock, which was found %1.").arg(clock->text())
                 : Text::tr("The times are those of its own clock, whose error is not known.");
}

Table UnitChapter::withRealTimes(Table log) const
{
    const Observation &unit = m_unit.observation;
    // An earlier visit may have found the clock wrong, and set it.
    Observation byThisVisit{.seen = unit.seen, .now = unit.now};
    byThisVisit.seen.past.reset();
    const auto wasOff = [&](qint64 stamp) {
        const std::optional<QDateTime> known = unit.momentOf(stamp);
        const std::optional<QDateTime> apparent = byThisVisit.momentOf(stamp);
        return known && (!apparent || ClockError{known->secsTo(*apparent)}.isLarge());
    };
    const bool isOff = unit.seen.clockFound && unit.seen.clockFound->isLarge();
    if (log.stamps != Table::Stamps::Wall || !(isOff || std::ranges::any_of(log.times, wasOff)))
        return log;
    Column real = Column::text("real_time", Text::tr("Corrected"));
    for (const qint64 stamp : std::as_const(log.times)) {
        const std::optional<QDateTime> moment = unit.momentOf(stamp);
        real.texts << (moment ? localMinute(*moment) : QString());
    }
    log.columns.prepend(real);
    return log;
}

void UnitChapter::addLog(const RecordedLog &log)
{
    const auto type = instrumentType(m_unit.instrument.connection.type);
    m_report.addHeading(log.label);
    const Table shown = withRealTimes(log.table);
    m_report.addTable(shown, rowsPerTable, QStringList{"advice"} + (type ? (*type)->codeColumns : QStringList()));
    const std::optional<Past> &past = m_unit.observation.seen.past;
    QString remark = clockRemark();
    if (shown.column("real_time") && past && !past->clocks.isEmpty())
        remark += ' ' + Text::tr("Older entries are corrected by the error that earlier visits found.");
    m_report.addParagraph(withUnit(remark, log.table.note));
}

void UnitChapter::addPart(const ReportPart &part)
{
    m_report.addHeading(part.heading);
    for (const Figure &figure : part.figures)
        m_report.addFigure(figure);
    if (!part.text.isEmpty())
        m_report.addParagraph(part.text);
    if (part.table.rowCount() > 0)
        m_report.addTable(part.table, rowsPerTable);
}

void UnitChapter::addIfAny(const QString &title, const Table &table)
{
    if (table.rowCount() == 0)
        return;
    m_report.addHeading(title);
    m_report.addTable(table, rowsPerTable, {"advice"});
}

} // namespace fb
