#include "protocols/ebam/modbus/modbus_driver.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_settings.h"
#include "protocols/ebam/modbus/modbus_map.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::ebam {

using modbus::Space;
using modbus::Words;

Task<Words> ModbusDriver::readOrdered(Space space, quint16 address, quint16 count, Priority priority)
{
    const auto words = std::make_shared<Words>();
    const auto readOrder = [this, words, priority](const Words &data) {
        *words = data;
        return m_client.read(Space::Input, 0, ByteOrder::fixedCount, priority);
    };
    const auto hasOrderChanged = [this](const Words &fixed) -> Result<bool> {
        const std::optional<ByteOrder> found = ByteOrder::find(fixed);
        if (!found)
            return fail(ErrorKind::WrongInstrument, tr("The device does not have the E-BAM's fixed test registers."),
                        tr("Check the address and the instrument type."));
        return std::exchange(m_order, found) != found;
    };
    const auto needsAnotherRound = [=, this, rounds = 0]() mutable -> Task<bool> {
        if (++rounds > 4)
            return fail(ErrorKind::BadReply, tr("The monitor's byte order keeps changing."));
        const Task<Words> data = m_order ? m_client.read(space, address, count, priority) : Task<Words>(Words());
        return data.then(this, readOrder).then(this, hasOrderChanged);
    };
    return repeat(this, needsAnotherRound).then(this, [words] { return *words; });
}

Task<Identity> ModbusDriver::identify()
{
    m_order.reset();
    return readOrdered(Space::Input, map::info, map::infoCount).then(this, [this](const Words &words) {
        const QStringList revision = m_order->text(words.mid(6, 20)).split(',');
        const Identity identity{revision.value(0).trimmed(), m_order->text(words.mid(1, 5)),
                                revision.value(2).trimmed()};
        return checkModel(identity.model).map([&identity](Done) { return Identity(identity); });
    });
}

Task<QString> ModbusDriver::readSerial(Priority priority)
{
    return readOrdered(Space::Input, map::info + 1, 5, priority).then(this, [this](const Words &words) {
        return m_order->text(words);
    });
}

QByteArray ModbusDriver::concentrationUnit() const
{
    return connection().options.value("conc-unit", "ug/m3").toLatin1();
}

Task<Record> ModbusDriver::readRecord(quint16 address, const Descriptors &fields, Priority priority)
{
    return readOrdered(Space::Input, address, quint16(2 * fields.size()), priority)
        .then(this, [this, fields](const Words &words) {
            Record record{{m_order->longs.read(words, 0)}};
            for (qsizetype index = 0; index < fields.size(); ++index)
                record.values << (map::isInteger(fields.at(index))
                                      ? m_order->longs.read(words, 2 * index)
                                      : modbus::floatValue(m_order->floats.read(words, 2 * index)));
            return record;
        });
}

Task<Reading> ModbusDriver::read(Priority priority)
{
    const Descriptors fields = map::liveFields(concentrationUnit());
    return readRecord(map::live, fields, priority).then(this, [this, fields](const Record &record) {
        Reading reading = m_readings.make(record, fields);
        reading.conditions << Notice{Severity::Info, "unit_assumed",
                                     tr("Concentrations are taken to be in %1.").arg(prettyUnit(concentrationUnit())),
                                     tr("Modbus does not tell the unit. Set it in the connection.")};
        return reading;
    });
}

Settings ModbusDriver::settingsTable()
{
    Settings table{rowOf(parameters(), "modbus_address").setting,
                   {.key = "byte_order",
                    .label = tr("Byte order"),
                    .help = tr("How values lie in their registers. The maker does not say what each number means; "
                               "Fieldbench finds out by itself."),
                    .minimum = 1,
                    .maximum = 4,
                    .decimals = 0,
                    .guard = tr("Every other Modbus master reads wrong values until it is set to the new order."),
                    .scope = Setting::Scope::Line},
                   {.key = "channels",
                    .label = tr("Channels"),
                    .help = tr("The number of fields in a record."),
                    .decimals = 0,
                    .readOnly = true},
                   {.key = "digital_sensor",
                    .label = tr("Digital sensor"),
                    .help = tr("Its model, part number and revision."),
                    .readOnly = true}};
    for (Setting &setting : table)
        setting.group = setting.readOnly ? tr("Set at the factory") : tr("Communication");
    return table;
}

