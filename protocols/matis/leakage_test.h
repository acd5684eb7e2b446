#pragma once

#include "protocols/matis/injection_test.h"

namespace fb::matis {

/// The residual current protection, at half its level and at 1, 2 and 5 times it.
class LeakageTest : public InjectionTest
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    LeakageTest(Instrument &instrument, const Values &inputs);

private:
    [[nodiscard]] QStringList settingKeys() const override;
    Result<QList<InjectionPoint>> pointsFor(const Values &settings) override;
    [[nodiscard]] QString instruction(const InjectionPoint &point) const override;
    [[nodiscard]] QString remarks() const override;

    std::array<double, 3> m_limits{};
    bool m_tracks = false;
};

} // namespace fb::matis
