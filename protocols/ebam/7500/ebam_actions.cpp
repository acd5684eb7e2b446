#include "protocols/ebam/7500/ebam_actions.h"

#include "protocols/core/text.h"
#include "protocols/ebam/7500/operating_state.h"
#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/ebam_codec.h"

#include <QRegularExpression>

namespace fb::ebam {

namespace {

OperatingState aimOf(bool start)
{
    return start ? OperatingState::Starting : OperatingState::Off;
}

} // namespace

ActionHandlers DustActions::handlers()
{
    using Call = ActionHandler::Call;
    const auto clearing = [this](const QByteArray &text, LookAtLog look, const QString &done) {
        return [=, this](const Call &call) { return clearLog(text, look, done, call.progress); };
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
            {"clear_data", {clearing("C Y", &DustActions::lookAtDataLog, tr("The data log is empty."))}},
            {"clear_alarms", {clearing("CA Y", &DustActions::lookAtAlarmLog, tr("The alarm log is empty."))}}};
}

Task<DustActions::ClockPair> DustActions::readClock()
{
    return m_client.value("TZO").then(this, [this](const QByteArray &zone) -> Task<ClockPair> {
        const std::optional<int> minutes = decodeZone(zone);
        if (!minutes)
            return unexpectedReply("TZO " + zone);
        m_utcOffset = *minutes * 60;
        return m_client.value("DT").then(this, [this, minutes](const QByteArray &text) {
            return ClockPair{
                decodeTime(text), *minutes, {m_station.replyMoment().toSecsSinceEpoch() + *minutes * 60LL}};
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

// What a locked monitor replies is not known, so only the effect decides.
Task<std::optional<QByteArray>> DustActions::command(const QByteArray &text)
{
    return m_client.value(text, {.effect = Effect::Command, .timeout = m_station.connection().timeout + 3s})
        .always(this, [](const Result<QByteArray> &reply) -> Result<std::optional<QByteArray>> {
            if (!reply && !reply.error().replyLost())
                return outcomeUnknown(reply.error());
            return reply ? std::optional(*reply) : std::nullopt;
        });
}

Task<Outcome> DustActions::didNotFollow()
{
    return m_driver.refusal<Outcome>(
        {ErrorKind::Mismatch, tr("The monitor did not follow the command."), tr("The command was not repeated.")});
}

Task<Outcome> DustActions::clearLog(const QByteArray &text, LookAtLog look, const QString &done,
                                    const ProgressPtr &progress)
{
    const auto lookAfterwards = [this, look, done](bool hadEntries, const std::optional<QByteArray> &reply) {
        return lookAfterClearing(look, m_station.clock().now() + (reply ? 15s : 3s))
            .always(this, [=, this](const Result<Log> &now) {
                return judgeClearing(hadEntries, reply.has_value(), now, done);
            });
    };
    m_firstSeen.clear();
    return (this->*look)().always(this, [=, this](const Result<Log> &before) -> Task<Outcome> {
        if (progress->isCancelled())
            return cancelled();
        if (!before && !before.error().replyLost())
            return nothingSent(before.error());
        return command(text).then(this, std::bind_front(lookAfterwards, before == Log::HasEntries));
    });
}

Task<DustActions::Log> DustActions::lookAfterClearing(LookAtLog look, Duration until)
{
    return m_station.clock().after(1s).then(this, look).then(this, [this, look, until](Log now) {
        return now == Log::HasEntries && m_station.clock().now() < until ? lookAfterClearing(look, until)
                                                                         : Task<Log>(now);
    });
}

// An empty log may be silent, and so may a locked or a busy one. Silence therefore verifies nothing.
Task<Outcome> DustActions::judgeClearing(bool hadEntries, bool acknowledged, const Result<Log> &now,
                                         const QString &done)
{
    if (!now)
        return outcomeUnknown({ErrorKind::Timeout, now.error().message});
    if (*now == Log::HasOthers || (*now == Log::HasEntries && !hadEntries && acknowledged))
        return outcomeUnknown(
            {ErrorKind::Timeout, tr("The log has new entries. Download it to see whether the old ones are gone.")});
    if (*now == Log::HasEntries)
        return didNotFollow();
    if (*now == Log::Empty && hadEntries)
        return Outcome{.text = done, .verified = true};
    if (*now == Log::Empty)
        return Outcome{tr("The monitor showed no entries before or after. It may be locked.")};
    if (acknowledged)
        return Outcome{tr("The monitor acknowledged the command, but sends no report. Whether the log is empty is not "
                          "known: a locked monitor may be silent too.")};
    if (hadEntries)
        return outcomeUnknown({ErrorKind::Timeout, tr("The monitor did not acknowledge it, and now sends no report.")});
    return outcomeUnknown({ErrorKind::Timeout, tr("The monitor showed no entries before or after. It may be locked.")});
}

DustActions::Log DustActions::compareWithFirstLook(const QByteArrayList &entries)
{
    if (m_firstSeen.isEmpty())
        m_firstSeen = entries.last();
    return entries.contains(m_firstSeen) ? Log::HasEntries : Log::HasOthers;
}

Task<DustActions::Log> DustActions::lookAtDataLog()
{
    return m_client.refreshDescriptors()
        .then(this, [this] { return m_client.lastRecord(); })
        .then(this, [this](const std::optional<QByteArray> &last) {
            return !last ? Log::Silent : last->isEmpty() ? Log::Empty : compareWithFirstLook({*last});
        });
}

Task<DustActions::Log> DustActions::lookAtAlarmLog()
{
    return m_client.report("7", makeProgress()).then(this, [this](const std::optional<Report> &report) -> Result<Log> {
        if (!report || report->wentSilent)
            return Log::Silent;
        if (report->unreadable > 0)
            return Log::HasEntries;
        return alarmTable(report->lines).map([&](const Table &alarms) {
            return alarms.rowCount() == 0 ? Log::Empty : compareWithFirstLook(report->lines);
        });
    });
}

Task<Outcome> DustActions::setClock(const Result<ClockPair> &time)
{
    if (!time)
        return nothingSent(time.error());
    return m_client.value("DT " + time->due.text().toLatin1(), {.effect = Effect::Write})
        .ignoreValue()
        .always(&m_driver, std::bind_front(&Driver::confirmClock, &m_driver, ClockStep{time->shown, time->due}));
}

Task<Outcome> DustActions::switchSampling(bool start)
{
    const auto watch = [this, start](const QByteArray &before, const std::optional<QByteArray> &reply) {
        m_operatingState = reply.value_or(QByteArray());
        const bool hasArrived = operatingStateIn(m_operatingState) == aimOf(start);
        const Task<Done> watched =
            hasArrived
                ? Task<Done>(Done{})
                : repeat(this, std::bind_front(&DustActions::lookAtState, this, start, m_station.clock().now() + 10s));
        return watched.always(this, std::bind_front(&DustActions::judgeSwitching, this, start, before));
    };
    // Stopping does not wait for the state before it.
    return (start ? m_client.value("OP") : Task<QByteArray>(QByteArray()))
        .always(this, unlessLacking<QByteArray>)
        .always(this, [this, start, watch](const Result<std::optional<QByteArray>> &before) -> Task<Outcome> {
            if (!before)
                return nothingSent(before.error());
            return command(start ? "OP 1" : "OP 0").then(this, std::bind_front(watch, before->value_or(QByteArray())));
        });
}

Task<bool> DustActions::lookAtState(bool start, Duration until)
{
    return m_station.clock()
        .after(500ms)
        .then(this, [this] { return m_client.value("OP"); })
        .then(this, [this, start, until](const QByteArray &state) {
            m_operatingState = state;
            return operatingStateIn(state) != aimOf(start) && m_station.clock().now() < until;
        });
}

Task<Outcome> DustActions::judgeSwitching(bool start, const QByteArray &before, const Result<Done> &watched)
{
    if (!watched)
        return outcomeUnknown({ErrorKind::Timeout, watched.error().message});
    const OperatingState state = operatingStateIn(m_operatingState);
    const QString text = tr("The monitor reports: %1").arg(operatingStateName(m_operatingState));
    if (state == aimOf(start))
        return Outcome{.text = text, .verified = true};
    if (state != OperatingState::Other)
        return didNotFollow();
    static const QRegularExpression trouble("ERR|FAIL|FAULT|BREAK|ALARM", QRegularExpression::CaseInsensitiveOption);
    if (start && operatingStateIn(before) == OperatingState::Off &&
        !QString::fromLatin1(m_operatingState).contains(trouble))
        return Outcome{text}; // it has left "off", for a state that the manual does not give
    return fail(ErrorKind::OutcomeUnknown,
                tr("Outcome unknown: the manual does not give the monitor's state.") + ' ' + text + '.',
                tr("Look at the monitor's own screen."));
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
            m_station.repertoire().forgetLacks();
            return m_client.value("SPW").then(this, [unlocked](const QByteArray &shown) {
                return shown.startsWith('-') ? fail(ErrorKind::Locked, tr("The monitor did not accept the password."))
                                             : Result<Outcome>(unlocked);
            });
        });
}

Task<Outcome> DustActions::settingsReport(const ProgressPtr &progress)
{
    return m_client.report("RS", progress).then(this, [this](const std::optional<Report> &report) -> Task<Outcome> {
        if (!report)
            return m_client.silence<Outcome>();
        const QByteArrayList &lines = report->lines;
        if (lines.isEmpty())
            return fail(ErrorKind::Timeout, tr("The monitor sent no settings report."));
        Outcome outcome{QString::fromLatin1(lines.join('\n'))};
        if (const std::optional<Error> gap = report->gap())
            outcome.text += '\n' + gap->message;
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
    return m_client
        .countedLines("RV 0", "RV", [](const QByteArray &text, qsizetype) { return fieldsOf(text).size() >= 3; })
        .then(this, [](const QByteArrayList &lines) { return Outcome{QString::fromLatin1(lines.join('\n'))}; });
}

} // namespace fb::ebam
