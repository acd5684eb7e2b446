#pragma once

#include "protocols/procedures/checklist.h"
#include "protocols/procedures/procedure_kind.h"

namespace fb::thornton {

/// Drives an analog output to 4, 12 and 20 mA, judges what is measured at each, and returns the meter to measuring.
class LoopCheck : public Checklist
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    LoopCheck(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Task<Done> cleanUp(const Result<Done> &performed) override;
    Task<Answer> begin(int index) override;
    Task<std::optional<CheckRow>> judge(int index, const Answer &answer) override;

    /// The consent to drive the output does not outlast it.
    [[nodiscard]] bool outlastsLostLine() const override { return false; }

    Task<Done> readScale();
    [[nodiscard]] std::optional<double> processValueAt(int current) const;
    [[nodiscard]] QString expectationAt(int current) const;
    void keepPolling();
    Task<Done> checkSameMeter();
    Task<Done> drive(int current);
    Task<Answer> getMeasured(int current);
    void sumUp();

    Values m_inputs;
    QString m_prefix; ///< Of the output's settings.
    Values m_scale;
    std::optional<Values> m_cellConstants;
    bool m_driven = false;
};

} // namespace fb::thornton
