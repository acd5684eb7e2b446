#pragma once

#include "protocols/link/frame_cutter.h"
#include "protocols/link/owed_replies.h"
#include "protocols/link/trace.h"

#include <QHash>

namespace fb {

/// Follows the traffic of another master: it pairs requests with replies by their content, and counts by address. It
/// has no means to send.
class Eavesdropper : public QObject
{
    Q_OBJECT

public:
    /// An instrument that is expected on the line. Without an address, it stands for every one of its protocol.
    struct Party
    {
        const Dialect *dialect;
        Connection connection;
    };

    /// There must be at least one party.
    Eavesdropper(Clock &clock, const QList<Party> &parties);

    void setParties(const QList<Party> &parties);
    void take(const QByteArray &bytes);
    /// Bytes have been missed, so nothing that follows answers what came before.
    void interrupt();

    /// In the order of their addresses.
    [[nodiscard]] QList<HeardAddress> addresses() const;
    /// Their requests, replies, silences and damage, with the damage that belongs to no address.
    [[nodiscard]] HeardAddress total() const;

    [[nodiscard]] qint64 soundFrames() const { return m_soundFrames; }

signals:
    /// Its passwords are not masked yet.
    void framed(const fb::Frame &frame);
    void overheard(const fb::Overheard &exchange);

private:
    struct Pending
    {
        Overheard exchange;
        Duration askedAt = 0s;
        bool isPolling = false;
    };

    struct Habit
    {
        Duration lastAt = 0s;
        QList<Duration> intervals; ///< The last few.
    };

    void cutFrames(bool idle);
    void onCut(const FrameCutter::Cut &cut);
    void onDamage(const FrameCutter::Cut &cut, const Verdict &verdict);
    void onRequest(const FrameCutter::Cut &cut, const Verdict &verdict);
    void onReply(const FrameCutter::Cut &cut, const Verdict &verdict, Pairing answer);
    void onUnasked(const FrameCutter::Cut &cut, const Verdict &verdict);
    [[nodiscard]] bool mayBeRetry(const FrameCutter::Cut &cut) const;
    void giveUpPending(Duration at);
    /// Fills in its pace.
    Overheard paced(Overheard exchange, Duration now);
    [[nodiscard]] const Dialect *dialectAt(const Dialect *spoken, std::optional<int> address) const;
    HeardAddress &tally(const Overheard &exchange);
    void report(Frame frame, Duration at);

    Clock &m_clock;
    QList<Party> m_parties;
    FrameCutter m_cutter;
    std::optional<Pending> m_pending;
    OwedReplies m_owed;
    QHash<QByteArray, Habit> m_habits;
    QList<HeardAddress> m_addresses;
    qint64 m_strayDamage = 0;
    qint64 m_soundFrames = 0;
    bool m_isJoining = true;
    Timer m_idleTimer;
    Timer m_restTimer; ///< A network may hold up the end of a frame for longer than the line is idle.
    Timer m_replyTimer;
};

} // namespace fb
