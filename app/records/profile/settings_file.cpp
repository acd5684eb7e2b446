#include "app/records/profile/settings_file.h"

#include "app/records/data_files.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"

#include <QFileInfo>

namespace fb {

Result<SettingsFile> SettingsFile::load(const QString &path)
{
    const Result<Profile> profile = Profile::load(path);
    if (profile)
        return SettingsFile{*profile, {QFileInfo(path).fileName(), profile->settings}};
    // Dates make no difference to a report, so there is no need to ask for their order.
    const Result<OpenedFiles> opened = readDataFiles({path}, {}).or_else([&path](const Error &) {
        return readDataFiles({path}, {DateOrder::DayFirst});
    });
    if (!opened)
        return fail(profile.error());
    const UnitFiles &unit = opened->units.first();
    if (opened->units.size() > 1 || unit.reports.isEmpty())
        return fail(inFile(path, {ErrorKind::InvalidFile,
                                  Text::tr("This is neither a profile nor the settings report of one unit.")}));
    SettingsFile file{{opened->type, unit.identity, unit.reportedSettings()}, unit.reports.last(), true};
    for (const Setting &extra : std::as_const(file.sheet.extra))
        file.profile.settings.remove(extra.key);
    return file;
}

Result<SettingsFile> SettingsFile::loadFor(const QString &path, const QString &type)
{
    return load(path).and_then([&type](const SettingsFile &file) {
        return file.profile.checkType(type).map([&file](Done) { return SettingsFile(file); });
    });
}

Result<QList<Difference>> compareFiles(const SettingsFile &left, const SettingsFile &right)
{
    if (!left.isReport && !right.isReport)
        return compareProfiles(left.profile, right.profile);
    return right.profile.checkType(left.profile.type).map([&](Done) {
        return compareSheets(right.profile.table(), left.sheet, right.sheet);
    });
}

} // namespace fb
