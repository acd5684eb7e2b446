#include "protocols/ebam/files/file_tools.h"

#include "protocols/core/text.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/ebam/ebam_settings.h"
#include "protocols/ebam/files/data_file.h"

namespace fb::ebam {
namespace {

using Options = FileTool::Options;
using Output = FileTool::Output;

/// The job's rule for this monitor, as the options change it. The job then keeps that.
Result<DataRule> ruleFor(const UnitFiles &files, const Options &options, FiledUnit &unit)
{
    const DataRule usual = usualRule(files.reportedSettings());
    const DataRule before = DataRule::of(unit.annotations().all(), usual);
    DataRule rule = before;
    if (const auto set = options.contains("leave-out") ? rule.setLeftOut(options.value("leave-out").join(',')) : Done{};
        !set)
        return fail(set.error());
    for (const QString &text : options.value("exclude")) {
        const Result<Exclusion> exclusion = Exclusion::parse(text);
        if (!exclusion)
            return fail(exclusion.error());
        if (!rule.exclusions.contains(*exclusion))
            rule.exclusions << *exclusion;
    }
    for (const QString &text : options.value("conc-unit")) {
        if (text != "ug/m3" && text != "mg/m3")
            return unknownKey(text, {"ug/m3", "mg/m3"});
        rule.assumedUnit = prettyUnit(text.toLatin1());
    }
    for (const auto &[on, off, choice] :
         {std::tuple{"stamps-end", "stamps-begin", &DataRule::stampsEnd}, {"epa", "round", &DataRule::truncates}}) {
        if (options.contains(on) && options.contains(off))
            return fail(ErrorKind::InvalidValue, Text::tr("Give either --%1 or --%2.").arg(on, off));
        rule.*choice = options.contains(on) || (rule.*choice && !options.contains(off));
    }
    if (rule != before)
        rule.keepIn(unit.annotations(), usual);
    return rule;
}

Result<Table> logOf(const UnitFiles &files, const QString &key)
{
    if (files.logs.contains(key))
        return files.logs.value(key);
    return fail(ErrorKind::InvalidFile,
                (key == "data" ? Text::tr("%1 has no data records.") : Text::tr("%1 has no alarm report."))
                    .arg(files.fileNames.join(", ")));
}

Result<Output> reportOf(const UnitFiles &files)
{
    if (files.reports.isEmpty())
        return fail(ErrorKind::InvalidFile, Text::tr("%1 has no settings report.").arg(files.fileNames.join(", ")));
    const SettingsSheet &sheet = files.reports.last();
    Output output;
    for (const Setting &setting : settingsOf(parameters()) + sheet.extra) {
        if (!sheet.values.contains(setting.key))
            continue;
        output.figures[setting.key] = sheet.values.value(setting.key).toJson();
        output.lines << QStringList{setting.key, setting.display(sheet.values.value(setting.key))};
    }
    return output;
}

/// Names each period of --exclude that holds no record's stamp.
QStringList idleExclusions(const Table &log, const Options &options)
{
    QStringList remarks;
    for (const QString &text : options.value("exclude")) {
        const Result<Exclusion> exclusion = Exclusion::parse(text);
        if (exclusion && log.between(exclusion->first.seconds * 1000, exclusion->last.seconds * 1000).rowCount() == 0)
            remarks << Text::tr("No record has its stamp within “%1”, so that excludes nothing.").arg(text);
    }
    return remarks;
}

Result<Output> importFiles(const UnitFiles &files, const Options &options, FiledUnit &unit)
{
    const bool analyses = options.contains("daily") || options.contains("lost");
    if (options.contains("epa") && !options.contains("daily"))
        return fail(ErrorKind::InvalidValue, Text::tr("--epa applies to daily means, so it needs --daily."));
    if (options.contains("settings") || (files.logs.isEmpty() && !analyses && !options.contains("alarms")))
        return reportOf(files);
    const bool wantsAlarms = options.contains("alarms") || (!files.logs.contains("data") && !analyses);
    const Result<DataRule> rule = ruleFor(files, options, unit);
    const Result<Table> log =
        rule.and_then([&](const DataRule &) { return logOf(files, wantsAlarms ? "alarms" : "data"); });
    if (log)
        recordLogs(unit, files);
    if (!log || !analyses)
        return log.map([](const Table &table) { return Output{table}; });
    return HourlyData::of(*log, *rule).map([&](const HourlyData &data) {
        QStringList remarks = idleExclusions(*log, options);
        if (!options.contains("daily"))
            remarks << data.completeness().text();
        else if (rule->truncates && !options.contains("epa"))
            remarks << Text::tr("The job's rule truncates daily means; --round ends that.");
        return Output{.table = options.contains("daily") ? dailyMeans(data) : data.lostPeriodTable(),
                      .remark = remarks.join(' ')};
    });
}

Output figuresOf(const ZeroTest &test)
{
    return {.figures = {{"hours", test.hours},
                        {"mean", test.mean},
                        {"sigma", test.sigma},
                        {"background", test.background},
                        {"detection_limit", test.detectionLimit()},
                        {"passed", test.passed()}},
            .lines = {{"hours", QString::number(test.hours)},
                      {"mean", formatNumber(test.mean, 6) + " µg/m³"},
                      {"sigma", formatNumber(test.sigma, 6) + " µg/m³"},
                      {"detection_limit", formatNumber(test.detectionLimit(), 6) + " µg/m³"},
                      {"background", formatNumber(test.background, 6) + " mg/m³"},
                      {"passed", test.passed() ? "yes" : "no"}},
            .remark = test.summary() + ' ' +
                      Text::tr("The background in force is taken to be %1 mg/m³; --background sets it.")
                          .arg(formatNumber(test.backgroundInForce))};
}

Result<Output> zeroTestOfFiles(const UnitFiles &files, const Options &options, FiledUnit &unit)
{
    Setting inForce = backgroundInForce();
    inForce.label = "--background";
    const QList<qint64> stamps = files.logs.value("data").times;
    const Value reported = files.reportedSettingsAt(stamps.value(stamps.size() - 1)).value("background", 0);
    const Result<Value> background =
        inForce.accept(options.contains("background") ? options.value("background").constLast() : reported);
    const Result<DataRule> rule = background.and_then([&](const Value &) { return ruleFor(files, options, unit); });
    const Result<Table> records = rule.and_then([&files](const DataRule &) { return logOf(files, "data"); });
    const Result<ZeroTest> test =
        records.and_then([&](const Table &log) { return zeroTest(log, *rule, *background->number()); });
    if (test) {
        keepUsualRule(unit.annotations(), files.reportedSettings());
        recordZeroTest(unit, *test, *records);
    }
    return test.map(figuresOf);
}

} // namespace

void recordLogs(FiledUnit &unit, const UnitFiles &files)
{
    keepUsualRule(unit.annotations(), files.reportedSettings());
    for (auto log = files.logs.begin(); log != files.logs.end(); ++log)
        emit unit.logged({log.key(), log.key() == "data" ? Text::tr("Data log") : Text::tr("Alarm log"), log.value()});
}

DataFileFormat dataFileFormat()
{
    const QList<FileTool::Option> rule{
        {"leave-out", Text::tr("The statuses whose hours do not count, in place of the usual ones."), "KEYS"},
        {"exclude", Text::tr("Leave these records out, for this reason. It may be repeated."), "FIRST/LAST/REASON"},
        {"conc-unit", Text::tr("ug/m3 or mg/m3, for a file that names no unit."), "UNIT"}};
    const FileTool import{
        "import", Text::tr("An E-BAM's data, alarm or settings files as clean CSV"),
        QList<FileTool::Option>{
            {"daily", Text::tr("Daily means.")},
            {"epa", Text::tr("Truncate daily means to 0.1, as the US EPA does.")},
            {"round", Text::tr("Round them, although the job's rule truncates.")},
            {"lost", Text::tr("The periods that do not count, with their causes.")},
            {"alarms", Text::tr("The alarms, of files that have records too.")},
            {"settings", Text::tr("The settings report, of files that have logs too.")},
            {"stamps-begin", Text::tr("Records carry the beginning of their hour.")},
            {"stamps-end",
             Text::tr("Records carry the end of their hour, whatever the job or the settings report says.")}} +
            rule,
        importFiles};
    const FileTool zero{
        "zero-test", Text::tr("The zero test over an E-BAM data file"),
        QList<FileTool::Option>{{"background", Text::tr("The background in force, in mg/m³."), "VALUE"}} + rule,
        zeroTestOfFiles};
    return {dataFileLimit, readMonitorFiles, {import, zero}};
}

} // namespace fb::ebam
