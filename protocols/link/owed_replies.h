#pragma once

#include "protocols/link/overheard.h"

#include <QHash>

namespace fb {

/// The requests of another master that went unanswered, and whose replies may still come. Replies of the same shape
/// cannot be told apart, so one late reply can put an instrument a whole request behind, and keep it there.
class OwedReplies
{
public:
    void noteSilence(const Overheard &exchange, Duration askedAt);
    /// A frame that answers no present request. Yields whether it was owed.
    bool settle(const Dialect &dialect, const QByteArray &frame);
    /// For an exchange with its first reply: whether that may be the reply to another request.
    bool isInDoubt(const Overheard &exchange, Duration askedAt, Duration now);

private:
    struct Debt
    {
        QByteArray request;
        std::optional<int> address;
        Duration askedAt = 0s;
        int passedOn = 0; ///< How many doubtful replies have led to it.
    };

    struct Record
    {
        QByteArray lastReply; ///< That was not in doubt.
        int silencesInARow = 0;
    };

    [[nodiscard]] bool isPlainlyNotFor(const Debt &debt, const Overheard &exchange) const;
    Record &recordOf(const QByteArray &request);

    QList<Debt> m_debts;
    QHash<QByteArray, Record> m_records;
};

} // namespace fb
