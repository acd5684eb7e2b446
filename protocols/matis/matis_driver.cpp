#include "protocols/matis/matis_driver.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/matis/breaker_operation.h"
#include "protocols/matis/fault_walk.h"
#include "protocols/matis/matis_plan.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::matis {

using modbus::Space;

namespace {

QString serialFrom(const Words &words)
{
    return QString::fromLatin1(modbus::toBytes(words.first(legacy::serialCount)).toHex().toUpper());
}

} // namespace

BreakerDriver::BreakerDriver(Station &station) : Driver(station), m_client(station), m_clock(station)
{
    connect(&m_faults, &FaultHistory::noticed, this, &Driver::noticed);
}

Task<Identity> BreakerDriver::identify()
{
    return findMap().always(this, [this](const Result<Identity> &found) -> Task<Identity> {
        // The manual leaves the parity of legacy units open.
        const Connection even = connection();
        const bool mayBeLegacy =
            even.options.value("map") == "legacy" || (even.line.baud == 38400 && even.options.value("map") != "2018");
        if (found || !found.error().replyLost() || !mayBeLegacy || m_traits.map || even.line.parity != Parity::Even ||
            even.isNetwork() || station().link().stations().size() > 1)
            return found;
        Connection none = even;
        none.line.parity = Parity::None;
        station().setConnection(none);
        return probe(Map::Legacy).always(this, [this, even, found](const Result<Identity> &second) {
            if (!second)
                station().setConnection(even);
            return second ? second : found;
        });
    });
}

// The breaker stays silent on a register that it lacks, so the maps are tried in turn, likeliest first.
Task<Identity> BreakerDriver::findMap()
{
    const QString chosen = connection().options.value("map", "auto");
    const Map first = chosen == "auto"
                          ? m_traits.map.value_or(connection().line.baud >= 38400 ? Map::Legacy : Map::Modern)
                      : chosen == "legacy" ? Map::Legacy
                                           : Map::Modern;
    const Map second = chosen != "auto" ? first : first == Map::Legacy ? Map::Modern : Map::Legacy;
    const auto result = std::make_shared<Result<Identity>>();
    const QList<Map> order = station().isProbing() ? QList{first, second}.mid(0, first == second ? 1 : 2)
                                                   : QList{first, second, first, second};
    const auto isWorthAnother = [result](const Result<Identity> &found) {
        // Prefer a checksum error to a later time-out: it tells the user more.
        if (found || *result || result->error().kind != ErrorKind::BadChecksum)
            *result = found;
        return !found && (found.error().replyLost() || found.error().kind == ErrorKind::Rejected);
    };
    const auto probeNext = [this, isWorthAnother, left = order]() mutable {
        return left.isEmpty() ? Task<bool>(false) : probe(left.takeFirst()).always(this, isWorthAnother);
    };
    return repeat(this, probeNext).then(this, [this, result, chosen] {
        if (!*result && result->error().kind == ErrorKind::Timeout && chosen == "auto" &&
            connection().line.baud == 4800)
            result->error().advice += ' ' + tr("Units from before 2018 start at 38400 baud.");
        return *result;
    });
}

Task<Identity> BreakerDriver::probe(Map map)
{
    const bool old = map == Map::Legacy;
    return (old ? m_client.read(Space::Input, 0, legacy::state + 1, Priority::User, 1)
                : m_client.read(Space::Holding, modern::state, 2, Priority::User, 1))
        .then(this, [this, map, old](const Words &words) -> Result<Identity> {
            const int frame = words.at(old ? legacy::frame : 1);
            // Some devices answer any address, with zeros.
            if (frame < 16 || frame > 6300)
                return fail(
                    ErrorKind::Rejected,
                    tr("The device reports a frame rating of %1 A, so it is not this kind of breaker.").arg(frame),
                    tr("Check the address and the instrument type."));
            m_traits = {map, frame};
            m_clock.setMap(map);
            m_listsIr1.reset();
            m_legacyIr1.reset();
            m_sideReadDue = 0s;
            const Identity identity{QString("MT M5EL %1 A (%2 map)").arg(frame).arg(old ? "legacy" : "2018"),
                                    old ? serialFrom(words) : QString()};
            // Without a serial number, this may be another breaker than before.
            if (std::exchange(m_identity, identity) != identity || !old)
                m_faults.forget(map);
            return identity;
        });
}

