#include "app/cli/commands.h"
#include "app/options/retranslation.h"
#include "app/options/terminal.h"
#include "app/records/history/history.h"
#include "app/records/job/job_recorder.h"
#include "protocols/catalog.h"
#include "protocols/model/assessment.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

Result<History> readAndWarn(const HistoryQuery &query)
{
    Result<History> history = readHistory(query);
    for (const QString &problem : history ? history->problems : QStringList())
        printMessage(Text::tr("Left out of the history:") + ' ' + problem);
    return history;
}

void mentionOtherJobs(const JobRecorder &job)
{
    const QDir folder = QFileInfo(job.path()).dir();
    if (folder.entryList({"*.fbjob"}, QDir::Files).size() > 1)
        printMessage(Text::tr("Earlier visits were not looked at. Add --history with the folder of their jobs."));
}

Exit printFindings(const Session &session, const Assessment &assessment)
{
    QJsonArray findings;
    QStringList lines{listOf({assessment.state, assessment.values})};
    for (const Finding &finding : assessment.findings) {
        findings << QJsonObject{{"key", finding.key},
                                {"severity", nameOf(finding.severity)},
                                {"text", finding.text},
                                {"advice", finding.advice}};
        lines << labelOf(finding.severity) + ": " + finding.notice().fullText();
    }
    if (findings.isEmpty())
        lines << Text::tr("The check-up found nothing wrong.");
    session.print(QJsonObject{{"findings", findings}}, lines.join('\n'));
    return std::ranges::any_of(assessment.findings,
                               [](const Finding &each) { return each.severity >= Severity::Warning; })
               ? Exit::Differences
               : Exit::Done;
}

Task<Exit> check(Session &session)
{
    if (const auto type = session.type(); type && !(*type)->assess)
        return fail(ErrorKind::InvalidValue, Text::tr("Nothing is known about this type that could be checked."));
    return session.connectInstrument().then(&session, [&session](Instrument *instrument) {
        return Task<Done>(addHistory(session, *instrument))
            .then(&session,
                  [&session, instrument] {
                      return instrument->checkUp().run({.settings = true, .logs = true}, session.progress());
                  })
            .then(&session,
                  [&session, instrument] { return printFindings(session, instrument->checkUp().assessment()); });
    });
}

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonObject changesJson(const QList<SettingChange> &changes)
{
    QJsonObject json;
    for (const SettingChange &change : changes)
        json[change.key] = QJsonObject{{"old", change.from.toJson()}, {"new", change.to.toJson()}};
    return json;
}

/// A line for each: its stamp, and what it was.
QStringList eventLines(const Table &events)
{
    QStringList lines;
    const qsizetype column = std::ranges::find(events.columns, true, &Column::isText) - events.columns.begin();
    for (qsizetype row = 0; column < events.columns.size() && row < events.rowCount(); ++row)
        lines << events.shownTime(row) + ' ' + retranslated(events.cellText(row, column));
    return lines;
}

/// The routine tests that are on record.
QList<DueDate> datesOf(const UnitHistory &unit)
{
    const auto type = instrumentType(unit.key.type);
    Observation everVisited;
    for (const PastVisit &visit : unit.visits)
        everVisited.tests += visit.tests;
    QList<DueDate> dates = type ? dueDates(**type, everVisited) : QList<DueDate>();
    dates.removeIf([](const DueDate &date) { return !date.last; });
    return dates;
}

/// By the name that `test` takes.
QString procedureOf(const UnitHistory &unit, const QString &recordKey)
{
    const auto type = instrumentType(unit.key.type);
    return type ? (*type)->procedureOf(recordKey) : recordKey;
}

QJsonObject unitJson(const UnitHistory &unit)
{
    const QList<Table> news = unit.newEventsByVisit();
    QJsonObject due;
    const QList<DueDate> dates = datesOf(unit);
    for (const DueDate &date : dates) {
        const QString day = date.due().toString(Qt::ISODate);
        due[date.test.procedure] = std::min(day, due.value(date.test.procedure).toString(day));
    }
    const QList<QList<SettingChange>> between = unit.changesBetweenVisits();
    QJsonArray visits;
    for (const PastVisit &visit : unit.visits) {
        QJsonArray tests;
        for (const TestResult &test : visit.tests)
            tests << QJsonObject{{"test", procedureOf(unit, test.key)},
                                 {"verdict", test.passed         ? "pass"
                                             : test.hasVerdict() ? "fail"
                                                                 : "none"}};
        visits << QJsonObject{{"time", visit.time.toUTC().toString(Qt::ISODate)},
                              {"job", visit.job},
                              {"site", textOrNull(visit.site)},
                              {"engineer", textOrNull(visit.engineer)},
                              {"clock_error", visit.clockError ? QJsonValue(*visit.clockError) : QJsonValue()},
                              {"changed_before", changesJson(between.at(visits.size()))},
                              {"changed", changesJson(changesFrom(visit.found, visit.left))},
                              {"new_events", QJsonArray::fromStringList(eventLines(news.at(visits.size())))},
                              {"tests", tests}};
    }
    return {{"instrument", unit.key.type},
            {"name", unit.name},
            {"model", textOrNull(unit.key.identity.model)},
            {"serial", textOrNull(unit.key.identity.serial)},
            {"tag", textOrNull(unit.key.tag)},
            {"simulated", unit.simulated},
            {"due", due},
            {"visits", visits}};
}

