#include "protocols/model/foreign_write.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"

namespace fb {
namespace {

QString outcomeOf(const Overheard &exchange)
{
    const Dialect &dialect = *exchange.dialect;
    if (dialect.isBroadcast(exchange.request))
        return Text::tr("It went to every instrument, and gets no reply.");
    if (exchange.reply.isEmpty() && exchange.isInDoubt)
        return Text::tr("The same frame followed, too late to tell an acknowledgement from another try.");
    if (exchange.reply.isEmpty())
        return Text::tr("No reply was heard.");
    const Explanation reply = dialect.explain(dialect.mask(exchange.reply), false, dialect.mask(exchange.request));
    return (reply.isRefusal ? Text::tr("Refused: %1") : Text::tr("Reply: %1")).arg(reply.summary);
}

} // namespace

std::optional<Notice> foreignWrite(const Station &station, const Overheard &exchange)
{
    const bool isWrite = exchange.request.isEmpty()
                             ? !exchange.isLate && exchange.dialect->acknowledgesWrite(exchange.reply)
                             : exchange.isFirstPart && exchange.dialect->isWrite(exchange.request);
    if (!isWrite)
        return std::nullopt;
    const QList<Station *> &stations = station.link().stations();
    const auto isConcerned = [&exchange](const Station *each) { return each->isConcerned(exchange); };
    const bool isOwn = isConcerned(&station);
    if (!isOwn && (stations.first() != &station || std::ranges::any_of(stations, isConcerned)))
        return std::nullopt;
    if (exchange.request.isEmpty())
        return Notice{Severity::Warning, "foreign_write",
                      Text::tr("A write was acknowledged whose request was not heard: %1.").arg(toHex(exchange.reply))};
    const Dialect &dialect = isOwn ? station.dialect() : *exchange.dialect;
    const QString what = dialect.explain(dialect.mask(exchange.request), true, {}).summary;
    const QString text =
        isOwn || !exchange.address
            ? Text::tr("Another master sent “%1”.").arg(what)
            : Text::tr("Another master sent “%1” to address %2.").arg(what, QString::number(*exchange.address));
    return Notice{Severity::Warning, "foreign_write", text + ' ' + outcomeOf(exchange)};
}

} // namespace fb
