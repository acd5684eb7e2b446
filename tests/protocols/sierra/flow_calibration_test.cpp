#include "protocols/sierra/flow_conversion.h"
#include "protocols/sierra/flow_fit.h"
#include "protocols/sierra/totaliser.h"
#include "tests/support/reference.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

class FlowCalibrationTest : public QObject
{
    Q_OBJECT

    static double factor(const char *gas, const char *conditions, const char *calibrated, const char *unit)
    {
        return roundTo(sierra::FlowConversion::of(gas, conditions, calibrated, unit).value().factor, 4);
    }

    static Reading flowOf(std::optional<double> flow, const QString &unit = "sl/m")
    {
        return {{}, {{{"flow", {}, unit, 3}, flow}}};
    }

private slots:

    void theFitGivesSpanAndZero()
    {
        const auto fit =
            sierra::FlowFit::of({{25, false, 1.1, 1.02}, {50, false, 2.1, 2.04}, {100, false, 5.1, 5.1}}, 5);
        QCOMPARE(roundTo(fit->slope, 6), 1.02);
        QCOMPARE(roundTo(*fit->zero, 6), 0.1);
        QVERIFY(*fit->linearity < 1e-9 && !fit->hysteresis);
    }

    void theFitGivesLinearityAndHysteresis()
    {
        const auto fit =
            sierra::FlowFit::of({{20, false, 1, 1}, {60, false, 3, 3.05}, {100, false, 5, 5}, {60, true, 3, 3.15}}, 5);
        QCOMPARE(roundTo(*fit->hysteresis, 6), 0.1);
        QCOMPARE(roundTo(*fit->linearity, 6), 0.05);
    }

    void pointsCloseTogetherSayNothingOfTheZero()
    {
        const auto fit = sierra::FlowFit::of({{90, false, 4.5, 4.6}, {100, false, 5, 5.05}}, 5);
        QVERIFY(!fit->zero && std::abs(fit->slope - 1.015) < 0.001);
    }

    void aReferenceIsConvertedToTheControllersTerms()
    {
        QCOMPARE(factor("CO2", "same", "Air", "sl/m"), 1.3569);
        QCOMPARE(factor("Ar", "same", "Nitrogen", "sccm"), 0.7167);
        QCOMPARE(factor("same", "normal", "Air", "sl/m"), 1.0773);
        QCOMPARE(factor("same", "standard", "Air", "Nl/m"), 0.9283);
        VERIFY_FAILS(sierra::FlowConversion::of("Ar", "same", "Mix 7", "sl/m"), InvalidValue, "Mix 7");
        VERIFY_FAILS(sierra::FlowConversion::of("same", "normal", "Air", "kg/h"), InvalidValue, "kg/h");
    }

    void referencesTakeEitherDecimalMark()
    {
        for (const char *text : {"1.25,2.5,5", "1.25, 2.5, 5", "1,25 2,5 5", "1,25;2,5;5"})
            QCOMPARE(sierra::parseFlows(text).value(), QList<double>({1.25, 2.5, 5}));
    }

    void thereIsARowForEachPointInTheOrderGiven()
    {
        Rig rig("sierra");
        rig.goOnline();
        const ProcedureResult result =
            rig.run("flow_calibration", {{"points", "100,25,50"}, {"references", "3.685,0.921,2"}, {"gas", "CO2"}});
        QCOMPARE(verdictsOf(result), QStringList({"100:pass", "25:pass", "50:fail"}));
        QCOMPARE(result.rows.first().reference, 5);
    }

    void aMissingReferenceOpensNoValve()
    {
        Rig rig("sierra");
        rig.goOnline();
        VERIFY_FAILS(endOf(rig.run("flow_calibration", {{"references", "1,2"}})), InvalidValue, "5 setpoints");
        QCOMPARE(rig.run("flow_calibration").verdict(), Judgement::None);
        QCOMPARE(rig.effects("setpoint"), 0);
    }

