#include "protocols/procedures/procedure_kind.h"

#include "protocols/procedures/first_contact.h"

namespace fb {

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
