#include "protocols/ebam/ebam_codec.h"
#include "tests/support/rig.h"
#include "tests/support/testing.h"

namespace fb::test {

/// An E-BAM whose reports and replies are not quite those of its manual.
class OddReportsTest : public QObject
{
    Q_OBJECT

    static bool asksForRecords(const QByteArray &request)
    {
        return request.startsWith("\x1b"
                                  "4 ");
    }

    /// Holds back what follows these many lines of each reply to `command`.
    static void pauseAfter(Rig &rig, const QByteArray &command, int lines, Duration pause,
                           const QByteArray &opening = {})
    {
        rig.line->setPaced(false);
        rig.tap->alter = [=, &rig](const QByteArray &request, const QByteArray &reply) {
            if (!request.startsWith(ebam::escape + command))
                return reply;
            const QByteArray whole = opening + reply;
            const qsizetype cut = whole.split('\n').mid(0, lines).join('\n').size() + 1;
            rig.clock.after(pause).finally(rig.tap, [&rig, rest = whole.mid(cut)] { rig.tap->say(rest); });
            return whole.left(cut);
        };
    }

    using Lines = QByteArrayList;

    /// Lets `edit` change the lines of each reply to `command`. They have no line feed.
    static void editLines(Rig &rig, const QByteArray &command, const std::function<void(Lines &)> &edit)
    {
        rig.tap->alter = [=](const QByteArray &request, const QByteArray &reply) {
            if (!request.startsWith(ebam::escape + command) || reply.isEmpty())
                return reply;
            Lines lines = reply.chopped(1).split('\n');
            edit(lines);
            return QByteArray(lines.join('\n') + '\n');
        };
    }

    static Table usualLog(const QString &log)
    {
        Rig rig("ebam");
        rig.identify().value();
        return rig.download(log).value();
    }

private slots:

    void aBlankLineBeforeASlowReportIsNoEmptyLog()
    {
        Rig rig("ebam");
        pauseAfter(rig, "4", 1, 5s, ebam::encodeLine({}));
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.download("data").value().rowCount(), 96);
    }

