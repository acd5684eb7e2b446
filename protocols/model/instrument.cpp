#include "protocols/model/instrument.h"

#include "protocols/core/logging.h"
#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/listening_driver.h"
#include "protocols/model/plan_runner.h"
#include "protocols/model/raw_sender.h"

namespace fb {

Instrument::Instrument(const InstrumentType &type, std::shared_ptr<Link> link, const Connection &connection)
    : m_type(type), m_station(std::move(link), type.dialect(connection), connection),
      m_driver(type.makeDriver(m_station)),
      m_listening(connection.listenOnly ? std::make_unique<ListeningDriver>(m_station, *m_driver) : nullptr),
      m_monitor(source(), m_station), m_settings(source()),
      m_handlers(m_driver->handlers()), m_events{Table::Stamps::Utc,
                                                 {Column::text("kind", tr("Kind")), Column::text("event", tr("Event")),
                                                  Column::text("advice", tr("What to check"))}},
      m_refreshTimer(m_station.clock(), [this] { readSettings().detach(); })
{
    m_keepFresh = connection.listenOnly; // that costs nothing, and the record gets each value as it was first heard
    connect(&m_monitor, &Monitor::stateChanged, this, &Instrument::onStateChanged);
    connect(&m_monitor, &Monitor::pollMissed, this, &Instrument::voidConsent);
    connect(&m_station, &Station::fellSilent, this, [this] {
        if (m_monitor.identity().value_or(Identity()).serial.isEmpty()) // so nothing could show a swap
            voidConsent();
    });
    connect(m_driver.get(), &Driver::restarted, this, &Instrument::voidConsent);
    connect(&source(), &Driver::noticed, this, &Instrument::note);
    connect(&source(), &Driver::settingsOutdated, this, &Instrument::refreshSettings);
    connect(&m_station, &Station::rawWriteSent, this, &Instrument::refreshSettings);
}

Instrument::~Instrument() = default;

void Instrument::rename(const QString &name, const QString &tag)
{
    Connection changed = connection();
    changed.name = name;
    changed.tag = tag;
    m_station.setConnection(changed);
    emit renamed();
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
        interrupt({ErrorKind::Cancelled, tr("Dropped, since the connection was made read-only.")}, Station::Drop::All);
}

void Instrument::setOccupant(QObject *occupant)
{
    m_occupant = occupant;
    emit occupantChanged();
}

bool Instrument::isAnotherUnit() const
{
    return m_monitor.error() && m_monitor.error()->kind == ErrorKind::WrongInstrument && m_monitor.identity();
}

void Instrument::voidConsent()
{
    m_gate.voidAll();
    emit consentLapsed();
}

void Instrument::onStateChanged()
{
    if (isOnline()) {
        voidConsent();
        m_settings.forget();
        if (m_keepFresh)
            m_refreshTimer.start(300ms); // the first reading goes first
        if (std::exchange(m_wasOnline, true))
            note({Severity::Good, "reconnected", tr("Connected again.")});
        return;
    }
    const Error &error = *m_monitor.error();
    ++m_losses;
    m_gate.voidAll();
    interrupt({ErrorKind::Offline, error.message, error.advice},
              isAnotherUnit() ? Station::Drop::All : Station::Drop::AllButStops);
    emit consentLapsed();
    if (m_wasOnline)
        note({Severity::Warning, "disconnected", error.message, error.advice});
}

void Instrument::interrupt(const Error &reason, Station::Drop which)
{
    ++m_epoch;
    m_gate.noteStop();
    emit interrupted(reason);
    m_turns.dropWaiting(reason);
    m_station.dropQueued(reason, which);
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
    const RoutineTest *routine = findByKey(m_type.routineTests, result.key);
    for (const QString &key : routine ? routine->settings : QStringList())
        result.settings[key] = m_settings.values().value(key);
    emit tested(result);
}

void Instrument::recordIfTest(const QString &key, const Outcome &outcome)
{
    if (!outcome.test.isEmpty())
        recordTest({.key = key,
                    .title = outcome.test,
                    .passed = outcome.passed,
                    .summary = outcome.text,
                    .verdict = outcome.verdict});
}

template <class F>
auto Instrument::inTurn(F work)
{
    using Turn = decltype(m_turns.take(work));
    if (!isOnline())
        return Turn(fail(ErrorKind::Offline, Text::tr("%1 is not connected.").arg(name()),
                         m_monitor.error().value_or(Error()).text()));
    return m_turns.take(work);
}

Task<JournalEntry> Instrument::begin(JournalEntry entry, const std::function<bool()> &wanted)
{
    entry.serial = ++m_journalSerial;
    entry.time = m_station.clock().utc();
    // A journal that cannot be written raises its own alarm, and must not keep anyone from operating the plant.
    const Journal journal = m_journal; // it may replace itself
    return (journal ? journal(entry) : Task<Done>(Done{}))
        .always(this, [this, entry, wanted]() mutable -> Result<JournalEntry> {
            if (wanted())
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
    qCInfo(logInstrument).noquote() << connection().summary() << entry.key << entry.to.toString()
                                    << nameOf(entry.status) << entry.detail;
    if (m_journal)
        m_journal(entry).detach();
    m_checkUp.noteChange(entry);
}

Task<Values> Instrument::readSettings(const QStringList &keys, const ProgressPtr &progress)
{
    return inTurn([=, this] { return m_settings.read(keys, progress); });
}

Task<Done> Instrument::survey(Driver::Reach reach)
{
    return inTurn([this, reach] { return source().survey(reach); });
}

Task<Done> Instrument::awaitTurn()
{
    return inTurn([] { return Task<Done>(Done{}); });
}

Task<Plan> Instrument::prepare(const Values &wanted)
{
    return inTurn([this, wanted] { return m_settings.prepare(wanted); }).then(this, [this, epoch = m_epoch](Plan plan) {
        plan.epoch = epoch;
        for (const Plan::Step &step : std::as_const(plan.steps)) {
            const LineSettings line = m_driver->connectionAfter(step.key, step.value).line;
            if (line != connection().line && !connection().setsLine())
                plan.warnings << tr("The device server does not follow. Set it to the new line settings afterwards.");
            else if (line != connection().line && link().stations().size() > 1)
                plan.warnings << tr("The other instruments on this bus keep their line settings. Change them too.");
        }
        plan.warnings.removeDuplicates();
        return plan;
    });
}

ConsentRequest Instrument::consentForPlan(const Plan &plan) const
{
    return m_gate.request(fullName(), plan.guards().join('\n'), {Work::of(plan), plan.needsService()});
}

Task<Plan> Instrument::apply(const Plan &plan, const Consent &consent, const ProgressPtr &progress)
{
    return inTurn([=, this] {
        return checkSameUnit(consentForPlan(plan).isNeeded()).then(this, [=, this] {
            return applyNow(plan, consent, progress);
        });
    });
}

Task<Done> Instrument::checkSameUnit(bool guarded)
{
    return m_monitor.checkSerial(guarded ? Monitor::When::Always : Monitor::When::AfterSilence)
        .always(this, [](const Result<Done> &same) { return same ? same : nothingSent(same.error()); });
}

Task<Plan> Instrument::applyNow(const Plan &plan, const Consent &consent, const ProgressPtr &progress)
{
    if (const auto allowed = m_station.mayWrite(); !allowed)
        return fail(allowed.error());
    const auto isCurrent = [this, epoch = plan.epoch] { return epoch == m_epoch; };
    if (!isCurrent())
        return fail(ErrorKind::Cancelled,
                    tr("The line was lost or a stop was sent since the review, so nothing was written."),
                    tr("Review the changes again."));
    if (const auto agreed = m_gate.admit(consent, {Work::of(plan), plan.needsService()});
        !agreed && consentForPlan(plan).isNeeded())
        return fail(agreed.error());

    auto *runner = new PlanRunner({*m_driver, m_station, m_settings,
                                   [this, isCurrent](const JournalEntry &entry) { return begin(entry, isCurrent); },
                                   [this](const JournalEntry &entry) { settle(entry); }, isCurrent},
                                  plan, progress, this);
    connect(runner, &PlanRunner::advanced, this, &Instrument::changeAdvanced);
    // A poll that straddles a change of address, unit or byte order would mix the old with the new.
    m_monitor.setHeld(std::ranges::any_of(
        plan.changes, [](const Change &change) { return change.setting.scope == Setting::Scope::Line; }));
    return deleteAfter(runner, runner->run()).always(this, [this](const Result<Plan> &result) {
        m_monitor.setHeld(false);
        return result;
    });
}

Task<Done> Instrument::set(const Values &wanted)
{
    return prepare(wanted)
        .then(this, [this](const Plan &plan) { return apply(plan, {}); })
        .then(this, [](const Plan &plan) { return plan.error ? fail(*plan.error) : Result<Done>(); });
}

Result<Action> Instrument::action(const QString &key) const
{
    const QList<Action> actions = m_type.actions();
    const Action *found = findByKey(actions, key);
    return found ? Result<Action>(*found) : unknownKey(key, keysOf(actions));
}

Result<Done> Instrument::mayPerform(const Action &action) const
{
    if (!m_handlers.value(action.key).perform)
        return fail(ErrorKind::InvalidValue, tr("“%1” is not implemented, so nothing was sent.").arg(action.key));
    if (action.effect == Effect::Read && !connection().listenOnly)
        return Done{};
    // A unit that does not answer may still hear a stop.
    if (action.isStop() && connection().mayWrite())
        return isAnotherUnit() ? nothingSent(*m_monitor.error()) : Result<Done>();
    return m_station.mayWrite();
}

Task<ConsentRequest> Instrument::consentForAction(const QString &key, const Values &arguments)
{
    const Result<Action> found = action(key);
    const Result<Values> accepted =
        found.and_then([&](const Action &known) { return acceptAll(known.parameters, arguments); });
    if (!accepted)
        return fail(accepted.error());
    ConsentRequest request = consentForWorks(found->guard, {Work::action(key, *accepted)});
    const auto describe = m_handlers.value(key).describe;
    if (!describe || found->urgent)
        return request;
    return inTurn([describe, guard = found->guard] { return describe(guard); })
        .then(this, [request](const QString &consequence) mutable {
            request.consequence = consequence;
            return request;
        });
}

ConsentRequest Instrument::consentForWorks(const QString &consequence, const QList<Work> &works) const
{
    return m_gate.request(fullName(), consequence, {works});
}

Task<Outcome> Instrument::perform(const QString &key, const Values &arguments, const Consent &consent,
                                  const ProgressPtr &progress)
{
    const Result<Action> found = action(key);
    if (!found)
        return fail(found.error());
    const Result<Values> accepted = acceptComplete(found->parameters, arguments);
    if (!accepted)
        return fail(accepted.error());
    if (const auto allowed = mayPerform(*found); !allowed) {
        if (found->isStop()) // that someone tried to stop it belongs in the record
            settle({.kind = JournalEntry::Kind::Action,
                    .key = key,
                    .label = found->label,
                    .status = ChangeStatus::NotSent,
                    .detail = allowed.error().message});
        return fail(allowed.error());
    }
    const ActionHandler::Call call{*accepted, progress};
    const auto admit = [this, consent, action = *found, work = Work::action(key, *accepted)] {
        return action.guard.isEmpty() ? Result<Done>()
                                      : m_gate.admit(consent, {.works = {work}, .urgent = action.urgent});
    };
    if (const auto agreed = admit(); !agreed)
        return fail(agreed.error());

    if (found->urgent) {
        if (isOnline())
            interrupt({ErrorKind::Cancelled, tr("Dropped, since “%1” went ahead of it.").arg(found->label)},
                      Station::Drop::AllButStops);
        return performWrite(*found, call);
    }
    // The consent is checked again, since it may lapse while the action waits for its turn.
    return inTurn([this, admit, action = *found, call] {
        return checkSameUnit(!action.guard.isEmpty()).then(this, admit).then(this, [=, this] {
            return action.effect == Effect::Read ? performRead(action, call) : performWrite(action, call);
        });
    });
}

Task<Outcome> Instrument::performRead(const Action &action, const ActionHandler::Call &call)
{
    return m_handlers.value(action.key).perform(call).then(this, [this, key = action.key](const Outcome &outcome) {
        recordIfTest(key, outcome);
        return outcome;
    });
}

Task<Outcome> Instrument::performWrite(const Action &action, const ActionHandler::Call &call)
{
    if (call.progress->isCancelled())
        return cancelled();
    QStringList shown;
    for (const Setting &parameter : action.parameters)
        shown << parameter.display(call.arguments.value(parameter.key));
    const JournalEntry draft{.kind = JournalEntry::Kind::Action,
                             .key = action.key,
                             .label = action.label,
                             .to = shown.isEmpty() ? Value() : Value(shown.join(", ")),
                             .urgent = action.urgent};
    const auto wanted = [this, action, epoch = m_epoch, losses = m_losses] {
        return action.isStop() ? !isAnotherUnit() : action.urgent ? losses == m_losses : epoch == m_epoch;
    };
    return begin(draft, wanted).then(this, [this, action, call](const JournalEntry &entry) {
        return m_handlers.value(action.key)
            .perform(call)
            .always(this, &Instrument::checkWhoFollowed)
            .always(this, [this, action, entry](const Result<Outcome> &outcome) {
                settleAction(action, entry, outcome);
                return outcome;
            });
    });
}

// An urgent action does not wait for the serial number, but its verdict does.
Task<Outcome> Instrument::checkWhoFollowed(const Result<Outcome> &outcome)
{
    if (!outcome && outcome.error().kind != ErrorKind::Mismatch)
        return outcome; // it claims nothing
    return m_monitor.checkSerial(Monitor::When::AfterSilence).always(this, [this, outcome]() -> Result<Outcome> {
        if (!isAnotherUnit())
            return outcome;
        return fail(ErrorKind::OutcomeUnknown,
                    tr("Outcome unknown: it may have gone to another unit.") + ' ' + m_monitor.error()->message,
                    tr("Check both."));
    });
}

void Instrument::settleAction(const Action &action, JournalEntry entry, const Result<Outcome> &outcome)
{
    entry.status = !outcome            ? statusAfter(outcome.error())
                   : outcome->verified ? ChangeStatus::Verified
                                       : ChangeStatus::Acknowledged;
    entry.detail = outcome ? outcome->text : outcome.error().text();
    if (const std::optional<ClockStep> step = outcome ? outcome->clockStep : std::nullopt) {
        entry.from = step->from ? step->from->text() : ClockError().text();
        entry.to = step->to.text();
        m_checkUp.noteClockStep(*step);
    }
    settle(entry);
    if (outcome)
        recordIfTest(action.key, *outcome);
    if (action.unlocks)
        m_station.repertoire().forgetLacks();
    if (action.changesSettings || action.unlocks)
        refreshSettings();
    if (m_monitor.clockError())
        m_monitor.refreshClock().detach();
}

Task<Table> Instrument::download(const QString &log, const LogQuery &query, const ProgressPtr &progress)
{
    const QList<LogKind> logs = m_driver->logs();
    if (!findByKey(logs, log))
        return fail(ErrorKind::InvalidValue, tr("%1 has no log “%2”.").arg(m_type.name, log),
                    logs.isEmpty() ? QString() : tr("It has: %1.").arg(keysOf(logs).join(", ")));
    return inTurn([=, this] { return source().download(log, query, progress); })
        .then(this, [this, log, query](Table table) {
            table.partial = query.isRanged();
            emit downloaded(log, table);
            return table;
        });
}

ConsentRequest Instrument::consentForFrame(const QByteArray &bytes) const
{
    return m_gate.request(otherRecipient(m_station, name(), bytes).value_or(fullName()),
                          hazardOnBus(m_station, bytes).value_or(QString()), {{Work::frame(bytes)}});
}

Task<Reply> Instrument::sendRaw(const QByteArray &bytes, const Consent &consent)
{
    Request request = m_driver->rawRequest(bytes);
    request.attempts = 1;
    request.manual = true;
    request.mayBeEmpty = m_station.dialect().expectsSilence(bytes);
    const bool guarded = hazardOnBus(m_station, bytes).has_value();
    if (!guarded && m_station.dialect().isRead(bytes))
        return m_station.ask(request);
    // The confirmation and the job would name the instrument that was there before.
    if (isAnotherUnit())
        return fail(*m_monitor.error());
    if (const auto allowed = checkBusMayBeWritten(m_station); !allowed)
        return fail(allowed.error());
    if (const auto agreed = m_gate.admit(consent, {{Work::frame(bytes)}}); guarded && !agreed)
        return fail(agreed.error());
    request.effect = Effect::Command;

    const auto wanted = [this, epoch = m_epoch] { return epoch == m_epoch; };
    return begin(entryForFrame(m_station, name(), bytes), wanted)
        .then(this, [this, request](const JournalEntry &entry) {
            return m_station.ask(request).always(this, [this, entry](const Result<Reply> &reply) {
                settle(settledByReply(entry, m_station.dialect(), reply));
                for (Station *station : link().stations())
                    emit station->rawWriteSent();
                return reply;
            });
        });
}

} // namespace fb
