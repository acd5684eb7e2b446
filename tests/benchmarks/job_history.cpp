#include "app/records/history/history.h"
#include "app/records/job/database.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/programs.h"

#include <QFile>

namespace fb::bench {
namespace {

constexpr int jobCount = 1000;

/// Six units, with their settings, logs and a test.
void recordVisit(const QString &job)
{
    const auto run = [&job](const QString &line) {
        const test::Finished done = test::cli(line.split(' ') << "--port"
                                                              << "sim://a"
                                                              << "--job" << job);
        require(done.status == 0, QString::fromUtf8(done.errors));
    };
    run("log alarms --instrument ebam");
    run("do self_test --instrument thornton --tag QT");
    run("set setpoint=1 --instrument sierra");
    for (const char *tag : {"Q1", "Q2", "Q3"})
        run(QString("log faults --instrument matis --tag ") + tag);
}

/// A day before the next, and with a setting of each unit changed.
void copyAsVisit(const QString &from, const QString &to, int number)
{
    require(QFile::copy(from, to), "the job was not copied");
    const auto database = Database::open(to, Database::Access::Write).value();
    require(database->run("PRAGMA synchronous = OFF") &&
                database->run("UPDATE details SET value = ? WHERE key = 'id'", {number}) &&
                database->run("UPDATE checks SET time = time - ? * 86400000", {number}) &&
                database->run(
                    "UPDATE settings SET as_found = ?, as_left = ? WHERE key IN ('overvoltage', 'r1_delay', 'span')",
                    {number, number + 2}),
            "the job was not changed");
}

} // namespace

void jobHistory()
{
    const QTemporaryDir model;
    const QTemporaryDir folder;
    recordVisit(model.filePath("visit.fbjob"));
    for (int number = 0; number < jobCount; ++number)
        copyAsVisit(model.filePath("visit.fbjob"), folder.filePath(QString("%1.fbjob").arg(number)), number);

    const auto timed = [](const QString &what, const std::function<void()> &work) {
        report(what + ", median of 5", fixed(medianOf([&work] { return millisecondsOf(work); }), 0) + " ms");
    };
    const auto asTheWindow = [&folder](const std::function<bool(const UnitKey &)> &wants) {
        const History history = readHistory({folder.path(), wants}).value();
        for (const UnitHistory &unit : history.units)
            require(unit.visits.size() == jobCount && unit.past(), "visits are missing");
    };
    timed("one unit that is in all 1000 jobs",
          [&] { asTheWindow([](const UnitKey &key) { return key.tag == "Q1"; }); });
    timed("six units that are in all 1000 jobs", [&] { asTheWindow({}); });
    timed("history --json of all", [&] {
        require(test::cli({"history", folder.path(), "--json"}).out.count("\"job\"") == qsizetype(6) * jobCount,
                "visits are missing");
    });
}

} // namespace fb::bench
