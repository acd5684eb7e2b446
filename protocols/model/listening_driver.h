#pragma once

#include "protocols/model/driver.h"

namespace fb {

/// Stands in for a type's driver on a connection that only listens. Where that would ask, this waits for the other
/// master to ask, so polling, settings, the job and the check-up work as they always do.
class ListeningDriver : public Driver
{
    Q_OBJECT

public:
    ListeningDriver(Station &station, Driver &own);

    /// The identity stays as it was first heard, so that the job has one unit.
    Task<Identity> identify() override;

    Task<QString> readSerial(Priority) override { return m_listener->identity().serial; }

    /// A poll waits for the other master's next round. Any other read takes the last, while that is current.
    Task<Reading> read(Priority priority) override;
    [[nodiscard]] Duration readingLifetime() const override;

    [[nodiscard]] Settings settings(const Values &values) const override { return m_own.settings(values); }

    /// Null unless it has been heard.
    Task<Values> readSetting(const QString &key) override { return Values{{key, m_settings.value(key)}}; }

    Task<Done> write(const Setting &, const Value &) override { return station().mayWrite(); }

    Task<Values> readForReview(const Values &) override { return fail(station().mayWrite().error()); }

    Task<Table> download(const QString &, const LogQuery &, const ProgressPtr &) override
    {
        return fail(station().mayWrite().error());
    }

    [[nodiscard]] bool hasClock() const override { return m_clockError.has_value(); }

    Task<std::optional<qint64>> readClockDrift() override { return m_clockError.value_or(ClockError()).seconds; }

private:
    void take(const Overheard &exchange);
    void takeGleaning(const Overheard &exchange, const Gleaning &gleaning);
    void tell(const Notice &notice);
    void releaseNotices();
    /// Fails if the port is lost, or the time passes.
    Task<Done> waitUntil(const std::function<bool()> &isReady);
    [[nodiscard]] bool hasHeardRound() const;
    [[nodiscard]] bool hasNews() const;
    [[nodiscard]] Result<Identity> heardIdentity();
    [[nodiscard]] Error whyNothing(Duration since) const;

    Driver &m_own;
    std::unique_ptr<Listener> m_listener;
    std::optional<Identity> m_identity;
    QString m_serial; ///< The first that was heard.
    Values m_settings;
    std::optional<ClockError> m_clockError;
    std::optional<Error> m_hindrance;
    std::optional<Error> m_portError;
    /// Those from before the identity was known, which the job could not have placed. Nothing once it is.
    std::optional<QList<Notice>> m_heldNotices = QList<Notice>();

    std::optional<Duration> m_firstReplyAt; ///< Since identify() was called.
    bool m_hasHeardRepeat = false;
    Duration m_askedAt = -1h;
    Duration m_repliedAt = -1h;
    QString m_refusal; ///< What its last reply said, if that was one.
    Duration m_lastLifetime = 0s;

    Reading m_reading;
    Duration m_readingAt = -1h;
    QHash<QByteArray, Duration> m_currentUntil; ///< By the requests that bring live values.
    QSet<QByteArray> m_round;                   ///< Those of them that have come since the last poll.
    bool m_isRoundOver = false;
    bool m_isFirstPoll = true;
};

} // namespace fb
