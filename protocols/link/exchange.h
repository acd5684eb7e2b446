#pragma once

#include "protocols/link/line_counters.h"
#include "protocols/link/request_queue.h"

#include <QCoreApplication>

namespace fb {

/// No frame of any protocol is longer. More bytes without a frame's end are noise.
constexpr qsizetype frameLimit = 2048;

/// USB adapters deliver in bursts 16 ms apart, so a shorter silence says nothing about the end of a frame.
inline Duration idleTime(const LineSettings &line)
{
    return 50ms + line.wireTime(4);
}

/// The one attempt that is on the wire: what has come back so far, how long to wait, and what to make of it.
class Exchange
{
    Q_DECLARE_TR_FUNCTIONS(fb::Exchange)

public:
    enum class Echo { None, Taken, Undecided };

    Exchange(PendingRequest pending, const LineSettings &line, Duration now);

    [[nodiscard]] PendingRequest &pending() { return m_pending; }

    [[nodiscard]] const Request &request() const { return m_pending.request; }

    [[nodiscard]] const Reply &parts() const { return m_parts; }

    [[nodiscard]] Duration sentAt() const { return m_sentAt; }

    [[nodiscard]] Duration timeout() const { return m_timeout; }

    [[nodiscard]] bool sawEcho() const { return m_sawEcho; }

    [[nodiscard]] bool sawNothing() const { return m_bytesSince == 0 && m_parts.isEmpty(); }

    [[nodiscard]] bool sawDamage() const { return m_sawDamage; }

    /// Removes the adapter's echo from the front of `buffer`. `adapterEchoes` is what earlier reads have shown.
    Echo takeEcho(QByteArray &buffer, bool adapterEchoes);

    /// Where no adapter lies between us and the server.
    void ruleOutEcho() { m_echoPossible = false; }

    void noteBytes(qsizetype count) { m_bytesSince += count; }

    /// The first byte after any echo.
    void noteFirstByte(char byte) { m_firstByte = m_firstByte.value_or(byte); }

    void noteDamage() { m_sawDamage = true; }

    void noteOtherFrame() { m_sawOther = true; }

    void noteStrayBytes() { m_sawStray = true; }

    /// Another master has asked the same instrument, so no reply can be trusted to be ours.
    void makeVoid() { m_void = true; }

    [[nodiscard]] bool isVoid() const { return m_void; }

    /// The reply has come, and is an error or of no use.
    void noteRefusedReply() { m_sawRefusedReply = true; }

    [[nodiscard]] bool sawRefusedReply() const { return m_sawRefusedReply; }

    void addPart(const QByteArray &frame, Match match, Duration now);
    /// Bytes that never became a frame. Some requests take them as the end of their reply.
    void addRest(const QByteArray &bytes);

    /// The station has gone. Its reply is still awaited, lest the next request collide with it.
    void abandon();
    /// A read then fails with `reason` whatever its reply, lest a write follow it.
    void drop(const Error &reason);

    [[nodiscard]] const std::optional<Error> &dropped() const { return m_dropped; }

    /// A stop is waiting, so a read that gets no answer gives way after `patience` rather than after its time-out.
    void hurry(Duration patience);

    [[nodiscard]] bool givesWay() const { return m_giveWayAt && !m_firstByte; }

    /// `quietSince` is when the line fell silent, unless a frame is half received.
    [[nodiscard]] Duration deadline(std::optional<Duration> quietSince) const;
    /// The parts, if silence completes the reply. `port` is for the error otherwise.
    [[nodiscard]] Result<Reply> resultAtDeadline(const QString &port) const;
    [[nodiscard]] Attempt classify(const Result<Reply> &result, Duration now) const;

private:
    [[nodiscard]] bool wasDisplaced() const { return m_void && m_sawOther && !m_sawDamage; }

    PendingRequest m_pending;
    LineSettings m_line;
    Duration m_sentAt;
    Duration m_timeout;
    Duration m_waitingSince; ///< The end of the request, or the last part of the reply.
    qsizetype m_bytesSince = 0;
    bool m_echoPossible = true;
    bool m_sawEcho = false;
    bool m_sawDamage = false;
    bool m_sawOther = false;
    bool m_sawStray = false;
    bool m_sawRefusedReply = false;
    bool m_hasBegun = false; ///< A part other than an opening has come.
    bool m_void = false;
    std::optional<char> m_firstByte;
    Reply m_parts;
    std::optional<Duration> m_firstPartAt;
    std::optional<Duration> m_giveWayAt;
    std::optional<Error> m_dropped;
};

} // namespace fb
