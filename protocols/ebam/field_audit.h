#pragma once

#include "protocols/ebam/audit_checks.h"
#include "protocols/procedures/calibration.h"

namespace fb::ebam {

/// Compares the monitor's readings with references, one check after the other. It only reads: the monitor's sensors can
/// be adjusted at its own screen alone, and are then checked again as left.
class FieldAudit : public Calibration
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    FieldAudit(Instrument &instrument, const Values &inputs);

private:
    Task<Done> setUp() override;
    [[nodiscard]] std::optional<double> liveValue(int index, const Reading &reading) const override;
    [[nodiscard]] CheckRow judgePoint(int index, std::optional<double> reading,
                                      std::optional<double> reference) const override;
    [[nodiscard]] Result<std::optional<Adjustment>> propose(int round) const override;
    Task<bool> adjustOtherwise() override;
    bool sumUp() override;

    Task<Values> readSpanSetting();
    Result<Done> makePoints(const Reading &live, const Values &settings);
    [[nodiscard]] QStringList checksGivenAsLeft() const;

    QList<AuditCheck> m_checks = auditChecks();
};

} // namespace fb::ebam
