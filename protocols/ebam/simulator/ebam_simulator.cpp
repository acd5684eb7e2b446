#include "protocols/ebam/simulator/ebam_simulator.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/link/checksums.h"

namespace fb::ebam {

namespace {

bool isReport(const QByteArray &command)
{
    return QByteArrayList{"1", "2", "3", "4", "7", "PR", "RS"}.contains(command);
}

} // namespace

DustSimulator::DustSimulator(Clock &clock, const Connection &connection)
    : Simulator(clock, connection), m_monitor(clock, *this)
{
    const auto shared = SimulatedMonitor::controls();
    for (const auto &[control, initial] : shared)
        addControl(control, initial);
    addControl({.key = "locked", .label = tr("Changes need the password (1234)"), .choices = offOn()}, "off");
    addControl({.key = "terminal_mode", .label = tr("Left in terminal mode"), .choices = offOn()}, "off");
    addControl({.key = "xmodem",
                .label = tr("XMODEM flavour"),
                .choices = enumerated({{"checksum", tr("Checksum")}, {"crc", "CRC"}, {"1k", "1K"}})},
               "crc");
    addControl(
        {.key = "binary_epoch", .label = tr("Binary times count from"), .choices = numericChoices({1970, 2000}, {})},
        1970);
    m_monitor.controlChanged("log_records");
    declareQuirks();
}

void DustSimulator::declareQuirks()
{
    quirks().declare({"slow_reports", tr("A report begins only after 4 s")});
    quirks().declare({"locked_reports", tr("Reports need the password (1234)")});
    quirks().declare({"silent_when_empty", tr("An empty log gets no reply")});
    quirks().declare({"other_checksum", tr("Its replies have another checksum")});
    quirks().declare({"ignores_op", tr("It stays in a state that the manual does not give")});
    QStringList subjects{"4",  "7",  "C",  "CA", "DS",   "DS_0", "DSCRC", "DT", "OP",  "PR",
                         "PW", "RQ", "RS", "RV", "RV_0", "RV_1", "AR_0",  "SS", "XRD", "XRF"};
    for (const Parameter &row : std::as_const(m_rows))
        subjects << QString::fromLatin1(row.command);
    subjects.removeDuplicates();
    quirks().declareSubjects(subjects);
}

QByteArray DustSimulator::misreply(Misreply kind, const QByteArray &) const
{
    return kind == Misreply::Words ? "Invalid command\r\n" : encodeLine(kind == Misreply::Busy ? "Busy" : "?");
}

// After a blank line, and without the checksums' leading zeros.
QByteArray DustSimulator::inOtherForm(const QByteArray &reply) const
{
    return encodeLine({}) + QByteArray(reply).replace("*00", "*").replace("*0", "*").replace("*\r", "*0\r");
}

void DustSimulator::controlChanged(const QString &key)
{
    if (key == "terminal_mode")
        m_terminal = control(key) == "on";
    m_monitor.controlChanged(key);
}

void DustSimulator::restart()
{
    m_input.clear();
    m_transfer.reset();
    m_terminal = m_unlocked = false;
    m_monitor.restart();
}

void DustSimulator::receive(const QByteArray &bytes)
{
    for (const char byte : bytes)
        take(byte);
}

void DustSimulator::take(char byte)
{
    if (byte == escape) {
        m_terminal = false;
        m_transfer.reset();
        m_input.clear();
    }
    if (m_transfer) {
        emit transmitted(m_transfer->respond(byte));
        if (m_transfer->isFinished())
            m_transfer.reset();
        return;
    }
    if (byte != '\n')
        m_returns = byte == '\r' && m_input.isEmpty() ? m_returns + 1 : 0;
    if (m_terminal)
        emit transmitted(byte == '\r' ? "\r\n" : QByteArray(1, byte));
    if (byte != '\r') {
        if (byte != '\n' && m_input.size() < 256)
            m_input += byte;
        return;
    }
    const QByteArray line = std::exchange(m_input, {});
    if (m_terminal)
        execute(line.trimmed(), true);
    else if (line.startsWith(escape) && (line.endsWith("*//") || checkLine(line).state == Verdict::Good))
        execute(textOf(line), false);
    else if (m_returns == 3) {
        m_terminal = true;
        emit transmitted("\r\n*");
    }
}

void DustSimulator::execute(const QByteArray &text, bool terminal)
{
    const QByteArray command = text.split(' ').value(0).toUpper();
    const QByteArray argument = text.mid(command.size()).simplified();
    const QStringList subjects{QString::fromLatin1(command), QString::fromLatin1(command + '_' + argument)};
    serve(
        text, subjects, [&] { return replyTo(command, argument, terminal); },
        isReport(command) && quirks().has("slow_reports") ? 4s : 0s);
    setLine({m_monitor.settings.value("baud").toInt(), line().parity, line().stopBits});
}

QByteArray DustSimulator::replyTo(const QByteArray &command, const QByteArray &argument, bool terminal)
{
    advance();
    if (isReport(command) && quirks().has("locked_reports") && !m_unlocked)
        return {};
    Lines lines = answer(command, argument);
    if (terminal && QByteArrayList{"2", "3", "4"}.contains(command))
        lines = Lines{"",
                      "Data Report",
                      m_monitor.now().text().toLatin1(),
                      "Location, " + m_monitor.settings.value("location_id").toString().toLatin1() + ", SIM16264",
                      "",
                      reports().header()} +
                lines;
    // What a real monitor sends for an empty log is not known.
    if (lines.isEmpty() && isReport(command) && !quirks().has("silent_when_empty"))
        lines << QByteArray();
    QByteArray reply;
    for (const QByteArray &line : std::as_const(lines))
        reply += terminal                         ? line + "\r\n"
                 : quirks().has("other_checksum") ? line + '*' + hexDigits(crc16Modbus(line), 4) + "\r\n"
                                                  : encodeLine(line);
    return m_terminal ? reply + '*' : reply;
}

DustSimulator::Lines DustSimulator::answer(const QByteArray &command, const QByteArray &argument)
{
    const Lines versions{"E-BAM PLUS, 82102, R1.1.2", "CPLD, 81699, R1.0.0", "Display, 82451, R1.0"};
    const QMap<QByteArray, QByteArray> fixed{{"#", "7500 C"}, {"SS", "SIM16264"}, {"OI", "0"}, {"TPER", "0-1 HR"}};
    if (fixed.contains(command))
        return {command + ' ' + fixed.value(command)};
    if (command == "RV")
        return argument.isEmpty()
                   ? versions
                   : Lines{argument == "0" ? "RV 3" : "RV " + argument + ' ' + versions.value(argument.toInt() - 1)};
    if (command == "Q") {
        m_terminal = false;
        return {"Q Exit Terminal Mode"};
    }
    if (command == "PW") {
        m_unlocked = Value(QString::fromLatin1(argument)) == m_monitor.settings.value("password");
        return m_unlocked ? Lines{"PW Unlocked"} : Lines();
    }
    if (const std::optional<Lines> report = reportCommand(command, argument))
        return *report;
    if (command == "D" || command == "T" || command == "DT")
        return clockCommand(command, argument);
    if (command == "OP" || command == "C" || command == "CA")
        return operatingCommand(command, argument);
    if (command == "UN")
        return unitCommand(argument.split(' '));
    if (command == "SPW" && !m_unlocked)
        return {"SPW ----"};
    if (command == "AR" && argument == "0")
        return {"AR 2"};
    Lines lines;
    for (const Parameter &row : std::as_const(m_rows)) {
        if (row.command == command &&
            (argument.isEmpty() || row.channel.isEmpty() || argument.split(' ').value(0) == row.channel))
            lines += settingCommand(row, argument.mid(row.channel.size()).trimmed());
    }
    return lines;
}

DustSimulator::Lines DustSimulator::settingCommand(const Parameter &row, const QByteArray &argument)
{
    if (!argument.isEmpty() && !isLocked()) {
        const bool indexed = !row.setting.choices.isEmpty() && parseWireNumber(argument);
        const Result<Value> value = row.setting.accept(indexed ? row.setting.valueOfCode(argument.toInt())
                                                               : row.decode(argument).value_or(Value()));
        if (value) {
            m_monitor.settings[row.setting.key] = *value;
            countEffect("write");
        }
    }
    return {row.command + ' ' + (row.channel.isEmpty() ? "" : row.channel + ',') + reports().shown(row)};
}

DustSimulator::Lines DustSimulator::unitCommand(const QByteArrayList &words)
{
    const Descriptor field = standardDescriptors().value(words.value(0).toInt() - 1);
    if (field.name.isEmpty())
        return {};
    const QByteArray tag = "UN " + words.first() + ' ';
    const bool concentration = field.name.startsWith("Conc");
    if (!concentration && field.name != "AT")
        return {tag + (field.unit.isEmpty() ? "0-N/A" : "1-" + field.unit)};
    const Lines units = concentration ? Lines{"1-ug/m3", "2-mg/m3"} : Lines{"1-C", "2-F"};
    if (words.size() == 1)
        return {tag + units.join(',')};
    if ((words.at(1) == "1" || words.at(1) == "2") && !isLocked()) {
        if (concentration)
            m_monitor.settings["conc_unit"] = words.at(1) == "1" ? "ug/m3" : "mg/m3";
        else
            m_fahrenheit = words.at(1) == "2";
        countEffect("write");
    }
    return {tag + units.at(int(concentration ? m_monitor.settings.value("conc_unit") == "mg/m3" : m_fahrenheit))};
}

DustSimulator::Lines DustSimulator::clockCommand(const QByteArray &command, const QByteArray &argument)
{
    const auto digitsOf = [](QByteArray text) {
        text.removeIf([](char c) { return c < '0' || c > '9'; });
        return text;
    };
    if (!argument.isEmpty() && !isLocked()) {
        const QByteArray present = digitsOf(m_monitor.now().text().toLatin1());
        QByteArray digits = (command == "T" ? present.left(8) : QByteArray()) + digitsOf(argument);
        digits += (command == "D" ? present : QByteArray("20000101000000")).mid(digits.size());
        const auto part = [&digits](int at, int length) { return digits.mid(at, length).toInt(); };
        const std::optional<WallTime> time =
            WallTime::from(part(0, 4), part(4, 2), part(6, 2), part(8, 2), part(10, 2), part(12, 2));
        if (time && part(0, 4) >= 2000 && part(0, 4) <= 2037) {
            m_monitor.setTime(*time);
            countEffect("clock");
        }
    }
    const QByteArray now = m_monitor.now().text().toLatin1();
    return {command + ' ' + (command == "D" ? now.left(10) : command == "T" ? now.right(8) : now)};
}

DustSimulator::Lines DustSimulator::operatingCommand(const QByteArray &command, const QByteArray &argument)
{
    if (command == "OP" && quirks().has("ignores_op"))
        return {"OP 7-SIMULATED FAULT"};
    if (command == "OP") {
        if ((argument == "0" || argument == "1") && !isLocked()) {
            m_monitor.running = argument == "1";
            m_startedAt = clock().now();
            if (!m_monitor.running)
                m_monitor.alarms << m_monitor.now().text().toLatin1() + ",MAINTENANCE,";
            countEffect(m_monitor.running ? "start" : "stop");
        }
        // The manual has no name for the running state, so this one says that it is made up.
        return {!m_monitor.running                  ? "OP 1-UNIT OFF"
                : clock().now() - m_startedAt < 10s ? "OP 3-STARTING..."
                                                    : "OP 4-SIMULATED SAMPLING"};
    }
    if (argument != "Y" || isLocked())
        return {};
    if (command == "C")
        m_monitor.log.clear();
    else
        m_monitor.alarms.clear();
    countEffect(command == "C" ? "clear_data" : "clear_alarms");
    return {command + " Y"};
}

std::optional<DustSimulator::Lines> DustSimulator::reportCommand(const QByteArray &command, const QByteArray &argument)
{
    const QByteArray file = command == "PR" ? argument.left(1) : QByteArray();
    if (command == "RQ")
        return Lines{reports().recordLine(m_monitor.sample(m_monitor.now()), reports().fields())};
    if (command == "DSCRC")
        return Lines{"DSCRC " + hexDigits(crc16Modbus(reports().descriptorLines().join()), 4)};
    if (command == "DS" && argument == "0")
        return Lines{"DS 14," + reports().shown(rowOf(m_rows, "location_id")) + ",0"};
    if (command == "DS")
        return argument.isEmpty() ? reports().descriptorLines()
                                  : reports().descriptorLines().mid(std::max(1, argument.toInt()) - 1, 1);
    if (command == "QH")
        return Lines{reports().header()};
    if (command == "1" || command == "RS" || file == "0")
        return reports().settingsReport();
    if (command == "2" || command == "3" || command == "4")
        return dataReport(command == "2" ? "0" : command == "3" ? "-1" : argument);
    if (file == "1")
        return dataReport(argument.size() > 2 ? argument.mid(2) : "0");
    if (command == "7" || file == "2")
        return m_monitor.alarms;
    if (command == "H")
        return Lines{"Simulated E-BAM PLUS",
                     "1 settings, 2 3 4 data, 7 alarms, DT clock, QH header, RQ readings, RV versions, Q quit"};
    if (command == "XRD")
        return reports().binaryLayout();
    if (command == "XRDCRC")
        return Lines{"XRDCRC 1 " + hexDigits(crc16Modbus(reports().binaryLayout().join()), 4)};
    if (command != "XRF")
        return std::nullopt;
    m_transfer.emplace(reports().binaryFile(argument, control("binary_epoch").toInt()),
                       xmodem::Sender::Flavour(findByKey(controls(), "xmodem")->codeOf(control("xmodem"))));
    return Lines();
}

DustSimulator::Lines DustSimulator::dataReport(const QByteArray &range)
{
    if (range != "-1" || m_monitor.log.isEmpty())
        return reports().dataReport(range);
    countEffect("new_data_pointer");
    return reports().dataReport(std::exchange(m_newSince, {m_monitor.log.last().time.seconds + 1}).text().toLatin1());
}

} // namespace fb::ebam
