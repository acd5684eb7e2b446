#include "app/records/job/job_recorder.h"

#include "app/options/connection_options.h"
#include "app/records/job/job_format.h"
#include "app/records/job/reading_recorder.h"
#include "app/records/job/test_format.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/link/capture.h"
#include "protocols/link/link.h"
#include "protocols/triggers/trigger_watch.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace fb {
namespace {

QString idOfUnit(const FiledUnit &unit)
{
    return UnitRegister::idOf(unit.type(), unit.identity(), unit.fingerprint());
}

} // namespace

/// What is recorded of one instrument.
class JobRecorder::Track : public QObject
{
public:
    Track(JobRecorder &recorder, Instrument &instrument)
        : QObject(&recorder), m_recorder(recorder), m_writer(recorder.m_writer), m_instrument(instrument)
    {
        connect(&instrument.monitor(), &Monitor::stateChanged, this, &Track::identify);
        connect(&instrument.monitor(), &Monitor::reading, this,
                [this](const Reading &reading) { m_readings.add(reading); });
        connect(&instrument.settings(), &SettingStore::changed, this, &Track::addSettings);
        connect(&instrument, &Instrument::noticed, this, [this](const Notice &notice) {
            insert("events", {now(), notice.key, notice.text, notice.advice});
        });
        connect(&instrument, &Instrument::tested, this,
                [this](const TestResult &test) { m_recorder.insertTest(id(), test, m_runningTests.take(test.key)); });
        connect(&instrument, &Instrument::testAdvanced, this, [this](const TestResult &soFar) {
            if (!m_runningTests.contains(soFar.key))
                m_runningTests[soFar.key] = m_recorder.nextId();
            m_recorder.insertTest(id(), soFar, m_runningTests.value(soFar.key));
        });
        connect(&instrument, &Instrument::downloaded, this, [this](const QString &key, const Table &table) {
            const QList<LogKind> logs = m_instrument.driver().logs();
            insert("logs", {now(), key, findByKey(logs, key)->label, job::encodeTable(table)});
        });
        connect(&instrument.station(), &Station::connectionChanged, this, &Track::describe);
        connect(&instrument.checkUp(), &CheckUp::updated, this, &Track::addCheckUp);
        instrument.setJournal([self = QPointer(this)](const JournalEntry &entry) {
            return self ? self->addChange(entry) : Task<Done>(Done{});
        });
        identify();
        addSettings();
    }

    /// Registers the instrument on first use, so that one that never answers is recorded only if it is written to. It
    /// is then taken for the unit that the job has in its place.
    const QString &id()
    {
        if (m_id.isEmpty()) {
            const auto expected = m_recorder.m_register.expectedAt(m_instrument.connection());
            registerAs(m_instrument.monitor().identity().value_or(expected ? expected->identity : Identity()));
        }
        return m_id;
    }

    [[nodiscard]] bool isOf(const QString &id) const { return id == m_id; }

    /// Writes once more what everything else refers to.
    void restate()
    {
        m_recorder.m_frames.record(m_instrument);
        if (m_id.isEmpty())
            return;
        describe();
        startAfresh();
        addSettings();
    }

    void insert(const QString &table, const QVariantList &values, qint64 row = 0)
    {
        m_recorder.insert(id(), table, values, row);
    }

private:
    [[nodiscard]] qint64 now() const { return m_instrument.station().clock().utc().toMSecsSinceEpoch(); }

    void identify()
    {
        if (m_instrument.isOnline() && m_identity != m_instrument.monitor().identity())
            registerAs(*m_instrument.monitor().identity());
        if (!m_id.isEmpty() || m_instrument.monitor().state() != Monitor::State::Offline)
            return;
        if (const auto expected = m_recorder.m_register.expectedAt(m_instrument.connection()))
            m_recorder.m_checks.noteSilence(expected->id);
        else if (const QString tag = m_instrument.connection().tag; !tag.isEmpty())
            m_recorder.setDetails({{job::unansweredPrefix + tag, m_instrument.connection().type}});
    }

