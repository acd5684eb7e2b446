#include "protocols/diagnosis/line_doctor.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"

namespace fb {

namespace {

/// Every failure is down to something that the unit lacks.
Notice judgeWorkingLine(const LineCounters &counters)
{
    if (counters.readings == 0 && counters.failedReadings > 0)
        return {Severity::Warning, "no_readings", Text::tr("The line works, but the instrument gives no readings."),
                Text::tr("Run first contact, which lists what it lacks.")};
    const qint64 answered = counters.count(Attempt::Answered);
    if (answered == counters.requests())
        return {Severity::Good, "healthy",
                Text::tr("The line is healthy: all %1 requests were answered.").arg(answered)};
    return {Severity::Good, "healthy",
            Text::tr("The line is healthy: %1 requests were answered. The other %2 were for things that the unit "
                     "refuses or lacks.")
                .arg(answered)
                .arg(counters.requests() - answered)};
}

Notice judgeLine(const LineCounters &counters)
{
    const qint64 failures = std::max<qint64>(0, counters.requests() - counters.answers() - counters.excused);
    const qint64 requests = counters.answers() + failures;
    if (counters.foreignRequests > 0)
        return {Severity::Warning, "other_master",
                Text::tr("Another master is talking on this line: %1 of its requests were heard.")
                    .arg(counters.foreignRequests),
                Text::tr("Disconnect or stop the other master, or connect with “listen only”.")};
    if (counters.lateReplies > 0 && 2 * counters.lateReplies >= counters.timeouts())
        return {Severity::Warning, counters.count(Attempt::Answered) > 0 ? "intermittent" : "slow",
                Text::tr("The instrument answers, but %1 replies came after the time-out.").arg(counters.lateReplies),
                Text::tr("Lengthen the time-out.")};
    if (counters.count(Attempt::Refused) > 0 && counters.count(Attempt::Answered) == 0)
        return {Severity::Fault, "refused", Text::tr("The line works, but the device refuses every request."),
                Text::tr("Check the address and the instrument type.")};
    if (requests == 0)
        return {Severity::Info, "no_evidence", Text::tr("Nothing has been sent yet."), Text::tr("Run the line test.")};
    if (failures == 0)
        return judgeWorkingLine(counters);
    if (failures < requests && 2 * counters.count(Attempt::GatewayOnly) > failures)
        return {Severity::Warning, "intermittent",
                Text::tr("A gateway got no reply from the instrument to %1 of %2 requests.")
                    .arg(counters.count(Attempt::GatewayOnly))
                    .arg(counters.requests()),
                Text::tr("Check the gateway's time-out, and its serial side.")};
    if (failures < requests && counters.readings == 0 && counters.failedReadings > 1 &&
        counters.timeouts() <= counters.excused)
        return {Severity::Warning, "no_readings",
                Text::tr("The instrument answers, but every reading fails its checksum."),
                Text::tr("It may use another rule than its manual's: see the connection's checksum. Otherwise check "
                         "the cable.")};
    if (failures < requests)
        return {Severity::Warning, "intermittent",
                Text::tr("The line works, but %1 of %2 requests failed.").arg(failures).arg(requests),
                counters.damaged() >= counters.timeouts()
                    ? Text::tr("Replies arrive damaged. Check the 120 Ω termination at both ends, the common earth and "
                               "the cable's route, or lower the baud rate.")
                    : Text::tr("Replies go missing. Lengthen the gap and the time-out, then check termination, "
                               "earthing and loose terminals.")};
    // Prefer any other evidence to the time-outs: it tells the user more.
    if (counters.count(Attempt::GatewayOnly) > 0)
        return {Severity::Fault, "gateway_only",
                Text::tr("A gateway answers, but it gets no reply from the instrument."),
                Text::tr("Check the address, and the gateway's serial side.")};
    if (counters.damaged() > counters.count(Attempt::OtherFrames)) {
        if (counters.count(Attempt::DamagedLater) > counters.count(Attempt::Garbage))
            return {Severity::Fault, "collision",
                    Text::tr("Replies begin correctly and then break up, as when two instruments answer at once."),
                    Text::tr("Connect one instrument at a time, and give each an address of its own.")};
        return {
            Severity::Fault, "garbage",
            Text::tr("Only garbage comes back, which suggests a wrong baud rate or parity."),
            Text::tr(
                "Use Detect, or compare the line settings with the instrument's. On RS-485, try swapping A and B.")};
    }
    if (counters.count(Attempt::OtherFrames) > 0)
        return {Severity::Fault, "other_address",
                Text::tr("Good frames arrive, but from another address or for another request."),
                Text::tr("Check the address, or scan for it. Make sure that no other master is on the bus.")};
    if (counters.count(Attempt::EchoOnly) > 0)
        return {Severity::Fault, "echo_only",
                Text::tr("Only our own echo comes back. The adapter works, but the instrument does not answer."),
                Text::tr("Check the instrument's power and address, A and B, and that no loop-back plug is fitted.")};
    return {Severity::Fault, "silence", Text::tr("Nothing comes back at all."),
            Text::tr("Check power, then wiring (TX and RX crossed, or A and B swapped). Then use Detect: most "
                     "instruments stay silent on a wrong baud rate or address.")};
}

class LineTest : public QObject
{
public:
    LineTest(Instrument &instrument, ProgressPtr progress)
        : QObject(&instrument), m_instrument(instrument), m_progress(std::move(progress)),
          m_before(instrument.station().counters())
    {
    }

