#pragma once

#include "protocols/matis/fault_history.h"
#include "protocols/matis/matis_settings.h"
#include "protocols/modbus/register_image.h"
#include "protocols/model/listener.h"

namespace fb::matis {

/// The breaker, from the registers that another master reads. Their addresses tell which map it has.
class BreakerListener : public Listener
{
public:
    /// It fills in the driver's `traits` and `faults`.
    BreakerListener(const Station &station, Traits &traits, FaultHistory &faults)
        : m_station(station), m_traits(traits), m_faults(faults)
    {
    }

    Gleaning take(const Overheard &exchange) override;
    [[nodiscard]] Identity identity() const override;

private:
    [[nodiscard]] bool isLegacy() const { return m_traits.map == Map::Legacy; }

    [[nodiscard]] modbus::Space liveSpace() const { return isLegacy() ? modbus::Space::Input : modbus::Space::Holding; }

    [[nodiscard]] modbus::Fields stateField() const { return {{isLegacy() ? legacy::state : modern::state}}; }

    [[nodiscard]] modbus::Fields ir1Field() const { return {{isLegacy() ? legacy::ir1 : modern::protection}}; }

    void findMap(const modbus::Query &query);
    void findFrame();
    void noteState();
    void noteFault(const modbus::Query &query);
    void takeLive(bool hasState, Gleaning &gleaning);
    [[nodiscard]] Values heardSettings() const;
    [[nodiscard]] std::optional<ClockError> heardClock(const modbus::Query &query) const;

    const Station &m_station;
    Traits &m_traits;
    FaultHistory &m_faults;
    modbus::RegisterImage m_image;
    std::optional<quint16> m_state;
    bool m_isLiveWhileOpen = false; ///< When its state was last heard.
};

} // namespace fb::matis
