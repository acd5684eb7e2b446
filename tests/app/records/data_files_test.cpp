#include "app/records/csv.h"
#include "app/records/data_files.h"
#include "app/records/text_file.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/files/data_file.h"
#include "tests/support/programs.h"
#include "tests/support/testing.h"

#include <QBuffer>
#include <QDir>
#include <QStringEncoder>

namespace fb::test {

/// An E-BAM's files, as technicians hold them.
class DataFilesTest : public QObject
{
    Q_OBJECT

    static QByteArray csvOf(const Table &table)
    {
        QBuffer out;
        out.open(QIODevice::WriteOnly);
        writeCsv(out, table, CsvDialect::Point);
        return out.data();
    }

    static Result<QList<UnitFiles>> readAll(const QByteArrayList &contents, const ReadOptions &options = {})
    {
        QList<SourceFile> files;
        for (const QByteArray &bytes : contents) {
            const Result<QByteArray> text = toUtf8(bytes, Zeros::MarkAsDamage);
            if (!text)
                return fail(text.error());
            files << SourceFile{QString("file%1").arg(files.size() + 1), *text};
        }
        return ebam::readMonitorFiles(files, options);
    }

    static UnitFiles theOne(const QByteArrayList &contents)
    {
        const Result<QList<UnitFiles>> units = readAll(contents);
        if (!units || units->size() != 1)
            qFatal("not one monitor: %s", errorOf(units).data());
        return units->first();
    }

    static Result<Table> imported(const QByteArray &bytes, DateOrder order = DateOrder::Unknown)
    {
        return readAll({bytes}, {order}).map([](const QList<UnitFiles> &units) {
            return units.first().logs.value("data");
        });
    }

    static QByteArray sample(const char *name) { return contentsOf(QString(SOURCE_DIR "/tests/samples/dust/") + name); }

    static QByteArray utf16(const QString &text)
    {
        return QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom).encode(text);
    }

    static Table daysOf(const Table &log, const ebam::DataRule &rule = {})
    {
        return ebam::dailyMeans(ebam::HourlyData::of(log, rule).value());
    }

    static inline const QByteArray head = "Time,ConcHR(ug/m3),AT(C)\n2019-06-29 09:00:00,3,16.5\n";
    static inline const QByteArray settings =
        "E-BAM PLUS Settings Report\n2019-06-30 08:00:00\n\n  Firmware, 82102, R1.1.3\n Serial Number, Z1\n"
        " Location, 7\n Data Average, 5 MIN\n K, 1.031\n Conc Offset, -15 ug/m3\n Time Zone, UTC -01:00\n Baud Rate, "
        "300\n Usw, 0.325\n\n"
        " Name, Offset, Slope\n FLOW1, -0.160, 1.031\n AT, -0.420\n\n DAC Cal 2, 0.0,-21,5.0,52732\n";
    static inline const QString outside = SOURCE_DIR "/../shared/data/";

private slots:

    void anOffsetInAColumnOfItsOwnCounts()
    {
        const UnitFiles unit =
            theOne({"Time,UTC Offset,ConcHR(ug/m3),Status\n2025-03-09 01:00,-08:00,10,0\n2025-03-09 03:00,-7,10,0\n"});
        QCOMPARE(unit.logs.value("data").shownTime(1), "2025-03-09 02:00:00");
        QVERIFY(unit.notes.join(' ').contains("offset from UTC changes"));
    }

    void aStampJustBeforeItsHourBelongsToIt()
    {
        const Table log = imported("Time,ConcHR(ug/m3),Status\n2025-03-09 01:00:01,10,0\n2025-03-09 "
                                   "01:59:59.995,20,0\n2025-03-09 02:59:58,30,0\n")
                              .value();
        QCOMPARE(ebam::HourlyData::of(log, {})->completeness().text(), "100.0 % complete: 3 of 3 hours count.");
    }

    void anUnknownWordAmongBlankStatusesDoesNotCount()
    {
        const Table log =
            imported(
                "Time,Status,ConcHR(ug/m3)\n2025-03-09 01:00,,10\n2025-03-09 02:00,Fehler,500\n2025-03-09 03:00,,10\n")
                .value();
        QCOMPARE(daysOf(log).cell(0, 1), Value(2));
    }

