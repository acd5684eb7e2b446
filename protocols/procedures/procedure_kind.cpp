#include "protocols/procedures/procedure_kind.h"

#include "protocols/procedures/first_contact.h"

namespace fb {

ProcedureInput ProcedureInput::limit(const QString &key, const QString &label, const QString &unit, double value,
                                     const QString &source)
{
    return {.setting = {.key = key, .label = label, .unit = unit, .minimum = 0.001, .maximum = 10'000},
            .initial = value,
            .source = source};
}

QString ProcedureInput::ownChoice()
{
    return Text::tr("Fieldbench's own choice: the maker gives no figure");
}

Procedure *ProcedureKind::create(Instrument &instrument, const Values &values, const Standards &standards) const
{
    Procedure *procedure = make(instrument, values);
    procedure->setStandards(standards);
    for (const ProcedureInput &input : inputs) {
        const Setting &setting = input.setting;
        const Value value = values.value(setting.key);
        if (!input.source.isEmpty() && !input.initial.isNull() && procedure->usesLimit(setting.key))
            procedure->addLimit(setting, value, input.initial, input.source);
    }
    return procedure;
}

Result<Values> ProcedureKind::accept(const Values &given) const
{
    Values values;
    for (const ProcedureInput &input : inputs) {
        if (!input.initial.isNull())
            values[input.setting.key] = input.initial;
    }
    values.insert(given);
    return acceptAll(settingsOf(inputs), values);
}

QList<ProcedureKind> proceduresOf(const InstrumentType &type)
{
    QList<ProcedureKind> kinds = type.procedures ? type.procedures() : QList<ProcedureKind>();
    if (!type.settings({}).isEmpty())
        kinds << FirstContact::kind();
    return kinds;
}

} // namespace fb
