#pragma once

#include "protocols/model/reading.h"
#include "protocols/model/table.h"
#include "ui/plot/series.h"

#include <QObject>

#include <deque>

namespace fb {

/// What a trend chart shows. It outlives its views, and collects while none is open.
class TrendData : public QObject
{
    Q_OBJECT
public:
    /// About 14 hours at one reading a second. The job file keeps the rest.
    static constexpr size_t liveLimit = 50'000;
    static constexpr qsizetype markLimit = 2000;

    struct Trace
    {
        Channel channel;
        Series series;
        bool shown = false;
    };

    struct Mark
    {
        qint64 time;
        QString text;
    };

    struct Period
    {
        qint64 from;
        qint64 to;
        QString text;
    };

    using QObject::QObject;

    /// A channel that changes its unit becomes a new trace, and the old one ends.
    void append(const Reading &reading);
    /// Replaces the samples with the table's numeric columns, except those in `hidden`. `shown` counts for new traces
    /// only.
    void load(const Table &table, const QStringList &shown, const QStringList &hidden = {});
    void setShown(size_t trace, bool shown);

    void setThresholds(const QList<Threshold> &thresholds)
    {
        m_thresholds = thresholds;
        emit changed();
    }

    void addMark(const Mark &mark)
    {
        if (m_marks.size() == markLimit)
            m_marks.removeFirst();
        m_marks << mark;
        emit changed();
    }

    /// For what may happen all the time: within a minute of the last such mark, it gets none.
    void addEventMark(const Mark &mark)
    {
        if (mark.time - m_lastEventMark < 60'000)
            return;
        m_lastEventMark = mark.time;
        addMark(mark);
    }

    void setPeriods(const QList<Period> &periods)
    {
        m_periods = periods;
        emit changed();
    }

    [[nodiscard]] const std::deque<Trace> &traces() const { return m_traces; }

    [[nodiscard]] const QList<Threshold> &thresholds() const { return m_thresholds; }

    [[nodiscard]] const QList<Mark> &marks() const { return m_marks; }

    [[nodiscard]] const QList<Period> &periods() const { return m_periods; }

    /// Whether the times are UTC, to be shown in the computer's zone, rather than those of an instrument's clock.
    [[nodiscard]] bool isUtc() const { return m_utc; }

    /// The first and the last time.
    [[nodiscard]] std::optional<std::pair<qint64, qint64>> span() const;

signals:
    void changed();

private:
    Trace &traceFor(const Channel &channel, bool shown);

    std::deque<Trace> m_traces;
    QList<Threshold> m_thresholds;
    QList<Mark> m_marks;
    QList<Period> m_periods;
    qint64 m_lastEventMark = 0;
    bool m_utc = true;
};

} // namespace fb
