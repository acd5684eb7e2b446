#pragma once

#include "protocols/procedures/calibration.h"

namespace fb::thornton {

/// Compares one channel's temperature and conductivity with a standard or a reference meter. The manual gives no
/// formula for the constants, so an adjustment is a trial, which stays only if a second reading confirms it.
class CellCalibration : public Calibration
{
    Q_OBJECT

public:
    static ProcedureKind kind();
    /// Of channel "a" or "b".
    static RoutineTest routineTest(const QString &channel);
    CellCalibration(Instrument &instrument, const Values &inputs);

    [[nodiscard]] bool usesLimit(const QString &key) const override;

private:
    Task<Done> setUp() override;
    Task<Done> approach(int index) override;
    [[nodiscard]] std::optional<double> liveValue(int index, const Reading &reading) const override;
    [[nodiscard]] Result<std::optional<Adjustment>> propose(int round) const override;
    [[nodiscard]] bool holds(double before, double after) const override;
    [[nodiscard]] QStringList constantKeys() const override;
    bool sumUp() override;

    /// The temperature comes first, since the compensation rests on it.
    [[nodiscard]] int rounds() const override { return 2; }

    static Name nameFor(const Values &inputs);
    Result<Done> makePoints(const Reading &reading);
    void describeSetup();
    [[nodiscard]] const Sample *sampleIn(const Reading &reading, const QStringList &units) const;
    [[nodiscard]] TestPoint::Entry referenceFor(const Setting &field) const;
    [[nodiscard]] TestPoint temperaturePoint(const Sample &sample) const;
    [[nodiscard]] TestPoint cellPoint(const Sample &sample) const;
    [[nodiscard]] Result<std::optional<Adjustment>> proposeTemperature(const CheckRow &row) const;
    [[nodiscard]] Result<std::optional<Adjustment>> proposeCell(const CheckRow &row) const;
    [[nodiscard]] Result<Values> withConstant(const QString &key, double value) const;
    [[nodiscard]] const CheckRow *rowFor(const QStringList &keys) const;

    QString m_channel; ///< "a" or "b".
    Values m_setup;
    bool m_isCompensated = false;
};

} // namespace fb::thornton
