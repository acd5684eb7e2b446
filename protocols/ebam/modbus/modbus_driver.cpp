#include "protocols/ebam/modbus/modbus_driver.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_settings.h"
#include "protocols/ebam/modbus/modbus_listener.h"
#include "protocols/ebam/modbus/modbus_map.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::ebam {

using map::revisionField;
using map::serialField;
using modbus::Block;
using modbus::fieldsFrom;
using modbus::Space;
using modbus::Words;

namespace {

constexpr modbus::Field sensorField{map::info + 26, 20};

/// A text in three parts, of which a unit may lack the tail.
modbus::Fields partsOf(modbus::Field text)
{
    return {{text.address, 6}, {quint16(text.address + 6), 7}, {quint16(text.address + 13), 7}};
}

/// As far as the unit gives them.
Result<Words> wordsOf(const Block &block, modbus::Field field)
{
    if (!block.has(field.address))
        return fail(block.lacking.value(field.address));
    qsizetype count = 1;
    while (count < field.width && block.has(int(field.address + count)))
        ++count;
    return block.words.mid(field.address - block.first, count);
}

bool isWholeText(const Words &words, modbus::Field field)
{
    return words.size() == field.width || modbus::toBytes(words).contains('\0');
}

} // namespace

ModbusDriver::ModbusDriver(Station &station) : Driver(station), m_client(station), m_blocks(station)
{
    station.repertoire().setFirstWitness([this] { return m_client.readRequest(Space::Holding, 0, 1); });
}

Task<bool> ModbusDriver::readOrder(Priority priority)
{
    const modbus::Field needed{0, 6};
    return m_blocks.read(Space::Input, {needed, {needed.width, 2}}, priority)
        .then(this, [this, needed](const Block &block) -> Result<bool> {
            if (!block.has(needed.address))
                return fail(ErrorKind::Unanswered,
                            tr("Without its fixed test registers, the monitor's byte order is not known.") + ' ' +
                                block.lacking.first().message);
            const std::optional<ByteOrder> found = ByteOrder::find(block.words);
            if (!found)
                return fail(ErrorKind::WrongInstrument,
                            tr("The device does not have the E-BAM's fixed test registers."),
                            tr("Check the address and the instrument type."));
            return std::exchange(m_order, found) != found;
        });
}

Task<Block> ModbusDriver::readOrdered(Space space, const modbus::Fields &fields, Priority priority)
{
    const auto block = std::make_shared<Block>();
    const auto needsAnotherRound = [=, this, rounds = 0]() mutable -> Task<bool> {
        if (++rounds > 4)
            return fail(ErrorKind::BadReply, tr("The monitor's byte order keeps changing."));
        return (m_order ? m_blocks.read(space, fields, priority) : Task<Block>(Block()))
            .then(this, [this, block, priority](const Block &data) {
                *block = data;
                m_readAt = station().replyMoment();
                return readOrder(priority);
            });
    };
    return repeat(this, needsAnotherRound).then(this, [block] { return *block; });
}

Task<Block> ModbusDriver::readInfo()
{
    return readOrdered(Space::Input,
                       modbus::Fields{{map::info}, serialField} + partsOf(revisionField) + partsOf(sensorField));
}

// Other Met One models have other maps, so the model's name cannot be done without.
Task<Identity> ModbusDriver::identify()
{
    m_order.reset();
    m_blocks.forget();
    return readInfo().then(this, [this](const Block &block) -> Result<Identity> {
        const Result<Words> words = wordsOf(block, revisionField);
        if (!words)
            return fail(words.error().kind,
                        tr("Without its model's name, the monitor's map is not known.") + ' ' + words.error().message);
        const QStringList revision = m_order->text(*words).split(',');
        const Identity identity{revision.value(0).trimmed(),
                                m_order->text(wordsOf(block, serialField).value_or(Words())),
                                isWholeText(*words, revisionField) ? revision.value(2).trimmed() : QString()};
        return checkModel(identity.model).map([&identity](Done) { return Identity(identity); });
    });
}

Task<QString> ModbusDriver::readSerial(Priority priority)
{
    return readOrdered(Space::Input, {serialField}, priority).then(this, [this](const Block &block) {
        return m_order->text(block.words);
    });
}

QByteArray ModbusDriver::concentrationUnit() const
{
    return connection().options.value("conc-unit", "ug/m3").toLatin1();
}