    void registerAs(const Identity &identity)
    {
        m_identity = identity;
        const auto expected = m_recorder.m_register.expectedAt(m_instrument.connection());
        m_id = m_recorder.m_register.claim(m_instrument.connection(), identity);
        const Connection own = m_instrument.connection();
        if (const auto known = m_recorder.m_register.find(m_id); known && own.tag.isEmpty() && own.name.isEmpty())
            m_instrument.rename(known->connection.name, known->connection.tag);
        if (expected && identity.serial.isEmpty() && own.tag.isEmpty())
            m_instrument.checkUp().suggestTag(expected->connection.tag);
        describe();
        startAfresh();
        m_recorder.keep(m_instrument.annotations(), m_id, [] {});
        m_instrument.checkUp().recall(m_recorder.m_checks.observationOf(m_id));
        m_recalled = true;
        addCheckUp();
    }

    void startAfresh()
    {
        m_readings.startAfresh();
        m_settings.clear();
    }

    void describe()
    {
        if (m_id.isEmpty())
            return;
        const Connection &connection = m_instrument.connection();
        const Identity &identity = *m_identity;
        m_recorder.m_register.note({m_id, m_instrument.name(), identity, connection, m_instrument.isSimulated()});
        m_writer.add({"INSERT INTO instruments VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET name = "
                      "excluded.name, firmware = excluded.firmware, connection = excluded.connection",
                      {m_id, connection.type, m_instrument.name(), identity.model, identity.serial, identity.firmware,
                       m_instrument.isSimulated(), encodeConnection(connection)}});
    }

    void addCheckUp()
    {
        if (m_recalled && m_instrument.type().assess)
            m_recorder.m_checks.note(m_id, m_instrument.checkUp());
    }

    Task<Done> addChange(const JournalEntry &entry)
    {
        const qint64 row = m_open.contains(entry.serial) ? m_open.take(entry.serial) : m_recorder.nextId();
        if (entry.status == ChangeStatus::Sending)
            m_open[entry.serial] = row;
        insert("changes",
               {entry.time.toMSecsSinceEpoch(), nameOf(entry.kind), entry.key, entry.label, entry.unit,
                job::encodeValue(entry.from), job::encodeValue(entry.to), nameOf(entry.status), entry.detail},
               row);
        if (entry.kind == JournalEntry::Kind::Setting && entry.status == ChangeStatus::Unknown &&
            m_instrument.settings().values().value(entry.key).isNull()) {
            m_settings.remove(entry.key);
            m_writer.add({"UPDATE settings SET as_left = 'null', left_text = ? WHERE instrument = ? AND key = ?",
                          {JobRecorder::tr("Unknown"), id(), entry.key}});
        }
        m_stopped = m_stopped || entry.urgent;
        // A disk that hangs must not keep a breaker closed or a valve open. Other changes give it longer.
        const Promise<Done> entered;
        m_writer.flush().forward(entered);
        QTimer::singleShot(entry.urgent ? 250 : 5000, this, [entered] { entered.finish(Done{}); });
        return entered.task();
    }

    void addSettings()
    {
        const SettingStore &store = m_instrument.settings();
        int position = 0;
        for (const Setting &setting : store.table()) {
            const Value value = store.values().value(setting.key);
            const QString text = setting.display(value);
            ++position;
            if (value.isNull() || std::exchange(m_settings[setting.key], text) == text)
                continue;
            // A stop goes ahead of reading the setpoint, so what that was before is not known.
            const bool tooLate = m_stopped && setting.scope == Setting::Scope::Runtime;
            // A bare number as found gets its unit once that is learnt, unless a change may have given it another.
            m_writer.add(
                {"INSERT INTO settings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (instrument, key) DO "
                 "UPDATE SET as_left = excluded.as_left, left_text = excluded.left_text, "
                 "found_text = iif(as_found = excluded.as_left AND found_text NOT LIKE '% %' AND NOT EXISTS (SELECT 1 "
                 "FROM changes WHERE instrument = excluded.instrument), excluded.left_text, found_text)",
                 {id(), setting.key, position, setting.label, setting.group,
                  job::encodeValue(tooLate ? Value() : value), tooLate ? JobRecorder::tr("Unknown") : text,
                  job::encodeValue(value), text}});
        }
    }

