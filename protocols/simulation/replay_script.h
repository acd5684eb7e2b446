#pragma once

#include "protocols/link/capture.h"

#include <QHash>

namespace fb {

/// A capture, sorted for replay: which recorded answer a request gets.
class ReplayScript
{
public:
    struct Said
    {
        qint64 time;
        QByteArray bytes;
    };

    struct Exchange
    {
        QByteArray request;
        qint64 time = 0;
        bool isPoll = false;
        QList<Said> answer;
    };

    /// With `byTime`, what came unasked long after a request is not part of that request's answer.
    ReplayScript(const Capture &capture, const Dialect &dialect, bool byTime);

    /// What came without a request of ours.
    [[nodiscard]] const QList<Said> &unasked() const { return m_unasked; }

    struct Choice
    {
        const Exchange *exchange = nullptr; ///< Null if the request was never recorded, or its unit not yet.
        bool isTooEarly = false;
        bool hasJustRunOut = false;
    };

    /// The next in order; with `position`, the one that was current then. `now` is monotonic.
    Choice choose(const QByteArray &request, std::optional<qint64> position, Duration now);
    void rewind();

private:
    struct Queue
    {
        QList<qsizetype> places;
        qsizetype next = 0;
        bool hasRunOut = false;
    };

    /// A write, and the reads that show what it has done: one step through a log, for example.
    struct Step
    {
        qsizetype write;
        QList<qsizetype> reads;
        bool isFollowed = false; ///< The next step belongs to the same procedure.
    };

    /// The last polling exchange that a unit has replayed, and the position at that moment.
    struct Pace
    {
        qsizetype place;
        qint64 position;
    };

    /// What stays the same each time that the request is made.
    [[nodiscard]] QByteArray keyOf(const QByteArray &request) const { return m_dialect.withTransaction(request, 0); }

    [[nodiscard]] QByteArray keyAt(qsizetype place) const { return keyOf(m_exchanges.at(place).request); }

    void addSteps(const QList<qsizetype> &procedure, const QList<bool> &isWrite);
    [[nodiscard]] std::optional<qsizetype> continueProcedure(const QByteArray &key);
    [[nodiscard]] std::optional<qsizetype> keepPace(Queue &queue, Pace last, qint64 position) const;
    qsizetype takeFrom(Queue &queue, std::optional<qint64> position) const;
    void enterStep(qsizetype step);

    const Dialect &m_dialect;
    QList<Exchange> m_exchanges;
    QList<Said> m_unasked;
    QHash<int, qint64> m_firstAsked; ///< By address.
    QHash<int, Pace> m_paces;        ///< By address.
    QHash<QByteArray, Queue> m_queues;
    QList<Step> m_steps;
    QHash<qsizetype, qsizetype> m_stepAt; ///< By the place of its write.
    std::optional<qsizetype> m_step;
    QList<qsizetype> m_unread;           ///< Of that step.
    QHash<QByteArray, qsizetype> m_held; ///< The last answer to each read of the running procedure.
    Duration m_procedureEnds = 0s;
};

} // namespace fb
