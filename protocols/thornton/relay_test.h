#pragma once

#include "protocols/procedures/procedure_kind.h"
#include "protocols/thornton/setpoint.h"

namespace fb::thornton {

/// Moves a setpoint across the present reading, asks what the plant saw, and puts the setpoint back.
class RelayTest : public Procedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    RelayTest(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Task<Done> cleanUp(const Result<Done> &performed) override;
    Task<Values> readSetup();
    Result<Done> chooseSetpoint(const Values &settings);
    Result<Done> planMove(const Reading &reading);
    [[nodiscard]] Result<Done> checkNoOtherHolds(const Reading &reading) const;
    Task<Done> askToRun();
    Task<Done> move();
    Task<Done> observe(bool isMoved);
    Task<Done> askAndJudge(bool isMoved, const Reading &reading);
    Task<Done> putBack();
    Task<Done> writeBack(const Value &present);
    Task<bool> awaitMeter(Duration until);

    [[nodiscard]] QString valueKey() const { return QString("sp%1_value").arg(m_setpoint.number); }

    Values m_inputs;
    Values m_settings;
    Setting m_setting; ///< Of the setpoint's value.
    Setpoint m_setpoint;
    Setpoint m_moved;
    bool m_wasActing = false;
    bool m_wasInHysteresis = false; ///< So the state of the relay was not known.
    JournalEntry m_change;
    bool m_mustPutBack = false;
};

} // namespace fb::thornton
