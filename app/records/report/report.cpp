#include "app/records/report/report.h"

#include "app/records/csv.h"
#include "app/records/job/job_reader.h"
#include "app/records/job/job_trends.h"
#include "app/records/report/report_document.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/core/wall_time.h"
#include "ui/instrument_figures.h"

#include <QFileInfo>

namespace fb {
namespace {

using ReportRow = ReportDocument::Row;

constexpr qsizetype rowsPerTable = 100;

QString localText(const QDateTime &time)
{
    return WallTime::shownBy(time.toLocalTime()).text().chopped(3);
}

QString orDash(const QString &text)
{
    return text.isEmpty() ? "—" : text;
}

void addSummary(ReportDocument &report, JobReader &job, bool simulated)
{
    const JobDetails details = job.details();
    report.addTitle(Text::tr("Commissioning report"), details.value("site"));
    if (simulated)
        report.addParagraph(
            Text::tr(
                "SIMULATED: this report holds data from simulated instruments. It is no record of real equipment."),
            true);
    if (const std::optional<QString> &warning = job.file().warning())
        report.addParagraph(*warning, true);

    QList<ReportRow> rows;
    const Settings fields = jobDetailFields();
    for (const Setting &field : fields)
        rows << ReportRow{{field.label, orDash(details.value(field.key))}};
    const QDateTime started = QDateTime::fromString(details.value("started"), Qt::ISODate).toLocalTime();
    if (started.isValid())
        rows << ReportRow{{Text::tr("Visit started"), localText(started) + ' ' + started.timeZoneAbbreviation()}};
    report.addRows({}, rows, {25, 75});

    rows.clear();
    const QList<RecordedInstrument> instruments = job.instruments();
    for (const RecordedInstrument &instrument : instruments) {
        const auto changed = std::ranges::count_if(job.settings(instrument.id), &RecordedSetting::isChanged);
        const auto open = std::ranges::count_if(job.changes(instrument.id), [](const JournalEntry &entry) {
            return entry.status == ChangeStatus::Unknown || entry.status == ChangeStatus::Failed;
        });
        const QList<TestResult> tests = job.tests(instrument.id);
        const auto passed = std::ranges::count(tests, true, &TestResult::passed);
        rows << ReportRow{{instrument.name, orDash(instrument.identity.serial), QString::number(changed),
                           QString::number(open),
                           tests.isEmpty() ? "—" : Text::tr("%1 of %2").arg(passed).arg(tests.size())},
                          open > 0 || passed < tests.size() ? ReportRow::Bad : ReportRow::Plain};
    }
    report.addHeading(Text::tr("Instruments"));
    report.addRows({Text::tr("Instrument"), Text::tr("Serial number"), Text::tr("Settings changed"),
                    Text::tr("Writes not confirmed"), Text::tr("Tests passed")},
                   rows, {30, 26, 14, 16, 14});
    report.addParagraph(Text::tr("“Verified” means that the value was read back from the instrument after it was "
                                 "written. Times in an instrument's own logs are those of its clock."));
    report.addSignatures({Text::tr("Engineer: name, date, signature"), Text::tr("Customer: name, date, signature")});
}

void addSettings(ReportDocument &report, const QList<RecordedSetting> &settings)
{
    report.addHeading(Text::tr("Settings"));
    if (settings.isEmpty())
        report.addParagraph(Text::tr("No settings were read."));
    // A table for each group, so that no page ends on a group's name.
    QList<ReportRow> rows;
    for (qsizetype index = 0; index < settings.size(); ++index) {
        const RecordedSetting &setting = settings.at(index);
        const bool changed = setting.isChanged();
        rows << ReportRow{
            {setting.label, setting.foundText, setting.leftText, changed ? Text::tr("changed") : QString()},
            changed ? ReportRow::Marked : ReportRow::Plain};
        if (index + 1 == settings.size() || settings.at(index + 1).group != setting.group)
            report.addRows({setting.group, Text::tr("As found"), Text::tr("As left"), QString()},
                           std::exchange(rows, {}), {38, 25, 25, 12});
    }
}

void addTests(ReportDocument &report, const QList<TestResult> &tests)
{
    for (const TestResult &test : tests) {
        report.addHeading(test.title);
        report.addRows({},
                       {{{test.verdictText(), localText(test.time), test.summary},
                         test.severity() == Severity::Fault ? ReportRow::Bad : ReportRow::Plain}},
                       {14, 20, 66});
        if (test.details.rowCount() > 0)
            report.addTable(test.details, rowsPerTable);
    }
}

void addLog(ReportDocument &report, const RecordedLog &log, const QStringList &codeColumns)
{
    report.addHeading(log.label);
    // A log of numbers alone reads better as a chart: that of its first quantity.
    if (log.table.columns.isEmpty() || log.table.columns.first().isText || log.table.rowCount() < 3)
        report.addTable(log.table, rowsPerTable, QStringList{"advice"} + codeColumns);
    else {
        QStringList keys;
        for (const Column &column : log.table.columns) {
            if (column.unit == log.table.columns.first().unit)
                keys << column.key;
        }
        const QList<Figure> figures = trendFigures(log.table, keys);
        for (const Figure &figure : figures)
            report.addFigure(figure);
        report.addParagraph(Text::tr("%1 records, from %2 to %3.")
                                .arg(log.table.rowCount())
                                .arg(log.table.shownTime(0), log.table.shownTime(log.table.rowCount() - 1)));
    }
    if (!log.table.note.isEmpty())
        report.addParagraph(log.table.note);
}

void addPart(ReportDocument &report, const ReportPart &part)
{
    report.addHeading(part.heading);
    for (const Figure &figure : part.figures)
        report.addFigure(figure);
    if (!part.text.isEmpty())
        report.addParagraph(part.text);
    if (part.table.rowCount() > 0)
        report.addTable(part.table, rowsPerTable);
}

void addLogs(ReportDocument &report, const QString &typeKey, const QMap<QString, RecordedLog> &logs, const Visit &visit)
{
    const LogParts own = instrumentLogParts(typeKey, visit);
    const auto type = instrumentType(typeKey);
    for (const RecordedLog &log : logs) {
        if (!own.contains(log.key))
            addLog(report, log, type ? (*type)->codeColumns : QStringList());
    }
    for (const QList<ReportPart> &parts : own) {
        for (const ReportPart &part : parts)
            addPart(report, part);
    }
}

void addInstrument(ReportDocument &report, JobReader &job, const RecordedInstrument &instrument,
                   const QVariantMap &preferences)
{
    report.addChapter(instrument.name);
    if (instrument.simulated)
        report.addParagraph(Text::tr("SIMULATED: this is not a real instrument."), true);
    report.addRows({},
                   {{{Text::tr("Model"), orDash(instrument.identity.model)}},
                    {{Text::tr("Serial number"), orDash(instrument.identity.serial)}},
                    {{Text::tr("Firmware"), orDash(instrument.identity.firmware)}},
                    {{Text::tr("Connection"), instrument.connection.summary()}}},
                   {25, 75});
    const QList<RecordedSetting> settings = job.settings(instrument.id);
    addSettings(report, settings);
    for (const QString &gap : job.settingGaps(instrument.id))
        report.addParagraph(gap);
    const auto addIfAny = [&report](const QString &title, const Table &table) {
        if (table.rowCount() > 0) {
            report.addHeading(title);
            report.addTable(table, rowsPerTable, {"advice"});
        }
    };
    addIfAny(Text::tr("Changes and commands"), changeTable(job.changes(instrument.id), instrument));
    addTests(report, job.tests(instrument.id));

    QMap<QString, RecordedLog> whole;
    QMap<QString, Table> tables;
    const QList<RecordedLog> logs = job.logs(instrument.id);
    for (const RecordedLog &log : logs) {
        whole[log.key] = log;
        whole[log.key].table = tables[log.key] = joined(log.table, tables.value(log.key));
    }
    Values found;
    Values left;
    for (const RecordedSetting &setting : settings) {
        found[setting.key] = setting.found;
        left[setting.key] = setting.left;
    }
    const Table notes = job.notes(instrument.id);
    JobTrends readings(job.file(), instrument.id);
    QList<Figure> trends = trendFigures(readings.trend(), readings.charted(), notes);
    if (!trends.isEmpty())
        trends.first().title = Text::tr("Readings during the visit");
    const Visit visit{found, left, tables, preferences, annotationsIn(job.details(), instrument.id)};
    for (const Figure &figure : instrumentFigures(instrument.connection.type, visit) + trends)
        report.addFigure(figure);
    addIfAny(Text::tr("Notes"), notes);
    addLogs(report, instrument.connection.type, whole, visit);
    addIfAny(Text::tr("Events"), job.events(instrument.id));
}

} // namespace

Result<Done> writeReport(const QString &jobPath, const QString &pdfPath, const QVariantMap &preferences)
{
    const auto opened = JobReader::open(jobPath);
    if (!opened)
        return fail(opened.error());
    if (QFileInfo(jobPath) == QFileInfo(pdfPath))
        return fail(ErrorKind::InvalidValue, Text::tr("That is the job file itself."));
    JobReader &job = **opened;
    const QList<RecordedInstrument> instruments = job.instruments();
    const bool simulated = std::ranges::any_of(instruments, &RecordedInstrument::simulated);
    ReportDocument report;
    addSummary(report, job, simulated);
    for (const RecordedInstrument &instrument : instruments)
        addInstrument(report, job, instrument, preferences);
    if (auto sound = job.file().status(); !sound)
        return sound;
    QStringList footer{simulated ? Text::tr("SIMULATED") : QString(), Text::tr("Commissioning report"),
                       job.details().value("site")};
    footer.removeAll(QString());
    return writeFile(pdfPath, [&](QIODevice &out) {
        report.print(out, Text::tr("Commissioning report"), footer.join(" · "));
        return Result<Done>();
    });
}

} // namespace fb
