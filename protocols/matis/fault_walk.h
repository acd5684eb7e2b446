#pragma once

#include "protocols/core/progress.h"
#include "protocols/matis/matis_registers.h"
#include "protocols/modbus/modbus_client.h"

namespace fb::matis {

/// Reads the 2018 fault log, which shows one record behind a cursor. Where the cursor starts, and whether it stops,
/// wraps or goes blank at the ends, is not known, so records are told apart by content. A step is never sent again on
/// a lost reply: the record that is read next shows whether it happened.
class FaultWalk : public QObject
{
    Q_OBJECT
public:
    static constexpr int stepLimit = 1000;

    FaultWalk(Station &station, modbus::BlockReader &blocks, ProgressPtr progress, QObject *parent);

    /// Leaves the cursor on the newest record.
    Task<Done> run();
    /// Oldest first; one without a date keeps its place in the log. Good as far as they go, also after an error.
    [[nodiscard]] QList<FaultRecord> records() const;

    /// False while the breaker has taken no step. A log of one record may look like that, but so does a dead cursor.
    [[nodiscard]] bool cursorWorks() const { return m_stepAccepted || m_records.size() > 1; }

private:
    enum Direction : quint16 { Previous = 0, Next = 1 };

    /// After a step in this direction.
    Task<Done> look(Direction direction);
    /// Yields whether the breaker acknowledged the step.
    Task<bool> step(Direction direction);
    Task<Done> walk(Direction direction, const std::optional<FaultRecord> &goal = {});

    modbus::Client m_client;
    Clock &m_clock;
    ProgressPtr m_progress;
    modbus::BlockReader &m_blocks;
    QList<FaultRecord> m_records; ///< In the order of the cursor.
    FaultRecord m_current;
    bool m_currentIsNew = false;
    bool m_wrapped = false;
    bool m_stepAccepted = false;
    int m_steps = 0;
};

} // namespace fb::matis
