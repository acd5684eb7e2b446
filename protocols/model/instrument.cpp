#include "protocols/model/instrument.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/plan_runner.h"

namespace fb {

Instrument::Instrument(const InstrumentType &type, std::shared_ptr<Link> link, const Connection &connection)
    : m_type(type), m_station(std::move(link), type.dialect(connection), connection),
      m_driver(type.makeDriver(m_station)), m_monitor(*m_driver, m_station),
      m_settings(*m_driver), m_events{Table::Stamps::Utc,
                                      {Column::text("kind", tr("Kind")), Column::text("event", tr("Event")),
                                       Column::text("advice", tr("What to check"))}},
      m_refreshTimer(m_station.clock(), [this] { readSettings().detach(); })
{
    connect(&m_monitor, &Monitor::stateChanged, this, &Instrument::onStateChanged);
    connect(m_driver.get(), &Driver::noticed, this, &Instrument::note);
    connect(m_driver.get(), &Driver::settingsOutdated, this, &Instrument::refreshSettings);
    connect(&m_station, &Station::rawWriteSent, this, &Instrument::refreshSettings);
}

Instrument::~Instrument() = default;

QString Instrument::name() const
{
    return connection().name.isEmpty() ? m_type.name : connection().name;
}

QString Instrument::fullName() const
{
    const QString serial = m_monitor.identity().value_or(Identity()).serial;
    return serial.isEmpty() ? tr("%1 on %2").arg(name(), connection().summary())
                            : tr("%1, serial number %2, on %3").arg(name(), serial, connection().summary());
}

bool Instrument::isSimulated() const
{
    return connection().isSimulated() || m_monitor.identity().value_or(Identity()).serial.startsWith("SIM");
}

void Instrument::setReadOnly(bool readOnly)
{
    Connection changed = connection();
    changed.readOnly = readOnly;
    m_station.setConnection(changed);
    if (readOnly)
        interrupt({ErrorKind::Cancelled, tr("Dropped, since the connection was made read-only.")});
}

void Instrument::onStateChanged()
{
    if (isOnline()) {
        m_settings.forget();
        if (m_keepFresh)
            m_refreshTimer.start(300ms); // the first reading goes first
        if (std::exchange(m_wasOnline, true))
            note({Severity::Good, "reconnected", tr("Connected again.")});
        return;
    }
    const Error &error = *m_monitor.error();
    m_epochOfLoss = m_epoch + 1;
    interrupt({ErrorKind::Offline, error.message, error.advice});
    if (m_wasOnline)
        note({Severity::Warning, "disconnected", error.message, error.advice});
}

void Instrument::interrupt(const Error &reason)
{
    ++m_epoch;
    emit interrupted();
    for (const auto &promise : std::exchange(m_waiting, {}))
        promise.finish(fail(reason));
    m_station.dropQueued(reason);
}

void Instrument::refreshSettings()
{
    if (m_keepFresh)
        m_refreshTimer.start(0s);
}

void Instrument::note(const Notice &notice)
{
    if (m_events.rowCount() >= eventLimit)
        m_events.removeFirstRows(1);
    m_events.append(m_station.clock().utc().toMSecsSinceEpoch(), {notice.key, notice.text, notice.advice});
    emit noticed(notice);
}

void Instrument::recordTest(TestResult result)
{
    result.time = m_station.clock().utc();
    emit tested(result);
}

Outcome Instrument::noteTest(const QString &key, const Outcome &outcome)
{
    if (!outcome.test.isEmpty())
        recordTest({.key = key,
                    .title = outcome.test,
                    .passed = outcome.passed,
                    .summary = outcome.text,
                    .verdict = outcome.verdict});
    return outcome;
}

template <class F>
auto Instrument::inTurn(F work)
{
    const Promise<Done> turn;
    if (!isOnline())
        turn.finish(fail(ErrorKind::Offline, Text::tr("%1 is not connected.").arg(name()),
                         m_monitor.error().value_or(Error()).text()));
    else if (std::exchange(m_busy, true))
        m_waiting.push_back(turn);
    else
        turn.finish(Done{});
    return turn.task().then(this, [this, work](Done) {
        return work().always(this, [this](auto result) {
            endTurn();
            return result;
        });
    });
}

void Instrument::endTurn()
{
    m_busy = !m_waiting.empty();
    if (m_busy) {
        const Promise<Done> next = m_waiting.front();
        m_waiting.pop_front();
        next.finish(Done{});
    }
}

Task<JournalEntry> Instrument::begin(JournalEntry entry, int epoch, bool urgent)
{
    entry.serial = ++m_journalSerial;
    entry.time = m_station.clock().utc();
    // A journal that cannot be written raises its own alarm, and must not keep anyone from operating the plant.
    const Journal journal = m_journal; // it may replace itself
    return (journal ? journal(entry) : Task<Done>(Done{}))
        .always(this, [this, entry, epoch, urgent](const Result<Done> &) mutable -> Result<JournalEntry> {
            if (epoch >= (urgent ? m_epochOfLoss : m_epoch))
                return entry;
            entry.status = ChangeStatus::NotSent;
            entry.detail = tr("Dropped: the line was lost or a stop was sent in the meantime.");
            settle(entry);
            return fail(ErrorKind::Cancelled, entry.detail);
        });
}

void Instrument::settle(JournalEntry entry)
{
    if (entry.serial == 0) {
        entry.serial = ++m_journalSerial;
        entry.time = m_station.clock().utc();
    }
    if (m_journal)
        m_journal(entry).detach();
}

Task<Values> Instrument::readSettings(const QStringList &keys, const ProgressPtr &progress)
{
    return inTurn([=, this] { return m_settings.read(keys, progress); });
}

Task<Plan> Instrument::prepare(const Values &wanted)
{
    return inTurn([this, wanted] { return m_settings.prepare(wanted); }).then(this, [this, epoch = m_epoch](Plan plan) {
        plan.epoch = epoch;
        for (const Plan::Step &step : std::as_const(plan.steps)) {
            const LineSettings line = m_driver->connectionAfter(step.key, step.value).line;
            if (line != connection().line && connection().isNetwork())
                plan.warnings << tr("The device server does not follow. Set it to the new line settings afterwards.");
            else if (line != connection().line && link().stations().size() > 1)
                plan.warnings << tr("The other instruments on this bus keep their line settings. Change them too.");
        }
        plan.warnings.removeDuplicates();
        return plan;
    });
}

Task<Plan> Instrument::apply(const Plan &plan, const ProgressPtr &progress)
{
    return inTurn([=, this]() -> Task<Plan> {
        if (const auto allowed = m_station.mayWrite(); !allowed)
            return fail(allowed.error());
        if (plan.epoch != m_epoch)
            return fail(ErrorKind::Cancelled,
                        tr("The line was lost or a stop was sent since the review, so nothing was written."),
                        tr("Review the changes again."));
        auto *runner =
            new PlanRunner({*m_driver, m_station, m_settings,
                            [this, epoch = plan.epoch](const JournalEntry &entry) { return begin(entry, epoch); },
                            [this](const JournalEntry &entry) { settle(entry); }},
                           plan, progress, this);
        connect(runner, &PlanRunner::advanced, this, &Instrument::changeAdvanced);
        // A poll that straddles a change of address, unit or byte order would mix the old with the new.
        m_monitor.setHeld(std::ranges::any_of(
            plan.changes, [](const Change &change) { return change.setting.scope == Setting::Scope::Line; }));
        return runner->run().always(this, [this, runner](const Result<Plan> &result) {
            m_monitor.setHeld(false);
            runner->deleteLater();
            return result;
        });
    });
}

Task<Done> Instrument::set(const Values &wanted)
{
    return prepare(wanted)
        .then(this, [this](const Plan &plan) { return apply(plan); })
        .then(this, [](const Plan &plan) { return plan.error ? fail(*plan.error) : Result<Done>(); });
}

Result<Action> Instrument::action(const QString &key) const
{
    const QList<Action> actions = m_driver->actions();
    const Action *found = findByKey(actions, key);
    return found ? Result<Action>(*found) : unknownKey(key, keysOf(actions));
}

Task<QString> Instrument::consequence(const QString &key)
{
    const Result<Action> found = action(key);
    if (!found)
        return fail(found.error());
    if (found->guard.isEmpty() || found->urgent)
        return found->guard;
    return inTurn([this, found] { return m_driver->consequence(*found); });
}

Task<Outcome> Instrument::perform(const QString &key, const Values &arguments, const ProgressPtr &progress)
{
    const Result<Action> found = action(key);
    if (!found)
        return fail(found.error());
    Values given = arguments;
    for (const Setting &parameter : found->parameters) {
        if (!given.contains(parameter.key))
            given[parameter.key] = "";
    }
    const Result<Values> accepted = acceptAll(found->parameters, given);
    if (!accepted)
        return fail(accepted.error());
    if (found->effect == Effect::Read)
        return inTurn([=, this] { return m_driver->perform(key, *accepted, progress); })
            .then(this, [this, key](const Outcome &outcome) { return noteTest(key, outcome); });
    if (const auto allowed = m_station.mayWrite(); !allowed)
        return fail(allowed.error());
    if (!found->urgent)
        return inTurn([=, this] { return performNow(*found, *accepted, progress); });
    interrupt({ErrorKind::Cancelled, tr("Dropped, since “%1” went ahead of it.").arg(found->label)});
    return performNow(*found, *accepted, progress);
}

Task<Outcome> Instrument::performNow(const Action &action, const Values &arguments, const ProgressPtr &progress)
{
    if (progress->isCancelled())
        return cancelled();
    QStringList shown;
    for (const Setting &parameter : action.parameters)
        shown << parameter.display(arguments.value(parameter.key));
    const JournalEntry draft{.kind = JournalEntry::Kind::Action,
                             .key = action.key,
                             .label = action.label,
                             .to = shown.isEmpty() ? Value() : Value(shown.join(", "))};
    return begin(draft, m_epoch, action.urgent).then(this, [=, this](const JournalEntry &begun) {
        return m_driver->perform(action.key, arguments, progress)
            .always(this, [this, action, entry = begun](const Result<Outcome> &outcome) mutable {
                entry.status = !outcome            ? statusAfter(outcome.error())
                               : outcome->verified ? ChangeStatus::Verified
                                                   : ChangeStatus::Acknowledged;
                entry.detail = outcome ? outcome->text : outcome.error().text();
                settle(entry);
                if (outcome)
                    noteTest(action.key, *outcome);
                if (action.changesSettings)
                    refreshSettings();
                if (m_monitor.clockDrift())
                    m_monitor.refreshClock();
                return outcome;
            });
    });
}

Task<Table> Instrument::download(const QString &log, const LogQuery &query, const ProgressPtr &progress)
{
    const QList<LogKind> logs = m_driver->logs();
    if (!findByKey(logs, log))
        return fail(ErrorKind::InvalidValue, tr("%1 has no log “%2”.").arg(m_type.name, log),
                    logs.isEmpty() ? QString() : tr("It has: %1.").arg(keysOf(logs).join(", ")));
    return inTurn([=, this] { return m_driver->download(log, query, progress); })
        .then(this, [this, log](const Table &table) {
            emit downloaded(log, table);
            return table;
        });
}

std::optional<QString> Instrument::hazard(const QByteArray &bytes) const
{
    QStringList hazards;
    for (const Station *station : link().stations()) {
        if (const auto text = station->dialect().hazard(bytes))
            hazards << *text;
    }
    hazards.removeDuplicates();
    return hazards.isEmpty() ? std::nullopt : std::optional(hazards.join(' '));
}

std::optional<QString> Instrument::otherRecipient(const QByteArray &bytes) const
{
    const std::optional<int> address = m_station.dialect().addressOf(bytes);
    if (!address || address == connection().address)
        return std::nullopt;
    return *address == 0 ? tr("Every instrument on %1").arg(connection().port)
                         : tr("Address %1 on %2, not %3").arg(QString::number(*address), connection().port, name());
}

Task<Reply> Instrument::sendRaw(const QByteArray &bytes)
{
    Request request = m_driver->rawRequest(bytes);
    request.attempts = 1;
    request.manual = true;
    const std::optional<QString> danger = hazard(bytes);
    if (!danger)
        return m_station.ask(request);

    // The confirmation and the job would name the instrument that was there before.
    if (const auto &error = m_monitor.error();
        error && error->kind == ErrorKind::WrongInstrument && m_monitor.identity())
        return fail(*error);
    // Raw bytes reach every instrument on the bus, whichever console they were typed in.
    for (const Station *station : link().stations()) {
        if (station->connection().readOnly && station->dialect().hazard(bytes))
            return fail(station->mayWrite().error());
    }
    request.effect = Effect::Command;
    const Frame shown{.bytes = m_station.dialect().mask(bytes), .dialect = &m_station.dialect()};
    const std::optional<QString> other = otherRecipient(bytes);
    const QString label = (other ? *other + ": " : QString()) + shown.explain().summary;
    return begin({.kind = JournalEntry::Kind::Frame, .key = "raw", .label = label, .to = shown.text()}, m_epoch)
        .then(this, [this, request](const JournalEntry &begun) {
            return m_station.ask(request).always(this, [this, entry = begun](const Result<Reply> &reply) mutable {
                const Frame answer{.role = Frame::Role::Reply,
                                   .bytes = m_station.dialect().mask(reply.value_or(Reply()).value(0)),
                                   .dialect = &m_station.dialect()};
                entry.status = !reply                       ? statusAfter(reply.error())
                               : answer.explain().isRefusal ? ChangeStatus::Failed
                                                            : ChangeStatus::Acknowledged;
                entry.detail = reply ? answer.text() : reply.error().text();
                settle(entry);
                for (Station *station : link().stations())
                    emit station->rawWriteSent();
                return reply;
            });
        });
}

} // namespace fb
