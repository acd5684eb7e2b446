#include "protocols/link/dialect.h"

#include "protocols/core/text.h"

namespace fb {

std::optional<QString> Dialect::hazard(const QByteArray &bytes) const
{
    if (isRead(bytes))
        return std::nullopt;
    return knownHarm(bytes).value_or(Text::tr("These bytes are not exactly one read, so their effect is not known."));
}

bool Dialect::expectsSilence(const QByteArray &request) const
{
    // Masking a password spoils the checksum.
    const bool isMasked = concernsSecret(request) && request.contains('#');
    return !request.isEmpty() && !isMasked && (isBroadcast(request) || check(request).state == Verdict::Bad);
}

QString uncheckedWrite()
{
    return Text::tr("This frame writes to the instrument, without any range check.");
}

} // namespace fb