    JobRecorder &m_recorder;
    JobWriter &m_writer;
    Instrument &m_instrument;
    QString m_id;
    std::optional<Identity> m_identity;
    QHash<qint64, qint64> m_open;          ///< The rows of journal entries that are not settled yet.
    QHash<QString, qint64> m_runningTests; ///< Their rows, by key.
    QHash<QString, QString> m_settings;
    bool m_stopped = false;
    bool m_recalled = false; ///< Its check-up has been given what the job had.
    ReadingRecorder m_readings{m_writer, [this](const QVariantList &layout) {
                                   const qint64 row = m_recorder.nextId();
                                   insert("layouts", layout, row);
                                   return row;
                               }};
};

JobRecorder::JobRecorder(const QString &path, bool demo) : m_demo(demo), m_writer(path) {}

JobRecorder::~JobRecorder()
{
    m_checks.write();
    qDeleteAll(m_tracks);
}

Result<std::unique_ptr<JobRecorder>> JobRecorder::start(const QString &path, bool demo)
{
    JobDetails details{{"started", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                       {"id", QUuid::createUuid().toString(QUuid::WithoutBraces)},
                       {"demo", demo ? "yes" : "no"},
                       {job::utcOffsetKey, QString::number(localUtcOffset() / 60)}};
    QList<RecordedUnit> units;
    QList<RecordedInstrument> instruments;
    qint64 lastId = 0;
    std::optional<QString> warning;
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0) {
        const auto existing = JobReader::open(path);
        if (!existing)
            return fail(existing.error());
        details.insert((*existing)->details());
        lastId = (*existing)->lastId();
        warning = (*existing)->file().warning();
        instruments = (*existing)->instruments();
        units = RecordedUnit::allIn(**existing);
        if ((details.value("demo") == "yes") != demo)
            return fail(
                inFile(path, {ErrorKind::InvalidFile, tr("Demo data and real data are never kept in one job.")}));
    }
    std::unique_ptr<JobRecorder> recorder(new JobRecorder(path, demo));
    recorder->m_lastId = lastId;
    recorder->m_warning = warning;
    recorder->setDetails(details);
    for (const RecordedInstrument &instrument : std::as_const(instruments))
        recorder->m_register.note(instrument);
    for (const RecordedUnit &unit : std::as_const(units))
        recorder->m_checks.restore(unit.instrument.id, unit.observation);
    return recorder;
}

Task<Done> JobRecorder::flush()
{
    m_checks.write();
    return m_writer.flush();
}

QList<RecordedUnit> JobRecorder::absentUnits() const
{
    QList<RecordedUnit> units;
    for (const RecordedInstrument &instrument : m_register.all()) {
        if (std::ranges::none_of(m_tracks, [&instrument](const Track *track) { return track->isOf(instrument.id); }))
            units << RecordedUnit{instrument, {}, m_checks.observationOf(instrument.id)};
    }
    return units;
}

qint64 JobRecorder::keepPhoto(const Photo &photo)
{
    const qint64 id = photo.id != 0 ? photo.id : nextId();
    m_writer.add({"INSERT OR REPLACE INTO photos VALUES (?, ?, ?)", {id, photo.caption, photo.image}});
    return id;
}

void JobRecorder::removePhoto(qint64 id)
{
    m_writer.add({"DELETE FROM photos WHERE id = ?", {id}});
}

qint64 JobRecorder::nextId()
{
    return m_lastId = std::max(m_lastId + 1,
                               QDateTime::currentMSecsSinceEpoch() * 1000 + QCoreApplication::applicationPid() % 1000);
}

void JobRecorder::setDetails(const JobDetails &details)
{
    m_details.insert(details);
    for (auto entry = details.begin(); entry != details.end(); ++entry)
        m_writer.add({"INSERT OR REPLACE INTO details VALUES (?, ?)", {entry.key(), entry.value()}});
}

