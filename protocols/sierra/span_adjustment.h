#pragma once

#include "protocols/procedures/procedure_kind.h"

namespace fb::sierra {

/// Works out the span from what a reference meter reads at the present flow, and writes it with consent.
class SpanAdjustment : public Procedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    SpanAdjustment(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Task<Done> getReference();
    Task<Done> readSpan();
    Task<bool> sampleFlow();
    Result<double> proposeSpan();
    Task<Done> writeSpan(double span);

    std::optional<double> m_reference;
    double m_span = 1;
    QList<double> m_flows;
};

} // namespace fb::sierra
