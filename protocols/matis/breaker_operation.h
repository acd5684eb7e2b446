#pragma once

#include "protocols/matis/matis_registers.h"
#include "protocols/modbus/modbus_client.h"
#include "protocols/model/action.h"

namespace fb::matis {

/// Opens, closes or resets a breaker: it sends the command once, and watches the state until that shows the outcome.
class BreakerOperation : public QObject
{
    Q_OBJECT

public:
    BreakerOperation(Station &station, Map map, Operation operation, ProgressPtr progress, QObject *parent);

    Task<Outcome> run(std::function<Task<Reading>()> readLive);

private:
    Task<int> readState();
    Task<Done> noteStateBefore();
    Task<Outcome> send();
    Task<Outcome> watch(const Result<Done> &sent);
    Task<bool> look();
    Result<bool> takeState(const Result<int> &state);
    Task<bool> lookAtCurrent();
    [[nodiscard]] Result<Outcome> judge(const Result<Done> &watched) const;
    [[nodiscard]] bool hasArrived() const;

    modbus::Client m_client;
    Clock &m_clock;
    Map m_map;
    Operation m_operation;
    ProgressPtr m_progress;
    std::function<Task<Reading>()> m_readLive;
    std::optional<double> m_current; ///< That still flows after opening.
    bool m_currentsUnknown = false;
    std::optional<int> m_before;
    int m_state = 0;
    bool m_acknowledged = false;
    bool m_stillWorking = false; ///< So it said in place of an acknowledgement.
    Duration m_sentAt = 0s;
    std::optional<Duration> m_closedAt;
};

} // namespace fb::matis
