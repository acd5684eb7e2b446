#include "tests/benchmarks/measuring.h"

#include "tests/support/programs.h"

#include <QTextStream>

#include <unistd.h>

namespace fb::bench {

void report(const QString &what, const QString &figures)
{
    QTextStream(stdout) << what.leftJustified(58) << ' ' << figures << Qt::endl;
}

void require(bool condition, const QString &what)
{
    if (!condition)
        qFatal("The benchmark failed: %s", qPrintable(what));
}

QString fixed(double value, int decimals)
{
    return QString::number(value, 'f', decimals);
}

double millisecondsOf(const std::function<void()> &work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) / 1e6;
}

void pass(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

double cpuSecondsOf(qint64 process)
{
    const QByteArrayList fields = test::contentsOf(QString("/proc/%1/stat").arg(process)).split(' ');
    return (fields.value(13).toDouble() + fields.value(14).toDouble()) / double(sysconf(_SC_CLK_TCK));
}

double residentMegabytesOf(qint64 process)
{
    const QByteArrayList fields = test::contentsOf(QString("/proc/%1/statm").arg(process)).split(' ');
    return fields.value(1).toDouble() * double(sysconf(_SC_PAGESIZE)) / 1e6;
}

PauseMeter::PauseMeter()
{
    QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] {
        m_longest = longest();
        m_since.start();
    });
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.start(2);
    m_since.start();
}

double medianOf(const std::function<double()> &measure)
{
    QList<double> times;
    for (int run = 0; run < 5; ++run)
        times << measure();
    std::ranges::sort(times);
    return times.at(2);
}

} // namespace fb::bench
