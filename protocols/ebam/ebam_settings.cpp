#include "protocols/ebam/ebam_settings.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"

#include <QRegularExpression>

#include <cmath>

namespace fb::ebam {
namespace {

using Rows = QList<Parameter>;
using Form = Parameter::Form;
using Scope = Setting::Scope;

Parameter choiceRow(const QByteArray &command, const QByteArray &labels, Setting setting)
{
    return {std::move(setting), command, Form::Enumerated, labels.split('|')};
}

Parameter shownRow(const QByteArray &command, Setting setting)
{
    setting.readOnly = true;
    return {.setting = std::move(setting), .command = command, .form = Form::Text};
}

void addCalibration(Rows &rows)
{
    rows << Parameter{
        {.key = "k_factor",
         .label = Text::tr("K-factor"),
         .help = Text::tr("The factory's factor on every concentration. Change it only on the factory's advice."),
         .minimum = 0.8,
         .maximum = 1.2,
         .decimals = 3,
         .guard = Text::tr("Changing the K-factor invalidates the factory calibration."),
         .scope = Scope::Unit},
        "K"};
    rows << Parameter{{.key = "background",
                       .label = Text::tr("Background"),
                       .help = Text::tr("Added to every concentration. It comes from the 72-hour zero test."),
                       .unit = "mg/m³",
                       .minimum = -0.05,
                       .maximum = 0.05,
                       .decimals = 4,
                       .guard = Text::tr("The background shifts every concentration from now on."),
                       .scope = Scope::Unit},
                      "BKGD"};
    rows << Parameter{{.key = "span",
                       .label = Text::tr("Span reference"),
                       .help = Text::tr("The value that the span test expects of this unit's foil."),
                       .unit = "mg/cm²",
                       .minimum = 0.4,
                       .maximum = 2,
                       .decimals = 3,
                       .guard = Text::tr("Span tests will be judged against the new reference."),
                       .scope = Scope::Unit},
                      "SPAN"};
    closeGroup(rows, Text::tr("Calibration"));
}

void addSampling(Rows &rows)
{
    rows << choiceRow("PM", "PM2.5|PM10|TSP",
                      {.key = "inlet",
                       .label = Text::tr("Inlet"),
                       .help = Text::tr("The size cut that is fitted. It labels the data."),
                       .choices = enumerated({{"pm2.5", "PM2.5"}, {"pm10", "PM10"}, {"tsp", "TSP"}})});
    rows << choiceRow("CT", "ACTUAL|STANDARD",
                      {.key = "conc_type",
                       .label = Text::tr("Air volume"),
                       .help = Text::tr("Concentration per actual or per standard cubic metre."),
                       .choices = enumerated({{"actual", Text::tr("Actual")}, {"standard", Text::tr("Standard")}})});
    rows << choiceRow("STDT", "0 C|20 C|25 C",
                      {.key = "standard_temperature",
                       .label = Text::tr("Standard temperature"),
                       .help = Text::tr("The temperature of a standard cubic metre."),
                       .unit = "°C",
                       .choices = numericChoices({0, 20, 25}, "°C")});
    rows << Parameter{{.key = "realtime_period",
                       .label = Text::tr("Real-time average"),
                       .help = Text::tr("The period of the real-time concentration. Longer is less noisy."),
                       .unit = "min",
                       .minimum = 15,
                       .maximum = 60,
                       .decimals = 0},
                      "RTPER"};
    rows << Parameter{{.key = "filter_temperature",
                       .label = Text::tr("Filter temperature setpoint"),
                       .help = Text::tr("What the inlet heater holds the filter at."),
                       .unit = "°C",
                       .minimum = 0,
                       .maximum = 50,
                       .decimals = 1},
                      "FTSP"};
    rows << Parameter{{.key = "tape_pressure",
                       .label = Text::tr("Tape advance pressure"),
                       .help = Text::tr("The pressure drop at which the tape moves on early."),
                       .unit = "mmHg",
                       .minimum = 50,
                       .maximum = 350,
                       .decimals = 0},
                      "TPRES"};
    rows << shownRow("TPER",
                     {.key = "tape_period",
                      .label = Text::tr("Tape advance period"),
                      .help = Text::tr("Shown as the monitor sends it, since the manual does not describe it.")});
    rows << shownRow("OP",
                     {.key = "operation",
                      .label = Text::tr("Operation"),
                      .help = Text::tr("Whether it is sampling, as the monitor sends it. Start and stop are actions."),
                      .scope = Scope::Runtime});
    closeGroup(rows, Text::tr("Sampling"));
}

void addLogging(Rows &rows)
{
    rows << Parameter{{.key = "location_id",
                       .label = Text::tr("Location ID"),
                       .help = Text::tr("The site's number in reports."),
                       .minimum = 1,
                       .maximum = 999,
                       .decimals = 0,
                       .scope = Scope::Unit},
                      "ID"};
    rows << choiceRow("ST", "1 MIN|5 MIN|10 MIN|15 MIN|30 MIN|1 HR",
                      {.key = "sample_time",
                       .label = Text::tr("Log period"),
                       .help = Text::tr("The time between records in the data log."),
                       .unit = "min",
                       .choices = numericChoices({1, 5, 10, 15, 30, 60}, "min")});
    rows << choiceRow("TS", "ENDING|BEGINNING",
                      {.key = "timestamp_mode",
                       .label = Text::tr("Time stamps"),
                       .help = Text::tr("Whether a record carries the end or the beginning of its hour."),
                       .choices = enumerated({{"ending", Text::tr("End of the hour")},
                                              {"beginning", Text::tr("Beginning of the hour")}})});
    rows << Parameter{{.key = "time_zone",
                       .label = Text::tr("Time zone"),
                       .help = Text::tr("The clock's offset from UTC. It knows no daylight saving."),
                       .pattern = R"((-(0\d|1[0-2])|\+(0\d|1[0-4])):[0-5]\d)",
                       .patternHelp = Text::tr("-12:00 to +14:00, with sign and two-digit hours")},
                      "TZO",
                      Form::Zone};
    rows << choiceRow("CLKSYNC", "NONE|CLOUD",
                      {.key = "clock_sync",
                       .label = Text::tr("Clock source"),
                       .help = Text::tr("Whether the cloud modem sets the clock."),
                       .choices = enumerated({{"none", Text::tr("None")}, {"cloud", Text::tr("Cloud")}})});
    closeGroup(rows, Text::tr("Log and clock"));
}

void addUnits(Rows &rows, const UnitLists &units)
{
    const QString help =
        Text::tr("The unit in live values and records. A data logger on site must be told of a change.");
    rows << choiceRow("CU", "ug/m3|mg/m3",
                      {.key = "conc_unit",
                       .label = Text::tr("Concentration unit"),
                       .help = help,
                       .choices = enumerated({{"ug/m3", "µg/m³"}, {"mg/m3", "mg/m³"}})});
    const Descriptors fields = standardDescriptors();
    for (const Descriptor &field : fields) {
        if (field.unit.isEmpty())
            continue;
        Parameter row{{.key = "unit_" + field.key(),
                       .label = Text::tr("Unit: %1").arg(field.channel().label),
                       .help = help,
                       .provisional = !units.contains(field.name)},
                      "UN",
                      Form::Unit,
                      {},
                      field.name};
        const QByteArrayList offered = fieldsOf(units.value(field.name));
        for (const QByteArray &text : offered) {
            const std::optional<Enumerated> unit = decodeEnumerated(text);
            if (!unit || unit->index == 0)
                continue;
            row.setting.choices << Choice{QString::fromLatin1(unit->label).toLower(), prettyUnit(unit->label),
                                          unit->index};
            row.labels << unit->label;
        }
        row.setting.readOnly = !row.setting.provisional && row.labels.isEmpty();
        rows << row;
    }
    closeGroup(rows, Text::tr("Units"));
}

void addAnalogOutputs(Rows &rows)
{
    const QString guard = Text::tr("The analog signal changes at once. Whatever reads it needs the new scale.");
    for (int n = 1; n <= 2; ++n)
        rows << Parameter{{.key = QString("analog%1_range").arg(n),
                           .label = Text::tr("Output %1 range").arg(n),
                           .help = Text::tr("The signal at the terminals."),
                           .choices = enumerated(
                               {{"0-1v", "0–1 V"}, {"0-2.5v", "0–2.5 V"}, {"0-5v", "0–5 V"}, {"4-20ma", "4–20 mA"}}),
                           .guard = guard},
                          "AR",
                          Form::AnalogRange,
                          {"0-1.0 V", "0-2.5 V", "0-5.0 V", "4-20 mA"},
                          QByteArray::number(n)};
    rows << choiceRow("CO", "-15 ug/m3|-10 ug/m3|-5 ug/m3|0 ug/m3|5 ug/m3",
                      {.key = "conc_offset",
                       .label = Text::tr("Concentration at the bottom"),
                       .help = Text::tr("What the lowest signal stands for."),
                       .unit = "µg/m³",
                       .choices = numericChoices({-15, -10, -5, 0, 5}, "µg/m³"),
                       .guard = guard});
    rows << choiceRow("CR", "100 ug/m3|200 ug/m3|500 ug/m3|1000 ug/m3|2000 ug/m3|5000 ug/m3|10000 ug/m3",
                      {.key = "conc_range",
                       .label = Text::tr("Concentration range"),
                       .help = Text::tr("What the whole signal spans."),
                       .unit = "µg/m³",
                       .choices = numericChoices({100, 200, 500, 1000, 2000, 5000, 10000}, "µg/m³"),
                       .guard = guard});
    closeGroup(rows, Text::tr("Analog outputs"));
}

void addCommunication(Rows &rows)
{
    rows << choiceRow("HS", "NONE|RTS/CTS",
                      {.key = "flow_control",
                       .label = Text::tr("Ethernet flow control"),
                       .help = Text::tr("The handshake towards the Ethernet module."),
                       .choices = enumerated({{"none", Text::tr("None")}, {"rts_cts", "RTS/CTS"}})});
    rows << choiceRow("MODEM", "NONE|GSM|CDMA",
                      {.key = "modem",
                       .label = Text::tr("Cloud modem"),
                       .help = Text::tr("The kind of modem that is fitted."),
                       .choices = enumerated({{"none", Text::tr("None")}, {"gsm", "GSM"}, {"cdma", "CDMA"}})});
    rows << choiceRow("AIR", "OFF|ON",
                      {.key = "airsis",
                       .label = Text::tr("AIRSIS protocol"),
                       .help = Text::tr("For an AIRSIS satellite link."),
                       .choices = offOn()});
    rows << shownRow("OI", {.key = "output_interval",
                            .label = Text::tr("Unasked output"),
                            .help = Text::tr("Always 0: this model sends only when asked.")});
    rows << shownRow("#", {.key = "protocol",
                           .label = Text::tr("Protocol revision"),
                           .help = Text::tr("The revision of the 7500 protocol in its firmware.")});
    rows << Parameter{{.key = "password",
                       .label = Text::tr("Password"),
                       .help = Text::tr("For the screen and for protected commands. Unlock with the old one first."),
                       .pattern = "[1-9]{4}",
                       .patternHelp = Text::tr("four digits from 1 to 9"),
                       .guard = Text::tr("The old password stops working. Fieldbench keeps no record of the new one."),
                       .scope = Scope::Unit,
                       .secret = true},
                      "SPW",
                      Form::Text};
    rows << Parameter{{.key = "modbus_address",
                       .label = Text::tr("Modbus address"),
                       .help = Text::tr("Its address for Modbus masters."),
                       .minimum = 1,
                       .maximum = 247,
                       .decimals = 0,
                       .guard = Text::tr("Modbus masters lose the monitor until they use the new address."),
                       .scope = Scope::Line},
                      "MA"};
    rows << choiceRow(
        "SB", "1200|2400|4800|9600|19200|38400|57600|115200",
        {.key = "baud",
         .label = Text::tr("Baud rate"),
         .help = Text::tr("The speed of the serial port."),
         .choices = numericChoices({1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200}, {}, 2),
         .guard = Text::tr(
             "The monitor answers only at the new baud rate. Fieldbench follows it; a data logger or modem does not."),
         .scope = Scope::Line});
    rows << Parameter{
        .setting = {.key = "network_mode",
                    .label = Text::tr("Network mode"),
                    .help = Text::tr("For several 7500 devices on one line. Fieldbench does not speak it."),
                    .choices = offOn(),
                    .guard = Text::tr("In network mode the monitor may stop answering Fieldbench. The manual switches "
                                      "it off with “A NW 0”, which the console can send."),
                    .scope = Scope::Line},
        .command = "NW"};
    closeGroup(rows, Text::tr("Communication"));
}

} // namespace

std::optional<Value> Parameter::decode(const QByteArray &text) const
{
    static const QRegularExpression refusal(R"(^(\?|err|invalid|unknown|not |locked))",
                                            QRegularExpression::CaseInsensitiveOption);
    if (form == Form::Text)
        return refusal.match(QString::fromLatin1(text)).hasMatch() ? std::nullopt
                                                                   : std::optional(Value(QString::fromLatin1(text)));
    if (form == Form::Zone) {
        const auto minutes = decodeZone(text);
        return minutes ? std::optional(Value(zoneText(*minutes))) : std::nullopt;
    }
    if (form == Form::Number) {
        const std::optional<double> number = parseWireNumber(text);
        if (!number)
            return std::nullopt;
        return setting.choices.isEmpty() ? Value(*number) : setting.valueOfCode(Value(*number).toInt());
    }
    const std::optional<Enumerated> found = decodeEnumerated(text);
    if (!found || found->label.contains(',')) // a list of what it offers
        return std::nullopt;
    for (qsizetype index = 0; index < labels.size(); ++index) {
        if (sameLabel(labels.at(index), found->label))
            return setting.choices.at(index).value;
    }
    // Another spelling of the same number, as in "6-19200 baud" or "4-2.000 mg/m3".
    const QByteArray label = found->label.toLower();
    const Value number =
        parseWireNumber(label.split(' ').constFirst()).value_or(std::nan("")) * (label.endsWith("mg/m3") ? 1000 : 1);
    const Value indexed = setting.valueOfCode(found->index);
    return indexed == number ? indexed : Value(QString::fromLatin1(found->label));
}

QByteArray Parameter::encode(const Value &value) const
{
    if (form == Form::Zone)
        return value.toString().remove('+').toLatin1();
    if (form == Form::Text)
        return value.toString().toLatin1();
    return (setting.choices.isEmpty() ? formatNumber(value.number().value_or(0), setting.decimals)
                                      : QString::number(setting.codeOf(value)))
        .toLatin1();
}

QList<Parameter> parameters(const UnitLists &units)
{
    Rows rows;
    addCalibration(rows);
    addSampling(rows);
    addLogging(rows);
    addUnits(rows, units);
    addAnalogOutputs(rows);
    addCommunication(rows);
    return rows;
}

Action syncClockAction()
{
    return {.key = "sync_clock",
            .label = Text::tr("Set the clock"),
            .help = Text::tr("Sets its clock from this computer's, in the monitor's own time zone."),
            .guard = Text::tr("Records from now on carry the new time, so the log may show a gap or an overlap.")};
}

QList<Action> actionTable()
{
    return {{.key = "start",
             .label = Text::tr("Start sampling"),
             .help = Text::tr("Starts the measurement cycle."),
             .guard = Text::tr("The pump starts and the tape moves. Keep hands clear."),
             .changesSettings = true},
            {.key = "stop",
             .label = Text::tr("Stop sampling"),
             .help = Text::tr("Ends the measurement cycle."),
             .guard = Text::tr("The present hour is lost, and nothing is measured until it is started again."),
             .changesSettings = true},
            syncClockAction(),
            {.key = "unlock",
             .label = Text::tr("Unlock"),
             .help = Text::tr("Gives the password that protected commands need."),
             .parameters = {{.key = "password",
                             .label = Text::tr("Password"),
                             .pattern = "[0-9]{1,4}",
                             .patternHelp = Text::tr("up to four digits"),
                             .secret = true}},
             .unlocks = true},
            {.key = "settings_report",
             .label = Text::tr("Settings report"),
             .help = Text::tr("Reads the monitor's own report, which also has its sensor calibrations."),
             .effect = Effect::Read,
             .inMenu = false},
            {.key = "versions",
             .label = Text::tr("Firmware versions"),
             .help = Text::tr("Lists each processor with its part number and revision."),
             .effect = Effect::Read},
            {.key = "clear_data",
             .label = Text::tr("Clear the data log"),
             .help = Text::tr("Erases every record."),
             .guard = Text::tr("Every record in the data log is erased for good."),
             .inMenu = false,
             .clearsLog = "data"},
            {.key = "clear_alarms",
             .label = Text::tr("Clear the alarm log"),
             .help = Text::tr("Erases every alarm."),
             .guard = Text::tr("Every entry in the alarm log is erased for good."),
             .inMenu = false,
             .clearsLog = "alarms"}};
}

} // namespace fb::ebam
