#pragma once

#include "protocols/matis/injection_test.h"

namespace fb::matis {

/// The three overcurrent stages. The long-time point also shows which curve convention the breaker follows, which is
/// then kept for it.
class TripTest : public InjectionTest
{
    Q_OBJECT

public:
    static ProcedureKind kind();

    TripTest(Instrument &instrument, const Values &inputs)
        : InjectionTest({"trip", tr("Trip test"), "trip"}, instrument, inputs)
    {
    }

private:
    [[nodiscard]] QStringList settingKeys() const override;
    Result<QList<InjectionPoint>> pointsFor(const Values &settings) override;
    [[nodiscard]] QString instruction(const InjectionPoint &point) const override;
    void learnFrom(const InjectionPoint &point, const Injection &injection, CheckRow &row) override;
    [[nodiscard]] QString remarks() const override;
    [[nodiscard]] TripLimits limits() const;

    TripCurve m_curve;
    std::optional<QList<double>> m_multiples; ///< The conventions that it may follow, as known when the test began.
    std::optional<double> m_found;            ///< The one that this test has shown.
};

} // namespace fb::matis
