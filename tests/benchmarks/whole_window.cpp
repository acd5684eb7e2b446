#include "app/desktop/job_page.h"
#include "app/desktop/main_window.h"
#include "app/desktop/sidebar.h"
#include "protocols/triggers/trigger_watch.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>

namespace fb::bench {
namespace {

/// The real window, with its settings and jobs in a folder of its own.
struct Workplace
{
    explicit Workplace(Clock &clock) : window(clock, settings)
    {
        window.jobs().setFolder(folder.path());
        window.resize(1366, 720);
    }

    QTemporaryDir folder;
    QSettings settings{folder.filePath("settings.ini"), QSettings::IniFormat};
    MainWindow window;
};

void openJob(const QString &what, const QString &path)
{
    SystemClock clock;
    Workplace place(clock);
    place.window.show();
    pass(500ms);
    const PauseMeter pauses;
    const double time = millisecondsOf([&] {
        place.window.files().open(path);
        const auto isCharted = [&place] {
            const auto *trend = place.window.findChild<TrendData *>();
            return trend && trend->span();
        };
        for (int turn = 0; !isCharted(); ++turn) {
            require(turn < 5000, "the job shows no chart");
            pass(5ms);
        }
        place.window.repaint();
    });
    report("Opening the job of " + what, QString("%1 MB; chart after %2 ms, longest pause %3 ms")
                                             .arg(QFileInfo(path).size() / 1'000'000)
                                             .arg(fixed(time, 0), fixed(pauses.longest(), 0)));
}

} // namespace

void showFirstValue()
{
    SystemClock clock;
    Workplace place(clock);
    place.window.connections().startDemo();
    place.window.show();
    while (place.window.bench().instruments().constFirst()->monitor().latest().samples.isEmpty())
        pass(2ms);
    place.window.repaint();
    report("shown", {});
}

void startOfDemo()
{
    QList<double> times;
    for (int run = 0; run < 5; ++run) {
        QProcess child;
        times << millisecondsOf([&child] {
            child.start(QApplication::applicationFilePath(), {"first-value"});
            require(child.waitForReadyRead(), "no value was shown");
        });
        child.waitForFinished();
    }
    std::ranges::sort(times);
    report("Start to the first live value in the demo",
           "median " + fixed(times.at(2), 0) + " ms, worst " + fixed(times.last(), 0) + " ms");
}

void manyInstruments()
{
    for (const int count : {32, 320}) {
        SystemClock clock;
        Workplace place(clock);
        place.window.show();
        pass(500ms);
        for (int index = 0; index < count; ++index) {
            const QString type = QStringList{"ebam", "matis", "thornton", "sierra"}.at(index % 4);
            require(place.window.connections()
                        .add(test::factoryConnection(type, {}, {}, QString("sim://%1").arg(index)))
                        .has_value(),
                    type);
        }
        const QList<Instrument *> all = place.window.bench().instruments();
        const PauseMeter whileConnecting;
        while (!std::ranges::all_of(all, [](const Instrument *one) { return one->settings().isComplete(); }))
            pass(200ms);
        const double connecting = whileConnecting.longest();
        const PauseMeter pauses;
        const double before = cpuSecondsOf(QApplication::applicationPid());
        pass(10s);
        report(QString("%1 instruments with their simulators, recording").arg(count),
               QString("%1 % of a core, %2 MB; longest pause %3 ms, while connecting %4 ms")
                   .arg(fixed(10 * (cpuSecondsOf(QApplication::applicationPid()) - before)),
                        fixed(residentMegabytesOf(QApplication::applicationPid()), 0), fixed(pauses.longest(), 0),
                        fixed(connecting, 0)));
    }
}

void simulatedWeek()
{
    test::VirtualClock clock;
    Workplace place(clock);
    place.window.connections().startDemo();
    const QList<Instrument *> all = place.window.bench().instruments();
    for (Instrument *instrument : all) {
        SimulatedLine *line = place.window.bench().simulatedLine(instrument->connection().port);
        line->setPaced(false);
        line->setFaults(Faults::parse("lost=0.0005").value());
        for (const char *trigger : {"line-error", "finding", "frame:exception"})
            require(TriggerWatch::of(*instrument).add(Trigger::parse(trigger).value()).has_value(), trigger);
    }
    place.window.show();
    for (int day = 1; day <= 7; ++day) {
        for (int step = 0; step < 288; ++step) {
            clock.run(5min);
            finish(place.window.jobs().job(true)->writer().flush());
        }
        report(QString("Four instruments, recording, simulated day %1").arg(day),
               fixed(residentMegabytesOf(QApplication::applicationPid()), 0) + " MB");
        if (day == 1)
            require(JobReader::open(place.window.jobs().job(true)->path())
                        .value()
                        ->file()
                        .saveCopy(place.folder.filePath("day.fbjob"))
                        .has_value(),
                    "no copy");
    }
    qint64 hits = 0;
    for (Instrument *instrument : all)
        hits += TriggerWatch::of(*instrument).armed().first().hits;
    report("Line errors that a trigger has caught", QString::number(hits));
    openJob("a day", place.folder.filePath("day.fbjob"));
    openJob("a week", place.window.jobs().job(true)->path());
}

} // namespace fb::bench
