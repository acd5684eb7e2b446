#include "protocols/thornton/thornton_type.h"

#include "protocols/core/text.h"
#include "protocols/thornton/cell_calibration.h"
#include "protocols/thornton/keypad_test.h"
#include "protocols/thornton/loop_check.h"
#include "protocols/thornton/meter_findings.h"
#include "protocols/thornton/relay_test.h"
#include "protocols/thornton/thornton_dialect.h"
#include "protocols/thornton/thornton_driver.h"
#include "protocols/thornton/thornton_simulator.h"

namespace fb::thornton {

InstrumentType type()
{
    return {.key = "thornton",
            .name = "Thornton 2000",
            .purpose = Text::tr("Water analyser"),
            .wiring = Text::tr(
                "RS-232 or RS-422 at terminal block TB4. An isolator keeps ground loops out of the measurement."),
            .bauds = {19200, 9600, 4800, 2400, 1200},
            .parities = {Parity::Even, Parity::None},
            .options = {{.key = "checksum",
                         .label = Text::tr("Data checksum"),
                         .help = Text::tr(
                             "The rule that data lines must fit. Ignore it only for a meter that fits neither."),
                         .choices = {{"auto", Text::tr("Find out")},
                                     {"sum", Text::tr("Sum")},
                                     {"xor", Text::tr("Exclusive or")},
                                     {"ignore", Text::tr("Ignore (unsafe)")}}}},
            .knocks =
                [](const Connection &) {
                    return QByteArrayList{"AT", "D01"};
                },
            .manual = "thornton",
            .calibration = {"a_sig1_mult", "a_sig1_add", "a_sig2_mult", "a_sig2_add", "b_sig1_mult", "b_sig1_add",
                            "b_sig2_mult", "b_sig2_add"},
            .routineTests = {{"loop_check", "loop", Text::tr("Loop check")},
                             CellCalibration::routineTest("a"),
                             CellCalibration::routineTest("b"),
                             {"relay_test", "relay", Text::tr("Relay test")}},
            .settings = settingsFor,
            .actions = actionTable,
            .procedures =
                [] {
                    return QList{CellCalibration::kind(), RelayTest::kind(), LoopCheck::kind(), KeypadTest::kind()};
                },
            .assess = assessMeter,
            .factory =
                [](const auto &) {
                    return Connection{.line = {19200, Parity::Even}, .gap = 5ms};
                },
            .dialect = [](const Connection &) -> const Dialect & { return dialect(); },
            .makeDriver = [](Station &station) { return std::make_unique<MeterDriver>(station); },
            .makeSimulator =
                [](Clock &clock, const Connection &connection) {
                    return std::make_unique<MeterSimulator>(clock, connection);
                }};
}

} // namespace fb::thornton
