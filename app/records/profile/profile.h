#pragma once

#include "protocols/procedures/comparison.h"

namespace fb {

/// An instrument's settings as a file. It never holds a password, a read-only value or the RAM setpoint.
struct Profile
{
    /// Version 2 adds `unticked`. A profile without any is written as version 1, which earlier releases can open.
    static constexpr int version = 2;
    static constexpr qint64 sizeLimit = 1 << 20;

    QString type;
    Identity source; ///< Where it was saved from. For people only.
    Values settings;
    QStringList unticked; ///< Settings that it keeps, but applies only on request.
    QString note;

    /// From the settings as last read.
    static Profile of(const Instrument &instrument);
    /// Names the settings that of() leaves out, if there are any.
    static std::optional<QString> omissions(const Instrument &instrument);
    /// Checks the form, the type and every key and value, as far as that is possible without an instrument.
    static Result<Profile> parse(const QByteArray &json);
    static Result<Profile> load(const QString &path);
    [[nodiscard]] QByteArray toJson() const;

    /// The table for editing it without an instrument.
    [[nodiscard]] Settings table() const;

    /// Unticked settings, and those that belong to one unit, are not.
    [[nodiscard]] bool isAppliedUnasked(const Setting &setting) const;
    /// Fails unless it is for this type.
    [[nodiscard]] Result<Done> checkType(const QString &instrumentType) const;
};

/// By its first bytes.
bool looksLikeProfile(const QByteArray &text);
Result<QList<Difference>> compareProfiles(const Profile &left, const Profile &right);

} // namespace fb
