#pragma once

#include "protocols/core/task.h"
#include "protocols/link/request.h"

#include <QHash>
#include <QSet>

namespace fb {

class Station;

/// Which reads one unit has answered on this connection, and which it has not. It tells a read that the unit lacks from
/// a line that has failed by asking a witness: a read that has worked before.
class Repertoire : public QObject
{
    Q_OBJECT

public:
    using Submit = std::function<Task<Reply>(const Request &)>;

    Repertoire(Station &station, Submit submit) : m_station(station), m_submit(std::move(submit)) {}

    /// Fails with ErrorKind::Unanswered if the unit answers the witness but not this, and from then on at once.
    Task<Reply> ask(Request request);

    /// The witness for as long as nothing has been answered.
    void setFirstWitness(std::function<Request()> make) { m_makeFirstWitness = std::move(make); }

    /// The unit may answer more now, as after unlocking.
    void forgetLacks() { m_lacking.clear(); }

    /// The unit may be another one now.
    void forget();

private:
    struct Lack
    {
        Error error;
        Duration askAgainAt;
        Duration pause;
    };

    struct Witness
    {
        Request request;
        QByteArray reply;

        /// Whether its reply could be taken for that to `other`.
        [[nodiscard]] bool resembles(const Request &other) const
        {
            return !reply.isEmpty() && other.match(reply, 0) == Match::Complete;
        }
    };

    Task<Reply> askAgain(Request request);
    /// Yields whether the unit has answered.
    Task<bool> hear(const Request &witness, int roundsLeft);
    Task<Reply> tryLast(Request request, Duration askedAt, bool isSlow);
    [[nodiscard]] bool wantsWitness(const Request &request, const Error &error) const;
    [[nodiscard]] std::optional<Witness> witnessFor(const Request &request) const;
    Task<Reply> explain(const Request &request, const Error &error, Duration askedAt);
    Result<Reply> judgeLastTry(const Request &request, const Result<Reply> &reply, Duration askedAt, int attemptsMade);
    void noteAnswer(const Request &request, const Reply &reply);

    Station &m_station;
    Submit m_submit;
    std::function<Request()> m_makeFirstWitness;
    QList<Witness> m_witnesses;         ///< The two with the shortest replies, of different lengths.
    QHash<QByteArray, Duration> m_slow; ///< The time-outs of reads that have needed more than the connection's.
    QSet<QByteArray> m_answered;
    QHash<QByteArray, Lack> m_lacking;
};

} // namespace fb