    void withoutGasItEndsWithNoVerdict()
    {
        Rig rig("sierra");
        rig.control("gas_supply", "off");
        rig.goOnline();
        const ProcedureResult result =
            rig.run("flow_calibration", {{"points", "50"}, {"references", "2.5"}, {"adjust", "on"}});
        VERIFY_FAILS(endOf(result), Rejected, "gas supply");
        QCOMPARE(result.verdict(), Judgement::None);
        QCOMPARE(rig.simulator().setting("setpoint"), Value(0));
    }

    void aZeroErrorIsZeroedOnlyWithTheGasShutOff()
    {
        for (const bool present : {false, true}) {
            Rig rig("sierra");
            rig.control("zero_drift", 0.045);
            rig.goOnline();
            rig.attendant.present = present;
            rig.attendant.answerer = [&rig](const Question &) {
                return Answer{Answer::Kind::Given, {{"reference", referenceOf(rig.simulator())}, {"shut", "yes"}}};
            };
            const ProcedureResult result =
                rig.run("flow_calibration", {{"points", "25,100"}, {"references", "1.205,4.955"}, {"adjust", "on"}});
            QVERIFY(std::abs(*result.figures.value("zero_error").number() - 0.9) < 0.1);
            QCOMPARE(rig.effects("zero"), int(present));
            QCOMPARE(std::abs(*result.rows.first().error()) < 0.01, present);
        }
    }

    void aScriptWritesNoSpanThatItsOwnFiguresSpeakAgainst()
    {
        Rig rig("sierra");
        rig.goOnline();
        for (const auto &[points, references] : {std::pair{"20,50", "1.03,2.47"}, {"25,50,100", "1.25,2.5,4.0"}})
            QVERIFY(rig.run("flow_calibration", {{"points", points}, {"references", references}, {"adjust", "on"}})
                        .summary.contains("No adjustment is proposed"));
        QCOMPARE(rig.effects("flash_write"), 0);
    }

    void theStepTestPlotsItsResponse()
    {
        Rig rig("sierra");
        rig.goOnline();
        const TestPlot plot = rig.run("step", {{"points", "50"}}).plot;
        QVERIFY(std::ranges::max(plot.traces.at(0).points, {}, &QPointF::y).y() > 2.55); // the overshoot
        QCOMPARE(plot.bands.at(0).low, 2.4);
    }

    void aProgrammeRepeatsUnderItsNameAndKeepsTheFlow()
    {
        Rig rig("sierra");
        rig.goOnline();
        const ProcedureResult result =
            rig.run("programme", {{"rows", "3:0:30 0:0:30"}, {"repeat", 3}, {"name", "Purge"}});
        QCOMPARE(result.title, "Programme “Purge”");
        QVERIFY(std::abs(*result.figures.value("total").number() - 4.5) < 0.15);
        QVERIFY(result.plot.traces.at(0).points.last().x() > 175);
    }

    void theTotalLeavesOutGaps()
    {
        sierra::Totaliser total;
        total.add(0s, flowOf(2), 40s);
        total.add(30s, flowOf(4), 40s);
        total.add(35s, flowOf({}), 40s);
        total.add(40s, flowOf(4), 40s);
        total.add(100s, flowOf(4), 40s);
        QCOMPARE(total.text(), "Total: 1.500 sl in 30 s. Not counted, for lack of readings: 1 min 10 s.");
    }

    void theTotalGoesByTheTimeInTheUnit()
    {
        for (const auto &[unit, amount] :
             {std::pair{"sccm", Value(60)}, {"kg/h", 1}, {"SLPM", 60}, {"nl/s", 3600}, {"%", {}}}) {
            sierra::Totaliser total;
            total.add(0s, flowOf(1, unit), 2h);
            total.add(1h, flowOf(1, unit), 2h);
            QCOMPARE(Value(total.total()), amount);
        }
    }
};

FB_TEST(FlowCalibrationTest)

} // namespace fb::test

#include "flow_calibration_test.moc"
