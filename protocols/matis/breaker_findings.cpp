#include "protocols/matis/breaker_findings.h"

#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/fault_story.h"
#include "protocols/matis/selectivity.h"
#include "protocols/matis/trip_curve.h"
#include "protocols/model/assessment.h"

namespace fb::matis {
namespace {

// The manual has no such limits. These are our own.
constexpr double highLoadPercent = 90;
constexpr double highLeakageShare = 0.5; // from which a residual current device may trip
constexpr double imbalanceShare = 0.25;  // of the mean current
constexpr double imbalanceFromLoadPercent = 20;
constexpr int recentDays = 30;
constexpr int repeatedTrips = 3;

Remedy downloadingFaults()
{
    return {Remedy::Kind::Log, "faults", Text::tr("Download the fault log")};
}

std::optional<int> stateOf(const Observation &unit)
{
    const std::optional<double> state = unit.seen.reading.value("state");
    return state ? std::optional(int(*state)) : std::nullopt;
}

/// Whether a download or an earlier visit can tell where the record that the breaker shows stands in its log.
bool mayBeOlderRecord(const Observation &unit, qint64 stamp)
{
    const QList<qint64> &log = unit.downloaded.times;
    if (log.contains(stamp)) // a log that is not in the order of its stamps is in its own
        return stamp != log.last() || std::ranges::is_sorted(log);
    return unit.fact("last_fault_is_certain") != 1 &&
           (unit.seen.earlierEvents.times.contains(stamp) ||
            (unit.seen.past && unit.seen.past->events.times.contains(stamp)));
}

// A walk that was cut off leaves the cursor on an old record.
std::optional<FaultStory> lastFault(const Observation &unit)
{
    const Table faults = unit.seen.survey.events.rowCount() > 0 ? unit.seen.survey.events : unit.downloaded;
    if (faults.rowCount() == 0)
        return std::nullopt;
    const FaultStory shown(unit, faults, faults.rowCount() - 1);
    if (!shown.moment() || !mayBeOlderRecord(unit, shown.stamp()))
        return shown;
    const Table all = unit.allEvents();
    const auto latest = std::ranges::max_element(all.times, {}, [&unit](qint64 stamp) { return unit.momentOf(stamp); });
    return *latest == shown.stamp() ? shown : FaultStory(unit, all, latest - all.times.begin());
}

/// What limits the worth of a sentence about the last fault.
QString reservations(const Observation &unit, const FaultStory &fault)
{
    const std::optional<QDateTime> moment = fault.moment();
    const ClockError error{moment ? fault.stamp() / 1000 - WallTime::shownBy(moment->toLocalTime()).seconds : 0};
    return withUnit(error.isLarge() ? Text::tr("The time is corrected for its clock, which was %1.").arg(error.text())
                                    : QString(),
                    unit.fact("last_fault_is_certain") == 1 ? QString() : Text::tr("Its log may hold a later one."))
        .trimmed();
}

/// A breaker need not log being opened, so a fault that it has been operated after does not explain why it is open.
bool wasOperatedSince(const Observation &unit, const FaultStory &fault)
{
    const std::optional<QDateTime> moment = fault.moment();
    const auto cameLater = [&moment](const JournalEntry &command) {
        return (command.key == "close" || command.key == "open") && command.status == ChangeStatus::Verified &&
               moment && moment->addSecs(5) < command.time;
    };
    return unit.fact("was_closed_after_last_fault") == 1 || std::ranges::any_of(unit.allSent(), cameLater);
}

QList<Finding> stateFindings(const Observation &unit)
{
    const std::optional<int> state = stateOf(unit);
    const std::optional<FaultStory> fault = lastFault(unit);
    const QString name = stateName(state.value_or(0));
    const bool isOut = name == stateName(stateOpen) || name == stateName(stateLockedOut) || name.startsWith("reclos");
    const bool isExplained = fault && fault->isTrip() && !wasOperatedSince(unit, *fault);
    const Remedy restoring = state == stateLockedOut
                                 ? Remedy{Remedy::Kind::Action, "reset", Text::tr("Reset the breaker") + "…"}
                                 : Remedy{Remedy::Kind::Action, "close", Text::tr("Close the breaker") + "…"};
    if (isOut && isExplained)
        return {{Severity::Fault, "tripped", fault->sentence(), withUnit(fault->advice(), reservations(unit, *fault)),
                 restoring, QString::number(fault->stamp())}};
    QList<Finding> findings;
    if (const Sample *sample = unit.seen.reading.find("state"); name == "unknown" && sample && !sample->isUnheard())
        findings << Finding{Severity::Warning, "state_unknown",
                            Text::tr("The breaker does not say whether it is open or closed."),
                            Text::tr("Treat the circuit as live, and check at the breaker.")};
    if (state == stateOpen)
        findings << Finding{
            Severity::Warning, "breaker_open", Text::tr("The breaker is open."),
            withUnit(Text::tr("Whatever it feeds has no supply."),
                     fault && !fault->isTrip() ? Text::tr("Last entry: %1").arg(fault->sentence()) : QString()),
            restoring};
    if (fault && fault->isTrip() && !(fault->moment() && fault->moment()->addDays(recentDays) < unit.now))
        findings << Finding{Severity::Info,
                            "earlier_trip",
                            Text::tr("Last trip: %1").arg(fault->sentence()),
                            reservations(unit, *fault),
                            downloadingFaults(),
                            QString::number(fault->stamp())};
    return findings;
}

std::optional<double> highestCounter(const Table &faults)
{
    std::optional<double> highest;
    const Column *counter = faults.column("counter");
    for (qsizetype row = 0; counter && row < counter->numbers.size(); ++row) {
        if (counter->numbers.at(row) >= highest.value_or(0))
            highest = counter->numbers.at(row);
    }
    return highest;
}

QList<Finding> repetitionFindings(const Observation &unit)
{
    const Table faults = unit.allEvents();
    int recent = 0;
    for (qsizetype row = 0; row < faults.rowCount(); ++row) {
        const FaultStory fault(unit, faults, row);
        recent += int(fault.isTrip() && fault.moment() > unit.now.addDays(-recentDays));
    }
    const QString advice = Text::tr("Look for a common cause in the fault log.");
    if (recent >= repeatedTrips)
        return {{Severity::Warning, "repeated_trips",
                 Text::tr("It has tripped at least %1 times in %2 days.").arg(recent).arg(recentDays), advice,
                 downloadingFaults()}};
    // The legacy map keeps one fault, but counts them all.
    const std::optional<double> then = unit.seen.past ? highestCounter(unit.seen.past->events) : std::nullopt;
    const std::optional<double> counted = highestCounter(unit.seen.survey.events);
    if (then && counted && *counted - *then >= repeatedTrips)
        return {{Severity::Warning, "repeated_trips",
                 Text::tr("It has counted %1 faults since the last visit.").arg(*counted - *then), advice,
                 downloadingFaults()}};
    return {};
}

QList<double> phaseCurrents(const Reading &reading)
{
    QList<double> currents;
    for (const char *channel : {"current_a", "current_b", "current_c"}) {
        if (const std::optional<double> current = reading.value(channel))
            currents << *current;
    }
    return currents.size() == 3 ? currents : QList<double>();
}

QString currentsText(const Reading &reading)
{
    QStringList texts;
    const QList<double> currents = phaseCurrents(reading);
    for (const double current : currents)
        texts << formatNumber(current, 0);
    return texts.isEmpty() ? QString() : texts.join(" / ") + " A";
}

QList<Finding> loadFindings(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    const QList<double> currents = phaseCurrents(reading);
    if (currents.isEmpty())
        return {};
    QList<Finding> findings;
    const double highest = std::ranges::max(currents);
    const std::optional<double> load = reading.value("load");
    if (load >= highLoadPercent)
        findings << Finding{
            load > 105 ? Severity::Fault : Severity::Warning,
            load > 105 ? "overload" : "load_high",
            Text::tr("Phase %1 carries %2 A, which is %3 % of Ir1.")
                .arg(QString(QChar('A' + int(currents.indexOf(highest)))), formatNumber(highest, 0),
                     formatNumber(*load, 0)),
            Text::tr("It may trip from 105 % on. Reduce the load; raise Ir1 only if the cable allows it."),
            {},
            {},
            false,
            int(*load / 5)};
    if (const std::optional<double> frame = unit.fact("frame").number(); !load && frame > 0 && highest > frame)
        findings << Finding{.severity = Severity::Fault,
                            .key = "overload",
                            .text = Text::tr("It carries %1, which is above its frame rating of %2 A.")
                                        .arg(currentsText(reading), formatNumber(*frame)),
                            .advice = Text::tr("Reduce the load."),
                            .grade = int(20 * highest / *frame)};
    const double mean = (currents.at(0) + currents.at(1) + currents.at(2)) / 3;
    const double deviation = std::max(highest - mean, mean - std::ranges::min(currents));
    const bool isLoaded = load ? *load >= imbalanceFromLoadPercent : highest >= 30;
    if (isLoaded && deviation > imbalanceShare * mean)
        findings << Finding{Severity::Warning,
                            "imbalance",
                            Text::tr("The phases are unevenly loaded: %1.").arg(currentsText(reading)),
                            Text::tr("Share the single-phase loads out, and look for a lost phase."),
                            {},
                            {},
                            false,
                            int(10 * deviation / mean)};
    return findings;
}

QList<Finding> leakageFindings(const Observation &unit)
{
    const std::optional<double> leakage = unit.seen.reading.value("leakage");
    const std::optional<double> level = unit.settings.value("leakage_level").number();
    if (!leakage || level <= 0 || unit.settings.value("leakage_type") == "off" || *leakage < highLeakageShare * *level)
        return {};
    const bool isBeyond = leakage >= level;
    return {{.severity = isBeyond ? Severity::Fault : Severity::Warning,
             .key = "leakage_high",
             .text = Text::tr("The leakage is %1, against a level of %2 mA.")
                         .arg(shownSample(unit.seen.reading, "leakage"), formatNumber(*level)),
             .advice = isBeyond ? Text::tr("Test the insulation, and whether the breaker trips on leakage.")
                                : Text::tr("It may trip from half its level on. Test the insulation."),
             .grade = int(20 * *leakage / *level)}};
}

// While it is open, the side that it measures may be dead.
QList<Finding> voltageFindings(const Observation &unit)
{
    const QStringList limits{"overvoltage", "undervoltage", "phase_loss"};
    QList<Finding> findings;
    for (const char phase : {'a', 'b', 'c'}) {
        const QString channel = QString("voltage_") + phase;
        const std::optional<double> voltage = unit.seen.reading.value(channel);
        if (!voltage || stateOf(unit) != stateClosed)
            continue;
        for (const QString &key : limits) {
            const std::optional<double> limit = unit.settings.value(key).number();
            if (!limit || (key == "overvoltage" ? voltage <= limit : voltage >= limit))
                continue;
            findings << Finding{.severity = Severity::Warning,
                                .key = "voltage_off",
                                .text = Text::tr("Phase %1 has %2, against a limit of %3.")
                                            .arg(QString(QChar(phase).toUpper()),
                                                 shownSample(unit.seen.reading, channel), unit.shown(key)),
                                .advice = Text::tr("Check the supply, and why the breaker has not tripped."),
                                .subject = channel + key};
            break;
        }
    }
    return findings;
}

QList<Finding> selectivityFindings(const Observation &unit)
{
    const BreakerNotes notes(unit.allAnnotations());
    const std::optional<Peer> feeder = notes.hasFeeder() ? notes.feederAmong(unit.peers()) : std::nullopt;
    if (!feeder)
        return {};
    const Result<Selectivity> found = judgeSelectivity({feeder->settings, BreakerNotes(feeder->annotations).multiple()},
                                                       {unit.settings, notes.multiple()});
    if (!found || found->reasons.isEmpty())
        return {};
    return {{Severity::Warning,
             "not_selective",
             Text::tr("%1 feeds this breaker.").arg(feeder->name) + ' ' + found->verdict,
             found->assumption,
             {},
             Value(found->upTo).toString()}};
}

QStringList unjudgedValues(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    QStringList missing = unlessRead(reading, {"current_a", "current_b", "current_c"}, Text::tr("Current"));
    if (missing.isEmpty() && !unit.settings.isEmpty() && unit.settings.value("ir1") != "off")
        missing += unlessRead(reading, {"load"}, Text::tr("Load, of Ir1"));
    if (const Sample *state = reading.find("state"); state && state->isUnheard())
        missing.prepend(Text::tr("State"));
    if (unit.settings.value("leakage_type") != "off")
        missing += unlessRead(reading, {"leakage"}, Text::tr("Leakage"));
    return missing + unlessRead(reading, {"voltage_a", "voltage_b", "voltage_c"}, Text::tr("Voltage"));
}

} // namespace

Survey surveyOf(const FaultHistory &faults)
{
    return {.facts = {{"last_fault_is_certain", int(faults.isNewestCertain())},
                      {"was_closed_after_last_fault", int(faults.wasClosedSinceNewest())}},
            .events = faultTable(faults.newestLast())};
}

Assessment assessBreaker(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    const std::optional<int> state = stateOf(unit);
    const std::optional<FaultStory> fault = lastFault(unit);
    QList<Finding> findings = stateFindings(unit) + conditionFindings(reading, {"overload"});
    // That comes before the trip, and rules out closing it with one click.
    const bool isLiveWhileOpen = findByKey(findings, "current_while_open") != nullptr;
    for (Finding &finding : findings) {
        finding.goesOn = finding.key == "current_while_open";
        if (isLiveWhileOpen && finding.remedy.key == "close")
            finding.remedy = {};
        if (finding.key == stateName(stateLockedOut))
            finding.remedy = {Remedy::Kind::Action, "reset", Text::tr("Reset the breaker") + "…"};
    }
    findings += repetitionFindings(unit) + loadFindings(unit) + leakageFindings(unit) + voltageFindings(unit) +
                protectionFindings(unit.settings) + selectivityFindings(unit) + clockFindings(unit, "sync_clock");
    return {state ? stateText(*state) : QString(), listOf({currentsText(reading), shownSample(reading, "leakage")}),
            fault ? fault->sentence() : QString(), findings, unjudgedValues(unit)};
}

} // namespace fb::matis
