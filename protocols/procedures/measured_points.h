#pragma once

#include "protocols/procedures/checklist.h"
#include "protocols/procedures/procedure_kind.h"
#include "protocols/procedures/steadiness.h"

namespace fb {

/// One place at which an instrument is compared with a reference.
struct TestPoint
{
    /// A figure that comes from a person: as an input, or else when it is asked for.
    struct Entry
    {
        Setting field; ///< Without a key if the point has no such figure.
        std::optional<double> asFound;
        std::optional<double> asLeft;
        std::optional<double> known; ///< Stands in for both, but is no reason to make the check.
    };

    CheckRow row; ///< Its names, unit and decimals.
    QString instruction;
    QString channel; ///< Its live value.
    Entry reference;
    Entry reading;          ///< Typed, in place of the live value.
    bool isLive = true;     ///< Otherwise the reading must be typed.
    double limit = 0;       ///< In the row's unit.
    bool inPercent = false; ///< The limit is in percent of the reference instead.

    [[nodiscard]] double toleranceAt(double value) const { return inPercent ? std::abs(value) * limit / 100 : limit; }

    /// Judges the error against the limit.
    [[nodiscard]] CheckRow judged(std::optional<double> indicated, std::optional<double> actual) const;
};

/// Takes an instrument through test points. At each it gets the reference, waits until the reading is steady, averages
/// it, and judges it.
class MeasuredPoints : public Checklist
{
    Q_OBJECT

public:
    /// The inputs `average` and `settle`, with these defaults in seconds.
    static QList<ProcedureInput> timingInputs(double average, double settle);

protected:
    enum class Pass { AsFound, AsLeft };

    MeasuredPoints(const Name &name, Instrument &instrument, const Values &inputs);

    /// Brings the instrument to the point, where Fieldbench can.
    virtual Task<Done> approach(int index);
    /// In the row's unit.
    [[nodiscard]] virtual std::optional<double> liveValue(int index, const Reading &reading) const;

    /// Set if a steady reading shows that the instrument has not got to the point.
    [[nodiscard]] virtual std::optional<Error> whyNotReached(int, double) const { return std::nullopt; }

    [[nodiscard]] virtual CheckRow judgePoint(int index, std::optional<double> reading,
                                              std::optional<double> reference) const;

    /// As left, only the points whose rows are outdated are made again.
    Task<Done> measure(Pass pass, const QString &meanwhile = {});

    [[nodiscard]] const Values &inputs() const { return m_inputs; }

    [[nodiscard]] const QList<TestPoint> &points() const { return m_points; }

    void setPoints(const QList<TestPoint> &points) { m_points = points; }

    [[nodiscard]] Duration averagingTime() const { return secondsIn("average"); }

private:
    struct Average
    {
        std::optional<double> value;
        QString doubt; ///< Why it cannot be judged.
    };

    Task<Answer> begin(int index) override;
    Task<std::optional<CheckRow>> judge(int index, const Answer &answer) override;
    [[nodiscard]] bool isWanted(int index) const;
    [[nodiscard]] std::optional<double> given(const TestPoint::Entry &entry) const;
    [[nodiscard]] Settings missingFields(const TestPoint &point) const;
    [[nodiscard]] CheckRow paired(int index, CheckRow row) const;
    [[nodiscard]] Duration secondsIn(const QString &key) const;
    Task<Average> average(int index);
    Task<bool> sample(int index);
    Result<bool> takeSample(int index, const Reading &reading);

    Values m_inputs;
    QList<TestPoint> m_points;
    Pass m_pass = Pass::AsFound;
    QList<int> m_wanted; ///< As left.
    Steadiness m_recent;
    Duration m_since = 0s;
    Duration m_lastValid = 0s;
    Average m_average;
};

} // namespace fb
