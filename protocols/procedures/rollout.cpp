#include "protocols/procedures/rollout.h"

#include "protocols/procedures/comparison.h"

namespace fb {

namespace {

QList<Instrument *> instrumentsOf(const QList<Rollout::Target> &targets)
{
    QList<Instrument *> instruments;
    for (const Rollout::Target &target : targets)
        instruments << target.instrument;
    return instruments;
}

/// Enough to tell the columns of the review apart.
QString shortNameOf(const Connection &connection, bool onePort)
{
    if (!connection.name.isEmpty())
        return connection.name;
    if (!connection.address)
        return connection.port;
    const QString address = Rollout::tr("address %1").arg(*connection.address);
    return onePort ? address : connection.port + ", " + address;
}

const Change *changeOf(const Plan &plan, const QString &key)
{
    const auto found =
        std::ranges::find_if(plan.changes, [&key](const Change &change) { return change.setting.key == key; });
    return found == plan.changes.end() || found->status == ChangeStatus::Unchanged ? nullptr : &*found;
}

qsizetype countOf(const Plan &plan, ChangeStatus status)
{
    return std::ranges::count(plan.changes, status, &Change::status);
}

} // namespace

Result<QList<Rollout::Target>> Rollout::targetsFor(const QList<Instrument *> &instruments, const Values &settings)
{
    QList<Target> targets;
    for (Instrument *instrument : instruments) {
        for (const Setting &setting : instrument->settings().table()) {
            if (instruments.size() > 1 && settings.contains(setting.key) && setting.scope != Setting::Scope::Shared)
                return fail(ErrorKind::InvalidValue,
                            tr("%1 belongs to one unit, so it cannot go to several at once.").arg(setting.label));
        }
        targets << Target{instrument, settings};
    }
    return targets;
}

Rollout::Rollout(const QList<Target> &targets, IfUnready ifUnready, Purpose purpose)
    : Procedure({"rollout", purpose == Purpose::Apply ? tr("Apply the profile") : tr("Put back the old values")},
                instrumentsOf(targets)),
      m_ifUnready(ifUnready), m_purpose(purpose)
{
    const auto isOnFirstPort = [this](const Target &target) {
        return &target.instrument->link() == &instrument().link();
    };
    for (const Target &target : targets)
        m_units << Unit{target, target.instrument->fullName(),
                        shortNameOf(target.instrument->connection(), std::ranges::all_of(targets, isOnFirstPort))};
}

QList<qsizetype> Rollout::indicesWhere(bool (*wanted)(const Unit &)) const
{
    QList<qsizetype> indices;
    for (qsizetype index = 0; index < m_units.size(); ++index) {
        if (wanted(m_units.at(index)))
            indices << index;
    }
    return indices;
}

Task<Done> Rollout::perform()
{
    return forEach(this, indicesWhere([](const Unit &) { return true; }), &Rollout::check)
        .then(this, &Rollout::review)
        .then(this, [this] { return forEach(this, m_toWrite, &Rollout::write); })
        .then(this, &Rollout::checkAllDone);
}

Task<Done> Rollout::check(qsizetype index)
{
    if (const auto allowed = mayGoOn(); !allowed)
        return allowed;
    const Target &target = m_units.at(index).target;
    progress()->report(int(index), int(m_units.size()),
                       tr("Checking %1 of %2: %3").arg(index + 1).arg(m_units.size()).arg(m_units.at(index).name));
    const auto prepare = [this, index, target](const QList<Difference> &rows) {
        m_units[index].lacking = keysLacking(rows, target.settings.keys());
        return target.instrument->prepare(valuesToApply(rows, target.settings.keys()));
    };
    return compareWithInstrument(*target.instrument, target.settings)
        .then(this, prepare)
        .always(this, [this, index](const Result<Plan> &plan) {
            Unit &unit = m_units[index];
            const Result<Done> ready = plan.and_then([&unit](const Plan &made) {
                return made.steps.isEmpty() ? Result<Done>() : unit.target.instrument->station().mayWrite();
            });
            if (ready)
                unit.plan = *plan;
            else
                unit.error = ready.error();
        });
}

Task<Done> Rollout::review()
{
    Confirmation confirmation{.title = result().title};
    std::optional<Error> unready;
    for (const Unit &unit : std::as_const(m_units)) {
        if (unit.error) {
            unready = unready.value_or(*unit.error);
            confirmation.warnings << tr("Left out: %1. %2").arg(unit.name, unit.error->message);
        } else if (unit.needsWriting()) {
            confirmation.requests << unit.target.instrument->consentForPlan(*unit.plan);
            confirmation.warnings << unit.plan->warnings;
            if (!unit.lacking.isEmpty())
                confirmation.warnings
                    << unit.name + ": " +
                           tr("It does not give these, so they are left out: %1.").arg(unit.lacking.join(", "));
        }
    }
    if (unready && (m_ifUnready == IfUnready::WriteNone || confirmation.requests.isEmpty()))
        return fail(unready->kind, tr("Not every instrument is ready, so none was written to."));
    m_toWrite = indicesWhere([](const Unit &unit) { return unit.needsWriting(); });
    if (m_toWrite.isEmpty())
        return Done{};

    confirmation.warnings.removeDuplicates();
    confirmation.changes = matrix();
    confirmation.accept = m_units.size() == 1 ? tr("Write to the instrument")
                                              : tr("Write to %1 of %2").arg(m_toWrite.size()).arg(m_units.size());
    return confirm(confirmation).then(this, [this](const QList<Consent> &consents) {
        for (qsizetype position = 0; position < m_toWrite.size(); ++position)
            m_units[m_toWrite.at(position)].consent = consents.at(position);
    });
}

/// A row for each setting that changes anywhere, and a column for each unit that is written to.
Table Rollout::matrix() const
{
    Table table{.columns = {Column::text("setting", tr("Setting"))}};
    Settings changing;
    for (const qsizetype index : m_toWrite) {
        const Unit &unit = m_units.at(index);
        table.columns << Column::text(QString("unit_%1").arg(index + 1), unit.shortName);
        for (const Change &change : unit.plan->changes) {
            if (change.status != ChangeStatus::Unchanged && !findByKey(changing, change.setting.key))
                changing << change.setting;
        }
    }
    for (const Setting &setting : std::as_const(changing)) {
        QList<Value> cells{setting.label};
        for (const qsizetype index : m_toWrite) {
            const Change *change = changeOf(*m_units.at(index).plan, setting.key);
            cells << (change ? change->fromText() + " → " + change->setting.display(change->to) : tr("stays"));
        }
        table.append(0, cells);
    }
    return table;
}

Task<Done> Rollout::write(qsizetype index)
{
    if (const auto allowed = mayGoOn(); !allowed)
        return allowed;
    showRows();
    const Unit &unit = m_units.at(index);
    const ProgressPtr own = makeProgress(); // its steps would hide which unit this is
    connect(progress().get(), &Progress::cancelRequested, own.get(), &Progress::cancel);
    const int position = int(m_toWrite.indexOf(index));
    progress()->report(position, int(m_toWrite.size()),
                       tr("Writing %1 of %2: %3").arg(position + 1).arg(m_toWrite.size()).arg(unit.name));

    return unit.target.instrument->apply(*unit.plan, unit.consent, own)
        .always(this, [this, index](const Result<Plan> &applied) {
            Unit &written = m_units[index];
            written.attempted = true;
            written.error = applied ? applied->error : applied.error();
            if (!applied)
                return;
            written.plan = *applied;
            Values before = valuesToGoBack(*applied);
            before.insert(written.target.before);
            written.target.before = before;
        });
}

Result<Done> Rollout::checkAllDone()
{
    conclude();
    return rest().isEmpty() ? Result<Done>() : fail(ErrorKind::Mismatch, tr("Not everything was written."));
}

Task<Done> Rollout::cleanUp(const Result<Done> &)
{
    showRows();
    const QString summary = m_purpose == Purpose::Apply
                                ? tr("%1 of %2 have the profile's values.")
                                : tr("%1 of %2 have their old values. The profile is not applied to them.");
    setSummary(summary.arg(m_units.size() - rest().size()).arg(m_units.size()));
    for (const Unit &unit : std::as_const(m_units)) {
        if (result().agreed && unit.target.instrument)
            unit.target.instrument->note({unit.isDone() ? Severity::Good : Severity::Warning, "rollout",
                                          result().title + ": " + rowFor(unit).remark});
    }
    return Done{};
}

CheckRow Rollout::rowFor(const Unit &unit)
{
    CheckRow row{.check = unit.shortName, .label = unit.name};
    const Plan plan = unit.plan.value_or(Plan());
    const qsizetype verified = countOf(plan, ChangeStatus::Verified);
    const qsizetype due = plan.changes.size() - countOf(plan, ChangeStatus::Unchanged);
    const bool failed = countOf(plan, ChangeStatus::Failed) > 0;
    const bool untouched = countOf(plan, ChangeStatus::NotSent) == due;
    ChangeStatus status = ChangeStatus::NotSent;
    if (unit.isDone()) {
        status = unit.attempted ? ChangeStatus::Verified : ChangeStatus::Unchanged;
        row.verdict = Judgement::Pass;
        row.remark =
            unit.attempted ? tr("Written and verified: %1.").arg(verified) : tr("It has these values already.");
    } else if (unit.hasWhatItCan()) {
        status = ChangeStatus::Unknown;
        row.remark = tr("Written and verified: %1.").arg(verified) + ' ' +
                     tr("It does not give these, so they are left out: %1.").arg(unit.lacking.join(", "));
    } else if (untouched) {
        row.remark = withUnit(tr("Not written."), unit.error.value_or(Error()).text());
    } else {
        status = failed ? ChangeStatus::Failed : ChangeStatus::Unknown;
        row.verdict = failed ? Judgement::Fail : Judgement::None;
        row.remark = tr("Written and verified: %1 of %2.").arg(verified).arg(due) + ' ' + unit.error->text();
    }
    const Connection connection = unit.target.instrument ? unit.target.instrument->connection() : Connection();
    row.details = {{"status", nameOf(status)},
                   {"verified", int(verified)},
                   {"address", connection.address ? Value(*connection.address) : Value()}};
    return row;
}

void Rollout::showRows()
{
    QList<CheckRow> rows;
    for (const Unit &unit : std::as_const(m_units))
        rows << rowFor(unit);
    setRows(rows);
}

QList<Rollout::Target> Rollout::rest() const
{
    QList<Target> targets;
    for (const Unit &unit : m_units) {
        if (!unit.isDone())
            targets << unit.target;
    }
    return targets;
}

QList<Rollout::Target> Rollout::wayBack() const
{
    QList<Target> targets = m_purpose == Purpose::Apply ? rest() : QList<Target>();
    targets.removeIf([](const Target &target) { return target.before.isEmpty(); });
    for (Target &target : targets)
        target.settings = target.before;
    return targets;
}

} // namespace fb
