#include "protocols/ebam/field_audit.h"

namespace fb::ebam {

namespace {

Setting referenceOf(const AuditCheck &check)
{
    return {.key = check.key,
            .label = FieldAudit::tr("%1: reference").arg(check.label),
            .unit = check.unit,
            .minimum = check.least};
}

/// A check without a reference takes its reading under its own key.
Setting readingOf(const AuditCheck &check)
{
    return {.key = check.needsReference ? check.key + "_reading" : check.key,
            .label = FieldAudit::tr("%1: the monitor's reading").arg(check.label),
            .unit = check.unit,
            .minimum = check.least};
}

Setting limitOf(const AuditCheck &check)
{
    return {.key = check.key + "_limit",
            .label = FieldAudit::tr("%1: limit").arg(check.label),
            .unit = check.relative ? "%" : check.unit,
            .minimum = 0.001};
}

} // namespace

ProcedureKind FieldAudit::kind()
{
    QList<ProcedureInput> inputs;
    const QList<AuditCheck> checks = auditChecks();
    for (const AuditCheck &check : checks) {
        if (check.needsReference)
            inputs << ProcedureInput{.setting = referenceOf(check), .askedLater = true};
        inputs << ProcedureInput{.setting = readingOf(check), .askedLater = true}
               << ProcedureInput{.setting = limitOf(check), .initial = check.limit, .preference = "audit/" + check.key};
    }
    return {.key = "audit",
            .title = tr("Field audit"),
            .help =
                tr("Compares leak, temperature, pressure, flows and span with references. Any check can be skipped."),
            .inputs = inputs,
            .make = [](Instrument &instrument, const Values &given) { return new FieldAudit(instrument, given); }};
}

FieldAudit::FieldAudit(Instrument &instrument, const Values &inputs)
    : Checklist({"audit", tr("Field audit"), "audit"}, {&instrument}), m_inputs(inputs)
{
    for (AuditCheck &check : m_checks)
        check.limit = *inputs.value(limitOf(check).key).number();
}

Task<Done> FieldAudit::perform()
{
    return instrument()
        .monitor()
        .read()
        .then(this, [this](const Reading &reading) { m_live = reading; })
        .then(this, &FieldAudit::readSpanSetting)
        .then(this, [this] { return walk(int(m_checks.size())); })
        .then(this, &FieldAudit::sumUp);
}

// Where it cannot be read, as over Modbus, it is asked for.
Task<Done> FieldAudit::readSpanSetting()
{
    if (!isAttended() && !m_inputs.contains("span_reading"))
        return Done{};
    return instrument().readSettings({"span"}).always(
        this, [this](const Result<Values> &values) { m_settings = values.value_or(Values()); });
}

Settings FieldAudit::missingFields(const AuditCheck &check) const
{
    Settings fields;
    if (check.needsReference && !m_inputs.contains(check.key) && m_settings.value(check.key).isNull())
        fields << referenceOf(check);
    // The live flow is a leak only while the inlet is closed, which only a person knows.
    if (!m_inputs.contains(readingOf(check).key) && (!check.needsReference || !check.liveValue(m_live)))
        fields << readingOf(check);
    return fields;
}

Task<Answer> FieldAudit::begin(int index)
{
    const AuditCheck &check = m_checks.at(index);
    const Settings fields = missingFields(check);
    return fields.isEmpty() ? Task<Answer>(Answer())
                            : askForCheck({check.label, check.instruction, fields, check.channel});
}

Task<std::optional<CheckRow>> FieldAudit::judge(int index, const Answer &answer)
{
    const AuditCheck check = m_checks.at(index);
    Values given = m_inputs;
    given.insert(answer.values);
    const std::optional<double> typed = given.value(readingOf(check).key).number();
    const std::optional<double> reference =
        check.needsReference ? given.value(check.key, m_settings.value(check.key)).number() : std::nullopt;
    if (!given.contains(check.key) && !(typed && reference))
        return std::optional<CheckRow>();
    if (typed || check.channel.isEmpty())
        return std::optional(check.judge(typed, reference));
    // The monitor's reading is taken now, while the reference is in place. One that fails costs only this check.
    return instrument().monitor().read().always(this, [check, reference](const Result<Reading> &reading) {
        return std::optional(check.judge(check.liveValue(reading.value_or(Reading())), reference));
    });
}

void FieldAudit::sumUp()
{
    const qsizetype made =
        result().rows.size() - std::ranges::count(result().rows, Judgement::None, &CheckRow::verdict);
    setSummary(tr("%1 of %2 checks were made.").arg(made).arg(m_checks.size()));
    conclude();
}

} // namespace fb::ebam
