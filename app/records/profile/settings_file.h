#pragma once

#include "app/records/profile/profile.h"

namespace fb {

/// A profile, or a unit's own report of its settings. Either can be compared.
struct SettingsFile
{
    Profile profile; ///< Of a report, the rows that are in its type's table.
    SettingsSheet sheet;
    bool isReport = false;

    static Result<SettingsFile> load(const QString &path);
    /// Fails unless it is for this type.
    static Result<SettingsFile> loadFor(const QString &path, const QString &type);
};

/// Two profiles also differ where one lacks a setting. A report is compared in what both have.
Result<QList<Difference>> compareFiles(const SettingsFile &left, const SettingsFile &right);

} // namespace fb
