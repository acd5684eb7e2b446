#pragma once

#include "protocols/link/overheard.h"
#include "protocols/link/trace.h"

#include <QSet>

namespace fb {

/// Notices, among the frames of a search, the request of a master whose round is too slow to be heard beforehand.
class MasterWatch
{
public:
    explicit MasterWatch(const QList<Connection> &candidates);

    /// Whom that master has asked, if this frame holds such a request.
    std::optional<HeardAddress> take(const Frame &frame);

private:
    QList<const Dialect *> m_dialects;
    QSet<QByteArray> m_sent; ///< An adapter may echo them late.
};

} // namespace fb