Result<Done> JobRecorder::record(Instrument &instrument)
{
    if (instrument.connection().isSimulated() != m_demo)
        return fail(ErrorKind::InvalidValue, tr("Demo data and real data are never kept in one job."));
    if (m_tracks.contains(&instrument))
        return Done{};
    m_tracks[&instrument] = new Track(*this, instrument);
    connect(&instrument, &QObject::destroyed, this, [this](const QObject *gone) { delete m_tracks.take(gone); });
    m_frames.record(instrument);
    connect(&TriggerWatch::of(instrument), &TriggerWatch::hit, this,
            [this, link = &instrument.link()](const QDateTime &time) { m_frames.keepAround(*link, time); });
    return Done{};
}

void JobRecorder::record(FiledUnit &unit)
{
    keep(unit.annotations(), idOfUnit(unit), [this, &unit] { describe(unit); });
}

void JobRecorder::describe(const FiledUnit &unit)
{
    const Identity &identity = unit.identity();
    const auto type = instrumentType(unit.type());
    const Connection connection = type ? (*type)->connectionTo("file://" + unit.origin()) : Connection();
    m_writer.add({"INSERT OR IGNORE INTO instruments VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                  {idOfUnit(unit), unit.type(), type && !identity.model.isEmpty() ? (*type)->name : unit.origin(),
                   identity.model, identity.serial, identity.firmware, m_demo || identity.serial.startsWith("SIM"),
                   encodeConnection(connection)}});
}

void JobRecorder::addTest(const FiledUnit &unit, const TestResult &test)
{
    describe(unit);
    insertTest(idOfUnit(unit), test);
}

void JobRecorder::addLog(const FiledUnit &unit, const FiledLog &log)
{
    describe(unit);
    insert(idOfUnit(unit), "logs",
           {QDateTime::currentMSecsSinceEpoch(), log.key, log.label, job::encodeTable(log.rows)});
}

void JobRecorder::insert(const QString &id, const QString &table, const QVariantList &values, qint64 row)
{
    m_writer.add({"INSERT OR REPLACE INTO " + table + " VALUES (?, ?" + QString(", ?").repeated(values.size()) + ')',
                  QVariantList{row ? row : nextId(), id} + values});
}

void JobRecorder::insertTest(const QString &id, const TestResult &test, qint64 row)
{
    insert(id, "tests",
           {test.time.toMSecsSinceEpoch(), test.key, test.title, test.passed, test.summary,
            job::encodeTestContent(test), test.verdict},
           row);
}

void JobRecorder::keep(Annotations &annotations, const QString &id, const std::function<void()> &describeUnit)
{
    annotations.disconnect(this);
    disconnect(&annotations);
    const auto restore = [this, &annotations, id](const QString &changed) {
        if (changed == id)
            annotations.restore(annotationsIn(m_details, id));
    };
    const auto store = [this, id, describeUnit](const QString &key, const QString &text) {
        if (m_details.value(job::annotationPrefix(id) + key) == text)
            return;
        describeUnit();
        setDetails({{job::annotationPrefix(id) + key, text}});
        emit annotated(id);
    };
    restore(id);
    const Annotations::Texts all = annotations.all();
    for (auto entry = all.begin(); entry != all.end(); ++entry)
        store(entry.key(), entry.value());
    connect(&annotations, &Annotations::edited, this, store);
    connect(this, &JobRecorder::annotated, &annotations, restore);
}

Task<Done> JobRecorder::moveTo(const QString &path, JobStore::IfUnreadable ifUnreadable)
{
    if (QFileInfo(path).size() > 0)
        return fail(inFile(path, {ErrorKind::InvalidValue, tr("The file exists. Choose a new name.")}));
    return m_writer.moveTo(path, ifUnreadable).then(this, [this] {
        setDetails(JobDetails(m_details));
        for (Track *track : std::as_const(m_tracks))
            track->restate();
        m_checks.write(true);
        return m_writer.flush();
    });
}

QString JobRecorder::idOf(const Instrument &instrument) const
{
    Track *track = m_tracks.value(&instrument);
    return track ? track->id() : QString();
}

void JobRecorder::addNote(const Instrument &instrument, qint64 time, const QString &text)
{
    if (Track *track = m_tracks.value(&instrument))
        track->insert("notes", {time, text});
}

} // namespace fb
