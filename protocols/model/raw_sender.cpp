#include "protocols/model/raw_sender.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"

namespace fb {

std::optional<QString> hazardOnBus(const Station &station, const QByteArray &bytes)
{
    QStringList hazards;
    for (const Station *each : station.link().stations()) {
        const Dialect &dialect = each->dialect();
        if (const auto text = each == &station        ? dialect.hazard(bytes)
                              : dialect.isRead(bytes) ? std::nullopt
                                                      : dialect.knownHarm(bytes))
            hazards << *text;
    }
    hazards.removeDuplicates();
    return hazards.isEmpty() ? std::nullopt : std::optional(hazards.join(' '));
}

std::optional<QString> otherRecipient(const Station &station, const QString &name, const QByteArray &bytes)
{
    const Connection &connection = station.connection();
    const std::optional<int> address = station.dialect().addressOf(bytes);
    if (!address || address == connection.address)
        return std::nullopt;
    return *address == 0 ? Text::tr("Every instrument on %1").arg(connection.port)
                         : Text::tr("Address %1 on %2, not %3").arg(QString::number(*address), connection.port, name);
}

Result<Done> checkBusMayBeWritten(const Station &station)
{
    for (const Station *each : station.link().stations()) {
        if (!each->connection().mayWrite())
            return each->mayWrite();
    }
    return Done{};
}

JournalEntry entryForFrame(const Station &station, const QString &name, const QByteArray &bytes)
{
    const Frame shown{.bytes = station.dialect().mask(bytes), .dialect = &station.dialect()};
    const std::optional<QString> other = otherRecipient(station, name, bytes);
    return {.kind = JournalEntry::Kind::Frame,
            .key = "raw",
            .label = (other ? *other + ": " : QString()) + shown.explain().summary,
            .to = shown.text()};
}

JournalEntry settledByReply(JournalEntry entry, const Dialect &dialect, const Result<Reply> &reply)
{
    if (reply && reply->isEmpty()) {
        entry.status = ChangeStatus::Unknown;
        entry.detail = Text::tr("No reply was expected, so nothing shows whether it took effect.");
        return entry;
    }
    const Frame answer{
        .role = Frame::Role::Reply, .bytes = dialect.mask(reply.value_or(Reply()).value(0)), .dialect = &dialect};
    entry.status = !reply                       ? statusAfter(reply.error())
                   : answer.explain().isRefusal ? ChangeStatus::Failed
                                                : ChangeStatus::Acknowledged;
    entry.detail = reply ? answer.text() : reply.error().text();
    return entry;
}

} // namespace fb
