#pragma once

#include "protocols/procedures/calibration.h"
#include "protocols/sierra/flow_conversion.h"
#include "protocols/sierra/flow_fit.h"
#include "protocols/sierra/valve.h"

namespace fb::sierra {

/// Sets several flows, compares each with a reference meter, and takes span and zero from the line through them. It
/// ends with the flow stopped.
class FlowCalibration : public Calibration
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    FlowCalibration(Instrument &instrument, const Values &inputs);

    [[nodiscard]] bool takesOver() const override { return true; }

private:
    Task<Done> setUp() override;
    Task<Done> approach(int index) override;
    [[nodiscard]] std::optional<Error> whyNotReached(int index, double mean) const override;
    [[nodiscard]] CheckRow judgePoint(int index, std::optional<double> reading,
                                      std::optional<double> reference) const override;
    Task<Done> rest() override;
    [[nodiscard]] Result<std::optional<Adjustment>> propose(int round) const override;
    Task<bool> adjustOtherwise() override;
    bool sumUp() override;
    void onInterrupted(const Error &reason) override;

    Task<Done> cleanUp(const Result<Done> &) override { return m_valve.stop(progress()); }

    [[nodiscard]] QStringList constantKeys() const override { return {"span"}; }

    [[nodiscard]] QString meanwhile() const override { return tr("The gas flows until then."); }

    Result<Done> makePoints(const Values &settings);
    [[nodiscard]] Result<QList<double>> referencesIn(const QString &key) const;
    Task<Done> askToRun();
    Task<bool> zero();
    [[nodiscard]] std::optional<FlowFit> fit(Pass pass) const;
    [[nodiscard]] bool isOffZero(const FlowFit &line) const;
    [[nodiscard]] Result<QStringList> warningsOn(const FlowFit &line) const;
    void report(Pass pass);

    Valve m_valve;
    QList<int> m_percents;
    FlowConversion m_conversion;
    bool m_hasConsent = false;
};

} // namespace fb::sierra