Task<Values> ModbusDriver::readSetting(const QString &key)
{
    if (key == "channels" || key == "digital_sensor")
        return readOrdered(Space::Input, map::info, map::infoCount).then(this, [this](const Words &words) {
            return Values{{"channels", m_order->word(words.at(0))}, {"digital_sensor", m_order->text(words.mid(26))}};
        });
    return readOrdered(Space::Holding, 0, 2).then(this, [this](const Words &words) {
        return Values{{"modbus_address", m_order->word(words.at(0))}, {"byte_order", m_order->word(words.at(1))}};
    });
}

Task<Done> ModbusDriver::write(const Setting &setting, const Value &value)
{
    return m_client.writeRegister(setting.key == "byte_order" ? 1 : 0,
                                  m_order.value_or(ByteOrder()).word(quint16(value.toInt())));
}

Connection ModbusDriver::connectionAfter(const QString &key, const Value &value) const
{
    Connection moved = connection();
    if (key == "modbus_address")
        moved.address = value.toInt();
    return moved;
}

ActionHandlers ModbusDriver::handlers()
{
    const auto set = [this](const auto &) { return readClock().always(this, &ModbusDriver::setClock); };
    return {{"sync_clock", {set, std::bind_front(&ModbusDriver::describeClockStep, this)}}};
}

// The map has no time zone. Where date and Unix time differ, the difference is the zone; otherwise the computer's is
// used.
Task<ModbusDriver::ClockPair> ModbusDriver::readClock()
{
    return readOrdered(Space::Input, map::clock, 8).then(this, [this](const Words &words) {
        const auto field = [&](int index) { return m_order->word(words.at(index)); };
        const std::optional<WallTime> shown =
            WallTime::from(field(0), field(1), field(2), field(3), field(4), field(5));
        const qint64 zone = shown ? qRound64(double(shown->seconds - m_order->longs.read(words, 6)) / 60) * 60 : 0;
        const bool hasZone = zone != 0 && std::abs(zone) <= qint64(15) * 3600;
        return ClockPair{shown,
                         hasZone ? WallTime{clock().utc().toSecsSinceEpoch() + zone}
                                 : WallTime::shownBy(clock().utc().toLocalTime()),
                         hasZone ? std::optional(zone) : std::nullopt};
    });
}

Task<std::optional<qint64>> ModbusDriver::readClockDrift()
{
    return readClock().then(this, [](const ClockPair &time) {
        return time.shown ? std::optional(time.shown->seconds - time.due.seconds) : std::nullopt;
    });
}

Task<QString> ModbusDriver::describeClockStep(const QString &guard)
{
    return readClock().then(this, [guard](const ClockPair &time) {
        return tr("Its clock goes from %1 to %2.")
                   .arg(time.shown ? time.shown->text() : tr("an invalid date"), time.due.text()) +
               ' ' + guard +
               (time.zoneSeconds
                    ? QString()
                    : '\n' +
                          tr("Modbus does not tell its time zone, so this computer's is used, with any summer time."));
    });
}

Task<Outcome> ModbusDriver::setClock(const Result<ClockPair> &time)
{
    if (!time)
        return nothingSent(time.error());
    const QDate date = time->due.fields().date();
    const QTime day = time->due.fields().time();
    Words words;
    for (const int field : {date.year(), date.month(), date.day(), day.hour(), day.minute(), day.second()})
        words << m_order->word(quint16(field));
    return m_client.writeRegisters(map::clock, words).always(this, &Driver::confirmClock);
}

QList<LogKind> ModbusDriver::logs() const
{
    return {
        {"data", tr("Last record"), tr("Modbus gives the newest record only. The whole log needs the 7500 protocol.")}};
}

Task<Table> ModbusDriver::download(const QString &, const LogQuery &query, const ProgressPtr &)
{
    const Descriptors fields = map::recordFields(concentrationUnit());
    return readClock().then(this, [=, this](const ClockPair &time) {
        return readRecord(map::lastRecord, fields, Priority::User).then(this, [=, this](Record record) {
            Table table = dataTable(fields);
            const bool logged = record.time.seconds > 0;
            record.time.seconds += time.zoneSeconds.value_or(0); // it is stamped in Unix time
            if (logged && record.time >= query.since)
                appendRecord(table, record, fields);
            addRemarks(table);
            table.note = logs().constFirst().help;
            return table;
        });
    });
}

Request ModbusDriver::rawRequest(const QByteArray &bytes) const
{
    return modbus::rawRequest(bytes);
}

} // namespace fb::ebam
