#include "app/records/history/history.h"

#include "app/records/history/visit_scanner.h"
#include "app/records/text_file.h"

#include <QDirIterator>
#include <QThread>

#include <future>

namespace fb {
namespace {

constexpr qsizetype jobLimit = 100'000;

struct Scanned
{
    QList<FoundVisit> visits;
    QStringList problems;
};

QStringList jobsIn(const HistoryQuery &query)
{
    QStringList paths;
    const QFileInfo running(query.exceptPath);
    for (QDirIterator files(query.folder, {"*.fbjob"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext() && paths.size() < jobLimit;) {
        const QFileInfo file = files.nextFileInfo();
        if (file.fileName() != running.fileName() || file != running)
            paths << file.filePath();
    }
    paths.sort();
    return paths;
}

Scanned scanEach(const HistoryQuery &query, const QStringList &paths)
{
    Scanned scanned;
    VisitScanner scanner(query);
    for (const QString &path : paths) {
        if (const Result<QList<FoundVisit>> found = scanner.scan(path))
            scanned.visits += *found;
        else
            scanned.problems << found.error().message;
    }
    return scanned;
}

Scanned scanSideBySide(const HistoryQuery &query, const QStringList &paths)
{
    const qsizetype share = paths.size() / std::clamp(QThread::idealThreadCount(), 1, 4) + 1;
    std::vector<std::future<Scanned>> parts;
    for (qsizetype first = 0; first < paths.size(); first += share)
        parts.push_back(std::async(std::launch::async, scanEach, std::cref(query), paths.mid(first, share)));
    Scanned all;
    for (std::future<Scanned> &part : parts) {
        const Scanned own = part.get();
        all.visits += own.visits;
        all.problems += own.problems;
    }
    return all;
}

/// Oldest first. Of the copies of one job, only the latest counts.
QList<QList<FoundVisit>> sortByUnit(QList<FoundVisit> visits)
{
    std::ranges::stable_sort(visits, {}, [](const FoundVisit &found) { return found.visit.time.toMSecsSinceEpoch(); });
    QHash<QString, qsizetype> lastCopy;
    for (qsizetype index = 0; index < visits.size(); ++index)
        lastCopy[visits.at(index).jobId + visits.at(index).idInJob] = index;
    QMap<QString, QList<FoundVisit>> units;
    for (qsizetype index = 0; index < visits.size(); ++index) {
        const FoundVisit &found = visits.at(index);
        const QString key = found.unit.key.text();
        if (lastCopy.value(found.jobId + found.idInJob) == index)
            units[key.isEmpty() ? "unknown|" + found.visit.job + found.idInJob : key] << found;
    }
    return units.values();
}

/// A unit with a serial number need not have had its tag at every visit.
QString lastTag(const QList<FoundVisit> &visits)
{
    const auto tagged = std::find_if(visits.rbegin(), visits.rend(),
                                     [](const FoundVisit &found) { return !found.unit.key.tag.isEmpty(); });
    return tagged == visits.rend() ? QString() : tagged->unit.key.tag;
}

void addLatestDetails(QList<QList<FoundVisit>> &units, qsizetype count)
{
    QMap<QString, QList<FoundVisit *>> byJob;
    for (QList<FoundVisit> &visits : units) {
        for (qsizetype index = std::max<qsizetype>(0, visits.size() - count); index < visits.size(); ++index)
            byJob[visits.at(index).visit.job] << &visits[index];
    }
    for (auto job = byJob.cbegin(); job != byJob.cend(); ++job) {
        const auto reader = JobReader::open(job.key(), JobFile::Damage::ShowWhenRead);
        for (FoundVisit *found : reader ? job.value() : QList<FoundVisit *>())
            addDetails(**reader, *found);
    }
}

} // namespace

UnitHistory History::of(const UnitKey &key) const
{
    const auto found = std::ranges::find(units, key.text(), [](const UnitHistory &unit) { return unit.key.text(); });
    UnitHistory unit = found == units.end() || key.text().isEmpty() ? UnitHistory{key} : *found;
    unit.problems = problems;
    return unit;
}

Result<History> readHistory(const HistoryQuery &query)
{
    if (!QFileInfo(query.folder).isDir())
        return fail(inFile(query.folder, {ErrorKind::InvalidFile, Text::tr("There is no such folder.")}));
    if (!QFileInfo(query.folder).isReadable())
        return fail(inFile(query.folder, {ErrorKind::InvalidFile, Text::tr("You have no permission to read it.")}));
    const Scanned scanned = scanSideBySide(query, jobsIn(query));
    QList<QList<FoundVisit>> units = sortByUnit(scanned.visits);
    units.removeIf([&query](const QList<FoundVisit> &visits) {
        return !query.named.isEmpty() && !QStringList{lastTag(visits), visits.last().unit.key.identity.serial}.contains(
                                             query.named, Qt::CaseInsensitive);
    });
    addLatestDetails(units, query.visitsInDetail);
    History history{.problems = scanned.problems};
    for (const QList<FoundVisit> &visits : std::as_const(units)) {
        UnitHistory &unit = history.units.emplace_back(visits.last().unit);
        unit.key.tag = lastTag(visits);
        for (const FoundVisit &found : visits)
            unit.visits << found.visit;
    }
    return history;
}

} // namespace fb
