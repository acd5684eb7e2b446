#include "protocols/ebam/7500/ebam_actions.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

ActionHandlers DustActions::handlers()
{
    using Call = ActionHandler::Call;
    const auto clearing = [this](const QByteArray &text, Task<bool> (DustActions::*isEmpty)(), const QString &done) {
        return [=, this](const Call &call) { return clearLog(text, isEmpty, done, call.progress); };
    };
    return {{"start", {[this](const Call &) { return switchSampling(true); }}},
            {"stop", {[this](const Call &) { return switchSampling(false); }}},
            {"sync_clock",
             {[this](const Call &) { return readClock().always(this, &DustActions::setClock); },
              std::bind_front(&DustActions::describeClockStep, this)}},
            {"unlock",
             {[this](const Call &call) { return unlock(call.arguments.value("password").toString().toLatin1()); }}},
            {"settings_report", {[this](const Call &call) { return settingsReport(call.progress); }}},
            {"versions", {[this](const Call &) { return versions(); }}},
            {"clear_data", {clearing("C Y", &DustActions::isDataLogEmpty, tr("The data log is empty."))}},
            {"clear_alarms", {clearing("CA Y", &DustActions::isAlarmLogEmpty, tr("The alarm log is empty."))}}};
}

Task<DustActions::ClockPair> DustActions::readClock()
{
    return m_client.value("TZO").then(this, [this](const QByteArray &zone) -> Task<ClockPair> {
        const std::optional<int> minutes = decodeZone(zone);
        if (!minutes)
            return unexpectedReply("TZO " + zone);
        return m_client.value("DT").then(this, [this, minutes](const QByteArray &text) {
            return ClockPair{
                decodeTime(text), *minutes, {m_station.clock().utc().toSecsSinceEpoch() + *minutes * 60LL}};
        });
    });
}

Task<std::optional<qint64>> DustActions::readClockDrift()
{
    return readClock().then(this, [](const ClockPair &time) {
        return time.shown ? std::optional(time.shown->seconds - time.due.seconds) : std::nullopt;
    });
}

Task<QString> DustActions::describeClockStep(const QString &guard)
{
    return readClock().then(this, [guard](const ClockPair &time) {
        const bool far = time.shown && std::abs(time.shown->seconds - time.due.seconds) > 1700;
        return tr("Its clock goes from %1 to %2.")
                   .arg(time.shown ? time.shown->text() : tr("an invalid date"),
                        time.due.text() + " (UTC" + zoneText(time.zoneMinutes) + ')') +
               ' ' + guard +
               (far ? '\n' + tr("That is a large step. Is the monitor's time zone setting right?") : QString());
    });
}

/// Sends a command once. What a locked monitor replies is not known, so only `hasTaken` decides.
Task<Outcome> DustActions::command(const QByteArray &text, const std::function<Task<bool>(bool acknowledged)> &hasTaken,
                                   const QString &done)
{
    return m_client.value(text, {.effect = Effect::Command, .timeout = m_station.connection().timeout + 3s})
        .always(this, [=, this](const Result<QByteArray> &sent) -> Task<Outcome> {
            if (!sent && !sent.error().replyLost())
                return outcomeUnknown(sent.error());
            return hasTaken(sent.has_value()).always(this, [=, this](const Result<bool> &taken) -> Task<Outcome> {
                if (!taken)
                    return outcomeUnknown({ErrorKind::Timeout, taken.error().message});
                if (*taken)
                    return Outcome{.text = done, .verified = true};
                return m_driver.refusal<Outcome>({ErrorKind::Mismatch, tr("The monitor did not follow the command."),
                                                  tr("The command was not repeated.")});
            });
        });
}

/// An empty log is silent, and so may a locked one be. Unless the monitor acknowledges the command, silence therefore
/// proves something only if the log showed entries before.
Task<Outcome> DustActions::clearLog(const QByteArray &text, Task<bool> (DustActions::*isEmpty)(), const QString &done,
                                    const ProgressPtr &progress)
{
    return (this->*isEmpty)().always(this, [=, this](const Result<bool> &wasEmpty) -> Task<Outcome> {
        if (progress->isCancelled())
            return cancelled();
        if (!wasEmpty && !wasEmpty.error().replyLost())
            return nothingSent(wasEmpty.error());
        const auto hasTaken = [this, isEmpty, hadEntries = !wasEmpty.value_or(true)](bool acknowledged) {
            return (this->*isEmpty)().then(this, [=](bool empty) -> Result<bool> {
                if (empty && !acknowledged && !hadEntries)
                    return fail(ErrorKind::Timeout,
                                tr("The monitor showed no entries before or after. It may be locked."));
                return empty;
            });
        };
        return command(text, hasTaken, done);
    });
}