Task<Reading> ModbusDriver::read(Priority priority)
{
    const Descriptors fields = map::liveFields(concentrationUnit());
    return readOrdered(Space::Input, fieldsFrom(map::live, fields.size(), 2), priority)
        .then(this, [this, fields](const Block &block) { return map::readingIn(block, fields, *m_order, m_readings); });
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
    const bool isInfo = key == "channels" || key == "digital_sensor";
    const modbus::Field field = QMap<QString, modbus::Field>{
        {"channels", {map::info}},
        {"digital_sensor", sensorField},
        {"modbus_address", {0}},
        {"byte_order", {1}}}.value(key);
    return (isInfo ? readInfo() : readOrdered(Space::Holding, fieldsFrom(0, 2)))
        .then(this, [this, key, field](const Block &block) {
            return wordsOf(block, field).and_then([&](const Words &words) -> Result<Values> {
                if (!isWholeText(words, field))
                    return fail(block.lacking.last());
                return Values{
                    {key, field.width > 1 ? Value(m_order->text(words)) : Value(m_order->word(words.first()))}};
            });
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
    return readOrdered(Space::Input, {{map::clock, 8}}).then(this, [this](const Block &block) {
        const Words &words = block.words;
        const auto field = [&](int index) { return m_order->word(words.at(index)); };
        const std::optional<WallTime> shown =
            WallTime::from(field(0), field(1), field(2), field(3), field(4), field(5));
        const qint64 zone = shown ? qRound64(double(shown->seconds - m_order->longs.read(words, 6)) / 60) * 60 : 0;
        const bool hasZone = zone != 0 && std::abs(zone) <= qint64(15) * 3600;
        return ClockPair{shown, hasZone ? WallTime{m_readAt.toSecsSinceEpoch() + zone} : WallTime::shownBy(m_readAt),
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
    return m_client.writeRegisters(map::clock, words)
        .always(this, std::bind_front(&Driver::confirmClock, this, ClockStep{time->shown, time->due}));
}

QList<Inquiry> ModbusDriver::inquiries() const
{
    const auto reading = [this](Space space, quint16 address, quint16 count, bool isOpen) {
        return Inquiry{m_client.readPayload(space, address, count), {}, isOpen};
    };
    return {reading(Space::Input, 0, ByteOrder::fixedCount, false), reading(Space::Input, map::lastRecord, 28, false),
            reading(Space::Holding, map::clock, 8, false),
            reading(Space::Input, 3000, 1, true)}; // to see how it refuses
}

QList<LogKind> ModbusDriver::logs() const
{
    return {
        {"data", tr("Last record"), tr("Modbus gives the newest record only. The whole log needs the 7500 protocol.")}};
}

Task<Table> ModbusDriver::download(const QString &, const LogQuery &query, const ProgressPtr &)
{
    return readClock()
        .always(this, unlessLacking<ClockPair>)
        .then(this, std::bind_front(&ModbusDriver::readLastRecord, this, query));
}

Task<Table> ModbusDriver::readLastRecord(const LogQuery &query, const std::optional<ClockPair> &time)
{
    if (query.hours && !(time && time->shown))
        return fail(ErrorKind::Unanswered,
                    tr("The monitor's clock could not be read, so its last hours are not known."));
    const std::optional<WallTime> since =
        query.hours ? WallTime{time->shown->seconds - *query.hours * 3600LL + 1} : query.since;
    const Descriptors fields = map::recordFields(concentrationUnit());
    return readOrdered(Space::Input, fieldsFrom(map::lastRecord, fields.size(), 2))
        .then(this, [=, this](const Block &block) -> Result<Table> {
            if (!block.has(block.first))
                return fail(block.lacking.first());
            Record record = map::recordIn(block, fields, *m_order);
            Table table = dataTable(fields);
            const bool logged = record.time.seconds > 0;
            record.time.seconds += time ? time->zoneSeconds.value_or(0) : 0; // it is stamped in Unix time
            if (logged && record.time >= since)
                appendRecord(table, record, fields);
            addRemarks(table);
            table.note =
                withUnit(logs().constFirst().help,
                         time ? QString() : tr("Its clock could not be read, so the record's time may be in UTC."));
            return table;
        });
}

Request ModbusDriver::rawRequest(const QByteArray &bytes) const
{
    return modbus::rawRequest(bytes, m_client.framing());
}

std::unique_ptr<Listener> ModbusDriver::makeListener()
{
    return std::make_unique<ModbusListener>(clock(), concentrationUnit());
}

} // namespace fb::ebam
