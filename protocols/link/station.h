#pragma once

#include "protocols/core/task.h"
#include "protocols/link/connection.h"
#include "protocols/link/line_counters.h"
#include "protocols/link/overheard.h"
#include "protocols/link/repertoire.h"
#include "protocols/link/request.h"

#include <QObject>

namespace fb {

class Link;

/// One instrument's place on a Link. Every request passes through here, so this is where writes are barred.
class Station : public QObject
{
    Q_OBJECT
public:
    Station(std::shared_ptr<Link> link, const Dialect &dialect, Connection connection);
    ~Station() override;
    Q_DISABLE_COPY_MOVE(Station)

    Task<Reply> ask(Request request);

    /// After a network connection has been renewed, nothing is written, and no reply is handed over, until this has
    /// shown the unit to be the same. It must ask with Priority::Exclusive.
    void setUnitCheck(std::function<Task<Done>()> check) { m_unitCheck = std::move(check); }

    [[nodiscard]] Repertoire &repertoire() { return m_repertoire; }

    /// This many failed attempts were for something that the unit lacks, and say nothing about the line.
    void excuse(int attempts) { m_counters.excused += attempts; }

    void countReading(bool succeeded) { ++(succeeded ? m_counters.readings : m_counters.failedReadings); }

    /// How long after its request a reply has come that had been given up. Zero once one has come in time.
    [[nodiscard]] Duration lateness() const { return m_lateness; }

    /// Nothing new is asked until then.
    void holdUntil(Duration time) { m_notBefore = std::max(m_notBefore, time); }

    enum class Drop { All, AllButStops };
    /// Ends this station's requests that have not been sent yet, and fails a read in flight, lest a write follow it.
    void dropQueued(const Error &reason, Drop which = Drop::All);

    /// Fails if the connection is read-only or only listens, or if the instrument has not been identified since the
    /// line was last lost.
    [[nodiscard]] Result<Done> mayWrite() const;

    void setIdentified(bool identified);

    /// Sends reads once only, so that looking for an absent instrument costs its bus little.
    void setProbing(bool probing) { m_probing = probing; }

    [[nodiscard]] bool isProbing() const { return m_probing; }

    [[nodiscard]] const Connection &connection() const { return m_connection; }

    /// New line settings and addresses apply from the next request on. The port stays the same.
    void setConnection(const Connection &connection);

    /// Whether the exchange is with this instrument, or with all of its protocol.
    [[nodiscard]] bool isConcerned(const Overheard &exchange) const;

    [[nodiscard]] Link &link() const { return *m_link; }

    [[nodiscard]] const LineCounters &counters() const { return m_counters; }

    /// How often a request has met silence, also where a stop cut the wait short.
    [[nodiscard]] qint64 silences() const { return m_counters.timeouts() + m_cutShort; }

    /// As they stood when the instrument was last found or lost.
    [[nodiscard]] const LineCounters &countersAtChange() const { return m_countersAtChange; }

    /// Until then, a late reply to an earlier request may still come.
    [[nodiscard]] Duration notBefore() const { return m_notBefore; }

    [[nodiscard]] Clock &clock() const;
    /// The local time of the reply that has just come, against which an instrument's clock is judged. In a replay, that
    /// is when and where it was recorded.
    [[nodiscard]] QDateTime replyMoment() const;

    [[nodiscard]] const Dialect &dialect() const { return m_dialect; }

signals:
    /// A frame in this station's dialect that answers no request. Its checksum may be bad.
    void unasked(const QByteArray &frame);
    /// While it only listens: any exchange on the line, whoever it is for.
    void overheard(const fb::Overheard &exchange);
    void connectionChanged();
    /// Two attempts in a row to poll it have met silence.
    void fellSilent();
    /// A console on this bus sent something that may have changed this instrument.
    void rawWriteSent();

private:
    friend class Link;
    void count(const Attempt &attempt, Duration sentAt);
    void noteLateReply();
    Task<Reply> submit(Request request);
    Task<Done> checkUnit();

    std::shared_ptr<Link> m_link;
    const Dialect &m_dialect;
    Connection m_connection;
    Repertoire m_repertoire;
    LineCounters m_counters;
    LineCounters m_countersAtChange;
    bool m_identified = false;
    bool m_mayBeOtherUnit = false;
    std::function<Task<Done>()> m_unitCheck;
    bool m_probing = false;
    int m_silentPolls = 0;
    qint64 m_cutShort = 0;
    Duration m_notBefore = 0s;
    Duration m_slowestReply = 0s;
    std::optional<Duration> m_unansweredSince; ///< When the oldest attempt went out whose reply may still come.
    Duration m_lateness = 0s;
};

} // namespace fb