Task<QString> BreakerDriver::readSerial(Priority priority)
{
    return m_client.read(Space::Input, 0, legacy::serialCount, priority).then(this, serialFrom);
}

Task<Reading> BreakerDriver::read(Priority priority)
{
    // What the live block lacks is read every ten seconds: Ir1 on the legacy map, the fault record on the other.
    const bool sideRead = clock().now() >= m_sideReadDue;
    if (sideRead)
        m_sideReadDue = clock().now() + 10s;
    if (isLegacy()) {
        const std::optional<double> before = m_legacyIr1;
        const Task<Values> ir1 = sideRead ? readBlock(legacy::ir1, 1, priority) : Task<Values>(Values());
        return ir1
            .then(this,
                  [this, priority, before](const Values &) {
                      if (before && before != m_legacyIr1)
                          emit settingsOutdated();
                      return m_client.read(Space::Input, legacy::live, legacy::liveCount, priority);
                  })
            .then(this, [this](const Words &words) {
                m_faults.noteShown(decodeLegacyFault(words));
                return decodeLive(Map::Legacy, words, m_legacyIr1);
            });
    }
    return m_client.read(Space::Holding, modern::live, modern::liveCount, priority)
        .then(this, [this, sideRead, priority](const Words &words) {
            m_faults.noteState(words.at(modern::state - modern::live));
            if ((m_faults.hasStateMoved() || sideRead) && priority == Priority::Poll && !m_walking)
                readShownFault(priority).detach();
            const quint16 ir1 = words.last();
            if (m_listsIr1.value_or(ir1) != ir1) {
                m_listsIr1.reset();
                emit settingsOutdated();
            }
            return decodeLive(Map::Modern, words, ir1 == 0xFFFF ? std::nullopt : std::optional<double>(ir1));
        });
}

Task<FaultRecord> BreakerDriver::readShownFault(Priority priority)
{
    const int attempts = priority == Priority::Poll ? 1 : 3;
    return (isLegacy()
                ? m_client.read(Space::Input, legacy::live, legacy::counter - legacy::live + 1, priority, attempts)
                : m_client.read(Space::Holding, modern::fault, modern::faultCount, priority, attempts))
        .then(this, [this](const Words &words) {
            FaultRecord record = isLegacy() ? decodeLegacyFault(words) : decodeModernFault(words);
            if (!m_walking)
                m_faults.noteShown(record);
            return record;
        });
}

Task<QString> BreakerDriver::addLastFault(const QString &guard)
{
    return readShownFault().always(this, [this, guard](const Result<FaultRecord> &shown) {
        return guard + '\n' + (shown ? m_faults.describeLast(*shown) : tr("Its last fault could not be read."));
    });
}

ActionHandlers BreakerDriver::handlers()
{
    const auto operating = [this](Operation operation) {
        return [this, operation](const ActionHandler::Call &call) {
            auto *run = new BreakerOperation(station(), *m_traits.map, operation, call.progress, this);
            return deleteAfter(run, run->run([this] { return read(Priority::User); }));
        };
    };
    const auto withLastFault = std::bind_front(&BreakerDriver::addLastFault, this);
    const auto setClock = [this](const auto &) { return m_clock.write().always(this, &Driver::confirmClock); };
    return {{"open", {operating(Operation::Open)}},
            {"close", {operating(Operation::Close), withLastFault}},
            {"reset", {operating(Operation::Reset), withLastFault}},
            {"sync_clock", {setClock, std::bind_front(&BreakerClock::describe, &m_clock)}}};
}

Task<Values> BreakerDriver::readBlock(quint16 first, quint16 count, Priority priority)
{
    return m_client.read(Space::Holding, first, count, priority)
        .then(this, [this, first](const Words &words) -> Task<Values> {
            const auto decode = [this, first, words] {
                Values values = decodeSettings(m_traits, first, words);
                if (isLegacy())
                    m_legacyIr1 = values.value("ir1").number();
                return values;
            };
            // The steps on offer may depend on Ir1.
            if (first != modern::protection || m_listsIr1 == words.first())
                return decode();
            return m_client.read(Space::Holding, modern::lists, modern::listsCount)
                .then(this, [this, words, decode](const Words &lists) {
                    m_traits.lists = lists;
                    m_listsIr1 = words.first();
                    return decode();
                });
        });
}

