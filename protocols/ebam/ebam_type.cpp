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
                              {"bypass", Text::tr("Bypass (unsafe)")}}}},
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
    InstrumentType modbus = type();
    modbus.key = "ebam-modbus";
    modbus.name += " (Modbus)";
    modbus.wiring =
        Text::tr("Modbus has more live values than the 7500 protocol, but no logs and hardly any settings.");
    modbus.addressing = InstrumentType::Addressing{1, 247};
    modbus.options = {{.key = "conc-unit",
                       .label = Text::tr("Concentration unit"),
                       .help = Text::tr("The unit that the monitor is set to, which Modbus does not tell."),
                       .choices = {{"ug/m3", "µg/m³"}, {"mg/m3", "mg/m³"}}}};
    modbus.inDemo = false;
    modbus.eventLog.clear();
    modbus.routineTests.removeLast();
    modbus.dataFiles.reset();
    modbus.settings = [](const Values &) { return ModbusDriver::settingsTable(); };
    modbus.actions = [] { return QList{syncClockAction()}; };
    modbus.procedures = [] { return QList{FieldAudit::kind()}; };
    modbus.factory = [](const auto &) { return Connection{.address = 1}; };
    modbus.dialect = [](const Connection &) -> const Dialect & { return map::dialect(); };
    modbus.makeDriver = [](Station &station) { return std::make_unique<ModbusDriver>(station); };
    modbus.makeSimulator = [](Clock &clock, const Connection &connection) {
        return std::make_unique<ModbusSimulator>(clock, connection);
    };
    return modbus;
}

} // namespace fb::ebam
