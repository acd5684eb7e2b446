#pragma once

#include "protocols/procedures/procedure.h"

namespace fb {

struct ProcedureInput
{
    Setting setting;
    Value initial;           ///< Nothing if it has no default, and may be left out.
    bool askedLater = false; ///< If it is left out, the procedure asks for it when it gets there.
    QString preference;      ///< The key under which the window remembers it, if it does.
};

/// One entry in a type's list of procedures: all that the generic view and the command line know about it.
struct ProcedureKind
{
    QString key;
    QString title;
    QString help;
    bool guarded = false;      ///< Every run needs consent.
    bool savesCapture = false; ///< Its result belongs in one file with its frames.
    QList<ProcedureInput> inputs;
    std::function<Procedure *(Instrument &instrument, const Values &inputs)> make;

    /// Validates what is given, and adds the defaults.
    [[nodiscard]] Result<Values> accept(const Values &given) const;
};

/// The type's own, and those that every type with a driver has.
QList<ProcedureKind> proceduresOf(const InstrumentType &type);

} // namespace fb
