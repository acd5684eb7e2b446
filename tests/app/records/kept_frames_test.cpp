#include "app/records/job/job_format.h"
#include "app/records/job/job_frames.h"
#include "app/records/job/job_recorder.h"
#include "protocols/triggers/trigger_watch.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace fb::test {

class KeptFramesTest : public QObject
{
    Q_OBJECT

private slots:

    void aMinuteEitherSideOfAHitOutlivesTheLimit()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("week.fbjob");
        Rig rig("sierra");
        const auto job = JobRecorder::start(path, true).value();
        VERIFY_OK(job->record(*rig.instrument));
        VERIFY_OK(TriggerWatch::of(*rig.instrument).add(*Trigger::parse("frame:hit")));
        const qint64 start = rig.clock.utc().toMSecsSinceEpoch();
        const auto poll = [&rig](const QByteArray &bytes, qint64 count, Duration pause) {
            for (; count > 0; --count) {
                rig.instrument->link().trace().append(
                    {.time = rig.clock.utc().toMSecsSinceEpoch(), .bytes = bytes, .polling = true});
                rig.clock.run(pause);
            }
        };
        poll("before", 100, 1s);
        poll("hit", 1, 1s);
        poll("after", 100, 1s);
        poll("later", job::frameLimit + 2000, 10ms);
        VERIFY_OK(await(job->flush()));

        QList<Frame> early = loadFrames(path).value().frames;
        early.removeIf([](const Frame &frame) { return frame.bytes == "later"; });
        QCOMPARE(early.size(), 121);
        QCOMPARE(early.first().time - start, 40'000);
        QCOMPARE(early.last().time - start, 160'000);
    }

    void jobsOfEarlierReleasesStillGiveTheirFrames()
    {
        for (const char *name : {"version1.fbjob", "version2.fbjob"}) {
            const Result<Capture> capture = loadFrames(SOURCE_DIR "/tests/samples/" + QString(name));
            VERIFY_OK(capture);
            QVERIFY(!capture->frames.isEmpty() && !capture->utcOffset);
        }
    }
};

FB_TEST(KeptFramesTest)

} // namespace fb::test

#include "kept_frames_test.moc"
