#include "protocols/ebam/ebam_type.h"

#include "protocols/core/text.h"
#include "protocols/ebam/7500/ebam_dialect.h"
#include "protocols/ebam/7500/ebam_driver.h"
#include "protocols/ebam/analysis/zero_procedure.h"
#include "protocols/ebam/dust_findings.h"
#include "protocols/ebam/field_audit.h"
#include "protocols/ebam/files/file_tools.h"
#include "protocols/ebam/modbus/modbus_driver.h"
#include "protocols/ebam/modbus/modbus_map.h"
#include "protocols/ebam/simulator/ebam_simulator.h"
#include "protocols/ebam/simulator/modbus_simulator.h"

namespace fb::ebam {

InstrumentType type()
{
    return {.key = "ebam",
            .name = "Met One E-BAM PLUS",
            .purpose = Text::tr("Dust monitor"),
            .wiring = Text::tr("Its serial port, with the site's data logger unplugged from it."),
            .bauds = {9600, 115200, 38400, 19200, 57600, 4800, 2400, 1200},
            .parities = {Parity::None},
            .options =
                {{.key = "checksum",
                  .label = Text::tr("Checksum"),
                  .help = Text::tr(
                      "Ignore it only for a monitor whose replies never fit. Bypass also sends commands without one."),
                  .choices = {{"auto", Text::tr("Check")},
                              {"ignore", Text::tr("Ignore (unsafe)")},
                              {"bypass", Text::tr("Bypass (unsafe)")}}},
                 {.key = "fields",
                  .label = Text::tr("Fields when listening"),
                  .help = Text::tr("A record does not name its fields or their units. If the other master never reads "
                                   "them, the manual's can be assumed."),
                  .choices = {{"heard", Text::tr("As heard")},
                              {"manual", Text::tr("Assume the manual's, in µg/m³ and °C")}}}},
            .knocks =
                [](const Connection &) {
                    return QByteArrayList{"RV 1", "SS"};
                },
            .manual = "ebam",
            .eventLog = "alarms",
            .calibration = {"background", "k_factor", "span"},
            .routineTests = {{"audit",
                              "audit",
                              Text::tr("Field audit"),
                              30,
                              {{"leak", Text::tr("Leak")},
                               {"flow", Text::tr("Flow")},
                               {"temperature", Text::tr("Air temperature")},
                               {"pressure", Text::tr("Air pressure")}}},
                             {"zero_test", "zero", Text::tr("72-hour zero test"), 365}},
            .dataFiles = dataFileFormat(),
            .settings = [](const Values &) { return settingsOf(parameters()); },
            .actions = actionTable,
            .procedures =
                [] {
                    return QList{FieldAudit::kind(), ZeroProcedure::kind()};
                },
            .assess = assessMonitor,
            .factory = [](const auto &) { return Connection{.timeout = 1500ms}; },
            .dialect = [](const Connection &connection) -> const Dialect & { return dialect(checksumsOf(connection)); },
            .makeDriver = [](Station &station) { return std::make_unique<DustDriver>(station); },
            .makeSimulator =
                [](Clock &clock, const Connection &connection) {
                    return std::make_unique<DustSimulator>(clock, connection);
                }};
}

InstrumentType modbusType()
{
    InstrumentType variant = type();
    variant.key = "ebam-modbus";
    variant.name += " (Modbus)";
    variant.wiring =
        Text::tr("Modbus has more live values than the 7500 protocol, but no logs and hardly any settings.");
    variant.addressing = InstrumentType::Addressing{1, 247};
    variant.options = {{.key = "conc-unit",
                        .label = Text::tr("Concentration unit"),
                        .help = Text::tr("The unit that the monitor is set to, which Modbus does not tell."),
                        .choices = {{"ug/m3", "µg/m³"}, {"mg/m3", "mg/m³"}}}};
    variant.inDemo = false;
    variant.speaksModbus = true;
    variant.knocks = [](const Connection &connection) {
        const auto unit = quint8(connection.address.value_or(1));
        return QByteArrayList{modbus::encode({unit, modbus::Function::ReadInput, 1, 2}),
                              modbus::encode({unit, modbus::Function::ReadHolding, 0, 1})};
    };
    variant.eventLog.clear();
    variant.routineTests.removeLast();
    variant.dataFiles.reset();
    variant.settings = [](const Values &) { return ModbusDriver::settingsTable(); };
    variant.actions = [] { return QList{syncClockAction()}; };
    variant.procedures = [] { return QList{FieldAudit::kind()}; };
    variant.factory = [](const auto &) { return Connection{.address = 1}; };
    variant.dialect = [](const Connection &connection) -> const Dialect & {
        return map::dialect(modbus::framingOf(connection));
    };
    variant.makeDriver = [](Station &station) { return std::make_unique<ModbusDriver>(station); };
    variant.makeSimulator = [](Clock &clock, const Connection &connection) {
        return std::make_unique<ModbusSimulator>(clock, connection);
    };
    return variant;
}

} // namespace fb::ebam
