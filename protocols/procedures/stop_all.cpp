#include "protocols/procedures/stop_all.h"

#include "protocols/core/text.h"

namespace fb {

namespace {

bool isOn(const Instrument *instrument)
{
    return instrument->driver().leftOn() || instrument->occupant();
}

Task<Notice> stopOne(QObject *context, Instrument &instrument)
{
    return instrument.perform(firstStopAction({&instrument})->key)
        .always(context, [name = instrument.fullName()](const Result<Outcome> &outcome) {
            if (outcome)
                return Notice{outcome->verified ? Severity::Good : Severity::Warning, {}, name + ": " + outcome->text};
            const bool wasSent = statusAfter(outcome.error()) != ChangeStatus::NotSent;
            return Notice{Severity::Fault,
                          {},
                          name + ": " + (wasSent ? QString() : Text::tr("Not stopped.") + ' ') +
                              outcome.error().text() + (wasSent ? QString() : ' ' + Text::tr("Stop it by hand."))};
        });
}

Notice sumUp(QList<Notice> notices)
{
    if (notices.isEmpty())
        return {Severity::Warning,
                {},
                Text::tr("Nothing was sent: nothing that can be stopped is connected and writable.")};
    const auto isGood = [](const Notice &notice) { return notice.severity == Severity::Good; };
    if (const qsizetype good = std::ranges::count_if(notices, isGood); good > 1) {
        notices.removeIf(isGood);
        notices << Notice{Severity::Good, {}, Text::tr("Stopped and verified: %1 instruments.").arg(good)};
    }
    std::ranges::stable_sort(notices, std::greater(), &Notice::severity);
    QStringList lines;
    for (const Notice &notice : std::as_const(notices))
        lines << notice.text;
    return {notices.first().severity, {}, lines.join('\n')};
}

} // namespace

std::optional<Action> firstStopAction(const QList<Instrument *> &instruments)
{
    for (const Instrument *instrument : instruments) {
        const QList<Action> actions = instrument->type().actions();
        if (const auto stop = std::ranges::find_if(actions, &Action::isStop);
            stop != actions.end() && !instrument->driver().whyNotOffered(stop->key))
            return *stop;
    }
    return std::nullopt;
}

Task<Notice> stopAll(QObject *context, QList<Instrument *> instruments)
{
    // One that is only listened to may be on without our knowing, so the user is told that it was not stopped.
    instruments.removeIf([](Instrument *each) {
        return !firstStopAction({each}) ||
               (!isOn(each) && !each->station().mayWrite() && !each->connection().listenOnly);
    });
    std::stable_partition(instruments.begin(), instruments.end(), isOn);
    if (instruments.isEmpty())
        return sumUp({});

    const Promise<Notice> all;
    const auto notices = std::make_shared<QList<Notice>>();
    const auto collect = [all, notices, count = instruments.size()](const Notice &notice) {
        *notices << notice;
        if (notices->size() == count)
            all.finish(sumUp(*notices));
    };
    for (Instrument *instrument : std::as_const(instruments))
        stopOne(context, *instrument).then(context, collect).detach();
    return all.task();
}

} // namespace fb
