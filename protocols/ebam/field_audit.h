#pragma once

#include "protocols/ebam/audit_checks.h"
#include "protocols/procedures/checklist.h"
#include "protocols/procedures/procedure_kind.h"

namespace fb::ebam {

/// Compares the monitor's readings with references, one check after the other. It only reads.
class FieldAudit : public Checklist
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    FieldAudit(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Task<Answer> begin(int index) override;
    Task<std::optional<CheckRow>> judge(int index, const Answer &answer) override;
    Task<Done> readSpanSetting();
    [[nodiscard]] Settings missingFields(const AuditCheck &check) const;
    void sumUp();

    Values m_inputs;
    QList<AuditCheck> m_checks = auditChecks();
    Reading m_live;    ///< It shows which checks have a live value.
    Values m_settings; ///< References that the monitor itself holds.
};

} // namespace fb::ebam
