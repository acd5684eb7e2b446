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
    if (exchange.reply.isEmpty())
        return Text::tr("No reply was heard.");
    const Explanation reply = dialect.explain(dialect.mask(exchange.reply), false, dialect.mask(exchange.request));
    return (reply.isRefusal ? Text::tr("Refused: %1") : Text::tr("Reply: %1")).arg(reply.summary);
}

} // namespace

std::optional<Notice> foreignWrite(const Station &station, const Overheard &exchange)
{
    if (exchange.request.isEmpty() || !exchange.isFirstPart || !exchange.dialect->isWrite(exchange.request))
        return std::nullopt;
    const QList<Station *> &stations = station.link().stations();
    const auto isConcerned = [&exchange](const Station *each) { return each->isConcerned(exchange); };
    const bool isOwn = isConcerned(&station);
    if (!isOwn && (stations.first() != &station || std::ranges::any_of(stations, isConcerned)))
        return std::nullopt;
    const Dialect &dialect = isOwn ? station.dialect() : *exchange.dialect;
    const QString what = dialect.explain(dialect.mask(exchange.request), true, {}).summary;
    const QString text =
        isOwn || !exchange.address
            ? Text::tr("Another master sent “%1”.").arg(what)
            : Text::tr("Another master sent “%1” to address %2.").arg(what, QString::number(*exchange.address));
    return Notice{Severity::Warning, "foreign_write", text + ' ' + outcomeOf(exchange)};
}

} // namespace fb
