#include "protocols/diagnosis/heard_traffic.h"

#include "protocols/core/text.h"

namespace fb {

Table addressTable(const QList<HeardAddress> &addresses)
{
    Table table{Table::Stamps::None,
                {{"address", Text::tr("Address"), {}, 0},
                 {"requests", Text::tr("Requests"), {}, 0},
                 {"rate", Text::tr("Rate"), "1/s", 2},
                 {"replies", Text::tr("Replies"), {}, 0},
                 {"refusals", Text::tr("Refusals"), {}, 0},
                 {"damaged", Text::tr("Damaged"), {}, 0},
                 {"silences", Text::tr("Silences"), {}, 0},
                 {"writes", Text::tr("Writes"), {}, 0},
                 {"reply_time", Text::tr("Mean reply time"), "ms", 0},
                 {"slowest_reply", Text::tr("Slowest reply"), "ms", 0}}};
    for (const HeardAddress &heard : addresses) {
        const auto ifReplied = [&heard](Duration time) {
            return heard.replies > 0 ? Value(toMilliseconds(time)) : Value();
        };
        table.append(0, {heard.address ? Value(*heard.address) : Value(), double(heard.requests),
                         heard.rate() ? Value(roundTo(*heard.rate(), 2)) : Value(), double(heard.replies),
                         double(heard.refusals), double(heard.damaged), double(heard.silences), double(heard.writes),
                         ifReplied(heard.totalReplyTime / std::max<qint64>(1, heard.replies)),
                         ifReplied(heard.slowestReply)});
    }
    return table;
}

Notice diagnoseHeard(const Link &link)
{
    const Eavesdropper &ears = *link.eavesdropper();
    const HeardAddress all = ears.total();
    if (link.bytesReceived() == 0)
        return {Severity::Fault, "silence", Text::tr("Nothing has been heard."),
                Text::tr("Check that the other master is running, and the wiring.")};
    if (ears.soundFrames() == 0)
        return {
            Severity::Fault, "garbage", Text::tr("Bytes arrive, but no frame that is known to be sound."),
            Text::tr("Check the instrument type, baud rate and parity, and A and B. Detect finds them by listening.")};
    if (all.silences > 0 && all.replies == 0)
        return {Severity::Fault, "no_replies", Text::tr("Another master asks, but no reply is heard."),
                Text::tr("Check the instrument's power, and that the adapter hears both directions.")};
    QList<HeardAddress> troubled = ears.addresses();
    const qsizetype heard = troubled.size();
    troubled.removeIf([](const HeardAddress &each) { return each.silences + each.damaged == 0; });
    const bool isOneUnit =
        heard > 1 && troubled.size() == 1 && troubled.first().address && troubled.first().damaged == all.damaged;
    if (all.silences + all.damaged > 0)
        return {
            Severity::Warning, "intermittent",
            Text::tr("Requests heard: %1. Unanswered: %2. Damaged frames: %3.")
                .arg(all.requests)
                .arg(all.silences)
                .arg(all.damaged),
            isOneUnit
                ? Text::tr("All the trouble is at address %1. Check that instrument.").arg(*troubled.first().address)
                : Text::tr("Check termination and earthing, and the other master's time-out.")};
    return {Severity::Good, "healthy",
            Text::tr("Frames heard: %1. None was damaged, and no request went unanswered.").arg(ears.soundFrames())};
}

} // namespace fb