    void aRecordThatFollowsItsOpeningVeryLateIsNoEmptyLog()
    {
        Rig rig("ebam");
        pauseAfter(rig, "4*", 1, 9s, ebam::encodeLine({}));
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.download("data").value().rowCount(), 96);
    }

    void aMonitorThatTakesNoTimeStampIsAskedForEverything()
    {
        Rig rig("ebam");
        rig.tap->isHeard = [](const QByteArray &request) { return !request.contains("4 2"); };
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.download("data", {.hours = 5}).value().rowCount(), 5);
    }

    void silenceAfterAClearingVerifiesNothing()
    {
        Rig rig("ebam");
        rig.addQuirks("silent_when_empty");
        VERIFY_OK(rig.identify());
        const Outcome outcome = rig.perform("clear_alarms").value();
        QVERIFY(!outcome.verified && outcome.text.contains("is not known"));
    }

    void aLogThatShowedNothingIsNotVerifiedAsCleared()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        QVERIFY(rig.perform("clear_alarms").value().verified);
        const Outcome again = rig.perform("clear_alarms").value();
        QVERIFY2(!again.verified && again.text.contains("no entries before or after"), qPrintable(again.text));
    }

    void aLogThatComesNewestFirstIsWhole()
    {
        Rig usual("ebam");
        VERIFY_OK(usual.identify());
        Rig rig("ebam");
        rig.tap->alter = [](const QByteArray &request, const QByteArray &reply) {
            QByteArrayList lines = reply.split('\n');
            if (asksForRecords(request))
                std::reverse(lines.begin(), lines.end() - 1);
            return lines.join('\n');
        };
        VERIFY_OK(rig.identify());
        const Table log = rig.download("data").value();
        QVERIFY(!log.incomplete && log.note.contains("newest record first"));
        QCOMPARE(log.times, usual.download("data").value().times);

        rig.tap->isHeard = [isCut = false](const QByteArray &request) mutable {
            return !std::exchange(isCut, isCut || asksForRecords(request));
        };
        QVERIFY(rig.download("data").value().incomplete);
    }

    void aNewestFirstLogMayBeginWithAFreshRecord()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        QByteArray lastButOne;
        editLines(rig, "4 ", [&lastButOne](Lines &lines) {
            std::ranges::reverse(lines);
            lastButOne = lines.at(1) + '\n';
        });
        VERIFY_OK(rig.download("data"));
        rig.tap->script[ebam::encodeCommand("4")] = lastButOne;
        QCOMPARE(rig.download("data").value().times, usualLog("data").times);
    }

    void aNewestFirstLogThatIsCutAfterOneRecordIsAskedForAgain()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        int passes = 0;
        editLines(rig, "4 ", [&passes](Lines &lines) {
            std::ranges::reverse(lines);
            lines = ++passes == 1 ? lines.first(1) : lines;
        });
        QCOMPARE(rig.download("data").value().times, usualLog("data").times);
    }

    void aMonitorThatAnswersATimeStampWithItsLastRecordIsAskedForEverything()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        editLines(rig, "4 2", [](Lines &lines) { lines = lines.last(1); });
        QCOMPARE(rig.download("data").value().times, usualLog("data").times);
        QCOMPARE(rig.download("data", {.hours = 5}).value().rowCount(), 5);
    }

    void withoutItsLastRecordALogIsNotSaidToBeWhole()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [](const QByteArray &request) { return request != ebam::encodeCommand("4"); };
        editLines(rig, "4 ", [](Lines &lines) { lines.resize(10); });
        QVERIFY(rig.download("data").value().note.contains("nothing shows whether it has any after"));
    }

    void aCutAtAClockThatWasSetBackLosesNothing()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        Lines log;
        editLines(rig, "4 ", [&log](Lines &lines) { log = lines.last(7); });
        VERIFY_OK(rig.download("data"));
        // Three hours are there twice, with other values.
        for (qsizetype row = 2; row < 5; ++row) {
            const QByteArray text = log.at(row).left(19) + ebam::textOf(log.at(0) + '\n').mid(19);
            log.insert(row + 3, ebam::encodeLine(text).chopped(1));
        }
        int passes = 0;
        editLines(rig, "4 ", [&](Lines &lines) {
            const QByteArray since = rig.tap->requests.last().mid(3, 19);
            lines = ++passes == 1 ? log.first(5) : log;
            lines.removeIf([&since](const QByteArray &line) { return line < since; });
        });
        QCOMPARE(rig.download("data").value().rowCount(), 10);
    }

    void aHeaderOverrulesTheDescriptors()
    {
        const Table usual = usualLog("data");
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        QByteArray header =
            "Time, ConcRT (ug/m3) , Conchr (ug/m3) , Flow (lpm) , WS (m/s) , WD (Deg) , AT (C) , RH (%) "
            ", BP (mmHg) , FT (C) , FRH (%) , BV (V) , PM, Status";
        editLines(rig, "4 ", [&header](Lines &lines) { lines.prepend(ebam::encodeLine(header).chopped(1)); });
        QCOMPARE(rig.download("data").value().note, usual.note);
        header.replace("FT (C)", "AT(F)").replace("AT (C)", "FT(C)");
        const Table log = rig.download("data").value();
        QVERIFY(log.note.contains("The header was followed"));
        QCOMPARE(log.column("at")->unit, "°F");
        QCOMPARE(log.column("ft")->numbers.last(), usual.column("at")->numbers.last());
    }

    void alarmsThatComeNewestFirstAreTurnedRound()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        editLines(rig, "7", [](Lines &lines) {
            std::reverse(std::ranges::find_if(lines, [](const QByteArray &line) { return line.startsWith("20"); }),
                         lines.end());
        });
        QCOMPARE(rig.download("alarms").value().times, usualLog("alarms").times);
    }

    void wordsAtTheEndOfTheAlarmsAreNotPassedOver()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        editLines(rig, "7", [](Lines &lines) { lines << ebam::encodeLine("End of report").chopped(1); });
        QVERIFY(!rig.download("alarms").value().incomplete);
        editLines(rig, "7", [](Lines &lines) { lines.last() = ebam::encodeLine("Read failed").chopped(1); });
        QVERIFY(rig.download("alarms").value().incomplete.value_or(Error()).message.contains("Read failed"));
        rig.tap->alter = {};
        rig.tap->script[ebam::encodeCommand("7")] = ebam::encodeLine("Time,Alarm") + ebam::encodeLine("Access denied");
        VERIFY_FAILS(rig.download("alarms"), BadReply, "Access denied");
        VERIFY_FAILS(rig.perform("clear_alarms"), OutcomeUnknown, "Access denied");
        rig.tap->script[ebam::encodeCommand("7")] = ebam::encodeLine("No Alarms");
        QCOMPARE(rig.download("alarms").value().rowCount(), 0);
    }

    void aReportThatKeepsGrowingIsNotBlamedOnTheCable()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        int passes = 0;
        editLines(rig, "7", [&passes](Lines &lines) { lines += Lines(++passes, lines.last()); });
        VERIFY_FAILS(rig.download("alarms"), BadReply, "different every time");
    }

    void aNumberThatStandsForAnotherChoiceIsNotWritten()
    {
        Rig rig("ebam");
        rig.tap->script[ebam::encodeCommand("CO")] = ebam::encodeLine("CO 1--15 ug/m3");
        VERIFY_OK(rig.identify());
        const Result<Done> refused = rig.set({{"conc_offset", -10}});
        QVERIFY(!refused && refused.error().message.contains("stands for"));
        QCOMPARE(rig.tap->count("CO 1"), 0);
        const Plan doubtful = rig.clock.await(rig.instrument->prepare({{"conc_offset", 5}})).value();
        QVERIFY(doubtful.guards().join(' ').contains("otherwise than its manual"));

        rig.tap->script[ebam::encodeCommand("PM")] = ebam::encodeLine("PM 0-PM1");
        VERIFY_FAILS(rig.set({{"inlet", "pm2.5"}}), InvalidValue, "stands for PM1");
    }

    void aSlowClearingIsVerified()
    {
        for (const auto &[action, command] : {std::pair{"clear_data", "C Y"}, {"clear_alarms", "CA Y"}}) {
            Rig rig("ebam");
            VERIFY_OK(rig.identify());
            rig.tap->isHeard = [&rig, text = QByteArray(command)](const QByteArray &request) {
                if (request != ebam::encodeCommand(text))
                    return true;
                rig.tap->say(ebam::encodeLine(text));
                rig.tap->alter = [text](const QByteArray &, const QByteArray &reply) {
                    return reply.startsWith(text) ? QByteArray() : reply;
                };
                rig.clock.after(3s).finally(rig.tap, [&rig, request] { rig.tap->inner->receive(request); });
                return false;
            };
            QVERIFY(rig.perform(action).value().verified);
        }
    }

    void aPauseNeitherCutsNorRotatesALog()
    {
        Rig usual("ebam");
        VERIFY_OK(usual.identify());
        for (const Duration pause : {2s, 5s}) {
            for (const auto &[command, log] : {std::pair{"7", "alarms"}, {"4 ", "data"}}) {
                Rig rig("ebam");
                pauseAfter(rig, command, 2, pause);
                VERIFY_OK(rig.identify());
                QCOMPARE(rig.download(log).value().times, usual.download(log).value().times);
            }
        }
    }

    void aLateCopyOfTheLastRecordIsNotTheWholeLog()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig, busyUntil = Duration(0)](const QByteArray &request) mutable {
            const bool isFirst = busyUntil == 0s && request.startsWith("\x1b"
                                                                       "4*");
            if (!isFirst && busyUntil == 0s)
                return true;
            busyUntil = std::max(busyUntil, rig.clock.now()) + (isFirst ? 8300ms : 300ms);
            rig.clock.after(busyUntil - rig.clock.now()).finally(rig.tap, [&rig, request] {
                rig.tap->inner->receive(request);
            });
            return false;
        };
        QCOMPARE(rig.download("data").value().rowCount(), 96);
    }

    void aRecordThatIsAlwaysUnreadableCostsOnlyItself()
    {
        for (const bool goodChecksum : {false, true}) {
            Rig rig("ebam");
            VERIFY_OK(rig.identify());
            const QByteArray stamp = rig.download("data").value().shownTime(5).toLatin1();
            rig.tap->alter = [=](const QByteArray &, const QByteArray &reply) {
                QByteArrayList lines = reply.split('\n');
                for (QByteArray &line : lines) {
                    if (line.startsWith(stamp))
                        line = goodChecksum ? ebam::encodeLine(stamp + ",1,2,").chopped(1) : stamp + ",1,2,*00001\r";
                }
                return lines.join('\n');
            };
            const Table log = rig.download("data").value();
            QCOMPARE(log.rowCount(), 95);
            QVERIFY(log.incomplete.value().message.endsWith("left out: 1."));
        }
    }

    void anAlarmThatIsAlwaysUnreadableCostsOnlyItself()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        const qsizetype all = rig.download("alarms").value().rowCount();
        rig.tap->alter = [](const QByteArray &request, QByteArray reply) {
            return request.startsWith("\x1b"
                                      "7")
                       ? reply.replace(0, 1, "3")
                       : reply;
        };
        const Table log = rig.download("alarms").value();
        QCOMPARE(log.rowCount(), all - 1);
        QVERIFY(log.incomplete);
    }

    void titlesAboveTheRecordsDoNoHarm()
    {
        Rig rig("ebam");
        rig.tap->alter = [](const QByteArray &request, const QByteArray &reply) {
            const QByteArray titles = ebam::encodeLine("Data Report") + ebam::encodeLine("2016-01-25 16:15:09") +
                                      ebam::encodeLine("Location, 1, U16264");
            return asksForRecords(request) ? titles + reply : reply;
        };
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.download("data").value().rowCount(), 96);
    }

    void silenceAfterAnUnacknowledgedClearingProvesNothing()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig](const QByteArray &request) {
            return rig.tap->count("C Y") == 0 || !(request.contains("C Y") || request.startsWith("\x1b"
                                                                                                 "4"));
        };
        VERIFY_FAILS(rig.perform("clear_data"), OutcomeUnknown, "did not acknowledge");
    }

    void anAlarmThatFollowsTheClearingIsNoFailure()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        rig.tap->isHeard = [&rig](const QByteArray &request) {
            if (request.contains("CA Y"))
                rig.tap->script[ebam::encodeCommand("7")] = ebam::encodeLine("2026-03-01 14:00:09,MAINTENANCE,");
            return true;
        };
        VERIFY_FAILS(rig.perform("clear_alarms"), OutcomeUnknown, "new entries");
    }

    void aStateIsJudgedByItsName()
    {
        Rig rig("ebam");
        VERIFY_OK(rig.identify());
        for (const char *command : {"OP", "OP 0"})
            rig.tap->script[ebam::encodeCommand(command)] = ebam::encodeLine("OP 1-RUNNING");
        VERIFY_FAILS(rig.perform("stop"), OutcomeUnknown, "RUNNING");
    }

    void anOddDescriptorCostsAtMostItsField()
    {
        for (const QByteArray &odd : QByteArrayList{"DS 7,AT,AT,C,1,S,,", "ERROR"}) {
            Rig rig("ebam");
            rig.tap->alter = [odd](const QByteArray &, QByteArray reply) {
                return reply.replace(ebam::encodeLine("DS 7,AT,AT,C,1,S,70.0,-50.0"), ebam::encodeLine(odd));
            };
            VERIFY_OK(rig.identify());
            const Reading reading = rig.read().value();
            QVERIFY(reading.value("flow"));
            QVERIFY(reading.value(odd == "ERROR" ? "field_7" : "at"));
        }
    }

    void wordsAreNotTakenForValues()
    {
        Rig rig("ebam");
        for (const auto &[command, reply] :
             {std::pair{"SS", "SS ERROR"}, {"TPER", "TPER Invalid command"}, {"UN 2 0", "UN 2 1-ug/m3,2-mg/m3"}})
            rig.tap->script[ebam::encodeCommand(command)] = ebam::encodeLine(reply);
        QCOMPARE(rig.identify().value().serial, "");
        VERIFY_OK(rig.await(rig.instrument->readSettings()));
        QCOMPARE(rig.instrument->settings().gaps().keys(), QStringList({"tape_period", "unit_conc_rt"}));
    }

    void anotherSpellingOfANumberIsThatNumber()
    {
        Rig rig("ebam");
        rig.tap->script[ebam::encodeCommand("SB")] = ebam::encodeLine("SB 5-9600 baud");
        rig.tap->script[ebam::encodeCommand("CR")] = ebam::encodeLine("CR 4-2.000 mg/m3");
        VERIFY_OK(rig.identify());
        QCOMPARE(rig.get("baud"), Value(9600));
        QCOMPARE(rig.get("conc_range"), Value(2000));
    }
};

FB_TEST(OddReportsTest)

} // namespace fb::test

#include "odd_reports_test.moc"
