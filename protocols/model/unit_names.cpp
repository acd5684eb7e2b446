#include "protocols/model/unit_names.h"

#include "protocols/core/text.h"

namespace fb {
namespace {

QString addressOf(const NamedUnit &unit)
{
    return unit.connection.address ? Text::tr("address %1").arg(*unit.connection.address) : QString();
}

QString distinction(const NamedUnit &unit, const QList<NamedUnit> &namesakes, qsizetype place)
{
    using Trait = QString (*)(const NamedUnit &);
    const std::initializer_list<Trait> traits{addressOf, [](const NamedUnit &each) { return each.serial; },
                                              [](const NamedUnit &each) { return each.connection.port; }};
    for (const Trait trait : traits) {
        if (!trait(unit).isEmpty() && std::ranges::count(namesakes, trait(unit), trait) == 1)
            return trait(unit);
    }
    return QString::number(place);
}

} // namespace

QStringList distinctNames(const QList<NamedUnit> &units)
{
    QMap<QString, QList<NamedUnit>> byName;
    for (const NamedUnit &unit : units)
        byName[unit.name] << unit;
    QStringList names;
    QMap<QString, qsizetype> places;
    for (const NamedUnit &unit : units) {
        const QList<NamedUnit> namesakes = byName.value(unit.name);
        names << (namesakes.size() == 1 ? unit.name
                                        : unit.name + " (" + distinction(unit, namesakes, ++places[unit.name]) + ')');
    }
    return names;
}

} // namespace fb
