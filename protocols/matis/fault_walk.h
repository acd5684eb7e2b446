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
    /// Oldest first: in the log's own order where that can be told, or else by their stamps, with one that has no date
    /// in its place. Good as far as they go, also after an error.
    [[nodiscard]] QList<FaultRecord> records() const;

    /// Why the log may hold more than was read. Nothing once both of its ends have been seen.
    [[nodiscard]] std::optional<QString> doubt() const;

private:
    enum Direction : quint16 { Previous = 0, Next = 1 };

    /// Whether the order of the cursor is that of time, whatever a clock that was set back has done to the stamps.
    [[nodiscard]] bool isInOrder() const;
    /// After a step in this direction.
    Task<Done> look(Direction direction);
    /// Records are told apart by content, so a part that is refused for a moment would make one fault into two.
    Task<FaultRecord> readRecord(int triesLeft);
    /// Yields whether the breaker acknowledged the step.
    Task<bool> step(Direction direction);
    /// Looks until the record differs from `before`, or the step has had its time.
    Task<Done> awaitChange(Direction direction, const FaultRecord &before, Duration steppedAt);
    Task<Done> walk(Direction direction, const std::optional<FaultRecord> &goal = {});

    modbus::Client m_client;
    Clock &m_clock;
    ProgressPtr m_progress;
    modbus::BlockReader &m_blocks;
    QList<FaultRecord> m_records; ///< In the order of the cursor.
    FaultRecord m_shownFirst;
    FaultRecord m_farthest; ///< The last that a step forwards has shown.
    FaultRecord m_current;
    bool m_currentIsNew = false;
    std::optional<qsizetype> m_usualLacks; ///< How many registers of a record the breaker never gives.
    bool m_lacksVaried = false;
    bool m_cameBack = false; ///< Steps forwards have reached the first record again, or gone beyond it.
    bool m_wrapped = false;
    std::optional<Duration> m_slowestStep; ///< Nothing until the cursor has been seen to move.
    bool m_waitedLong = false;             ///< In this direction, for a cursor that has never moved.
    bool m_endedInSilence = false;
    int m_steps = 0;
};

} // namespace fb::matis
