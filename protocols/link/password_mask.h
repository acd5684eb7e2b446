#pragma once

#include "protocols/link/trace.h"

namespace fb {

class Station;

/// Takes passwords out of a frame before anything shows or keeps it.
class PasswordMask
{
public:
    /// A request has gone out whose reply may hold a password.
    void expectSecretUntil(Duration until) { m_secretUntil = until; }

    /// By the rules of every dialect on the bus.
    [[nodiscard]] Frame apply(Frame frame, const QList<Station *> &stations, Duration now) const;

private:
    Duration m_secretUntil = -1h;
};

} // namespace fb
