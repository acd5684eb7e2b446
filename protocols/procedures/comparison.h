#pragma once

#include "protocols/model/instrument.h"
#include "protocols/model/settings_sheet.h"

namespace fb {

/// One row of a side-by-side comparison. A side that lacks the setting has nothing.
struct Difference
{
    Setting setting;
    Value left;
    Value right;

    /// The instrument does not tell what it takes for this setting, so it can be compared but not applied.
    [[nodiscard]] bool isFixed() const { return setting.readOnly; }

    [[nodiscard]] bool differs() const { return !left.isNull() && !right.isNull() && left != right; }

    /// Calibration, address, line settings and the like are applied only on request.
    [[nodiscard]] bool belongsToUnit() const { return setting.scope != Setting::Scope::Shared; }
};

/// Reads the instrument, which is the left side, and checks all of `settings` against its table.
Task<QList<Difference>> compareWithInstrument(Instrument &instrument, const Values &settings);

/// The settings that both sheets have. `table` is that of their type.
QList<Difference> compareSheets(const Settings &table, const SettingsSheet &left, const SettingsSheet &right);
/// Those of `keys` that cannot be applied, since the instrument does not give them.
QStringList keysLacking(const QList<Difference> &rows, const QStringList &keys);
/// What to hand to Instrument::prepare() to apply the differences named by `keys`. Settings that agree are in it too:
/// they must stay as they are when others, on which they depend, change.
Values valuesToApply(const QList<Difference> &rows, const QStringList &keys);
/// The old values of whatever an applied plan has, or may have, changed.
Values valuesToGoBack(const Plan &applied);

} // namespace fb
