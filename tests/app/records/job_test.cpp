#include "app/records/job/database.h"
#include "app/records/job/job_export.h"
#include "app/records/job/job_format.h"
#include "app/records/job/job_frames.h"
#include "app/records/job/job_recorder.h"
#include "app/records/job/job_trends.h"
#include "app/records/report/report.h"
#include "app/simulator/hosts.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QBuffer>
#include <QDir>

#include <csignal>
#include <sys/resource.h>

namespace fb::test {

class JobTest : public QObject
{
    Q_OBJECT

    /// While it lives, no file of this process can grow past `bytes`, as on a full disk.
    struct FullDisk
    {
        explicit FullDisk(rlim_t bytes)
        {
            std::signal(SIGXFSZ, SIG_IGN);
            getrlimit(RLIMIT_FSIZE, &before);
            const rlimit limit{bytes, before.rlim_max};
            setrlimit(RLIMIT_FSIZE, &limit);
        }

        ~FullDisk() { setrlimit(RLIMIT_FSIZE, &before); }
        Q_DISABLE_COPY_MOVE(FullDisk)

        rlimit before{};
    };

    /// The journal waits for a real thread, so real time must pass as well as virtual time.
    template <class T>
    static Result<T> settle(Rig &rig, const Task<T> &task)
    {
        const QObject context;
        std::optional<Result<T>> result;
        task.finally(&context, [&result](const Result<T> &ended) { result = ended; });
        return QTest::qWaitFor(
                   [&] {
                       rig.clock.run(50ms);
                       return result.has_value();
                   },
                   60'000)
                   ? *result
                   : cancelled();
    }

private slots:

    void aJobHoldsTheVisitAndCanBeContinued()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("visit.fbjob");
        Rig rig("matis");
        for (const int ir1 : {200, 250}) {
            const auto job = JobRecorder::start(path, true).value();
            job->setDetails({{"site", "<b>Bay</b> 'A'; DROP TABLE changes"}});
            VERIFY_OK(job->record(*rig.instrument));
            rig.instrument->monitor().start(1s);
            rig.clock.run(20s);
            VERIFY_OK(settle(rig, setAgreed(*rig.instrument, {{"ir1", ir1}})));
            VERIFY_OK(rig.download("faults"));
            rig.instrument->recordTest({"audit", "Audit", true});
            job->addNote(*rig.instrument, rig.clock.utc().toMSecsSinceEpoch(), "Fan replaced");
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"visit.fbjob"});
        VERIFY_OK(JobReader::open(path).value()->file().saveCopy(folder.filePath("copy.fbjob")));
        const auto job = JobReader::open(folder.filePath("copy.fbjob")).value();
        QCOMPARE(job->instruments().size(), 1);
        const QString id = job->instruments().constFirst().id;
        const RecordedSetting ir1 = job->settings(id).constFirst();
        QCOMPARE(ir1.foundText + ", " + ir1.leftText, "160 A, 250 A");
        QCOMPARE(changeTable(job->changes(id)).column("status")->texts, QStringList({"verified", "verified"}));
        QCOMPARE(job->logs(id).constLast().table.rowCount(), 4);
        QCOMPARE(job->tests(id).size() + job->notes(id).rowCount(), 4);
        QCOMPARE(JobTrends(job->file(), id).trend().column("current_a")->numbers.first(), 86);
        QVERIFY(jobCapture(job->file(), {}).value().frames.size() > 80);
        VERIFY_FAILS(JobRecorder::start(path, false), InvalidFile, "never kept in one job");

        const QString pdf = folder.filePath("report.pdf");
        QCOMPARE(cli({"report", path, pdf}, {"DISPLAY=", "QT_QPA_PLATFORM=xcb"}).status, 0);
        const QString text = QString::fromUtf8(runProgram("pdftotext", {"-layout", pdf, "-"}).out).simplified();
        for (const char *words : {"SIMULATED", "<b>Bay</b>", "160 A 250 A", "Trip curve", "Short", "Fan replaced",
                                  "signature", "Page 1 of"})
            QVERIFY2(text.contains(words), words);
    }

