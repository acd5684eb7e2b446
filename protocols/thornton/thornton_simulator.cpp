#include "protocols/thornton/thornton_simulator.h"

#include "protocols/core/text.h"
#include "protocols/link/dialect.h"
#include "protocols/thornton/thornton_settings.h"

#include <cmath>

namespace fb::thornton {
namespace {

QByteArray sixCharacters(double value)
{
    int decimals = 4;
    while (decimals > 0 && formatNumber(value, decimals).size() > 6)
        --decimals;
    const QByteArray text = formatNumber(value, decimals).toLatin1();
    return text.size() > 6 || !std::isfinite(value) ? "****." : text;
}

Measurement ranged(double value, const QByteArray &unit, const Value &range)
{
    static const QList<Choice> prefixes{
        {"mega", "M", 6}, {"kilo", "K", 3}, {"unit", "", 0}, {"milli", "m", -3}, {"micro", "u", -6}};
    auto chosen = std::ranges::find(prefixes, range, &Choice::value);
    if (chosen == prefixes.end())
        chosen = std::find_if(prefixes.begin(), prefixes.end() - 1,
                              [value](const Choice &prefix) { return value >= std::pow(10.0, prefix.code); });
    return {' ', sixCharacters(value / std::pow(10.0, chosen->code)), chosen->label.toLatin1() + unit};
}

} // namespace

MeterSimulator::MeterSimulator(Clock &clock, const Connection &connection)
    : Simulator(clock, connection), m_outputTimer(clock, [this] {
          emit transmitted(dataLine() + '\r');
          armOutput();
      })
{
    Setting localKey = keypad();
    localKey.key = "local_key";
    localKey.label = tr("Key pressed on the meter");
    localKey.choices.prepend({"none", tr("None")});
    addControl(
        {.key = "resistivity_a", .label = tr("Water at cell A"), .unit = "MΩ·cm", .minimum = 0.0001, .maximum = 18.2},
        1.02);
    addControl({.key = "conductivity_b",
                .label = tr("Water at cell B, at 25 °C"),
                .unit = "µS/cm",
                .minimum = 0.055,
                .maximum = 100000},
               0.82);
    addControl({.key = "temperature", .label = tr("Water temperature"), .unit = "°C", .minimum = -5, .maximum = 130},
               23.4);
    addControl({.key = "wander", .label = tr("The water at cell A wanders by 4 %"), .choices = offOn()}, "on");
    addControl({.key = "cell_error", .label = tr("Error of the cells"), .unit = "%", .minimum = -50, .maximum = 50}, 0);
    addControl({.key = "temperature_error",
                .label = tr("Error of the temperature sensors"),
                .unit = "°C",
                .minimum = -10,
                .maximum = 10},
               0);
    addControl({.key = "cell_b", .label = tr("Cell B connected"), .choices = offOn()}, "on");
    addControl({.key = "checksum",
                .label = tr("Data checksum"),
                .choices = {{"sum", tr("Sum")}, {"xor", tr("Exclusive or")}, {"neither", tr("Neither")}}},
               "sum");
    addControl(
        {.key = "failed_tests", .label = tr("Self-test failure bits"), .minimum = 0, .maximum = 63, .decimals = 0}, 0);
    addControl({.key = "chatter", .label = tr("Data line before every reply"), .choices = offOn()}, "off");
    addControl(localKey, "none");
    declareQuirks();
    loadDefaults();
    store({{"baud_rate", line().baud},
           {"parity_enable", nameOf(line().parity)},
           {"a_sig1_mult", 0.1012},
           {"b_sig1_mult", 0.0987},
           {"bp_mode", "uncompensated"},
           {"sp1_signal", "a_primary"},
           {"sp1_type", "low"},
           {"sp1_value", 9e5},
           {"sp1_relay", 1},
           {"sp2_signal", "a_secondary"},
           {"sp2_type", "high"},
           {"sp2_value", 30},
           {"sp2_relay", 2},
           {"r1_delay", 10},
           {"r1_hyster", 10},
           {"aout1_signal", "a_primary"},
           {"aout1_max", 2e6},
           {"aout2_signal", "b_primary"},
           {"aout2_max", 2e-6}});
}

void MeterSimulator::loadDefaults()
{
    for (const Parameter &row : parameters())
        m_settings[row.setting.key] = row.setting.secret              ? Value("00000")
                                      : row.setting.choices.isEmpty() ? Value(0)
                                                                      : row.setting.choices.first().value;
    store({{"ap_mode", "resistivity"},
           {"as_mode", "celsius"},
           {"bp_mode", "resistivity"},
           {"bs_mode", "celsius"},
           {"ap_range", "auto"},
           {"as_range", "auto"},
           {"bp_range", "auto"},
           {"bs_range", "auto"},
           {"a_comp_method", "standard"},
           {"b_comp_method", "standard"},
           {"a_linear_comp", 2},
           {"b_linear_comp", 2},
           {"a_man_temp", 25},
           {"b_man_temp", 25},
           {"a_sig1_mult", 0.1},
           {"b_sig1_mult", 0.1},
           {"a_sig2_mult", 1},
           {"b_sig2_mult", 1},
           {"output_timer", 1},
           {"parity_enable", "even"}});
}

void MeterSimulator::store(const Values &values)
{
    m_settings.insert(values);
    armOutput();
}

void MeterSimulator::armOutput()
{
    if (setting("auto_send") != "on")
        m_outputTimer.stop();
    else if (!m_outputTimer.isActive())
        m_outputTimer.start(std::chrono::seconds(std::max(1, setting("output_timer").toInt())));
}

void MeterSimulator::applyLineSettings()
{
    setLine({setting("baud_rate").toInt(), parityNamed(setting("parity_enable").toString()).value_or(Parity::Even)});
}

void MeterSimulator::restart()
{
    m_input.clear();
    m_menu.leave();
    applyLineSettings();
    emit transmitted("Thornton Associates - 6822 Ver1.0\rReady\r");
}

void MeterSimulator::controlChanged(const QString &key)
{
    if (key == "local_key" && m_keypadTest && control(key) != "none")
        emit transmitted('K' + hexDigits(uint(keypad().codeOf(control(key))), 2) + '\r');
}

void MeterSimulator::declareQuirks()
{
    quirks().declare({"other_banner", tr("It gives another name than the manual's")});
    quirks().declare({"unpadded", tr("Its data lines are not padded to their columns")});
    QStringList subjects{"AT", "D01", "B", "E", "K", "M", "O", "R", "S", "T", "Y"};
    for (const Parameter &row : parameters())
        subjects << 'G' + QString::fromLatin1(hexDigits(uint(row.code), 2));
    subjects.removeDuplicates();
    quirks().declareSubjects(subjects);
}

QByteArray MeterSimulator::misreply(Misreply kind, const QByteArray &) const
{
    return kind == Misreply::Refusal ? "ERROR #01\r" : kind == Misreply::Busy ? "ERROR #02\r" : "Not installed\r";
}

QByteArray MeterSimulator::inOtherForm(const QByteArray &reply) const
{
    return (reply.startsWith('G') ? QByteArray(reply).replace("=", " = ") : reply) + '\n';
}

void MeterSimulator::receive(const QByteArray &bytes)
{
    m_input = (m_input + bytes).right(1024);
    while (const qsizetype length = lineLength(m_input, '\r')) {
        const QByteArray line = m_input.left(length - 1).replace('\n', "");
        m_input.remove(0, length);
        if (control("chatter") == "on")
            emit transmitted(dataLine() + '\r');
        serve(line, {QString::fromLatin1(line.left(1)), QString::fromLatin1(line)}, [this, &line] {
            return (line.contains('\0') ? "ERROR #09"
                    : line.size() > 32  ? "ERROR #02"
                                        : answer(line).value_or("ERROR #01")) +
                   '\r';
        });
        if (std::exchange(m_lineChangeDue, false))
            applyLineSettings();
    }
}

std::optional<QByteArray> MeterSimulator::answer(const QByteArray &line)
{
    const auto done = [this](const QString &effect) {
        countEffect(effect);
        return QByteArray("OK");
    };
    bool hasCode = false;
    const int code = line.mid(1, 2).toInt(&hasCode, 16);
    if (line == "AT")
        return quirks().has("other_banner") ? "METTLER TOLEDO 2000 V2.10" : "Thornton Associates- 6822 Ver 1.0";
    if (line == "D01")
        return dataLine();
    if (line.startsWith('E'))
        return "E=" + line.mid(1) + "OK";
    if (line.startsWith('G') && line.size() == 3) {
        QByteArray text;
        for (const Parameter &row : parameters()) {
            if (row.code == code)
                text = row.encode(setting(row.setting.key), decodeWhole(text, row.format).value_or(0)).value_or("");
        }
        return text.isEmpty() ? std::nullopt : std::optional(line + '=' + (text.size() == 8 ? text + ' ' : text));
    }
    if (line.startsWith('S') && line.mid(3, 1) == "=")
        return setParameter(code, line.mid(4));
    if (line.startsWith('K') && line.size() == 3 && hasCode)
        return pressKey(code);
    if (line == "B00" || line == "BFF") {
        store(code == 0 ? Values{{"auto_send", "on"}, {"output_timer", 1}} : Values{{"auto_send", "off"}});
        return done("write");
    }
    if (line == "R*" || line == "R*M") {
        if (line == "R*")
            loadDefaults();
        m_lineChangeDue = true;
        return done(line == "R*" ? "factory_reset" : "measurement_reset");
    }
    if (line == "T*") {
        countEffect("self_test");
        return level("failed_tests") == 0 ? "OK" : "FAILED=" + hexDigits(uint(level("failed_tests")), 2);
    }
    if (line == "Y*") {
        m_keypadTest = true;
        return done("keypad_test");
    }
    if (line.startsWith('M') && line.size() <= 17) {
        m_menu.leave();
        return done("message");
    }
    if ((line.startsWith("O1") || line.startsWith("O2")) && parseWireNumber(line.mid(2))) {
        return done("output");
    }
    return std::nullopt;
}

std::optional<QByteArray> MeterSimulator::setParameter(int code, const QByteArray &text)
{
    Values values;
    for (const Parameter &row : parameters()) {
        if (row.code != code)
            continue;
        const std::optional<Value> value = row.decode(text);
        if (!value || text.size() > 9 || !row.setting.accept(*value))
            return std::nullopt;
        values[row.setting.key] = *value;
    }
    if (values.isEmpty())
        return std::nullopt;
    store(values);
    countEffect("write");
    return "OK";
}

std::optional<QByteArray> MeterSimulator::pressKey(int code)
{
    const Value key = keypad().valueOfCode(code);
    if (code == 0xFF) {
        m_menu.leave();
        m_keypadTest = false;
    } else if (keypad().accept(key)) {
        const Values saved = m_menu.press(key.toString(), m_settings);
        store(saved);
        m_lineChangeDue = saved.contains("baud_rate") || saved.contains("parity_enable");
    } else {
        return "ERROR #1";
    }
    countEffect("key");
    const Measurement shown = measure("a_primary");
    const Display display = m_menu.isOpen() ? m_menu.display() : Display{"A " + shown.number + ' ' + shown.unit};
    return 'K' + display.text.leftJustified(16, ' ', true).toLatin1() + ':' +
           QByteArray::number(display.cursor).rightJustified(2, '0');
}

// Cell A wanders so that it crosses 1 MΩ·cm, and the meter changes range.
double MeterSimulator::trueConductivity(bool b) const
{
    const double wander =
        control("wander") == "on" ? level("noise") / 100 * 0.04 * std::sin(toSeconds(clock().now()) / 9) : 0;
    return b ? level("conductivity_b") : 1 / (level("resistivity_a") * std::max(0.01, 1 + wander));
}

QString MeterSimulator::referenceText()
{
    return tr("A reference meter would read %1 MΩ·cm (at 25 °C) and %2 °C at cell A, and %3 µS/cm (uncompensated) and "
              "%4 °C at cell B.")
        .arg(formatNumber(1 / trueConductivity(false), 4), formatNumber(trueCelsius(false), 2),
             formatNumber(trueConductivity(true) * (1 + 0.02 * (trueCelsius(true) - 25)), 4),
             formatNumber(trueCelsius(true), 2));
}

Measurement MeterSimulator::measure(const QString &signal)
{
    const bool b = signal.startsWith('b');
    const QString channel = signal.left(2);
    const QString mode = setting(modeKeyOf(signal)).toString();
    const Value range = setting(modeKeyOf(signal).left(3) + "range");
    const double scatter = 1 + noise(0.002);
    const double celsius =
        trueCelsius(b) + level("temperature_error") + setting(channel + "sig2_add").number().value_or(0) + noise(0.03);
    const double cell =
        setting(channel + "sig1_mult").number().value_or(0) / (b ? 0.0987 : 0.1012) * (1 + level("cell_error") / 100);
    double siemens = cell * trueConductivity(b) * (b ? 1 + noise(0.004) : scatter) * 1e-6;
    if (mode == "uncompensated" || setting(channel + "comp_method") == "none")
        siemens *= 1 + 0.02 * (trueCelsius(b) - 25);

    const QMap<QString, std::pair<double, QByteArray>> modes{{"resistivity", {1 / std::max(siemens, 1e-30), "o-cm"}},
                                                             {"conductivity", {siemens, "S/cm"}},
                                                             {"uncompensated", {siemens, "S/cm"}},
                                                             {"conductivity_per_metre", {100 * siemens, "S/m"}},
                                                             {"celsius", {celsius, "DegC"}},
                                                             {"fahrenheit", {celsius * 1.8 + 32, "DegF"}}};
    if (!modes.contains(mode))
        return {' ', "****", ""}; // no such sensor is fitted
    const auto [value, unit] = modes.value(mode);
    Measurement measurement =
        unit.startsWith("Deg") ? Measurement{' ', sixCharacters(value), unit} : ranged(value, unit, range);
    if (b && control("cell_b") == "off")
        return {' ', "****", measurement.unit};
    for (int n = 1; n <= 4; ++n) {
        const QString sp = QString("sp%1_").arg(n);
        if (setting(sp + "signal") != Value(signal))
            continue;
        const double limit = setting(sp + "value").number().value_or(0);
        if (setting(sp + "type") == "high" && value > limit)
            measurement.flag = '>';
        else if (setting(sp + "type") == "low" && value < limit)
            measurement.flag = '<';
    }
    return measurement;
}

QByteArray MeterSimulator::dataLine()
{
    const QByteArray line =
        encodeData({measure("a_primary"), measure("a_secondary"), measure("b_primary"), measure("b_secondary")},
                   control("checksum") == "xor" ? Rule::Xor : Rule::Sum);
    const QByteArray summed = control("checksum") == "neither" ? line.chopped(2) + "ZZ" : line;
    return quirks().has("unpadded") ? summed.simplified() : summed;
}

} // namespace fb::thornton
