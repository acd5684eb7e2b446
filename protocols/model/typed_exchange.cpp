#include "protocols/model/typed_exchange.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/instrument.h"

namespace fb {

bool TypedExchange::isSilent() const
{
    return reply ? reply->isEmpty() : reply.error().kind == ErrorKind::Timeout;
}

bool TypedExchange::isDamaged() const
{
    return std::ranges::any_of(frames, [](const Frame &frame) {
        return frame.role != Frame::Role::Request && frame.role != Frame::Role::Silence && frame.isError();
    });
}

QList<Frame> TypedExchange::replies() const
{
    QList<Frame> list = frames;
    list.removeIf([](const Frame &frame) { return frame.role != Frame::Role::Reply; });
    return list;
}

Result<Done> TypedExchange::verdict() const
{
    if (!reply)
        return fail(reply.error());
    if (isDamaged())
        return fail(ErrorKind::BadChecksum, Text::tr("The reply has a bad checksum."),
                    Text::tr("Check baud rate and parity, then the cable."));
    const QList<Frame> all = replies();
    for (const Frame &frame : all) {
        if (const Explanation meaning = frame.explain(); meaning.isRefusal)
            return fail(ErrorKind::Rejected, meaning.summary);
    }
    return Done{};
}

Task<TypedExchange> exchangeTyped(Instrument &instrument, const QByteArray &bytes, const Consent &consent)
{
    const auto frames = std::make_shared<QList<Frame>>();
    // Other requests may go first. The exchange ends before the next begins, so the last one is ours.
    const auto collect = [frames](const Frame &frame) {
        if (frame.role == Frame::Role::Request)
            frames->clear();
        if (frame.typed)
            *frames << frame;
    };
    const auto collecting = QObject::connect(&instrument.link().trace(), &Trace::appended, &instrument, collect);
    return instrument.sendRaw(bytes, consent).always(&instrument, [frames, collecting](const Result<Reply> &reply) {
        QObject::disconnect(collecting);
        return TypedExchange{reply, *frames};
    });
}

} // namespace fb
