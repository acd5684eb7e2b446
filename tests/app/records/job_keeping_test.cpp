#include "app/records/job/job_recorder.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QSignalSpy>

#include <csignal>
#include <unistd.h>

namespace fb::test {

/// What people, and their other programs, do to a job's file.
class JobKeepingTest : public QObject
{
    Q_OBJECT

    /// A job that is recording, and has a site.
    struct Running
    {
        Running() { note("Bay 4"); }

        void note(const QString &site) const
        {
            job->setDetails({{"site", site}});
            await(job->writer().flush());
        }

        /// As a crash leaves it.
        [[nodiscard]] QString copyWithLog(const QString &name) const
        {
            writeTo(folder.filePath(name + "-wal"), contentsOf(path + "-wal"));
            return writeTo(folder.filePath(name), contentsOf(path));
        }

        QTemporaryDir folder;
        QString path = folder.filePath("visit.fbjob");
        std::unique_ptr<JobRecorder> job = JobRecorder::start(path, true).value();
        QSignalSpy warnings{&job->writer(), &JobWriter::warned};
    };

    static QString siteIn(const QString &path)
    {
        const auto reader = JobReader::open(path);
        return reader ? (*reader)->details().value("site") : reader.error().text();
    }

    /// The file alone, copied by another program: closing it in this one would drop SQLite's locks.
    static QString copyAlone(const QString &path)
    {
        QString copy = path + ".copy.fbjob";
        for (const char *suffix : {"-wal", "-shm"})
            QFile::remove(copy + suffix);
        runProgram("cp", {path, copy});
        return copy;
    }

private slots:

    void theFileAloneFollowsTheRecordAndWarnsOfItsMissingLog()
    {
        const Running running;
        running.job->setDetails({{"site", "Bay 5"}});
        QTRY_COMPARE_WITH_TIMEOUT(siteIn(copyAlone(running.path)), "Bay 5", 30'000);
        const Finished exported = cli({"export", copyAlone(running.path), "changes"});
        QVERIFY2(exported.status == 0 && exported.errors.contains("-wal” is missing"), exported.errors);
        QCOMPARE(cli({"export", running.path, "changes"}).errors, "");
    }

    void aChangeIsInTheFileAloneBeforeItIsSent()
    {
        const Running running;
        Rig rig("sierra");
        VERIFY_OK(running.job->record(*rig.instrument));
        VERIFY_OK(rig.identify());
        QString copy;
        rig.tap->isHeard = [&](const QByteArray &request) {
            if (request.startsWith('!'))
                QProcess::execute("cp", {running.path, copy = running.folder.filePath("copy.fbjob")});
            return true;
        };
        rig.instrument->set({{"setpoint", 1.5}}).detach();
        QTRY_VERIFY_WITH_TIMEOUT(rig.clock.runUntil([&copy] { return !copy.isEmpty(); }, 100ms), 30'000);
        QVERIFY(cli({"export", copy, "changes"}).out.contains("setpoint,0,1.5"));
    }

    void aJobThatWasClosedInOrderHasNoWarning()
    {
        Running running;
        running.job.reset();
        QVERIFY(!JobReader::open(copyAlone(running.path)).value()->file().warning());
    }

    void aSignalToEndClosesTheJobInOrder_data()
    {
        QTest::addColumn<int>("number");
        QTest::newRow("hang-up") << SIGHUP;
        QTest::newRow("interrupt") << SIGINT;
        QTest::newRow("terminate") << SIGTERM;
    }

    void aSignalToEndClosesTheJobInOrder()
    {
        QFETCH(int, number);
        const QTemporaryDir folder;
        const QString job = folder.filePath("visit.fbjob");
        Daemon watch(PROGRAM_DIR "/fieldbench-cli",
                     {"watch", "--instrument", "sierra", "--port", "sim://a", "--job", job}, "Z,");
        kill(pid_t(watch.processId()), number);
        QVERIFY(watch.waitForFinished());
        QVERIFY(watch.exitStatus() == QProcess::NormalExit && watch.exitCode() == 0);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"visit.fbjob"});
        QVERIFY(cli({"export", job, "readings"}).out.contains("Z,"));
    }

