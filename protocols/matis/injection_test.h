#pragma once

#include "protocols/matis/injection_sheet.h"
#include "protocols/procedures/checklist.h"
#include "protocols/procedures/procedure_kind.h"

namespace fb::matis {

/// Takes an engineer with an injection set through a sheet of points, and checks each trip against the breaker's fault
/// record. It only reads: closing the breaker again is left to the engineer.
class InjectionTest : public Checklist
{
    Q_OBJECT

protected:
    InjectionTest(const Name &name, Instrument &instrument, const Values &inputs)
        : Checklist(name, {&instrument}), m_inputs(inputs)
    {
    }

    /// The input for a point's time.
    static ProcedureInput timeInput(const InjectionPoint &point);

    [[nodiscard]] virtual QStringList settingKeys() const = 0;
    virtual Result<QList<InjectionPoint>> pointsFor(const Values &settings) = 0;
    /// How to inject that point.
    [[nodiscard]] virtual QString instruction(const InjectionPoint &point) const = 0;

    /// It may add to the row.
    virtual void learnFrom(const InjectionPoint &, const Injection &, CheckRow &) {}

    /// For the end of the summary.
    [[nodiscard]] virtual QString remarks() const = 0;

    [[nodiscard]] const Values &inputs() const { return m_inputs; }

private:
    Task<Done> perform() override;
    Task<Answer> begin(int index) override;
    Task<std::optional<CheckRow>> judge(int index, const Answer &answer) override;
    [[nodiscard]] TestPlot plotOf(const QList<CheckRow> &rows) const override;
    Task<Done> readPoints();
    [[nodiscard]] QString settingsText() const;
    Task<Done> readBreaker();
    Task<Done> takeEarlierTrip();
    std::optional<FaultRecord> takeNewFault();
    void noteTestTrip(const InjectionPoint &point, const FaultRecord &fault);
    void sumUp();

    Values m_inputs;
    QList<InjectionPoint> m_points;
    QList<FaultRecord> m_earlierFaults;
    QMap<int, FaultRecord> m_faults;  ///< By point, so that a time can be corrected without another injection.
    std::optional<Answer> m_unjudged; ///< It is not asked for again if the line fails before the record is read.
    Values m_settings;                ///< Those of the sheet.
    bool m_isClosed = false;
};

} // namespace fb::matis
