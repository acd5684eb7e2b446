#include "app/desktop/history_keeper.h"

#include "app/desktop/job_keeper.h"
#include "protocols/bench.h"
#include "ui/common/background.h"

#include <QFileInfo>

namespace fb {

HistoryKeeper::HistoryKeeper(Bench &bench, JobKeeper &jobs) : m_bench(bench), m_jobs(jobs)
{
    m_soon.setSingleShot(true);
    m_soon.setInterval(150);
    connect(&m_soon, &QTimer::timeout, this, &HistoryKeeper::lookForAll);
    const auto schedule = [this] { m_soon.start(); };
    connect(&jobs, &JobKeeper::changed, this, schedule);
    connect(&bench, &Bench::aboutToRemove, this, [this](const Instrument *gone) { m_asked.remove(gone); });
    connect(&bench, &Bench::added, this, [this, schedule](Instrument *instrument) {
        connect(&instrument->monitor(), &Monitor::stateChanged, this, schedule);
        connect(instrument, &Instrument::renamed, this, schedule);
    });
}

QString HistoryKeeper::questionFor(const Instrument &instrument) const
{
    const bool demo = instrument.connection().isSimulated();
    const JobRecorder *job = m_jobs.job(demo);
    return QStringList{instrument.checkUp().key().text(), m_jobs.folderFor(demo),
                       job ? job->details().value("id") : QString()}
        .join('\n');
}

void HistoryKeeper::lookForAll()
{
    QMap<bool, QList<Instrument *>> wanted;
    const QList<Instrument *> instruments = m_bench.instruments();
    for (Instrument *instrument : instruments) {
        const QString question = questionFor(*instrument);
        if (!instrument->monitor().identity() || std::exchange(m_asked[instrument], question) == question)
            continue;
        instrument->checkUp().setHistory(std::nullopt);
        wanted[instrument->connection().isSimulated()] << instrument;
    }
    for (auto kind = wanted.cbegin(); kind != wanted.cend(); ++kind)
        lookFor(kind.value(), kind.key());
}

void HistoryKeeper::lookFor(const QList<Instrument *> &instruments, bool demo)
{
    QSet<QString> keys;
    QHash<const Instrument *, QString> questions;
    for (const Instrument *instrument : instruments) {
        keys << instrument->checkUp().key().text();
        questions[instrument] = m_asked.value(instrument);
    }
    keys.remove(QString());
    const JobRecorder *job = m_jobs.job(demo);
    const HistoryQuery query{.folder = m_jobs.folderFor(demo),
                             .wants = [keys](const UnitKey &key) { return keys.contains(key.text()); },
                             .demo = demo,
                             .exceptPath = job ? job->path() : QString(),
                             .exceptId = job ? job->details().value("id") : QString()};
    // The folder is made with its first job.
    const auto read = [query, isNeeded = !keys.isEmpty()] {
        return isNeeded && QFileInfo::exists(query.folder) ? readHistory(query) : History();
    };
    inBackground<History>(this, read).finally(this, [this, questions](const Result<History> &found) {
        const History history = found ? *found : History{.problems = {found.error().message}};
        const QList<Instrument *> present = m_bench.instruments();
        for (Instrument *instrument : present) {
            if (questions.contains(instrument) && questions.value(instrument) == m_asked.value(instrument))
                instrument->checkUp().setHistory(history.of(instrument->checkUp().key()));
        }
    });
}

} // namespace fb
