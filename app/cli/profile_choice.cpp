#include "app/cli/profile_choice.h"

namespace fb::cli {

Result<QStringList> keysToApply(const Profile &profile, const QString &included)
{
    const QStringList named = included.split(',', Qt::SkipEmptyParts);
    const QStringList known = QStringList{"all"} + profile.settings.keys();
    for (const QString &key : named) {
        if (!known.contains(key))
            return unknownKey(key, known);
    }
    QStringList keys;
    const Settings table = profile.table();
    for (const Setting &setting : table) {
        if (profile.settings.contains(setting.key) &&
            (profile.isAppliedUnasked(setting) || named.contains(setting.key) || named.contains("all")))
            keys << setting.key;
    }
    return keys;
}

} // namespace fb::cli
