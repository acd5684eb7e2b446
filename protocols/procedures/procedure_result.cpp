#include "protocols/procedures/procedure_result.h"

namespace fb {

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

Judgement ProcedureResult::verdict() const
{
    QList<Judgement> verdicts;
    for (const CheckRow &row : rows) {
        if (!row.informative)
            verdicts << row.verdict;
    }
    if (verdicts.contains(Judgement::Fail))
        return Judgement::Fail;
    return !concluded || verdicts.isEmpty() || verdicts.contains(Judgement::None) ? Judgement::None : Judgement::Pass;
}

Table ProcedureResult::table() const
{
    Table table{.columns = {Column::text("check", Text::tr("Check")), Column::text("verdict", Text::tr("Verdict")),
                            Column::text("reading", Text::tr("Reading")),
                            Column::text("reference", Text::tr("Reference")), Column::text("error", Text::tr("Error")),
                            Column::text("limit", Text::tr("Limit")), Column::text("remarks", Text::tr("Remarks"))}};
    for (const CheckRow &row : rows) {
        const auto shown = [&row](std::optional<double> number) {
            return number ? withUnit(formatNumber(*number, row.decimals), row.unit) : QString();
        };
        const QString verdict = row.verdictText.isEmpty() ? labelOf(row.verdict) : row.verdictText;
        table.append(0, {row.label, row.informative ? QString() : verdict, shown(row.reading), shown(row.reference),
                         shown(row.error()), row.limit, row.remark});
    }
    table.columns.removeIf([](const Column &column) { return column.texts.join(QString()).isEmpty(); });
    return table;
}

TestResult ProcedureResult::record(const QString &recordKey) const
{
    const QString withoutVerdict = isTest  ? labelOf(Judgement::None)
                                   : error ? Text::tr("Cut short")
                                           : Text::tr("Finished");
    return {.key = recordKey,
            .title = title,
            .passed = verdict() == Judgement::Pass,
            .summary = error ? (summary + ' ' + error->text()).trimmed() : summary,
            .details = table(),
            .verdict = verdict() == Judgement::None ? withoutVerdict : QString()};
}

} // namespace fb
