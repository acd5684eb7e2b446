#pragma once

#include "protocols/procedures/procedure.h"

namespace fb {

struct ProcedureInput
{
    Setting setting;
    Value initial;           ///< Nothing if it has no default, and may be left out.
    bool askedLater = false; ///< If it is left out, the procedure asks for it when it gets there.
    QString preference;      ///< The key under which the window remembers it, if it does.
    QString source;          ///< Makes it a limit, and says where its default comes from.
    Value initialInWindow;   ///< Where someone who is there to be asked wants another default than a script.

    /// A limit with its default.
    static ProcedureInput limit(const QString &key, const QString &label, const QString &unit, double value,
                                const QString &source);
    /// The source of a limit for which none was found.
    static QString ownChoice();
};

/// One entry in a type's list of procedures: all that the generic view and the command line know about it.
struct ProcedureKind
{
    QString key;
    QString title;
    QString help;
    bool guarded = false;      ///< Every run needs consent.
    bool savesCapture = false; ///< Its result belongs in one file with its frames.
    QString guardedWith;       ///< A run needs consent unless this input is "off".
    bool usesStandards = false;
    QList<ProcedureInput> inputs;
    std::function<Procedure *(Instrument &instrument, const Values &inputs)> make;

    /// Validates what is given, and adds the defaults.
    [[nodiscard]] Result<Values> accept(const Values &given) const;
    /// For inputs that have been accepted. Its result names the standards, and its limits with their sources.
    [[nodiscard]] Procedure *create(Instrument &instrument, const Values &values, const Standards &standards) const;

    [[nodiscard]] bool needsConsent(const Values &values) const
    {
        return guarded || (!guardedWith.isEmpty() && values.value(guardedWith) != "off");
    }
};

/// The type's own, and those that every type with a driver has.
QList<ProcedureKind> proceduresOf(const InstrumentType &type);

} // namespace fb
