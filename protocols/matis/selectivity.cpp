#include "protocols/matis/selectivity.h"

#include "protocols/core/text.h"
#include "protocols/matis/trip_curve.h"

#include <cmath>

namespace fb::matis {
namespace {

/// Trade practice.
constexpr double leakageRatio = 3;
/// The curves are followed up to here if the upstream has no instantaneous stage.
constexpr double largestCurrent = 100'000;

/// Below the upstream's instantaneous band, where it may trip before the downstream must. Neighbours are not joined.
QList<Selectivity::Range> overlapsOf(const TripCurve &up, const TripCurve &down)
{
    // Between two corners, each curve is a constant or falls with the square of the current, so they cannot cross
    // there.
    const QList<double> levels{TripCurve::instantaneousSeconds, up.ir2Delay.value_or(1), down.ir2Delay.value_or(1)};
    const double end = up.instantaneousFrom().value_or(largestCurrent);
    QList<double> corners =
        up.corners(TripCurve::Band::Earliest, levels) + down.corners(TripCurve::Band::Latest, levels);
    corners << end;
    std::ranges::sort(corners);
    QList<Selectivity::Range> overlaps;
    for (qsizetype index = 1; index < corners.size() && corners.at(index) <= end; ++index) {
        const Selectivity::Range range{corners.at(index - 1), corners.at(index)};
        const double amperes = std::sqrt(range.from * range.to);
        const std::optional<double> soonest = up.tripTime(amperes, TripCurve::Band::Earliest);
        const std::optional<double> latest = down.tripTime(amperes, TripCurve::Band::Latest);
        if (range.to > range.from * (1 + 1e-9) && soonest && (!latest || *latest >= *soonest * (1 - 1e-9)))
            overlaps << range;
    }
    return overlaps;
}

QString stageAt(const TripCurve &curve, double amperes, TripCurve::Band band)
{
    const std::optional<double> seconds = curve.tripTime(amperes, band);
    if (!seconds)
        return {};
    if (seconds == curve.ir2Delay)
        return Text::tr("short-time");
    return seconds == TripCurve::instantaneousSeconds && curve.ir3 && amperes >= *curve.ir3 ? Text::tr("instantaneous")
                                                                                            : Text::tr("long-time");
}

/// One for each run of overlaps between the same two stages.
QStringList reasonsFor(const QList<Selectivity::Range> &overlaps, const TripCurve &up, const TripCurve &down)
{
    QStringList reasons;
    QString lastStages;
    Selectivity::Range run;
    for (const Selectivity::Range &range : overlaps) {
        const double amperes = std::sqrt(range.from * range.to);
        const QString upper = stageAt(up, amperes, TripCurve::Band::Earliest);
        const QString lower = stageAt(down, amperes, TripCurve::Band::Latest);
        if (std::exchange(lastStages, upper + lower) == upper + lower && Value(run.to) == Value(range.from))
            reasons.removeLast();
        else
            run.from = range.from;
        run.to = range.to;
        const QString from = formatNumber(std::floor(roundTo(run.from, 1)));
        const QString to = formatNumber(run.to, 0);
        reasons << (lower.isEmpty()
                        ? Text::tr("From %1 to %2 A the upstream's %3 stage may trip, while the downstream need not.")
                              .arg(from, to, upper)
                        : Text::tr(
                              "From %1 to %2 A the upstream's %3 stage may be as quick as the downstream's %4 stage.")
                              .arg(from, to, upper, lower));
    }
    return reasons;
}

/// Infinite if the protection is off, and nothing if it is not known.
std::optional<double> leakageLevelOf(const Values &settings)
{
    const bool isOff = settings.value("leakage_type") == "off" || settings.value("leakage_level") == "off";
    return isOff ? std::numeric_limits<double>::infinity() : settings.value("leakage_level").number();
}

std::optional<bool> isLeakageSelective(const Values &upstream, const Values &downstream)
{
    const std::optional<double> up = leakageLevelOf(upstream);
    const std::optional<double> down = leakageLevelOf(downstream);
    return up && down ? std::optional(*up >= leakageRatio * *down) : std::nullopt;
}

QString leakageText(const Values &upstream, const Values &downstream)
{
    const std::optional<double> up = leakageLevelOf(upstream);
    const std::optional<double> down = leakageLevelOf(downstream);
    if (!up || !down)
        return Text::tr("The leakage levels are not both known.");
    if (std::isinf(*up))
        return Text::tr("The upstream's leakage protection is off, so it cannot trip first.");
    if (std::isinf(*down))
        return Text::tr("Leakage is not selective: only the upstream watches it.");
    const QString text = *isLeakageSelective(upstream, downstream)
                             ? Text::tr("The leakage levels are selective: %1 mA is at least three times %2 mA.")
                             : Text::tr("The leakage levels are not selective: %1 mA is less than three times %2 mA.");
    const bool tracks = upstream.value("leakage_type").toString().startsWith("auto") ||
                        downstream.value("leakage_type").toString().startsWith("auto");
    return withUnit(text.arg(formatNumber(*up), formatNumber(*down)),
                    tracks ? Text::tr("A level that tracks may not be the one that is set.") : QString());
}

/// A setting's value, and how many steps it lies from the present one.
struct Offer
{
    std::optional<double> value; ///< Nothing for a stage that stays off.
    qsizetype steps = 0;
};

/// The nearest first.
QList<Offer> offersFor(const Settings &table, const QString &key, std::optional<double> present)
{
    const Setting *setting = findByKey(table, key);
    QList<double> numbers;
    for (const Choice &choice : setting && !setting->readOnly ? setting->choices : QList<Choice>()) {
        if (choice.value.number() && !numbers.contains(*choice.value.number()))
            numbers << *choice.value.number();
    }
    if (!present || numbers.isEmpty())
        return {{present}};
    QList<Offer> offers;
    if (!numbers.contains(*present) && !setting->relative)
        offers << Offer{present};
    for (const double number : std::as_const(numbers))
        offers << Offer{number, std::ranges::count_if(numbers, [&](double each) {
                            return each != *present && each >= std::min(number, *present) &&
                                   each <= std::max(number, *present);
                        })};
    std::ranges::stable_sort(offers, {}, &Offer::steps);
    return offers;
}

/// Among the four other settings, under one Ir1.
std::optional<TripCurve> nearestCurve(const TripCurve &present, const Settings &table,
                                      const std::function<bool(const TripCurve &)> &fits)
{
    const QList<Offer> longDelays = offersFor(table, "ir1_delay", present.ir1Delay);
    const QList<Offer> ir2s = offersFor(table, "ir2", present.ir2);
    const QList<Offer> shortDelays = offersFor(table, "ir2_delay", present.ir2Delay);
    const QList<Offer> ir3s = offersFor(table, "ir3", present.ir3);
    std::optional<TripCurve> best;
    qsizetype fewest = std::numeric_limits<qsizetype>::max();
    for (const Offer &ir3 : ir3s) {
        for (const Offer &ir2 : ir2s) {
            for (const Offer &longDelay : longDelays) {
                for (const Offer &shortDelay : shortDelays) {
                    const TripCurve curve{present.ir1,      longDelay.value, ir2.value,
                                          shortDelay.value, ir3.value,       present.multiple};
                    const qsizetype steps = ir3.steps + ir2.steps + longDelay.steps + shortDelay.steps;
                    if (steps < fewest && fits(curve)) {
                        best = curve;
                        fewest = steps;
                    }
                }
            }
        }
    }
    return best;
}

Values valuesOf(const TripCurve &curve)
{
    return {{"ir1", curve.ir1},
            {"ir1_delay", curve.ir1Delay},
            {"ir2", curve.ir2},
            {"ir2_delay", curve.ir2Delay},
            {"ir3", curve.ir3}};
}

/// A profile can hold any number.
bool isReal(const std::optional<TripCurve> &curve)
{
    const auto isPositive = [](const Value &value) { return value.number().value_or(1) > 0; };
    return curve && std::ranges::all_of(valuesOf(*curve), isPositive);
}

Failure noCurve(const QString &which)
{
    return fail(ErrorKind::InvalidValue,
                Text::tr("%1 does not have all five trip settings in amperes and seconds.").arg(which));
}

} // namespace

Result<Selectivity> judgeSelectivity(const Protection &upstream, const Protection &downstream)
{
    const std::optional<TripCurve> up = TripCurve::from(upstream.settings, upstream.multiple);
    const std::optional<TripCurve> down = TripCurve::from(downstream.settings, downstream.multiple);
    if (!isReal(up) || !isReal(down))
        return noCurve(!isReal(up) ? Text::tr("The upstream breaker") : Text::tr("The downstream breaker"));
    Selectivity result{.isLeakageSelective = isLeakageSelective(upstream.settings, downstream.settings),
                       .overlaps = overlapsOf(*up, *down)};
    result.isSelective = result.overlaps.isEmpty();
    const std::optional<double> upTo = result.isSelective ? up->instantaneousFrom() : result.overlaps.first().from;
    result.upTo = upTo ? std::optional(roundTo(*upTo, 1)) : std::nullopt;
    const QString amperes = formatNumber(std::floor(result.upTo.value_or(0)));
    const QString leakage = leakageText(upstream.settings, downstream.settings);
    result.verdict =
        (!result.isSelective ? Text::tr("Not selective: the bands meet at %1 A.").arg(amperes)
         : upTo ? Text::tr("Selective up to %1 A, where the upstream's instantaneous band begins.").arg(amperes)
                : Text::tr("Selective at any current.")) +
        ' ' + leakage;
    result.reasons = reasonsFor(result.overlaps, *up, *down);
    if (result.isLeakageSelective == false)
        result.reasons << leakage;
    result.assumption =
        Text::tr("This rests on an assumed curve, since the manual gives none, with the long-time delay at "
                 "%1 × Ir1 upstream and %2 × Ir1 downstream.")
            .arg(formatNumber(up->multiple), formatNumber(down->multiple)) +
        ' ' + Text::tr("Short-time delays are taken as exact.");
    return result;
}

Result<Values> nearestSelective(const Protection &own, Position position, const Protection &other,
                                const std::function<Settings(const Values &)> &tableFor)
{
    const std::optional<TripCurve> present = TripCurve::from(own.settings, own.multiple);
    const std::optional<TripCurve> theirs = TripCurve::from(other.settings, other.multiple);
    const bool isUpstream = position == Position::Upstream;
    if (!present || !theirs)
        return noCurve(isUpstream == !present ? Text::tr("The upstream breaker") : Text::tr("The downstream breaker"));
    const auto fits = [&](const TripCurve &curve) {
        const bool hidesShortTime = curve.ir2 && curve.ir3 && curve.ir2 >= curve.ir3 && curve != *present;
        return !hidesShortTime && !(isUpstream && curve.ir3 < present->ir3) &&
               (isUpstream ? overlapsOf(curve, *theirs) : overlapsOf(*theirs, curve)).isEmpty();
    };
    const Settings table = tableFor(own.settings);
    const QList<Offer> ir1s = offersFor(table, "ir1", present->ir1);
    std::optional<TripCurve> found;
    for (auto ir1 = ir1s.begin(); !found && ir1 != ir1s.end(); ++ir1) {
        Values settings = own.settings;
        settings["ir1"] = ir1->value;
        TripCurve start = *present;
        start.ir1 = *ir1->value;
        found = nearestCurve(start, tableFor(settings), fits);
    }
    if (!found)
        return fail(ErrorKind::Rejected, Text::tr("None of the settings that this breaker offers is selective."),
                    Text::tr("Change the other breaker too."));
    // Where Ir1 moves, Ir2 and Ir3 are named too, or they might move with it.
    Values changes = valuesOf(*found);
    changes.removeIf([&](const Values::iterator &entry) {
        const bool isPinned = found->ir1 != present->ir1 && !entry.key().endsWith("_delay");
        return entry->isNull() || (*entry == own.settings.value(entry.key()) && !isPinned);
    });
    const auto isSelectiveAt = [&](const Offer &level) {
        Values settings = own.settings;
        settings["leakage_level"] = level.value;
        return (isUpstream ? isLeakageSelective(settings, other.settings)
                           : isLeakageSelective(other.settings, settings)) == true;
    };
    const QList<Offer> levels = offersFor(table, "leakage_level", own.settings.value("leakage_level").number());
    if (const auto level = std::ranges::find_if(levels, isSelectiveAt); level != levels.end() && level->steps > 0)
        changes["leakage_level"] = level->value;
    return changes;
}

} // namespace fb::matis
