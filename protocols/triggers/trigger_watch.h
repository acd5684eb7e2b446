#pragma once

#include "protocols/link/trace.h"
#include "protocols/triggers/trigger.h"

#include <QSet>

namespace fb {

class Instrument;

/// Watches one instrument for its triggers. It sends nothing.
class TriggerWatch : public QObject
{
    Q_OBJECT
public:
    /// What happened for so long before and after a hit is worth keeping.
    static constexpr Duration margin = 1min;
    static constexpr qsizetype mostTriggers = 32;
    /// Of the notice that each incident gives.
    static constexpr QLatin1StringView noticeKey{"trigger"};

    struct Armed
    {
        Trigger trigger;
        qint64 hits = 0;
        QDateTime lastHit;
        QString lastCause;
        Duration hitAt = 0s;
        bool holds = false; ///< Of a value, which hits only as it passes its limit.
    };

    /// Made when it is first asked for.
    static TriggerWatch &of(Instrument &instrument);

    Result<Done> add(const Trigger &trigger);
    void remove(qsizetype index);

    [[nodiscard]] const QList<Armed> &armed() const { return m_armed; }

signals:
    void armedChanged();
    void hit(const QDateTime &time);
    /// A hit after its trigger has been quiet for the margin. The instrument notes it as well.
    void incidentBegan(const fb::Notice &notice);

private:
    explicit TriggerWatch(Instrument &instrument);
    void listen();
    void takeReading(const Reading &reading);
    void takeFindings();
    void takeFrame(const Frame &frame);
    void takeLoss(const Error &error);
    void fire(Armed &armed, const QString &cause);

    Instrument &m_instrument;
    QList<Armed> m_armed;
    QSet<QString> m_findings; ///< Those that stood at the last look.
    std::unique_ptr<QObject> m_listening;
};

} // namespace fb
