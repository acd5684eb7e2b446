#include "app/records/job/check_keeper.h"

#include "app/records/job/seen_format.h"

namespace fb {
namespace {

/// All that is not to wait.
QString outlineOf(const CheckUp &checkUp)
{
    const Seen &seen = checkUp.observation().seen;
    QStringList parts{checkUp.assessment().state, QString::number(int(seen.checked.isValid()))};
    for (const Finding &finding : checkUp.assessment().findings)
        parts << finding.key + finding.subject + seen.remarkOn(finding);
    return parts.join('\n');
}

} // namespace

void CheckKeeper::note(const QString &id, const CheckUp &checkUp)
{
    Unit &unit = m_units[id];
    Observation present = checkUp.observation();
    const Observation &earlier = unit.observation;
    present.seen.fillFrom(earlier.seen);
    if (checkUp.history())
        present.seen.past = checkUp.observation().seen.past; // a tag that was mistyped may have brought another's
    if (present.settings.size() < earlier.settings.size()) { // they are being read again
        present.settings = earlier.settings;
        present.table = earlier.table;
    }
    unit.observation = present;
    unit.isBehind = true;
    const QString outline = outlineOf(checkUp);
    if (std::exchange(unit.outline, outline) != outline)
        write(id, unit, false);
    else if (std::abs(unit.written.secsTo(present.now)) >= 10)
        write(id, unit, true);
}

void CheckKeeper::accept(const QString &id, const QString &findingId, const QString &remark)
{
    Unit &unit = m_units[id];
    if (remark.isEmpty())
        unit.observation.seen.accepted.remove(findingId);
    else
        unit.observation.seen.accepted[findingId] = remark;
    write(id, unit, false);
}

void CheckKeeper::noteSilence(const QString &id)
{
    Unit &unit = m_units[id];
    if (!std::exchange(unit.observation.seen.isSilent, true))
        write(id, unit, false);
}

void CheckKeeper::write(bool everything)
{
    for (auto unit = m_units.begin(); unit != m_units.end(); ++unit) {
        if (unit->isBehind || everything)
            write(unit.key(), *unit, false);
    }
}

void CheckKeeper::write(const QString &id, Unit &unit, bool expendable)
{
    const Seen &seen = unit.observation.seen;
    const std::optional<qint64> clockError = seen.clockFound.value_or(ClockError()).seconds;
    m_writer.add({"INSERT OR REPLACE INTO checks VALUES (?, ?, ?, ?)",
                  {id, unit.observation.now.toMSecsSinceEpoch(), clockError ? QVariant(*clockError) : QVariant(),
                   job::encodeSeen(seen)},
                  expendable});
    unit.written = unit.observation.now;
    unit.isBehind = expendable;
}

} // namespace fb
