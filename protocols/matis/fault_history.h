#pragma once

#include "protocols/matis/matis_registers.h"

#include <QObject>

namespace fb::matis {

/// The faults that have been seen or downloaded since connecting. It tells a new one from an old one that has come into
/// view.
class FaultHistory : public QObject
{
    Q_OBJECT

public:
    /// For a breaker that may be another one. The legacy map always shows its newest fault.
    void forget(Map map);
    void noteState(int state);
    /// The record that the breaker shows.
    void noteShown(const FaultRecord &record);
    void noteWalk(const QList<FaultRecord> &records, bool complete);

    [[nodiscard]] const QList<FaultRecord> &records() const { return m_records; }

    /// The same, ending with the one that is taken to be the newest.
    [[nodiscard]] QList<FaultRecord> newestLast() const;

    [[nodiscard]] bool isNewestCertain() const { return m_newestIsCertain; }

    /// Whether the breaker has been seen closed since the newest fault came into view.
    [[nodiscard]] bool wasClosedSinceNewest() const { return m_closedSinceNewest; }

    /// Since the shown fault was last noted.
    [[nodiscard]] bool hasStateMoved() const { return m_stateMoved; }

    /// The last fault in a sentence, with a warning if there may be a later one.
    [[nodiscard]] QString describeLast(const FaultRecord &shown) const;

signals:
    void noticed(const fb::Notice &notice);

private:
    std::optional<int> m_state;
    bool m_stateMoved = false;
    bool m_closedSinceNewest = false;
    QList<FaultRecord> m_records;
    std::optional<FaultRecord> m_newest;
    bool m_newestIsCertain = false; ///< It was seen to arrive, or the whole log was read.
};

} // namespace fb::matis
