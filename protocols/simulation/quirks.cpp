#include "protocols/simulation/quirks.h"

#include "protocols/core/text.h"
#include "protocols/model/setting.h"

namespace fb {

QList<Quirk> Quirks::kinds()
{
    return {{"silent", Text::tr("Gets no reply")},
            {"refused", Text::tr("Is refused")},
            {"words", Text::tr("Is answered in words")},
            {"odd", Text::tr("Is answered in another form")},
            {"slow", Text::tr("Is answered after the time-out")}};
}

QList<Quirk> Quirks::all() const
{
    QList<Quirk> list = m_named;
    const QList<Quirk> allKinds = kinds();
    for (const Quirk &kind : allKinds) {
        for (const QString &subject : m_subjects)
            list << Quirk{kind.key + ':' + subject, kind.label};
    }
    return list;
}

Result<Done> Quirks::set(const QString &key, bool on)
{
    const QList<Quirk> known = all();
    if (!findByKey(known, key))
        return fail(ErrorKind::InvalidValue, Text::tr("This simulator has no quirk “%1”.").arg(key),
                    Text::tr("--quirks lists them."));
    if (on)
        m_active << key;
    else
        m_active.remove(key);
    return Done{};
}

bool Quirks::has(const QString &kind, const QStringList &subjects) const
{
    return std::ranges::any_of(subjects, [&](const QString &subject) { return has(kind + ':' + subject); });
}

} // namespace fb