QStringList unitLines(const UnitHistory &unit)
{
    const auto type = instrumentType(unit.key.type);
    Settings table = type ? (*type)->settings(unit.visits.last().left) : Settings();
    for (Setting &setting : table)
        setting.unit = setting.unit.isEmpty() ? unit.visits.last().units.value(setting.key) : setting.unit;
    const QList<Table> news = unit.newEventsByVisit();
    const QList<QList<SettingChange>> between = unit.changesBetweenVisits();
    QStringList lines{listOf({unit.name, unit.key.identity.model, unit.key.identity.serial,
                              unit.simulated ? Text::tr("SIMULATED") : QString()})};
    const auto addIfAny = [&lines](const QString &title, const QString &text) {
        if (!text.isEmpty())
            lines << "      " + title + ": " + text;
    };
    for (qsizetype index = 0; index < unit.visits.size(); ++index) {
        const PastVisit &visit = unit.visits.at(index);
        lines << "  " + listOf({WallTime::shownBy(visit.time.toLocalTime()).text().chopped(3), visit.site,
                                visit.engineer, visit.job});
        addIfAny(Text::tr("Found changed"), changesText(table, between.at(index)));
        addIfAny(Text::tr("Changed in the visit"), changesText(table, changesFrom(visit.found, visit.left)));
        addIfAny(Text::tr("New in its log"), eventLines(news.at(index)).join("; "));
        addIfAny(Text::tr("Tests"), verdictsText(visit.tests));
        addIfAny(Text::tr("Clock"), visit.clockError ? ClockError{visit.clockError}.text() : QString());
    }
    const QList<DueDate> dates = datesOf(unit);
    for (const DueDate &date : dates)
        lines << "  " + Text::tr("“%1” is due on %2.").arg(date.test.title, date.due().toString(Qt::ISODate));
    return lines;
}

Task<Exit> listHistory(Session &session)
{
    HistoryQuery query{.folder = session.arguments().constFirst(),
                       .named = session.options().value("tag").simplified()};
    if (query.named.isEmpty())
        query.visitsInDetail = 2; // enough for what was new at the last
    const Result<History> history = readAndWarn(query);
    if (!history)
        return fail(history.error());
    if (history->units.isEmpty())
        printMessage(Text::tr("No visit is on record there."));
    QJsonArray json;
    QStringList lines;
    for (const UnitHistory &unit : history->units) {
        if (session.wantsJson())
            json << unitJson(unit);
        else
            lines += unitLines(unit);
    }
    session.print(json, lines.join('\n'));
    return Exit::Done;
}

} // namespace

Result<Done> addHistory(const Session &session, Instrument &instrument)
{
    if (!session.options().isSet("history")) {
        if (session.job() && !instrument.checkUp().observation().seen.past)
            mentionOtherJobs(*session.job());
        return Done{};
    }
    const UnitKey key = instrument.checkUp().key();
    if (key.text().isEmpty())
        printMessage(Text::tr("It has no serial number, so its earlier visits cannot be found without --tag."));
    const JobRecorder *job = session.job();
    return readAndWarn(
               {.folder = session.options().value("history"),
                .wants = [text = key.text()](const UnitKey &found) { return !text.isEmpty() && found.text() == text; },
                .demo = instrument.connection().isSimulated(),
                .exceptPath = job ? job->path() : QString(),
                .exceptId = job ? job->details().value("id") : QString()})
        .map([&](const History &history) {
            if (!key.text().isEmpty() && history.units.isEmpty())
                printMessage(Text::tr("No earlier visit to this unit is on record there."));
            instrument.checkUp().setHistory(history.of(key));
            return Done{};
        });
}

QCommandLineOption historyOption()
{
    return {"history", Text::tr("Compare it with its earlier visits in this folder of jobs."), "DIR"};
}

QList<Command> checkCommands()
{
    return {{"check",
             {},
             Text::tr("What is wrong with it; this only reads"),
             0,
             0,
             instrumentOptions() + Options{historyOption()},
             check},
            {"history",
             "DIR",
             Text::tr("The units in a folder of jobs, with their visits"),
             1,
             1,
             {{"tag", Text::tr("Only the unit with this tag or serial number."), "TEXT"}},
             listHistory}};
}

} // namespace fb::cli
