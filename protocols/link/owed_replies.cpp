#include "protocols/link/owed_replies.h"

namespace fb {
namespace {

constexpr Duration debtLasts = 5s;
constexpr qsizetype debtLimit = 64;
constexpr qsizetype recordLimit = 4096;
/// A request that has gone unanswered this often in a row is for something that the unit lacks.
constexpr int hopelessAfter = 3;
/// With no earlier reply to compare with, one lost reply would otherwise cast doubt on all that follow.
constexpr int longestBlindDoubt = 8;

/// Values come with their high byte first, so this is a rough measure of how near two replies are.
qsizetype commonStart(const QByteArray &one, const QByteArray &other)
{
    return std::ranges::mismatch(one, other).in1 - one.begin();
}

} // namespace

OwedReplies::Record &OwedReplies::recordOf(const QByteArray &request)
{
    if (m_records.size() >= recordLimit)
        m_records.clear();
    return m_records[request];
}

void OwedReplies::noteSilence(const Overheard &exchange, Duration askedAt)
{
    if (++recordOf(exchange.request).silencesInARow <= hopelessAfter)
        m_debts << Debt{exchange.request, exchange.address, askedAt};
    if (m_debts.size() > debtLimit)
        m_debts.removeFirst();
}

bool OwedReplies::settle(const Dialect &dialect, const QByteArray &frame)
{
    const auto settled = std::ranges::find_if(
        m_debts, [&](const Debt &debt) { return dialect.answerTo(debt.request, frame) != Pairing::None; });
    if (settled == m_debts.end())
        return false;
    recordOf(settled->request).silencesInARow = 0;
    m_debts.removeAt(settled - m_debts.begin());
    return true;
}

bool OwedReplies::isPlainlyNotFor(const Debt &debt, const Overheard &exchange) const
{
    const QByteArray own = m_records.value(exchange.request).lastReply;
    const QByteArray other = m_records.value(debt.request).lastReply;
    if (own.isEmpty() || other.isEmpty())
        return own == exchange.reply || (other != exchange.reply && debt.passedOn >= longestBlindDoubt);
    return own == other || commonStart(exchange.reply, own) > commonStart(exchange.reply, other);
}

bool OwedReplies::isInDoubt(const Overheard &exchange, Duration askedAt, Duration now)
{
    // An instrument answers in turn, so a reply that fits none of its debts shows that they will not be paid.
    m_debts.removeIf([&](const Debt &debt) {
        if (now - debt.askedAt > debtLasts)
            return true;
        if (debt.address != exchange.address || debt.request == exchange.request)
            return false;
        return exchange.dialect->answerTo(debt.request, exchange.reply) == Pairing::None ||
               isPlainlyNotFor(debt, exchange);
    });
    const auto rival = std::ranges::find_if(m_debts, [&exchange](const Debt &debt) {
        return debt.address == exchange.address && debt.request != exchange.request;
    });
    if (rival == m_debts.end()) {
        recordOf(exchange.request) = {exchange.reply};
        return false;
    }
    // If it has paid that debt, it now owes the reply to this request.
    const int passedOn = rival->passedOn + 1;
    m_debts.removeAt(rival - m_debts.begin());
    m_debts << Debt{exchange.request, exchange.address, askedAt, passedOn};
    return true;
}

} // namespace fb
