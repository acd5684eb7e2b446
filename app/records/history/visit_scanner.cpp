#include "app/records/history/visit_scanner.h"

#include "app/options/retranslation.h"
#include "app/records/job/job_format.h"
#include "protocols/catalog.h"

#include <QFileInfo>
#include <QSqlQuery>

namespace fb {
namespace {

FoundVisit *withId(QList<FoundVisit> &found, const QSqlQuery &row)
{
    const auto own = std::ranges::find(found, row.value(0).toString(), &FoundVisit::idInJob);
    return own == found.end() ? nullptr : &*own;
}

QDateTime timeOf(const QVariant &milliseconds)
{
    return QDateTime::fromMSecsSinceEpoch(job::boundedTime(milliseconds.toLongLong()), Qt::UTC);
}

void addChecks(JobFile &file, QList<FoundVisit> &found)
{
    if (file.version() < job::firstWithChecks)
        return;
    file.query("SELECT instrument, time, clock_error FROM checks", {}, [&found](const QSqlQuery &row) {
        if (FoundVisit *own = withId(found, row)) {
            own->visit.time = timeOf(row.value(1));
            own->visit.clockError =
                row.isNull(2) ? std::nullopt : std::optional(job::boundedSpan(row.value(2).toLongLong()));
        }
    });
}

void addTests(JobFile &file, QList<FoundVisit> &found)
{
    file.query("SELECT instrument, key, title, passed, time, verdict FROM tests ORDER BY id", {},
               [&found](const QSqlQuery &row) {
                   if (FoundVisit *own = withId(found, row))
                       own->visit.tests << TestResult{.key = row.value(1).toString(),
                                                      .title = row.value(2).toString(),
                                                      .passed = row.value(3).toBool(),
                                                      .time = timeOf(row.value(4)),
                                                      .verdict = row.value(5).toString()};
               });
}

} // namespace

Result<QList<FoundVisit>> VisitScanner::scan(const QString &path)
{
    const auto opened = JobReader::open(path, JobFile::Damage::ShowWhenRead);
    if (!opened)
        return fail(opened.error());
    JobFile &file = (*opened)->file();
    file.query("BEGIN", {}, {}); // or each query would lock and check the file anew
    QList<FoundVisit> found = wantedUnits(file);
    const JobDetails details = found.isEmpty() ? JobDetails() : (*opened)->details();
    const bool isOtherKind = m_query.demo && *m_query.demo != (details.value("demo") == "yes");
    if (isOtherKind || (!m_query.exceptId.isEmpty() && details.value("id") == m_query.exceptId))
        found.clear();
    const QDateTime started = QDateTime::fromString(details.value("started"), Qt::ISODate);
    for (FoundVisit &each : found) {
        each.jobId = details.value("id", path);
        each.visit = {path, started.isValid() ? started : QFileInfo(path).lastModified(), details.value("site"),
                      details.value("engineer")};
    }
    if (!found.isEmpty()) {
        addChecks(file, found);
        addSettings(file, found);
        addTests(file, found);
    }
    return file.status().map([&found](Done) { return found; });
}

QList<FoundVisit> VisitScanner::wantedUnits(JobFile &file)
{
    QList<FoundVisit> found;
    file.query("SELECT id, type, model, serial, name, simulated, iif(json_valid(connection), json_extract(connection, "
               "'$.tag'), NULL) FROM instruments ORDER BY rowid",
               {}, [&](const QSqlQuery &row) {
                   const auto text = [&row](int column) { return row.value(column).toString(); };
                   const UnitKey key{text(1), {text(2), text(3)}, text(6)};
                   if (!m_query.wants || m_query.wants(key))
                       found << FoundVisit{.unit = {key, text(4), row.value(5).toBool()}, .idInJob = text(0)};
               });
    return found;
}

// One text for all of a unit's settings, since a row for each would take most of the time.
void VisitScanner::addSettings(JobFile &file, QList<FoundVisit> &found)
{
    for (FoundVisit &each : found) {
        file.query("SELECT group_concat(key || char(9) || as_left, char(10)), group_concat(iif(as_found = as_left, "
                   "NULL, key || char(9) || "
                   "as_found), char(10)) FROM settings WHERE instrument = ?",
                   {each.idInJob}, [&](const QSqlQuery &row) {
                       each.visit.found = each.visit.left = valuesIn(row.value(0).toString());
                       if (!row.isNull(1))
                           each.visit.found.insert(valuesIn(row.value(1).toString()));
                   });
    }
}

Values VisitScanner::valuesIn(const QString &packed)
{
    if (const auto known = m_decoded.constFind(packed); known != m_decoded.cend())
        return *known;
    Values values;
    for (const QStringView line : packed.tokenize(u'\n', Qt::SkipEmptyParts)) {
        auto entry = m_lines.find(QString::fromRawData(line.data(), line.size()));
        if (entry == m_lines.end()) {
            const qsizetype tab = line.indexOf('\t');
            entry = m_lines.insert(line.toString(),
                                   {line.left(tab).toString(), job::decodeValue(line.mid(tab + 1).toString())});
        }
        values.insert(values.cend(), entry->first, entry->second);
    }
    return m_decoded[packed] = values;
}

void addDetails(JobReader &job, FoundVisit &found)
{
    PastVisit &visit = found.visit;
    visit.tests.clear();
    const QList<TestResult> tests = job.tests(found.idInJob);
    for (const TestResult &test : tests)
        visit.tests << retranslated(test);
    visit.isInDetail = true;
    job.file().query("SELECT key, left_text FROM settings WHERE instrument = ? AND left_text LIKE as_left || ' %'",
                     {found.idInJob}, [&visit](const QSqlQuery &row) {
                         visit.units[row.value(0).toString()] = row.value(1).toString().section(' ', 1, 1);
                     });
    visit.commands = job.changes(found.idInJob);
    visit.commands.removeIf([](const JournalEntry &entry) { return entry.kind == JournalEntry::Kind::Setting; });
    const Seen seen = job.seen(found.idInJob);
    if (seen.restarted.isValid()) {
        visit.commands << JournalEntry{.time = seen.restarted,
                                       .kind = JournalEntry::Kind::Action,
                                       .key = "restart",
                                       .status = ChangeStatus::Verified};
        std::ranges::stable_sort(visit.commands, {},
                                 [](const JournalEntry &entry) { return entry.time.toMSecsSinceEpoch(); });
    }
    const auto type = instrumentType(found.unit.key.type);
    if (type && !(*type)->lastingAnnotations.isEmpty()) {
        visit.annotations =
            Observation{.seen = seen, .annotations = annotationsIn(job.details(), found.idInJob)}.allAnnotations();
        visit.annotations.removeIf([&type](const Annotations::Texts::iterator &entry) {
            return !(*type)->lastingAnnotations.contains(entry.key());
        });
    }
    if (!type || (*type)->eventLog.isEmpty())
        return;
    visit.atLastEvent = seen.atLastEvent;
    visit.events = seen.events();
    const QList<RecordedLog> logs = job.logs(found.idInJob, (*type)->eventLog);
    for (const RecordedLog &log : logs)
        visit.events = withEvents(log.table, visit.events);
    if (seen.past)
        visit.moments = seen.past->moments;
    if (seen.clockFound)
        visit.clocks = seen.clockPeriods(visit.time);
}

} // namespace fb