Task<Values> BreakerDriver::readSetting(const QString &key)
{
    if (isLegacy())
        return readBlock(0, legacy::holdingCount);
    return rowOf(parameters(m_traits, {}), key).address < modern::protection
               ? readBlock(modern::line, 4)
               : readBlock(modern::protection, modern::protectionCount);
}

Task<Done> BreakerDriver::writeAlong(const Setting &setting, const Value &value, const Values &along)
{
    Parameter row = rowOf(parameters(m_traits, {}), setting.key);
    if (!m_traits.map || row.setting.key.isEmpty() || row.address == modern::operate)
        return unknownKey(setting.key, {});
    row.setting = setting; // with the choices for the present Ir1 and leakage type
    if (row.shift < 0)
        return m_client.writeRegister(row.address, row.encode(value));
    if (row.shift > 0) {
        const Parameter level = rowOf(parameters(m_traits, {{setting.key, value}}), "leakage_level");
        const Result<Value> step = level.setting.accept(along.value(level.setting.key));
        if (!step)
            return fail(step.error());
        return m_client.writeRegister(row.address, quint16(row.encode(value) << row.shift | level.encode(*step)));
    }
    return m_client.read(Space::Holding, row.address, 1).then(this, [this, row, value](const Words &packed) {
        return m_client.writeRegister(row.address, quint16((packed.first() & 0xFF00) | row.encode(value)));
    });
}

void BreakerDriver::refine(Plan &plan, const Values &current) const
{
    refinePlan(plan, m_traits, current);
}

Connection BreakerDriver::connectionAfter(const QString &key, const Value &value) const
{
    Connection moved = connection();
    if (key == "address")
        moved.address = value.toInt();
    else if (key == "baud")
        moved.line.baud = value.toInt();
    else if (key == "parity")
        moved.line.parity = *parityNamed(value.toString());
    else if (key == "stop_bits")
        moved.line.stopBits = *stopBitsNamed(value.toString());
    return moved;
}

QList<Threshold> BreakerDriver::thresholds(const Values &values) const
{
    QList<Threshold> levels;
    const auto add = [&](const char *key, const char *channel, const char *unit, const QString &label) {
        if (const auto level = values.value(key).number())
            levels << Threshold{channel, *level, unit, label};
    };
    add("ir1", "current_a", "A", "Ir1");
    if (values.value("leakage_type") != "off")
        add("leakage_level", "leakage", "mA", tr("Leakage level"));
    return levels;
}

QList<LogKind> BreakerDriver::logs() const
{
    return {{"faults", tr("Fault log"),
             isLegacy() ? tr("This breaker keeps its last fault only. Others are collected while it is connected.")
                        : tr("Why and when the breaker tripped, with the voltages and currents at that moment.")}};
}

Task<Table> BreakerDriver::download(const QString &, const LogQuery &query, const ProgressPtr &progress)
{
    const auto finish = [this, query](const QList<FaultRecord> &records) {
        const Table table = faultTable(records);
        const std::optional<WallTime> since =
            query.hours ? WallTime{m_clock.localTime().seconds - *query.hours * 3600LL} : query.since;
        return since ? table.between(since->seconds * 1000) : table;
    };
    if (isLegacy())
        return readShownFault().then(this, [this, finish](const FaultRecord &last) {
            Table table = finish(m_faults.records());
            table.note =
                tr("The breaker has counted %1 faults, and keeps the last one only.").arg(last.counter.value_or(0));
            return table;
        });
    m_walking = true;
    auto *walk = new FaultWalk(station(), progress, this);
    return walk->run().always(this, [this, walk, finish](const Result<Done> &ended) -> Result<Table> {
        m_walking = false;
        walk->deleteLater();
        if (!ended && walk->records().isEmpty())
            return fail(ended.error());
        m_faults.noteWalk(walk->records(), ended && walk->cursorWorks());
        Table table = finish(walk->records());
        if (ended && !walk->cursorWorks())
            table.note = tr("The breaker took no step through its log, so it may hold more faults than are shown.");
        if (!ended)
            table.incomplete = ended.error();
        if (!ended && ended.error().kind == ErrorKind::ReadOnly)
            table.incomplete->message =
                tr("Moving through the log is a write, which this read-only connection blocks.");
        return table;
    });
}

Request BreakerDriver::rawRequest(const QByteArray &bytes) const
{
    return modbus::rawRequest(bytes);
}

} // namespace fb::matis
