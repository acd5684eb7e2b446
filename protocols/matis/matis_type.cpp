#include "protocols/matis/matis_type.h"

#include "protocols/core/text.h"
#include "protocols/matis/breaker_findings.h"
#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/leakage_test.h"
#include "protocols/matis/matis_dialect.h"
#include "protocols/matis/matis_driver.h"
#include "protocols/matis/matis_simulator.h"
#include "protocols/matis/selectivity.h"
#include "protocols/matis/trip_test.h"

namespace fb::matis {

InstrumentType type()
{
    return {
        .key = "matis",
        .name = "Matis MT M5EL",
        .purpose = Text::tr("Circuit breaker"),
        .wiring =
            Text::tr("RS-485, two wires and earth, with 120 Ω at the end of the bus. Older units run at 38400 baud."),
        .bauds = {4800, 38400, 9600, 19200, 2400, 57600, 1200},
        .parities = {Parity::Even, Parity::None, Parity::Odd},
        .stopBitsWithoutParity = StopBits::Two,
        .addressing = InstrumentType::Addressing{1, 255},
        .options = {{.key = "map",
                     .label = Text::tr("Register map"),
                     .help = Text::tr("Units from 2018 on have a different map."),
                     .choices = {{"auto", Text::tr("Find out")}, {"2018", "2018"}, {"legacy", Text::tr("Legacy")}}}},
        .speaksModbus = true,
        .knocks = BreakerSearch::knocks,
        .manual = "matis",
        .codeColumns = {"type", "phase_code"},
        .eventLog = "faults",
        .routineTests =
            {{"trip", "trip", Text::tr("Trip test"), 365, {}, tripKeys()},
             {"leakage", "leakage", Text::tr("Residual current test"), 365, {}, {"leakage_type", "leakage_level"}}},
        .lastingAnnotations = BreakerNotes::keys(),
        .settings = [](const Values &values) { return settingsOf(parameters({}, values)); },
        .actions = actionTable,
        .procedures =
            [] {
                return QList{TripTest::kind(), LeakageTest::kind()};
            },
        .assess = assessBreaker,
        .selectivity = judgeSelectivity,
        // A related breaker ignores a request within 10 ms of its last reply.
        .factory =
            [](const auto &options) {
                return Connection{.line = {options.value("map") == "legacy" ? 38400 : 4800, Parity::Even},
                                  .address = 1,
                                  .timeout = 500ms,
                                  .gap = 10ms};
            },
        .dialect = [](const Connection &connection) -> const Dialect & {
            return dialect(modbus::framingOf(connection));
        },
        .makeDriver = [](Station &station) { return std::make_unique<BreakerDriver>(station); },
        .makeSimulator =
            [](Clock &clock, const Connection &connection) {
                return std::make_unique<BreakerSimulator>(clock, connection);
            }};
}

} // namespace fb::matis