    void aJobThatIsMovedOrDeletedIsWrittenAgainWhole()
    {
        for (const bool moved : {false, true}) {
            const Running running;
            QVERIFY(moved ? QFile::rename(running.path, running.folder.filePath("away.fbjob"))
                          : QFile::remove(running.path));
            running.job->setDetails({{"customer", "Waterworks"}});
            VERIFY_OK(await(running.job->writer().flush()));
            QCOMPARE(running.warnings.size(), 1);
            const JobDetails details = JobReader::open(running.path).value()->details();
            QCOMPARE(details.value("site") + ", " + details.value("customer"), "Bay 4, Waterworks");
        }
    }

    void aFileThatHasTakenItsNameIsLeftAlone()
    {
        const Running running;
        QVERIFY(QFile::remove(running.path));
        writeTo(running.path, "a letter");
        running.note("Bay 5");
        QCOMPARE(contentsOf(running.path), "a letter");
        QCOMPARE(siteIn(running.job->path()), "Bay 5");
    }

    void bothProgramsAreToldOfASecondRecorder()
    {
        const Running running;
        const Finished other = cli({"read", "--instrument", "sierra", "--port", "sim://a", "--job", running.path});
        QVERIFY2(other.status == 0 && other.errors.contains("Another program is recording"), other.errors);
        running.note("Bay 5");
        QVERIFY(running.warnings.value(0).value(0).toString().contains("Another program is recording"));
    }

    void showingAJobDoesNotLetASecondRecorderTakeItsLogAway()
    {
        const Running running;
        QCOMPARE(siteIn(running.path), "Bay 4");
        QCOMPARE(cli({"read", "--instrument", "sierra", "--port", "sim://a", "--job", running.path}).status, 0);
        QVERIFY(QFile::exists(running.path + "-wal"));
    }

    void aCopyOverACrashedJobShowsNothingOfThat()
    {
        const Running crashed;
        const QString target = crashed.copyWithLog("crashed.fbjob");
        const Running other;
        other.note("Bay 9");
        VERIFY_OK(JobReader::open(other.path).value()->file().saveCopy(target));
        QCOMPARE(siteIn(target), "Bay 9");
    }

    void aFinishedJobThatIsCopiedByHandOverACrashedOneStaysWhole()
    {
        const Running crashed;
        const QString target = crashed.copyWithLog("crashed.fbjob");
        Running finished;
        finished.note("Bay 9");
        finished.job.reset();
        writeTo(target, contentsOf(finished.path));
        QCOMPARE(siteIn(target), "Bay 9");
        const auto continued = JobRecorder::start(target, true).value();
        VERIFY_OK(await(continued->writer().flush()));
        QCOMPARE(siteIn(target), "Bay 9");
    }

    void aCopyDoesNotReplaceAJobThatIsRecording()
    {
        const Running first;
        const Running second;
        VERIFY_FAILS(JobReader::open(first.path).value()->file().saveCopy(second.path), InvalidValue, "is recording");
    }

    void aJobInAReadOnlyFolderOpens()
    {
        const Running running;
        const QStringList jobs{running.copyWithLog("crashed.fbjob"), copyAlone(running.path)};
        const auto readable = QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther;
        QFile::setPermissions(running.folder.path(), readable);
        const auto restore =
            qScopeGuard([&] { QFile::setPermissions(running.folder.path(), readable | QFile::WriteOwner); });
        for (const QString &job : jobs) {
            const QStringList arguments{"export", job, "changes"};
            // Permissions bind root only once it has given up its capabilities.
            const Finished run =
                geteuid() == 0
                    ? runProgram("setpriv",
                                 QStringList{"--bounding-set=-all", PROGRAM_DIR "/fieldbench-cli"} + arguments)
                    : cli(arguments);
            QVERIFY2(run.status == 0 && run.out.startsWith("time,"), run.errors);
            QVERIFY(!QFile::exists(job + "-shm"));
        }
    }

    void aMoveThatCannotTakeTheEarlierPartAlongIsRefused()
    {
        const QTemporaryDir folder;
        const QString path =
            writeTo(folder.filePath("visit.fbjob"), contentsOf(SOURCE_DIR "/tests/samples/version1.fbjob"));
        JobStore store(path);
        writeTo(path, contentsOf(path).left(5000));
        const QString target = folder.filePath("elsewhere.fbjob");
        VERIFY_FAILS(store.moveTo(target, JobStore::IfUnreadable::Refuse), InvalidFile, "cannot be taken along");
        QVERIFY(!QFile::exists(target));
        VERIFY_OK(store.moveTo(target, JobStore::IfUnreadable::GoOnWithout));
    }
};

FB_TEST(JobKeepingTest)

} // namespace fb::test

#include "job_keeping_test.moc"