    Task<LineCounters> run()
    {
        m_progress->report(0, 0, Text::tr("Listening"));
        return m_instrument.link()
            .listen(m_instrument.connection())
            .then(this, [this] { return clock().after(listenTime); })
            .then(this,
                  [this] {
                      m_until = clock().now() + 6s;
                      return repeat(this, &LineTest::askOnce);
                  })
            .then(this, &LineTest::counted);
    }

private:
    static constexpr qint64 enough = 20;
    static constexpr Duration listenTime = 1100ms; // most masters poll at least once a second

    [[nodiscard]] Clock &clock() const { return m_instrument.station().clock(); }

    [[nodiscard]] LineCounters counted() const { return m_instrument.station().counters().since(m_before); }

    Task<bool> askOnce()
    {
        const qint64 sent = counted().requests();
        if (m_progress->isCancelled())
            return cancelled();
        if (sent >= enough || ++m_rounds > enough || (sent >= 3 && clock().now() > m_until))
            return false;
        m_progress->report(int(sent), enough, Text::tr("Line test"));
        Monitor &monitor = m_instrument.monitor();
        const Task<Done> asked =
            m_instrument.isOnline() ? monitor.read().ignoreValue() : monitor.identify().ignoreValue();
        return asked.always(this, [](const Result<Done> &result) {
            return result || result.error().replyLost() || result.error().isLack() ||
                           result.error().kind == ErrorKind::Busy
                       ? Result<bool>(true)
                       : fail(result.error());
        });
    }

    Instrument &m_instrument;
    ProgressPtr m_progress;
    LineCounters m_before;
    Duration m_until = 0s;
    int m_rounds = 0;
};

} // namespace

Notice diagnose(const LineCounters &counters)
{
    Notice notice = judgeLine(counters);
    if (counters.echoes > 0 && notice.key != "echo_only")
        notice.text += ' ' + Text::tr("The adapter echoes what is sent, which Fieldbench allows for.");
    return notice;
}

Notice diagnose(const LineCounters &counters, const Station &station)
{
    Notice notice = diagnose(counters);
    const QString onMode = station.connection().adviceOnMode();
    const bool mayBeMode = !onMode.isEmpty() && station.counters().answers() == 0 &&
                           notice.severity == Severity::Fault && notice.key != "gateway_only";
    // A gateway can take a serial frame for a header, and its reply then begins as ours would.
    if (mayBeMode && notice.key == "collision")
        notice = {notice.severity, notice.key, Text::tr("Something comes back, but no sound reply.")};
    if (const std::optional<Notice> telnet = telnetNotice(station.link()))
        notice.advice = withUnit(notice.advice, telnet->fullText()).trimmed();
    else if (mayBeMode)
        notice.advice = withUnit(onMode, notice.advice).trimmed();
    return notice;
}

std::optional<Notice> telnetNotice(const Link &link)
{
    if (!link.transport().hasMetTelnet())
        return std::nullopt;
    return Notice{
        Severity::Info, "telnet_mode",
        Text::tr("The device server is in Telnet mode, not raw mode. Fieldbench allows for that."),
        Text::tr(
            "Other programs get damaged frames wherever a byte is FF. Set it to raw mode, unless they use RFC 2217.")};
}

Task<LineCounters> runLineTest(Instrument &instrument, const ProgressPtr &progress)
{
    auto *test = new LineTest(instrument, progress);
    return deleteAfter(test, test->run());
}

} // namespace fb
