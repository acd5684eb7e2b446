#include "tests/benchmarks/measuring.h"
#include "tests/support/programs.h"

#include <QDateTime>
#include <QRandomGenerator>

namespace fb::bench {
namespace {

/// In the monitor's own layout, with values that change, and a fault now and then.
QByteArray minuteRecords(int years)
{
    QByteArray text = "Time,ConcRT(ug/m3),ConcHR(ug/m3),Flow(lpm),WS(m/"
                      "s),WD(Deg),AT(C),RH(%),BP(mmHg),FT(C),FRH(%),BV(V),PM,Status\r\n";
    const QDateTime start({2025, 1, 1}, {1, 0}, Qt::UTC); // when the first hour has been measured
    QRandomGenerator random(14);
    for (int minute = 0; minute < years * 525'600; ++minute)
        text += start.addSecs(minute * 60LL).toString("yyyy-MM-dd HH:mm:ss").toLatin1() +
                QString::asprintf(",%+07d,%+07d,+16.%d,%04.1f,%03d,%+06.1f,%03d,742,+024.1,031,12.5,0,%05d\r\n",
                                  random.bounded(-10, 200), minute / 60 % 90, random.bounded(5, 9),
                                  random.bounded(20.0), random.bounded(360), random.bounded(45.0) - 10,
                                  random.bounded(100), minute % 9000 == 0 ? 16 : 0)
                    .toLatin1();
    return text;
}

} // namespace

void dataImport()
{
    const QTemporaryDir folder;
    for (const int years : {1, 2}) {
        const QString path = test::writeTo(folder.filePath("minutes.csv"), minuteRecords(years));
        const double ours = medianOf([&] {
            return millisecondsOf([&] {
                       require(test::cli({"import", path, "--daily"}).out.count('\n') == 1 + 365 * years,
                               "days are missing");
                   }) /
                   1000;
        });
        const double python = medianOf([&] {
            const test::Finished run =
                test::runProgram("python3", {SOURCE_DIR "/tests/benchmarks/parse_records.py", path});
            require(run.status == 0, QString::fromUtf8(run.errors));
            return run.out.toDouble();
        });
        report(QString("%1 year(s) of minute records to daily means").arg(years),
               QString("%1 s; Python only parses them in %2 s; ratio %3")
                   .arg(fixed(ours, 2), fixed(python, 2), fixed(ours / python, 2)));
    }
}

} // namespace fb::bench
