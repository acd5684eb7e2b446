#pragma once

#include "protocols/model/instrument.h"

namespace fb {

/// An instrument's settings as a file. It never holds a password, a read-only value or the RAM setpoint.
struct Profile
{
    static constexpr int version = 1;
    static constexpr qint64 sizeLimit = 1 << 20;

    QString type;
    Identity source; ///< Where it was saved from. For people only.
    Values settings;

    /// From the settings as last read.
    static Profile of(const Instrument &instrument);
    /// Checks the form, the type and every key and value, as far as that is possible without an instrument.
    /// Names the settings that of() leaves out, if there are any.
    static std::optional<QString> omissions(const Instrument &instrument);
    static Result<Profile> parse(const QByteArray &json);
    static Result<Profile> load(const QString &path);
    [[nodiscard]] QByteArray toJson() const;

    /// The table for editing it without an instrument.
    [[nodiscard]] Settings table() const;
};

/// One row of a side-by-side comparison. A side that lacks the setting has nothing.
struct Difference
{
    Setting setting;
    Value left;
    Value right;

    [[nodiscard]] bool differs() const { return !left.isNull() && !right.isNull() && left != right; }

    /// Calibration, address, line settings and the like are applied only on request.
    [[nodiscard]] bool belongsToUnit() const { return setting.scope != Setting::Scope::Shared; }
};

Result<QList<Difference>> compareProfiles(const Profile &left, const Profile &right);
/// Reads the instrument, which is the left side, and validates the whole profile against it.
Task<QList<Difference>> compareWithInstrument(Instrument &instrument, const Profile &profile);

/// What to hand to Instrument::prepare() to apply the differences named by `keys`. Settings that agree are in it too:
/// they must stay as they are when others, on which they depend, change.
Values valuesToApply(const QList<Difference> &rows, const QStringList &keys);
/// The old values of whatever an applied plan has, or may have, changed.
Values valuesToGoBack(const Plan &applied);

} // namespace fb
