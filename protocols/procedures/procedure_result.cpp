#include "protocols/procedures/procedure_result.h"

namespace fb {
namespace {

QList<Value> cellsOf(const CheckRow &row, const QString &stage)
{
    const auto shown = [&row](std::optional<double> number) {
        return number ? withUnit(formatNumber(*number, row.decimals), row.unit) : QString();
    };
    const std::optional<double> percent = row.showsPercent ? row.errorPercent() : std::nullopt;
    const QString verdict = row.informative ? QString() : labelOf(row.verdict);
    return {row.label,
            stage,
            row.verdictText.isEmpty() ? verdict : row.verdictText,
            shown(row.reading),
            shown(row.reference),
            shown(row.error()),
            percent ? formatNumber(*percent, 2) + " %" : QString(),
            row.limit,
            row.remark};
}

} // namespace

QString nameOf(Judgement judgement)
{
    return QStringList{"none", "pass", "fail"}.at(int(judgement));
}

QString labelOf(Judgement judgement)
{
    return QStringList{Text::tr("No verdict"), Text::tr("Pass"), Text::tr("Fail")}.at(int(judgement));
}

std::optional<double> CheckRow::error() const
{
    return reading && reference ? std::optional(roundTo(*reading - *reference, 9)) : std::nullopt;
}

std::optional<double> CheckRow::errorPercent() const
{
    return error() && *reference != 0 ? std::optional(roundTo(100 * *error() / *reference, 9)) : std::nullopt;
}

CheckRow CheckRow::found() const
{
    CheckRow row = *this;
    if (asFound) {
        row.reading = asFound->reading;
        row.reference = asFound->reference;
        row.verdict = asFound->verdict;
        row.remark = asFound->remark;
        row.asFound.reset();
    }
    return row;
}

std::optional<double> CheckRow::shareOfTolerance() const
{
    const std::optional<double> off = reference ? error() : reading;
    return off && tolerance > 0 && verdict != Judgement::None ? std::optional(*off / *tolerance) : std::nullopt;
}

Judgement ProcedureResult::verdict() const
{
    QList<Judgement> verdicts;
    for (const CheckRow &row : rows) {
        // After an adjustment, only a new pass shows anything. A failure stands until there is one.
        const bool isOpen = row.verdict == Judgement::None || (row.isOutdated && row.verdict == Judgement::Pass);
        const bool failedAsFound = row.asFound && row.asFound->verdict == Judgement::Fail;
        if (!row.informative)
            verdicts << (!isOpen ? row.verdict : failedAsFound ? Judgement::Fail : Judgement::None);
    }
    if (verdicts.contains(Judgement::Fail))
        return Judgement::Fail;
    return !concluded || verdicts.isEmpty() || verdicts.contains(Judgement::None) ? Judgement::None : Judgement::Pass;
}

QString ProcedureResult::verdictText() const
{
    return verdict() == Judgement::Pass ? TestResult{.passed = true, .extent = extent}.verdictText()
                                        : labelOf(verdict());
}

Table ProcedureResult::table() const
{
    Table table{.columns = {Column::text("check", Text::tr("Check")), Column::text("stage", Text::tr("When")),
                            Column::text("verdict", Text::tr("Verdict")), Column::text("reading", Text::tr("Reading")),
                            Column::text("reference", Text::tr("Reference")), Column::text("error", Text::tr("Error")),
                            Column::text("error_percent", Text::tr("Of the reference")),
                            Column::text("limit", Text::tr("Limit")), Column::text("remarks", Text::tr("Remarks"))}};
    const bool wasAdjusted =
        std::ranges::any_of(rows, [](const CheckRow &row) { return row.asFound || row.isOutdated; });
    for (const CheckRow &row : rows) {
        table.append(0, cellsOf(row.found(), wasAdjusted ? Text::tr("As found") : QString()));
        if (row.asFound)
            table.append(0, cellsOf(row, row.isOutdated ? Text::tr("In between") : Text::tr("As left")));
    }
    table.columns.removeIf([](const Column &column) { return column.texts.join(QString()).isEmpty(); });
    return table;
}

TestResult ProcedureResult::record(const QString &recordKey) const
{
    const QString withoutVerdict = isTest  ? labelOf(Judgement::None)
                                   : error ? Text::tr("Cut short")
                                           : Text::tr("Finished");
    QStringList passedChecks;
    for (const CheckRow &row : rows) {
        if (row.verdict == Judgement::Pass && !row.isOutdated)
            passedChecks << row.check;
    }
    return {.key = recordKey,
            .title = title,
            .passed = verdict() == Judgement::Pass,
            .summary = error ? (summary + ' ' + error->text()).trimmed() : summary,
            .details = table(),
            .verdict = verdict() == Judgement::None ? withoutVerdict : QString(),
            .standards = standards,
            .limits = limits,
            .plot = plot,
            .passedChecks = passedChecks,
            .extent = extent};
}

TestPlot errorPlot(const QList<CheckRow> &rows)
{
    using Style = TestPlot::Trace::Style;
    QList<CheckRow> plotted = rows;
    plotted.removeIf([](const CheckRow &row) { return !(row.tolerance > 0); });
    if (plotted.isEmpty())
        return {};
    const QString unit = plotted.first().unit;
    const bool shareUnit = std::ranges::count(plotted, unit, &CheckRow::unit) == plotted.size();
    TestPlot plot{.yTitle = shareUnit ? Text::tr("Error (%1)").arg(unit) : Text::tr("% of the limit")};
    TestPlot::Trace found{Text::tr("As found"), Style::Rings};
    TestPlot::Trace left{Text::tr("As left"), Style::Dots};
    TestPlot::Trace failed{Text::tr("Fail"), Style::Crosses};
    for (const CheckRow &row : std::as_const(plotted)) {
        const auto x = double(plot.names.size());
        const double limit = shareUnit ? *row.tolerance : 100;
        plot.names << row.label;
        plot.bands << TestPlot::Band{x - 0.5, x + 0.5, row.reference ? -limit : 0, limit};
        const auto add = [&](TestPlot::Trace &trace, const CheckRow &figures, double at) {
            const std::optional<double> share = figures.shareOfTolerance();
            if (share)
                trace.points << QPointF(at, *share * limit);
            if (share && figures.verdict == Judgement::Fail)
                failed.points << trace.points.last();
        };
        add(found, row.found(), row.asFound ? x - 0.12 : x);
        if (row.asFound)
            add(left, row, x + 0.12);
    }
    plot.traces = {found, left, failed};
    return plot;
}

} // namespace fb
