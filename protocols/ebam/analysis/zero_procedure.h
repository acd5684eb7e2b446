#pragma once

#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/procedures/procedure_kind.h"

namespace fb::ebam {

/// The 72-hour zero test over the monitor's own log. It can write the new background.
class ZeroProcedure : public Procedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    ZeroProcedure(Instrument &instrument, const Values &inputs);

private:
    Task<Done> perform() override;
    Result<Done> readPeriod();
    Task<Done> findBackground();
    Task<Done> takeBackground(const Values &settings);
    Task<Table> download();
    Result<ZeroTest> evaluate(const Table &log);
    Task<Done> adjust(const ZeroTest &test);

    Values m_inputs;
    std::optional<WallTime> m_since;
    std::optional<WallTime> m_until;
    std::optional<double> m_background;
};

} // namespace fb::ebam