    void monitorsAreToldApartUnderCommonColumnNames()
    {
        for (const QByteArray name : {"Serial No.", "S/N", "Monitor ID", "SiteID", "Site Name"})
            QCOMPARE(
                readAll({"Time," + name + ",ConcHR(ug/m3)\n2025-03-09 01:00,A1,10\n2025-03-09 01:00,B2,20\n"})->size(),
                2);
    }

    void aFaultInEitherOfTwoStatusColumnsCounts()
    {
        const UnitFiles unit =
            theOne({"Time,Status,ConcHR(ug/m3),Status_Max\n2025-03-09 01:00,0,10,0\n2025-03-09 02:00,0,500,256\n"});
        QCOMPARE(daysOf(unit.logs.value("data")).cell(0, 1), Value(1));
        QVERIFY(unit.notes.join(' ').contains("two status columns"));
    }

    void aTerminalLogOfTwoMonitorsIsToldApartByTheirSerialNumbers()
    {
        QCOMPARE(
            readAll({"SS A11111\nTime,ConcHR(ug/m3),Status\n2025-03-09 01:00,10,0\nSS B22222\n2025-03-09 01:00,20,0\n"})
                ->size(),
            2);
    }

    void dataFilesAsUsersHoldThem_data()
    {
        QTest::addColumn<QByteArray>("file");
        const auto add = [](const char *name, const QByteArray &file) { QTest::newRow(name) << file; };
        add("from the monitor",
            "Data Report\r\n2019-06-30 15:00:00\r\nLocation, 1, U16264\r\n\r\nTime, ConcHR (ug/m3) , AT (C) "
            ",Status,\r\n2019-06-29 09:00:00,+001234,+016.5,00000,\r\n2019-06-29 13:00:00,+099999,-002.0,00001,\r\n*");
        add("German spreadsheet", "sep=;\nTime;ConcHR(\xB5g/m\xB3);AT(\xB0"
                                  "C);Status\n29.06.2019 09:00;1.234;16,5;0\n29.06.2019 13:00;;-2;1\n;;;\n");
        add("US spreadsheet", "\xEF\xBB\xBF\"Time\",\"ConcHR(ug/m3)\",\"AT(C)\",\"Status\"\r6/29/2019 9:00 "
                              "AM,\"1,234\",16.5,0\r6/29/19 1:00:00 PM,N/A,-2,1\r");
        add("Unicode text", utf16("Time\tConcHR(μg/m³)\tAT(C)\tStatus\r\n2019/06/29 9:00\t1234\t16.5\t0\r\n29-JUN-2019 "
                                  "13:00\t99999\t−2\t1\r\n"));
        add("newest first, overlapping", "Date,Time,ConcHR(ug/"
                                         "m3),AT(C),Status\n2019-06-29,13:00,99999,-2,1\n2019-06-29,09:00,1234,16.5,"
                                         "0\nDate,Time,ConcHR(ug/m3),AT(C),Status\n2019-06-29,09:00,1234,16.5,0\n");
        add("full-width brackets",
            "Time,ConcHR（ug/m3）,AT（C）,Status\n2019-06-29 09:00,1234,16.5,0\n2019-06-29 13:00,,-2,1");
        add("two reports through a spreadsheet",
            "Time,ConcHR(ug/m3),AT(C),Status\n2019-06-29 09:00,1234,16.5,0\nData Report,,,\n2019-06-30 15:00:00,,,\n"
            "Time,ConcHR(ug/m3),AT(C),Status\n2019-06-29 13:00,,-2,1");
        add("Chinese afternoon", "Time,ConcHR(ug m-3),AT(C),Status\n2019/6/29 上午 09:00:00,1234,16.5,0\n"
                                 "2019年6月29日 下午 01:00:00,,-2,1");
        add("a logger's name for the status",
            "Time,ConcHR(ug/m3),AT(C),EBAM_Status\n2019-06-29 09:00,1234,16.5,0\n2019-06-29 13:00,,-2,1");
        add("a note without a heading",
            "Time,ConcHR(ug/m3),AT(C),Status\n2019-06-29 09:00,1234,16.5,0,windy\n2019-06-29 13:00,,-2,1");
        add("replies behind their echo", "\x1bQH*00153Time,ConcHR(ug/m3),AT(C),Status\nRQ*00163"
                                         "2019-06-29 13:07,1,2,0\n"
                                         "4 0*001322019-06-29 09:00,1234,16.5,0\n2019-06-29 13:00,,-2,1");
        add("names from R", "\"\",\"Time\",\"ConcHR.ug.m3.\",\"AT.C.\",\"Status\"\n\"1\",2019-06-29 09:00,1234,16.5,0\n"
                            "\"2\",2019-06-29 13:00,NA,-2,1");
        add("names in snake case",
            "time,conc_hr_ug_m3,at_c,status\n2019-06-29 09:00,1234,16.5,0\n2019-06-29 13:00,,-2,1");
        add("a logger's prefix",
            "Time,EBAM_ConcHR(ug/m3),EBAM_AT(C),EBAM_Status\n2019-06-29 09:00,1234,16.5,0\n2019-06-29 13:00,,-2,1");
        add("names of zones",
            "Time,ConcHR(ug/m3),AT(C),Status\n2019-06-29 09:00 PST,1234,16.5,0\n2019-06-29 14:00 PDT,,-2,1");
        add("a size class as prefix",
            "Time,PM25_ConcHR(micrograms/m^3),AT(C),PM25_Status\n2019-06-29 09:00,1234,16.5,0\n2019-06-29 13:00,,-2,1");
        add("date and hour",
            "Date,Hour,ConcHR(ug/m3 LC),AT(C),Status\n2019-06-29,9,1234,16.5,0\n2019-06-29,13:00,,-2,1");
        add("a day number and a fraction",
            "Date,Time,ConcHR(ug/m3),AT(C),Status\n43645,0.375,1234,16.5,0\n6/29/2019 0:00,13:00:00,,-2,1");
        add("day numbers with two decimals",
            "Time,ConcHR(ug/m3),AT(C),Status\n43645.38,1234,16.5,0\n43645.54,99999,-2,1");
        add("the status in words",
            "Time,ConcHR(ug/m3),AT(C),Status\n2019-06-29 09:00,1234,16.5,OK\n2019-06-29 13:00,,-2,Tape break");
        add("a terminal's bare time stamps",
            "09:58:02.123: *4 0\n09:58:03.123: Time,ConcHR(ug/m3),AT(C),Status\n"
            "09:58:03.200: 2019-06-29 09:00:00,1234,16.5,0\n09:58:03.300: 2019-06-29 13:00:00,,-2,1\n");
        add("day numbers", "Time,ConcHR(ug/m3),AT(C),Status\n43645.375,1234,16.5,0\n43645.54167,99999,-2,1");
    }

