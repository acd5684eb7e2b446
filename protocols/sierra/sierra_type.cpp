#include "protocols/sierra/sierra_type.h"

#include "protocols/core/text.h"
#include "protocols/sierra/flow_calibration.h"
#include "protocols/sierra/flow_findings.h"
#include "protocols/sierra/flow_programme.h"
#include "protocols/sierra/sierra_codec.h"
#include "protocols/sierra/sierra_driver.h"
#include "protocols/sierra/sierra_simulator.h"
#include "protocols/sierra/span_adjustment.h"
#include "protocols/sierra/step_test.h"

namespace fb::sierra {

InstrumentType type()
{
    return {
        .key = "sierra",
        .name = "Sierra SmartTrak 50",
        .purpose = Text::tr("Flow controller"),
        .wiring = Text::tr("RS-232 on three wires without an address, or RS-485 with one."),
        .bauds = {9600},
        .parities = {Parity::None},
        .addressing = InstrumentType::Addressing{0, 255, true},
        .knocks =
            [](const Connection &) {
                return QByteArrayList{"?Srnm", "?Flow"};
            },
        .manual = "sierra",
        .calibration = {"span"},
        .routineTests = {{"step_test", "step", Text::tr("Step test")},
                         {"flow_calibration", "flow_calibration", Text::tr("Flow calibration"), 365, {}, {"span"}}},
        .settings = [](const Values &) { return settingsOf(parameters({})); },
        .actions = actionTable,
        .procedures =
            [] {
                return QList{FlowCalibration::kind(), StepTest::kind(), SpanAdjustment::kind(), FlowProgramme::kind()};
            },
        .assess = assessController,
        .factory = [](const auto &) { return Connection{.timeout = 500ms}; },
        .dialect = [](const Connection &) -> const Dialect & { return dialect(); },
        .makeDriver = [](Station &station) { return std::make_unique<FlowDriver>(station); },
        .makeSimulator =
            [](Clock &clock, const Connection &connection) {
                return std::make_unique<FlowSimulator>(clock, connection);
            }};
}

} // namespace fb::sierra
