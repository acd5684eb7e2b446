#include "protocols/model/check_up.h"

#include "protocols/link/link.h"
#include "protocols/model/assessment.h"
#include "protocols/model/instrument.h"

namespace fb {
namespace {

constexpr Duration checkInterval = 30s;
constexpr Duration longestWatch = 10s;
constexpr qsizetype journalLimit = 1000;
constexpr qsizetype eventLimit = 200;

bool hasValues(const Reading &reading)
{
    // A meter without any cell has no values either, but says why.
    return std::ranges::any_of(reading.samples,
                               [](const Sample &sample) { return sample.value || sample.flags.contains("no_value"); });
}

bool isSilence(const Error &error)
{
    return error.replyLost() || error.concernsPort() || error.kind == ErrorKind::Offline ||
           error.kind == ErrorKind::LineBusy;
}

} // namespace

CheckUp::CheckUp(Instrument &instrument)
    : m_instrument(instrument), m_timer(instrument.station().clock(), [this] { onDue(); })
{
    const Monitor *monitor = &instrument.monitor();
    connect(monitor, &Monitor::stateChanged, this, &CheckUp::onStateChanged);
    connect(monitor, &Monitor::reading, this, &CheckUp::takeReading);
    connect(monitor, &Monitor::clockRead, this, &CheckUp::takeClock);
    connect(&instrument.settings(), &SettingStore::changed, this, &CheckUp::update);
    connect(&instrument, &Instrument::noticed, this, &CheckUp::update);
    connect(&instrument.annotations(), &Annotations::changed, this, &CheckUp::update);
    connect(&instrument.driver(), &Driver::restarted, this, [this] {
        m_unit.seen.restarted = m_instrument.station().clock().utc();
        update();
    });
    connect(&instrument, &Instrument::tested, this, [this](const TestResult &test) {
        m_unit.tests << test;
        update();
    });
    connect(&instrument, &Instrument::downloaded, this, [this](const QString &log, const Table &rows) {
        if (log == m_instrument.type().eventLog)
            m_unit.downloaded = withEvents(rows, m_unit.downloaded);
        update();
    });
}

void CheckUp::keepChecking()
{
    m_keepsChecking = m_instrument.type().assess != nullptr;
}

bool CheckUp::isCurrent() const
{
    return m_instrument.isOnline() && hasValues(m_instrument.monitor().latest());
}

void CheckUp::onStateChanged()
{
    if (m_instrument.isOnline()) {
        m_complete = false;
        if (m_keepsChecking)
            m_timer.start(400ms); // the first reading and the settings go first
    }
    update();
}

void CheckUp::onDue()
{
    if (!m_instrument.isOnline())
        return;
    m_timer.start(m_complete ? checkInterval : 5s);
    if (m_running == 0 && !m_instrument.occupant() && !m_instrument.link().isPollingPaused())
        run({.logs = !m_complete}).detach();
}

Task<Done> CheckUp::run(Depth depth, const ProgressPtr &progress)
{
    ++m_running;
    return readSettings(depth, progress)
        .then(this, &CheckUp::readClock)
        .then(this, [this] { return m_instrument.survey(Driver::Reach::State); })
        .then(this, &CheckUp::readValues)
        .then(this,
              [this, depth] { return depth.logs ? m_instrument.survey(Driver::Reach::Logs) : Task<Done>(Done{}); })
        .always(this, [this](const Result<Done> &ended) {
            --m_running;
            m_fellSilent = !ended && !m_keepsChecking && isSilence(ended.error()) &&
                           !(m_instrument.connection().listenOnly && ended.error().isLack());
            if (ended) {
                m_complete = true;
                m_unit.seen.checked = m_instrument.station().clock().utc();
            }
            if (ended && m_keepsChecking)
                m_timer.start(checkInterval);
            update();
            return ended;
        });
}

Task<Done> CheckUp::readSettings(Depth depth, const ProgressPtr &progress)
{
    const SettingStore &store = m_instrument.settings();
    if (depth.settings)
        return m_instrument.readSettings({}, progress).ignoreValue();
    // The instrument's own first reading of them may be ahead in the queue.
    return m_instrument.awaitTurn().then(this, [this, &store, progress]() -> Task<Done> {
        if (m_keepsChecking && !store.isComplete())
            return m_instrument.readSettings({}, progress).ignoreValue();
        QStringList written;
        for (const Setting &setting : store.table()) {
            if (m_unit.lastChange(setting.key) && setting.scope != Setting::Scope::Runtime)
                written << setting.key;
        }
        return written.isEmpty() || !m_complete ? Task<Done>(Done{}) : m_instrument.readSettings(written).ignoreValue();
    });
}

Task<Done> CheckUp::readClock()
{
    return m_instrument.monitor().refreshClock().always(this, [this](const Result<Done> &read) {
        m_clockGap.clear();
        if (read || !read.error().isLack())
            return read;
        m_clockGap << tr("Its clock could not be read.");
        return Result<Done>();
    });
}

// Polling does this by itself.
Task<Done> CheckUp::readValues()
{
    if (m_keepsChecking && isCurrent())
        return Done{};
    return repeat(this,
                  std::bind_front(&CheckUp::watchOnce, this, m_instrument.station().clock().now() + longestWatch));
}

Task<bool> CheckUp::watchOnce(Duration until)
{
    return m_instrument.monitor().read().then(this, [this, until](const Reading &reading) -> Task<bool> {
        takeReading(reading);
        Clock &clock = m_instrument.station().clock();
        if (!m_instrument.driver().needsWatching() || clock.now() >= until)
            return false;
        return clock.after(500ms).then(this, [] { return true; });
    });
}

void CheckUp::takeReading(const Reading &reading)
{
    if (hasValues(reading))
        m_unit.seen.reading = reading;
    update();
}

void CheckUp::takeClock()
{
    m_unit.seen.clock = m_instrument.monitor().clockError();
    if (!m_unit.seen.clockFound)
        m_unit.seen.clockFound = m_unit.seen.clock;
    update();
}

void CheckUp::noteClockStep(const ClockStep &step)
{
    if (!m_unit.seen.clockFound)
        m_unit.seen.clockFound =
            ClockError{step.from ? std::optional(step.from->seconds - step.to.seconds) : std::nullopt};
    m_unit.seen.clockSet = m_instrument.station().clock().utc();
}

void CheckUp::noteChange(const JournalEntry &entry)
{
    QList<JournalEntry> &changes = m_unit.changes;
    // Of the many steps of a ramp, only the last matters.
    const Setting *setting = findByKey(m_unit.table, entry.key);
    if (setting && setting->scope == Setting::Scope::Runtime && entry.status != ChangeStatus::NotSent)
        changes.removeIf([&entry](const JournalEntry &earlier) { return earlier.key == entry.key; });
    changes << entry;
    if (changes.size() > journalLimit)
        changes.removeFirst();
    if (m_keepsChecking && entry.kind != JournalEntry::Kind::Setting)
        m_timer.start(300ms);
    update();
}

void CheckUp::accept(const QString &findingId, const QString &remark)
{
    if (remark.isEmpty())
        m_unit.seen.accepted.remove(findingId);
    else
        m_unit.seen.accepted[findingId] = remark;
    update();
}

void CheckUp::recall(const Observation &recorded)
{
    const auto merged = []<class T>(const QList<T> &earlier, const QList<T> &own) {
        QList<T> all = earlier;
        all.removeIf([&own](const T &each) { return !own.isEmpty() && each.time >= own.first().time; });
        return all + own;
    };
    m_unit.changes = merged(recorded.changes, m_unit.changes);
    m_unit.tests = merged(recorded.tests, m_unit.tests);
    m_unit.downloaded = withEvents(m_unit.downloaded, recorded.downloaded);
    Seen &seen = m_unit.seen;
    seen.accepted = recorded.seen.accepted;
    seen.earlierEvents = recorded.seen.events();
    seen.earlierEvents.removeFirstRows(std::max<qsizetype>(0, seen.earlierEvents.rowCount() - eventLimit));
    if (!m_history)
        seen.past = recorded.seen.past;
    if (recorded.seen.atLastEvent.stamp != Table::noTime)
        seen.atLastEvent = recorded.seen.atLastEvent;
    seen.clockFound = recorded.seen.clockFound ? recorded.seen.clockFound : seen.clockFound;
    seen.clockSet = std::max(seen.clockSet, recorded.seen.clockSet);
    seen.restarted = std::max(seen.restarted, recorded.seen.restarted);
    update();
}

UnitKey CheckUp::key() const
{
    return {m_instrument.type().key, m_instrument.monitor().identity().value_or(Identity()),
            m_instrument.connection().tag};
}

void CheckUp::setHistory(const std::optional<UnitHistory> &history)
{
    m_history = history;
    m_unit.seen.past = history ? history->past() : std::nullopt;
    update();
    emit historyChanged();
}

void CheckUp::keepSettingsOfLastEvent()
{
    const Table &events = m_unit.seen.survey.events;
    if (!m_complete || !m_instrument.settings().isComplete() || events.rowCount() == 0 ||
        events.times.last() == m_unit.seen.atLastEvent.stamp)
        return;
    EventSettings kept{events.times.last()};
    for (const Setting &setting : std::as_const(m_unit.table))
        kept.values[setting.key] = m_unit.settingAt(setting.key, kept.stamp);
    m_unit.seen.atLastEvent = kept;
}

void CheckUp::update()
{
    const SettingStore &store = m_instrument.settings();
    m_unit.table = store.table();
    m_unit.settings = store.values();
    m_unit.annotations = m_instrument.annotations().all();
    m_unit.now = m_instrument.station().clock().utc();
    m_unit.seen.survey = m_instrument.driver().surveyed();
    QStringList &gaps = m_unit.seen.survey.gaps;
    gaps += m_clockGap;
    if (m_instrument.connection().listenOnly) {
        m_unit.seen.survey.facts[onlyListenedFact] = 1;
        gaps << tr("The connection only listens, so whatever the other master does not read is not known.");
    }
    if (!m_likelyTag.isEmpty() && m_instrument.connection().tag.isEmpty())
        gaps << tr("The job has “%1” at the same place. If this is that unit, what was done to it counts only under "
                   "that tag.")
                    .arg(m_likelyTag);
    m_unit.seen.isSilent = m_fellSilent || m_instrument.monitor().state() == Monitor::State::Offline;
    keepSettingsOfLastEvent();
    QStringList unread;
    for (const Setting &setting : store.table()) {
        if (store.gaps().contains(setting.key))
            unread << setting.label;
    }
    if (!unread.isEmpty())
        gaps << tr("It does not give these settings: %1.").arg(unread.join(", "));
    m_assessment = assess(m_instrument.type(), m_unit);
    for (Finding &finding : m_assessment.findings) {
        if (m_instrument.connection().listenOnly)
            finding.remedy = {};
    }
    emit updated();
}

} // namespace fb
