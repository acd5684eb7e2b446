#include "app/desktop/job_keeper.h"

#include "protocols/bench.h"
#include "protocols/simulation/playback.h"
#include "protocols/triggers/trigger_watch.h"

#include <QDir>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace fb {

namespace {

/// Without what Windows or Linux refuses in a file's name.
QString asFileName(const QString &site)
{
    static const QRegularExpression refused(R"([\x00-\x1F<>:"/\\|?*]|^\.+)");
    return QString(site).replace(refused, " ").simplified().left(60).trimmed();
}

} // namespace

JobKeeper::JobKeeper(Bench &bench, QSettings &settings) : m_bench(bench), m_settings(settings)
{
    connect(&bench, &Bench::added, this, &JobKeeper::watchInstrument);
}

JobKeeper::~JobKeeper() = default;

QString JobKeeper::folder() const
{
    return m_settings
        .value("jobs/folder", QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Fieldbench")
        .toString();
}

void JobKeeper::setFolder(const QString &folder)
{
    m_settings.setValue("jobs/folder", folder);
    emit changed();
}

QStringList JobKeeper::recentJobs() const
{
    QStringList paths = m_settings.value("jobs/recent").toStringList();
    paths.removeIf([](const QString &path) { return !QFileInfo::exists(path); });
    return paths;
}

void JobKeeper::addRecent(const QString &path)
{
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentJobs();
    paths.removeDuplicates();
    m_settings.setValue("jobs/recent", paths.mid(0, 12));
}

JobRecorder *JobKeeper::jobAt(const QString &path) const
{
    for (JobRecorder *running : {job(false), job(true)}) {
        if (running && QFileInfo(running->path()).absoluteFilePath() == QFileInfo(path).absoluteFilePath())
            return running;
    }
    return nullptr;
}

Task<Done> JobKeeper::writeOut(const QString &path)
{
    JobRecorder *running = jobAt(path);
    return running ? running->flush().always(this, [] {}) : Task<Done>(Done{});
}

QString JobKeeper::freshPath(bool demo) const
{
    return freePath(folderFor(demo) + (demo ? "/demo " : "/job ") +
                    QDateTime::currentDateTime().toString(Qt::ISODate).replace('T', ' ').remove(':'));
}

std::optional<QString> JobKeeper::pathForSite(const JobRecorder &job, const QString &earlierSite) const
{
    const QFileInfo file(job.path());
    const QString site = asFileName(job.details().value("site"));
    const QRegularExpression ownName("^(job|demo|" + QRegularExpression::escape(asFileName(earlierSite)) +
                                     R"() (\d{4}-\d\d-\d\d)( \d{6})?( \(\d+\))?$)");
    const auto match = ownName.match(file.completeBaseName());
    if (site.isEmpty() || !match.hasMatch() || match.captured(1) == site)
        return std::nullopt;
    return freePath(file.path() + '/' + site + ' ' + match.captured(2));
}

Task<Done> JobKeeper::rename(const QString &path, bool demo)
{
    const QString old = job(demo)->path();
    return moveTo(path, demo, JobStore::IfUnreadable::Refuse).then(this, [old] {
        if (QFile::remove(old))
            removeSideFiles(old);
    });
}

void JobKeeper::rememberRunning()
{
    addRecent(m_real->path());
    m_settings.setValue("jobs/last", QFileInfo(m_real->path()).absoluteFilePath());
    m_settings.setValue("jobs/lastStarted", m_real->details().value("started"));
}

std::optional<QString> JobKeeper::todaysJob() const
{
    const QString path = m_settings.value("jobs/last").toString();
    const QDateTime started = QDateTime::fromString(m_settings.value("jobs/lastStarted").toString(), Qt::ISODate);
    return started.toLocalTime().date() == QDate::currentDate() && QFileInfo::exists(path) && !m_real
               ? std::optional(path)
               : std::nullopt;
}

QString JobKeeper::freePath(const QString &stem) const
{
    QString path = stem + ".fbjob";
    for (int number = 2; QFileInfo::exists(path) || jobAt(path); ++number)
        path = stem + QString(" (%1).fbjob").arg(number);
    return path;
}

bool JobKeeper::isDemo(const FiledUnit &unit) const
{
    return std::ranges::any_of(m_bench.instruments(), [&unit](const Instrument *each) {
        return each->connection().isSimulated() && !unit.identity().serial.isEmpty() &&
               each->monitor().identity().value_or(Identity()).serial == unit.identity().serial;
    });
}

JobRecorder *JobKeeper::startedFor(const FiledUnit &unit)
{
    if (!job(isDemo(unit)))
        switchTo({}, isDemo(unit));
    return job(isDemo(unit));
}

void JobKeeper::watch(FiledUnit &unit)
{
    m_filed.removeAll(nullptr);
    m_filed << &unit;
    if (JobRecorder *running = job(isDemo(unit)))
        running->record(unit);
    connect(&unit.annotations(), &Annotations::edited, this, [this, &unit] { startedFor(unit); });
    connect(&unit, &FiledUnit::tested, this, [this, &unit](const TestResult &test) {
        if (JobRecorder *running = startedFor(unit))
            running->addTest(unit, test);
    });
    connect(&unit, &FiledUnit::logged, this, [this, &unit](const FiledLog &log) {
        if (JobRecorder *running = startedFor(unit))
            running->addLog(unit, log);
    });
}

// A replay is no part of the visit.
void JobKeeper::watchInstrument(Instrument *instrument)
{
    if (isReplay(instrument->connection()))
        return;
    connect(&instrument->monitor(), &Monitor::stateChanged, this, [this, instrument] {
        if (instrument->isOnline())
            record(*instrument);
    });
    // A trigger may hit although the instrument has never answered.
    connect(&TriggerWatch::of(*instrument), &TriggerWatch::armedChanged, this,
            [this, instrument] { record(*instrument); });
    // The console can write to an instrument that has never answered, and that belongs in a job too.
    instrument->setJournal([this, instrument](const JournalEntry &entry) {
        instrument->setJournal({});
        record(*instrument);
        return instrument->journal() ? instrument->journal()(entry) : Task<Done>(Done{});
    });
    if (JobRecorder *running = job(instrument->connection().isSimulated()))
        running->record(*instrument);
}

void JobKeeper::record(Instrument &instrument)
{
    const bool demo = instrument.connection().isSimulated();
    if (!job(demo))
        switchTo({}, demo);
}

Result<Done> JobKeeper::switchTo(const QString &path, bool demo)
{
    if (!path.isEmpty() && jobAt(path))
        return Done{};
    auto started = JobRecorder::start(path.isEmpty() ? freshPath(demo) : path, demo);
    if (!started)
        return fail(started.error());
    std::unique_ptr<JobRecorder> &slot = demo ? m_demo : m_real;
    slot = std::move(*started);
    if (path.isEmpty())
        slot->setDetails({{"engineer", m_settings.value("jobs/engineer").toString()}});
    const QList<Instrument *> instruments = m_bench.instruments();
    for (Instrument *instrument : instruments) {
        if (!isReplay(instrument->connection()))
            slot->record(*instrument); // it takes only those of its kind
    }
    for (FiledUnit *unit : std::as_const(m_filed)) {
        if (unit && isDemo(*unit) == demo)
            slot->record(*unit);
    }
    connect(&slot->writer(), &JobWriter::errorChanged, this, &JobKeeper::changed);
    connect(&slot->writer(), &JobWriter::warned, this, [this, demo](const QString &text) {
        if (!demo)
            rememberRunning();
        emit warned(text);
        emit changed();
    });
    if (!demo)
        rememberRunning();
    emit changed();
    return Done{};
}

Task<Done> JobKeeper::moveTo(const QString &path, bool demo, JobStore::IfUnreadable ifUnreadable)
{
    return job(demo)->moveTo(path, ifUnreadable).then(this, [this, demo](Done) {
        if (!demo)
            rememberRunning();
        emit changed();
    });
}

} // namespace fb
