#include "protocols/core/text.h"
#include "protocols/ebam/7500/ebam_driver.h"
#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

Task<DustDriver::ClockPair> DustDriver::readClock()
{
    return m_client.value("TZO").then(this, [this](const QByteArray &zone) -> Task<ClockPair> {
        const std::optional<int> minutes = decodeZone(zone);
        if (!minutes)
            return unexpectedReply("TZO " + zone);
        return m_client.value("DT").then(this, [this, minutes](const QByteArray &text) {
            return ClockPair{decodeTime(text), *minutes, {clock().utc().toSecsSinceEpoch() + *minutes * 60LL}};
        });
    });
}

Task<std::optional<qint64>> DustDriver::readClockDrift()
{
    return readClock().then(this, [](const ClockPair &time) {
        return time.shown ? std::optional(time.shown->seconds - time.due.seconds) : std::nullopt;
    });
}

Task<QString> DustDriver::consequence(const Action &action)
{
    if (action.key != "sync_clock")
        return action.guard;
    return readClock().then(this, [guard = action.guard](const ClockPair &time) {
        const bool far = time.shown && std::abs(time.shown->seconds - time.due.seconds) > 1700;
        return tr("Its clock goes from %1 to %2.")
                   .arg(time.shown ? time.shown->text() : tr("an invalid date"),
                        time.due.text() + " (UTC" + zoneText(time.zoneMinutes) + ')') +
               ' ' + guard +
               (far ? '\n' + tr("That is a large step. Is the monitor's time zone setting right?") : QString());
    });
}

/// Sends a command once. What a locked monitor replies is not known, so only `hasTaken` decides.
Task<Outcome> DustDriver::command(const QByteArray &text, const std::function<Task<bool>(bool acknowledged)> &hasTaken,
                                  const QString &done)
{
    return m_client.value(text, {.effect = Effect::Command, .timeout = connection().timeout + 3s})
        .always(this, [=, this](const Result<QByteArray> &sent) -> Task<Outcome> {
            if (!sent && !sent.error().replyLost())
                return outcomeUnknown(sent.error());
            return hasTaken(sent.has_value()).always(this, [=, this](const Result<bool> &taken) -> Task<Outcome> {
                if (!taken)
                    return outcomeUnknown({ErrorKind::Timeout, taken.error().message});
                if (*taken)
                    return Outcome{.text = done, .verified = true};
                return refusal<Outcome>({ErrorKind::Mismatch, tr("The monitor did not follow the command."),
                                         tr("The command was not repeated.")});
            });
        });
}

/// An empty log is silent, and so may a locked one be. Unless the monitor acknowledges the command, silence therefore
/// proves something only if the log showed entries before.
Task<Outcome> DustDriver::clearLog(const QByteArray &text, const std::function<Task<bool>()> &isEmpty,
                                   const QString &done, const ProgressPtr &progress)
{
    return isEmpty().always(this, [=, this](const Result<bool> &wasEmpty) -> Task<Outcome> {
        if (progress->isCancelled())
            return cancelled();
        if (!wasEmpty && !wasEmpty.error().replyLost())
            return fail(ErrorKind::Offline, tr("Nothing was sent.") + ' ' + wasEmpty.error().message,
                        wasEmpty.error().advice);
        const auto hasTaken = [this, isEmpty, hadEntries = !wasEmpty.value_or(true)](bool acknowledged) {
            return isEmpty().then(this, [=](bool empty) -> Result<bool> {
                if (empty && !acknowledged && !hadEntries)
                    return fail(ErrorKind::Timeout,
                                tr("The monitor showed no entries before or after. It may be locked."));
                return empty;
            });
        };
        return command(text, hasTaken, done);
    });
}

Task<Outcome> DustDriver::perform(const QString &key, const Values &arguments, const ProgressPtr &progress)
{
    if (key == "unlock")
        return unlock(arguments.value("password").toString().toLatin1());
    if (key == "settings_report")
        return settingsReport(progress);
    if (key == "versions")
        return versions();
    if (key == "clear_data") {
        const auto isEmpty = [this] {
            return m_client.refreshDescriptors()
                .then(this, [this](bool) { return m_client.lastRecord(); })
                .then(this, [](const QByteArray &last) { return last.isEmpty(); });
        };
        return clearLog("C Y", isEmpty, tr("The data log is empty."), progress);
    }
    if (key == "clear_alarms") {
        const auto isEmpty = [this] {
            return m_client.report("7", makeProgress()).then(this, [](const QByteArrayList &lines) {
                return alarmTable(lines).map([](const Table &alarms) { return alarms.rowCount() == 0; });
            });
        };
        return clearLog("CA Y", isEmpty, tr("The alarm log is empty."), progress);
    }
    if (key == "sync_clock") {
        return readClock().always(this, [this](const Result<ClockPair> &time) -> Task<Outcome> {
            if (!time)
                return fail(ErrorKind::Offline, tr("Nothing was sent.") + ' ' + time.error().message,
                            time.error().advice);
            return m_client.value("DT " + time->due.text().toLatin1(), {.effect = Effect::Write})
                .ignoreValue()
                .always(this, [this](const Result<Done> &sent) { return confirmClock(sent); });
        });
    }
    // Of the states, only 1 (off) and 3 (starting) are documented.
    const bool start = key == "start";
    const auto state = std::make_shared<QByteArray>();
    const auto hasFollowed = [this, start, state](bool) {
        return repeat(this,
                      [this, start, state, tries = 0]() mutable {
                          return clock()
                              .after(tries == 0 ? 0s : 1s)
                              .then(this, [this](Done) { return m_client.value("OP"); })
                              .then(this, [start, state, more = ++tries < 10](const QByteArray &text) {
                                  *state = text;
                                  return more && text.startsWith("1-") == start;
                              });
                      })
            .then(this, [start, state](Done) { return state->startsWith("1-") != start; });
    };
    return command(start ? "OP 1" : "OP 0", hasFollowed, {}).then(this, [state](Outcome outcome) {
        outcome.text = tr("The monitor reports: %1").arg(toEscaped(state->mid(state->indexOf('-') + 1)));
        return outcome;
    });
}

Task<Outcome> DustDriver::unlock(const QByteArray &password)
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

Task<Outcome> DustDriver::settingsReport(const ProgressPtr &progress)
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

Task<Outcome> DustDriver::versions()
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
