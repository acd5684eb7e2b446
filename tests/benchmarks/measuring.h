#pragma once

#include "protocols/core/clock.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QTimer>

namespace fb::bench {

void onABadLine();
void modbusPolling();
void settingsAndDownload();
void chartRedraw();
void millionFrames();
void dataImport();
void jobHistory();
void detection();
void manyInstruments();
void simulatedWeek();
void startOfDemo();
void costOfDemo();
void saturatedConsole();
/// What startOfDemo() runs in a process of its own.
void showFirstValue();

void report(const QString &what, const QString &figures);
/// Ends the program: a figure from work that failed would be false.
/// Of five runs.
double medianOf(const std::function<double()> &measure);
void require(bool condition, const QString &what);
QString fixed(double value, int decimals = 1);

double millisecondsOf(const std::function<void()> &work);
/// Runs the event loop, idle between events.
void pass(std::chrono::milliseconds time);
double cpuSecondsOf(qint64 process);
double residentMegabytesOf(qint64 process);

template <class T>
T finish(const Task<T> &task)
{
    QEventLoop loop;
    std::optional<Result<T>> result;
    task.finally(&loop, [&](const Result<T> &ended) {
        result = ended;
        loop.quit();
    });
    if (!result)
        loop.exec();
    require(result->has_value(), *result ? QString() : result->error().text());
    return **result;
}

/// The longest time for which the event loop did not turn.
class PauseMeter
{
public:
    PauseMeter();

    [[nodiscard]] double longest() const { return std::max(m_longest, double(m_since.nsecsElapsed()) / 1e6); }

private:
    QTimer m_timer;
    QElapsedTimer m_since;
    double m_longest = 0;
};

} // namespace fb::bench
