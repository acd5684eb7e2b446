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

    /// A test that has been worked out from the files of the monitor with this serial number.
    struct FromFiles
    {
        ZeroTest test;
        QString serial;
        QString origin;
    };

    static bool isMonitorOf(const Instrument &instrument, const QString &serial);

    ZeroProcedure(Instrument &instrument, const Values &inputs);
    /// Writes the new background, if the test has passed and is of this monitor.
    ZeroProcedure(Instrument &instrument, FromFiles files);

private:
    Task<Done> perform() override;
    Result<Done> readPeriod();
    Task<Done> findBackground();
    Task<Done> takeBackground(const Values &settings);
    Task<Table> download();
    Result<ZeroTest> evaluate(const Table &log);
    ZeroTest show(const ZeroTest &test);
    Task<ZeroTest> checkFiles();
    Task<Done> adjust(const ZeroTest &test);

    Values m_inputs;
    std::optional<WallTime> m_since;
    std::optional<WallTime> m_until;
    std::optional<double> m_background;
    std::optional<FromFiles> m_files;
    QStringList m_warnings;
};

} // namespace fb::ebam