    void aLongJobIsChartedByTheMinuteWithItsSpikes()
    {
        const QTemporaryDir folder;
        Rig rig("sierra");
        const auto recorder = JobRecorder::start(folder.filePath("long.fbjob"), true).value();
        VERIFY_OK(rig.identify());
        VERIFY_OK(recorder->record(*rig.instrument));
        Reading reading{{}, {{{"flow"}}}};
        for (int second = 0; second < 31'000; ++second) {
            reading.time = QDateTime::fromSecsSinceEpoch(1'700'000'000 + second, Qt::UTC);
            reading.samples.first().value = second == 12'345 ? 99 : 1;
            emit rig.instrument->monitor().reading(reading);
        }
        VERIFY_OK(await(recorder->writer().flush()));
        const auto job = JobReader::open(recorder->path()).value();
        const QString id = job->instruments().constFirst().id;
        const Table coarse = JobTrends(job->file(), id).trend();
        QVERIFY(coarse.rowCount() < 1100 && coarse.column("flow")->numbers.contains(99));
        QCOMPARE(
            JobTrends(job->file(), id).trend(1'700'012'345'000, 1'700'012'346'000).column("flow")->numbers.first(2),
            QList<double>({99, 1}));
        QBuffer csv;
        csv.open(QIODevice::WriteOnly);
        VERIFY_OK(exportJobCsv(*job, "readings", csv, CsvDialect::Point));
        QCOMPARE(csv.data().count('\n'), 31'001);
    }

    void aChangeIsInTheFileBeforeItIsSentAndSurvivesAKill()
    {
        // The test plays the instrument, so that it can kill the program at the moment when the write arrives.
        const QTemporaryDir folder;
        const QString path = folder.filePath("killed.fbjob");
        SystemClock clock;
        SimulatedLine line(clock);
        auto &tap = static_cast<Tap &>(line.add(std::make_unique<Tap>(clock, factoryConnection("sierra"))));
        const auto host = hostOnPseudoTerminal(line, folder.filePath("tty")).value();
        QProcess program;
        tap.isHeard = [&program](const QByteArray &request) {
            if (request.startsWith('!'))
                program.kill();
            return !request.startsWith('!');
        };
        program.start(PROGRAM_DIR "/fieldbench-cli", {"set", "setpoint=1.5", "--instrument", "sierra", "--port",
                                                      folder.filePath("tty"), "--job", path});
        QTRY_COMPARE_WITH_TIMEOUT(program.state(), QProcess::NotRunning, 30'000);
        QCOMPARE(program.exitStatus(), QProcess::CrashExit);
        QVERIFY(cli({"export", path, "changes"}).out.contains("setpoint,0,1.5,sl/m,unknown"));
    }

    void readingsSurviveAKill()
    {
        const PtySimulator simulator("sierra");
        const QString path = simulator.folder.filePath("watch.fbjob");
        Daemon watch(PROGRAM_DIR "/fieldbench-cli", simulator.with({"watch", "--interval", "100", "--job", path}),
                     "time,");
        QTRY_VERIFY_WITH_TIMEOUT(watch.output().count('\n') > 40, 60'000);
        watch.kill();
        QVERIFY(watch.waitForFinished());
        const Finished exported = cli({"export", path, "readings"});
        QCOMPARE(exported.status, 0);
        QVERIFY(exported.out.count('\n') > 10);
        QVERIFY(cli({"export", path, "frames"}).out.startsWith("fieldbench-capture 1\n"));
    }

    void aFullDiskStopsNothingAndLosesNoChange()
    {
        const QTemporaryDir folder;
        Rig rig("sierra");
        const auto job = JobRecorder::start(folder.filePath("full.fbjob"), true).value();
        VERIFY_OK(job->record(*rig.instrument));
        VERIFY_OK(rig.identify());
        VERIFY_OK(await(job->writer().flush()));
        Result<Done> written;
        Result<Done> flushed;
        {
            const FullDisk full(1024);
            written = settle(rig, setAgreed(*rig.instrument, {{"setpoint", 2}}));
            flushed = await(job->writer().flush());
        }
        VERIFY_OK(written);
        VERIFY_FAILS(flushed, Storage, "Work goes on");
        QTRY_VERIFY(!job->writer().error());
        const auto reader = JobReader::open(job->path()).value();
        QCOMPARE(reader->changes(reader->instruments().constFirst().id).value(0).status, ChangeStatus::Verified);
    }

    void aJobMovesWithAllThatCouldNotBeWritten()
    {
        const QTemporaryDir folder;
        Rig rig("matis");
        const QString unwritable = writeTo(folder.filePath("file"), "x") + "/visit.fbjob";
        const auto job = JobRecorder::start(unwritable, true).value();
        VERIFY_OK(job->record(*rig.instrument));
        VERIFY_OK(rig.identify());
        VERIFY_OK(settle(rig, setAgreed(*rig.instrument, {{"ir1", 200}})));
        VERIFY_FAILS(await(job->moveTo(folder.filePath("file"))), InvalidValue, "exists");
        for (const char *name : {"second.fbjob", "third.fbjob"}) {
            VERIFY_OK(await(job->moveTo(folder.filePath(name))));
            const auto reader = JobReader::open(folder.filePath(name)).value();
            const QString id = job->idOf(*rig.instrument);
            QCOMPARE(reader->settings(id).constFirst().foundText, "160 A");
            QCOMPARE(reader->changes(id).size(), 1);
        }
    }

    void aFinishedJobIsWholeWithoutItsSideFilesEvenIfItIsBeingShown()
    {
        const QTemporaryDir folder;
        auto job = JobRecorder::start(folder.filePath("shown.fbjob"), true).value();
        VERIFY_OK(await(job->writer().flush()));
        const auto shown = JobReader::open(job->path()).value();
        job->setDetails({{"site", "Bay 4"}});
        job.reset();
        QVERIFY(QFile::copy(shown->file().path(), folder.filePath("mailed.fbjob")));
        QCOMPARE(JobReader::open(folder.filePath("mailed.fbjob")).value()->details().value("site"), "Bay 4");
    }

    void unitsThatTakeTurnsOnOneAdapterKeepApart()
    {
        const QTemporaryDir folder;
        const auto job = JobRecorder::start(folder.filePath("turns.fbjob"), true).value();
        for (const char *type : {"matis", "matis", "thornton"}) {
            Rig rig(type);
            VERIFY_OK(job->record(*rig.instrument));
            VERIFY_OK(rig.identify());
        }
        VERIFY_OK(await(job->writer().flush()));
        const auto reader = JobReader::open(job->path()).value();
        QCOMPARE(reader->instruments().size(), 3);
        QCOMPARE(jobCapture(reader->file(), {}).value().frames.constFirst().explain().summary,
                 "Read model and version");
        QCOMPARE(jobCapture(reader->file(), {}, "matis").value().frames.size(), 4);
    }

    void theReportHasLaterFaultsAndNoValueThatIsNotKnown()
    {
        const QTemporaryDir folder;
        Rig rig("matis");
        const auto job = JobRecorder::start(folder.filePath("open.fbjob"), true).value();
        VERIFY_OK(job->record(*rig.instrument));
        VERIFY_OK(rig.identify());
        VERIFY_OK(rig.download("faults"));
        rig.control("load", 3000);
        rig.clock.run(1s);
        QCOMPARE(rig.download("faults", {.hours = 10})->rowCount(), 1);
        rig.tap->isHeard = [heard = true](const QByteArray &request) mutable {
            return std::exchange(heard, heard && request.at(1) != 6);
        };
        VERIFY_FAILS(settle(rig, setAgreed(*rig.instrument, {{"ir1", 200}})), OutcomeUnknown, "");
        VERIFY_OK(await(job->writer().flush()));
        const QString pdf = folder.filePath("report.pdf");
        VERIFY_OK(writeReport(job->path(), pdf));
        const QByteArray text = runProgram("pdftotext", {"-layout", pdf, "-"}).out.simplified();
        for (const char *words : {"160 A Unknown", "Overload", "3000"})
            QVERIFY2(text.contains(words), words);
    }

    void aSettingAsFoundKeepsTheUnitThatItHad()
    {
        const QTemporaryDir folder;
        Rig rig("thornton");
        const auto job = JobRecorder::start(folder.filePath("open.fbjob"), true).value();
        VERIFY_OK(job->record(*rig.instrument));
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.get("sp2_value"), 30); // as yet without a unit
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        VERIFY_OK(settle(rig, setAgreed(*rig.instrument, {{"sp2_signal", "b_primary"}})));
        VERIFY_OK(await(job->writer().flush()));
        const auto reader = JobReader::open(job->path()).value();
        const QList<RecordedSetting> settings = reader->settings(reader->instruments().constFirst().id);
        QCOMPARE(findByKey(settings, "sp2_value")->foundText, "30 °C");
        QVERIFY(findByKey(settings, "sp2_value")->isChanged() && !findByKey(settings, "sp1_value")->isChanged());
        const QString pdf = folder.filePath("report.pdf");
        VERIFY_OK(writeReport(job->path(), pdf));
        QVERIFY(!runProgram("pdftotext", {pdf, "-"}).out.contains("b_primary"));
    }

    void version1OpensAndNewerOrDamagedFilesAreLeftAlone()
    {
        const QTemporaryDir folder;
        const QByteArray sample = contentsOf(SOURCE_DIR "/tests/samples/version1.fbjob");
        const QString path = writeTo(folder.filePath("sample.fbjob"), sample);
        QVERIFY(cli({"export", path, "changes"}).out.contains("ir1,160,200,A,verified"));
        QVERIFY(cli({"export", path, "logs"}).out.contains("Short circuit"));
        VERIFY_OK(writeReport(path, folder.filePath("sample.pdf")));
        QCOMPARE(contentsOf(path), sample);

        VERIFY_OK(Database::open(path, Database::Access::Write).value()->run("PRAGMA user_version = 3"));
        for (const auto &[bytes, words] : {std::pair<QByteArray, QString>{contentsOf(path), "newer Fieldbench"},
                                           {sample.left(sample.size() / 2), "damaged"},
                                           {"a letter to a customer", "not a Fieldbench job"}}) {
            writeTo(path, bytes);
            VERIFY_FAILS(JobRecorder::start(path, false), InvalidFile, words);
            QCOMPARE(contentsOf(path), bytes);
        }
    }
};

FB_TEST(JobTest)

} // namespace fb::test

#include "job_test.moc"
