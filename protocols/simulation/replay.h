#pragma once

#include "protocols/simulation/replay_script.h"
#include "protocols/simulation/simulator.h"

namespace fb {

/// Answers each request as the recorded instrument did, with its delays, silences and damage. When the answers run out,
/// the last is given again. Its line must not add pacing of its own.
/// What was only listened to is played as it passed, the other master's requests too.
class Replay : public Simulator
{
    Q_OBJECT
public:
    enum class Order {
        AsAsked, ///< Each request gets its next recorded answer, whenever it comes.
        ByTime,  ///< The clock's UTC is the position in the capture.
    };

    /// The capture must have a connection.
    Replay(Clock &clock, const Capture &capture, const Dialect &dialect, Order order = Order::AsAsked);

    void receive(const QByteArray &bytes) override;
    /// From the position that the clock has now.
    void restart() override;
    [[nodiscard]] std::optional<QDateTime> recordedMoment() const override;

signals:
    void remark(const QString &text);

private:
    [[nodiscard]] std::optional<qint64> position() const;
    void play(const ReplayScript::Exchange &exchange, std::optional<quint16> transaction);
    void playUnasked();
    void say(const ReplayScript::Said &said);

    [[nodiscard]] QString shown(const QByteArray &request) const
    {
        return Frame{.bytes = m_dialect.mask(request), .dialect = &m_dialect}.text();
    }

    const Dialect &m_dialect;
    Order m_order;
    ReplayScript m_script;
    std::optional<int> m_utcOffset;
    qint64 m_firstTime;
    std::optional<qint64> m_saidAt; ///< When the last frame that it has played was recorded.
    Duration m_origin = 0s;         ///< The monotonic time that stands for the epoch.
    qsizetype m_nextUnasked = 0;
    std::unique_ptr<QObject> m_playing; ///< The context of the answers that are on their way.
    QByteArray m_input;
    Timer m_unknownTimer;
    Timer m_unaskedTimer;
};

} // namespace fb