Task<bool> DustActions::isDataLogEmpty()
{
    return m_client.refreshDescriptors()
        .then(this, [this] { return m_client.lastRecord(); })
        .then(this, [](const QByteArray &last) { return last.isEmpty(); });
}

Task<bool> DustActions::isAlarmLogEmpty()
{
    return m_client.report("7", makeProgress()).then(this, alarmTable).then(this, [](const Table &alarms) {
        return alarms.rowCount() == 0;
    });
}

Task<Outcome> DustActions::setClock(const Result<ClockPair> &time)
{
    if (!time)
        return nothingSent(time.error());
    return m_client.value("DT " + time->due.text().toLatin1(), {.effect = Effect::Write})
        .ignoreValue()
        .always(&m_driver, &Driver::confirmClock);
}

Task<Outcome> DustActions::switchSampling(bool start)
{
    const auto hasFollowed = [this, start](bool) { return reachesState(start); };
    return command(start ? "OP 1" : "OP 0", hasFollowed, {}).then(this, [this](Outcome outcome) {
        outcome.text =
            tr("The monitor reports: %1").arg(toEscaped(m_operatingState.mid(m_operatingState.indexOf('-') + 1)));
        return outcome;
    });
}

Task<bool> DustActions::reachesState(bool running)
{
    // Of the states, only 1 (off) and 3 (starting) are documented.
    const auto isThere = [this, running] { return m_operatingState.startsWith("1-") != running; };
    const auto look = [this, isThere, tries = 0]() mutable {
        const Duration pause = tries++ == 0 ? 0s : 1s;
        return m_station.clock()
            .after(pause)
            .then(this, [this] { return m_client.value("OP"); })
            .then(this, [this, isThere, more = tries < 10](const QByteArray &state) {
                m_operatingState = state;
                return more && !isThere();
            });
    };
    return repeat(this, look).then(this, isThere);
}

Task<Outcome> DustActions::unlock(const QByteArray &password)
{
    const auto isUnlocked = [](const QByteArray &text, qsizetype) {
        return text == "Unlocked" || text == "PW Unlocked";
    };
    return m_client.lines("PW " + password, 1, isUnlocked, {.effect = Effect::Command})
        .always(this, [this](const Result<QByteArrayList> &reply) -> Task<Outcome> {
            const Outcome unlocked{.text = tr("The monitor is unlocked."), .verified = true};
            if (reply)
                return unlocked;
            if (!reply.error().replyLost())
                return fail(reply.error());
            return m_client.value("SPW").then(this, [unlocked](const QByteArray &shown) {
                return shown.startsWith('-') ? fail(ErrorKind::Locked, tr("The monitor did not accept the password."))
                                             : Result<Outcome>(unlocked);
            });
        });
}

Task<Outcome> DustActions::settingsReport(const ProgressPtr &progress)
{
    return m_client.report("RS", progress).then(this, [](const QByteArrayList &lines) -> Result<Outcome> {
        if (lines.isEmpty())
            return fail(ErrorKind::Timeout, tr("The monitor sent no settings report."));
        Outcome outcome{QString::fromLatin1(lines.join('\n'))};
        for (const QByteArray &line : lines) {
            const QByteArrayList fields = fieldsOf(line);
            if (fields.size() > 1)
                outcome.details[QString::fromLatin1(fields.first())] = QString::fromLatin1(fields.mid(1).join(", "));
        }
        return outcome.details.isEmpty() ? unexpectedReply(lines.first()) : Result<Outcome>(outcome);
    });
}

Task<Outcome> DustActions::versions()
{
    const auto isCount = [](const QByteArray &text, qsizetype) {
        return text.startsWith("RV ") && !text.contains(',');
    };
    return m_client.lines("RV 0", 1, isCount)
        .then(this,
              [this](const QByteArrayList &count) {
                  return m_client.lines("RV", std::clamp(count.first().mid(3).toInt(), 1, 32),
                                        [](const QByteArray &text, qsizetype) { return fieldsOf(text).size() >= 3; });
              })
        .then(this, [](const QByteArrayList &lines) { return Outcome{QString::fromLatin1(lines.join('\n'))}; });
}

} // namespace fb::ebam