    void dataFilesAsUsersHoldThem()
    {
        QFETCH(QByteArray, file);
        const Result<Table> table = imported(file);
        VERIFY_OK(table);
        QCOMPARE(csvOf(*table),
                 "time,conc_hr (µg/m³),at "
                 "(°C),status,remarks\n2019-06-29T09:00:00,1234,16.5,0,\n2019-06-29T13:00:00,,-2.0,1,Tape break\n");
    }

    void aBadLineCostsOnlyItself_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("note");
        const auto add = [](const char *name, const QByteArray &line, const char *note) {
            QTest::newRow(name) << line << note;
        };
        add("too many fields", "2019-06-29 10:00:00,3,16,5", "Line 3: It has 4 fields");
        add("too few fields", "2019-06-29 10:00:00,3", "Line 3: It has 2 fields");
        add("no such day", "2019-02-30 10:00:00,3,16.5", "Line 3: “2019-02-30");
        add("checksum", "2019-06-29 10:00:00,+3,+16.5,*00001", "Line 3: Its checksum");
        add("a word for afternoon that is not known", "2019-06-29 10:00:00 μ.μ.,3,16.5", "Line 3: “2019-06-29");
        add("narrow column", "########,3,16.5", "Line 3: “########");
        add("totals", "Sum,6,33", "Line 3: “Sum”");
        add("zero bytes", QByteArray("2019-06-29 1\0\0\0\0,16.5", 21), "Line 3");
        add("endless", QByteArray(20'000, 'x'), "Line 3: It is longer");
        add("words", "tape changed", "(line 3)");
    }

    void aBadLineCostsOnlyItself()
    {
        QFETCH(QByteArray, line);
        QFETCH(QString, note);
        const UnitFiles unit = theOne({head + line + "\n2019-06-29 11:00:00,5,17.0\n"});
        QCOMPARE(unit.logs.value("data").column("conc_hr")->numbers, QList<double>({3, 5}));
        QVERIFY2(unit.notes.join(' ').contains(note), qPrintable(unit.notes.join(' ')));
    }

    void aBadCellCostsOnlyItself()
    {
        for (const char *cell : {"3x", "#DIV/0!", "#WERT!", "Err:502", "\"1,5\""}) {
            const UnitFiles unit = theOne({head + "2019-06-29 10:00:00," + cell + ",16.6\n"});
            QVERIFY(csvOf(unit.logs.value("data")).endsWith("2019-06-29T10:00:00,,16.6\n"));
            QCOMPARE(unit.problems.cellText(0, 1), "3");
        }
    }

    void aRecordThatIsCutOffInItsStatusIsNotRead()
    {
        const UnitFiles unit =
            theOne({"Time,ConcHR(ug/m3),Status\n2019-06-29 09:00:00,+000003,00000\n2019-06-29 10:00:00,+000779,00"});
        QCOMPARE(unit.logs.value("data").rowCount(), 1);
        QVERIFY(unit.notes.first().contains("ends within"));
    }

    void whatMustBeAnotherKindOfFileIsRefused()
    {
        VERIFY_FAILS(imported(head + QByteArray("then,1,2\n").repeated(5)), InvalidFile, "5 of 6 lines");
        VERIFY_FAILS(imported(head + QByteArray("2019-06-29 10:00:00,a,b\n").repeated(5)), InvalidFile,
                     "another kind of file");
        VERIFY_FAILS(imported("2019-06-29 09:00:00,3,16.5\n"), InvalidFile, "No header");
        VERIFY_FAILS(imported("Time,ConcHR(ug/m3)\n"), InvalidFile, "no records");
        VERIFY_FAILS(imported("PK\x03\x04rest"), InvalidFile, "Save it as CSV");
        const QTemporaryDir folder;
        QFile huge(folder.filePath("huge.csv"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(ebam::dataFileLimit + 1));
        VERIFY_FAILS(readDataFiles({huge.fileName()}, {}), InvalidFile, "200 MiB");
    }

    void theOrderOfDayAndMonthIsNeverGuessed()
    {
        const QByteArray ambiguous = "Time,ConcHR(ug/m3)\n02/03/2025 10:00,3\n";
        VERIFY_FAILS(imported(ambiguous), AmbiguousDate, "Line 2");
        QCOMPARE(imported(ambiguous, DateOrder::DayFirst)->isoTime(0), "2025-03-02T10:00:00");
        QCOMPARE(imported(ambiguous + "02/13/2025 10:00,3\n")->isoTime(0), "2025-02-03T10:00:00");
        VERIFY_FAILS(imported(ambiguous + "02/13/2025 10:00,3\n13/02/2025 10:00,3\n"), InvalidFile,
                     "Line 3 has the month first");
    }

    void aShortSampleIsNoMeasurement()
    {
        const Table log = imported(sample("short_sample.csv")).value();
        QVERIFY(csvOf(daysOf(log)).endsWith("2024-05-02T00:00:00,10.0,23,96,,Short sample 1 h\n"));
        const ebam::ZeroTest test = ebam::zeroTest(log, {}, 0).value();
        QCOMPARE(test.hours, 23);
        QCOMPARE(roundTo(test.mean, 1), 10.0);
    }

    void twoMonitorsAreKeptApart()
    {
        const QList<UnitFiles> units = readAll({sample("two_monitors.csv")}).value();
        QCOMPARE(units.size(), 2);
        QVERIFY(units.first().logs.value("data").cell(0, 1) != units.last().logs.value("data").cell(0, 1));
        QCOMPARE(readAll({sample("two_monitors.csv")}, {.unit = units.last().name})->first().identity,
                 units.last().identity);
        VERIFY_FAILS(readAll({sample("two_monitors.csv")}, {.unit = "Z9"}), InvalidValue, "Z00001");
    }

    void monitorsWithoutTitlesAreKeptApartToo()
    {
        const QByteArray one = "Time,ConcHR(ug/m3)\n2019-06-29 09:00,1\n2019-06-29 10:00,2\n";
        QCOMPARE(readAll({one + "Time,ConcHR(ug/m3)\n2019-06-29 09:00,7\n2019-06-29 10:00,8\n"})->last().name, "#2");
        QCOMPARE(
            readAll({"Time,Site,ConcHR(ug/m3)\n2019-06-29 09:00,North,1\n2019-06-29 09:00,South,7\n"})->last().name,
            "South");
        const UnitFiles mixed = theOne({one + "2019-06-29 10:00,8\n"});
        QVERIFY(mixed.notes.last().contains("Two monitors may share"));
        QCOMPARE(ebam::HourlyData::of(mixed.logs.value("data"), {})->completeness().valid, 1);
    }

    void aMonitorThatWasSwappedIsNamed()
    {
        const UnitFiles site = theOne({"Location, 1, Z1\n" + head + "Location, 1, Z2\n2019-06-29 10:00:00,4,17\n"});
        QCOMPARE(site.identity.serial, "");
        QVERIFY(site.notes.first().contains("Z1, Z2"));
    }

    void anotherModelsStatusStaysANumber()
    {
        const Table carbon = imported(sample("other_model_status.csv")).value();
        QCOMPARE(carbon.column("status")->numbers, QList<double>({0, 1, 32}));
        QCOMPARE(carbon.column("remarks")->texts.join(QString()), "");
        const Table titled =
            imported("BAM 1022 Data Report\nTime,ConcHR(ug/m3),Status\n2019-06-29 09:00,3,4\n").value();
        QCOMPARE(ebam::HourlyData::of(titled, {})->completeness().lost.text(), "Flagged by the instrument 1 h");
    }

    void airsisRecordsHaveTheirOwnTime()
    {
        const Table log = imported(sample("airsis.csv")).value();
        QCOMPARE(log.rowCount(), 2);
        QCOMPARE(log.isoTime(0) + ' ' + log.isoTime(1), "2024-05-20T01:00:00 2024-05-20T02:00:00");
        VERIFY_FAILS(ebam::HourlyData::of(log, {}), InvalidFile, "--conc-unit");
        QCOMPARE(ebam::zeroTest(log, {.assumedUnit = "mg/m³"}, 0)->mean, 13);
    }

    void aChangingOffsetGivesEachHourOnce()
    {
        const UnitFiles unit = theOne({sample("changing_offset.csv")});
        const Table log = unit.logs.value("data");
        QCOMPARE(log.isoTime(0) + ' ' + log.isoTime(3), "2025-11-01T23:00:00 2025-11-02T02:00:00");
        QCOMPARE(QSet(log.times.begin(), log.times.end()).size(), 4);
        QVERIFY(unit.notes.first().contains("UTC-05:00"));
    }

    void aSpreadsheetsExtrasArePassedOver()
    {
        const UnitFiles unit = theOne({sample("spreadsheet.csv")});
        QVERIFY(
            csvOf(unit.logs.value("data")).endsWith("\n2019-06-29T10:00:00,2,16.6,0,\n2019-06-29T11:00:00,1,,0,\n"));
        QCOMPARE(unit.problems.column("line")->numbers, QList<double>({4, 5}));
    }

    void aLoggersUnitsComeFromItsThirdLine()
    {
        QCOMPARE(csvOf(imported(sample("toa5.dat")).value()),
                 "time,record,conc_hr (µg/m³),flow "
                 "(lpm)\n2024-05-02T01:00:00,0,14,16.7\n2024-05-02T02:00:00,1,,\n2024-05-02T03:00:00,2,18,16.7\n");
    }

    void aBam1020KeepsBothTemperaturesAndDropsItsErrorValue()
    {
        const Table log = imported(sample("bam1020.csv")).value();
        QCOMPARE(log.column("at")->numbers + log.column("at_2")->numbers, QList<double>({22, 22.1, 15.5, 15.1}));
        QCOMPARE(log.cellText(0, 0) + '|' + log.cellText(1, 0), "12|");
    }

    void aTerminalsLogOfAWholeVisitGivesAllThreeReports()
    {
        QByteArray visit =
            "=~=~= PuTTY log 2019.06.30 08:00:00 =~=~=\n*RV\nE-BAM PLUS, 82102, R1.1.3\nCPLD, 81699, R1.0.0\n*1\n" +
            settings + "*4 0\n\nData Report\n2019-06-30 08:01:00\nLocation, 7, Z1\n\n" + head +
            "2019-06-29 10:00:00,4,17.0\n*RQ\n2019-06-30 08:01:39,9,20.0\n*H\n1 - Report Settings\n"
            "*7\n\nAlarm Report\n2019-06-30 08:02:00\nLocation, 7, Z1\n\nTime,Alarm\n2019-06-29 09:10:00,TAPE "
            "BREAK,12\n*DT\nDT 2019-06-30 08:03:00\n*";
        for (const QByteArray &text :
             {visit, "[08:00:00.123] " + QByteArray(visit).replace("\n", "\r\r\n[08:00:00.123] ")}) {
            const UnitFiles unit = theOne({text});
            QCOMPARE(unit.identity, (Identity{"E-BAM PLUS", "Z1", "R1.1.3"}));
            QCOMPARE(unit.logs.value("data").column("conc_hr")->numbers, QList<double>({3, 4}));
            QCOMPARE(unit.logs.value("alarms").rowCount(), 1);
            QCOMPARE(unit.reportedSettings().value("k_factor"), Value(1.031));
            QCOMPARE(unit.problems.rowCount(), 0);
        }
    }

    void recordsInComputerModeTakeTheirColumnsFromTheDescriptors()
    {
        const QByteArray log = ebam::encodeLine("DS 1,Time,TIME,,0,NO,0,0") +
                               ebam::encodeLine("DS 2,ConcHR,CONC,mg/m3,3,S,10,-0.015") + ebam::encodeCommand("4 0") +
                               ebam::encodeLine("2019-06-29 09:00:00,+00.012,");
        QCOMPARE(csvOf(imported(log).value()), "time,conc_hr (mg/m³)\n2019-06-29T09:00:00,0.012\n");
    }

    void aSettingsReportBecomesSettingsAndExtraRows()
    {
        QCOMPARE(theOne({settings}).reportedSettings(), (Values{{"location_id", 7},
                                                                {"sample_time", 5},
                                                                {"k_factor", 1.031},
                                                                {"conc_offset", -15},
                                                                {"time_zone", "-01:00"},
                                                                {"report_baud_rate", 300},
                                                                {"report_firmware", "82102, R1.1.3"},
                                                                {"report_serial_number", "Z1"},
                                                                {"report_usw", 0.325},
                                                                {"report_flow1_offset", -0.16},
                                                                {"report_flow1_slope", 1.031},
                                                                {"report_at_offset", -0.42},
                                                                {"report_dac_cal_2", "0.0, -21, 5.0, 52732"}}));
    }

    void rowsMayLackTheirNote()
    {
        const Table log = imported("Time,ConcHR(ug/m3),Notes\n2019-06-29 09:00,3\n2019-06-29 10:00,4,smoke\n").value();
        QCOMPARE(log.column("notes")->texts, QStringList({"", "smoke"}));
    }

    void whatIsInDoubtIsSaid()
    {
        QVERIFY(theOne({head}).notes.join(' ').contains("No column is called Status"));
        QVERIFY(theOne({"Time,ConcHR(ug/m3),ConcHR(ug/m3)\n2019-06-29 09:00,3,4\n"})
                    .notes.join(' ')
                    .contains("two columns"));
        QVERIFY(theOne({"Site,Time,ConcHR(ug/m3)\nA,2019-06-29 09:00,3\nB,2019-06-29 10:00,4\n"})
                    .notes.join(' ')
                    .contains("A, B"));
        const UnitFiles cut = theOne({settings.left(settings.indexOf("325"))});
        QVERIFY(cut.notes.join(' ').contains("ends early"));
        QVERIFY(!cut.reportedSettings().contains("report_usw"));
    }

    void aUnitThatIsChangedAtTheTerminalIsFollowed()
    {
        const Table log = imported(head + "*CU 1\nCU 1-mg/m3\n*4\n2019-06-29 10:00:00,+00.020,16.5\n").value();
        QCOMPARE(log.column("conc_hr")->numbers, QList<double>({3, 20}));
    }

    void anotherModelsSettingsReportSpeaksForItsRecords()
    {
        const UnitFiles unit =
            theOne({"Location, 7, Z1\n" + head, QByteArray(settings).replace("E-BAM PLUS", "BAM 1022")});
        QVERIFY(unit.logs.value("data").foreign);
    }

    void aFoldersFilesMayHaveAnyEnding()
    {
        const QTemporaryDir folder;
        writeTo(folder.filePath("minicom.cap"), head);
        writeTo(folder.filePath("site.jpg"), "no records");
        const UnitFiles unit = readDataFiles({folder.path()}, {}).value().units.first();
        QCOMPARE(unit.logs.value("data").rowCount(), 1);
        QCOMPARE(unit.problems.rowCount(), 0);
    }

    void filesOfOneMonitorMergeAcrossAChangeOfUnit()
    {
        const QByteArray alarms =
            "Location, 1, Z1\nTime,Alarm\n2019-06-29 09:10:00,MAINTENANCE\n2019-06-29 09:10:00,MAINTENANCE\n";
        const UnitFiles unit = theOne(
            {"Location, 1, Z1\n" + head, alarms, "a shopping list", alarms + "2019-06-30 09:10:00,BETA DETECTOR,310\n",
             "Location, 2, Z1\nTime;ConcHR(mg/m3);AT(C)\n29.06.2019 09:00;0,003;16,5\n29.06.2019 10:00;0,004;17\n"});
        QCOMPARE(csvOf(unit.logs.value("data")),
                 "time,conc_hr (µg/m³),at (°C)\n2019-06-29T09:00:00,3,16.5\n2019-06-29T10:00:00,4,17.0\n");
        QCOMPARE(unit.logs.value("alarms").column("details")->texts, QStringList({"", "", "Count rate 310 Hz"}));
        QCOMPARE(unit.problems.cellText(0, 0), "file3");
    }

    void theFilesOfARealMonitorsStick()
    {
        if (!QDir(outside + "ebamplus_usb").exists())
            QSKIP("the real files are not beside the checkout");
        const UnitFiles unit = readDataFiles({outside + "ebamplus_usb"}, {}).value().units.first();
        QCOMPARE(unit.identity, (Identity{"E-BAM PLUS", "W15095", "R1.1.3"}));
        QCOMPARE(unit.notes, QStringList());
        QCOMPARE(unit.logs.value("data").rowCount(), 670);
        QCOMPARE(unit.logs.value("alarms").rowCount(), 10);
        QCOMPARE(unit.reportedSettings().size() - unit.reports.first().extra.size(), 24);
        const Table days = daysOf(unit.logs.value("data"));
        QCOMPARE(days.isoTime(1).left(10) + ' ' + days.cellText(1, 0), "2017-08-11 9.2");
    }

    void theEpasOwnDailyValueIsReproduced()
    {
        if (!QDir(outside + "epa").exists())
            QSKIP("the real files are not beside the checkout");
        QCOMPARE(daysOf(imported(contentsOf(outside + "epa/one_day.csv")).value(), {.truncates = true}).cell(0, 0),
                 Value(17.7));
    }
};

FB_TEST(DataFilesTest)

} // namespace fb::test

#include "data_files_test.moc"
