#include "protocols/core/error.h"

#include "protocols/core/text.h"

namespace fb {

Failure cancelled()
{
    return fail(ErrorKind::Cancelled, Text::tr("Cancelled."));
}

Failure nothingSent(const Error &cause)
{
    return fail(ErrorKind::Offline, Text::tr("Nothing was sent.") + ' ' + cause.message, cause.advice);
}

Failure unexpectedReply(const QByteArray &reply)
{
    return fail(ErrorKind::BadReply,
                Text::tr("The instrument gave an unexpected reply: “%1”.").arg(toEscaped(reply.left(80))),
                Text::tr("Check that the instrument type is right, and look at the exchange in the console."));
}

} // namespace fb
