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
    Task<Reply> ask(const Request &request);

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
    };

    Task<Reply> askAgain(Request request);
    [[nodiscard]] bool wantsWitness(const Request &request, const Error &error) const;
    [[nodiscard]] std::optional<Request> witnessFor(const Request &request) const;
    Task<Reply> explain(const Request &request, const Error &error, Duration askedAt);
    Result<Reply> judgeLastTry(const Request &request, const Result<Reply> &reply, Duration askedAt);
    void noteAnswer(const Request &request, const Reply &reply);

    Station &m_station;
    Submit m_submit;
    std::function<Request()> m_makeFirstWitness;
    QList<Request> m_witnesses; ///< The latest two.
    QSet<QByteArray> m_answered;
    QHash<QByteArray, Lack> m_lacking;
};

} // namespace fb
