#pragma once

#include "protocols/core/error.h"

namespace fb {

/// A port that lies on a network.
struct NetworkAddress
{
    enum class Mode { Raw, Rfc2217, ModbusTcp };

    Mode mode = Mode::Raw;
    QString host;
    quint16 number = 0;

    /// From tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT].
    static Result<NetworkAddress> parse(const QString &port);
    /// HOST:PORT as tcp://HOST:PORT. Any other name stays as it is.
    static QString completed(const QString &port);

    /// The name of the port, for talking to the same server in that mode.
    [[nodiscard]] QString nameIn(Mode wanted) const;

    [[nodiscard]] QString name() const { return nameIn(mode); }
};

} // namespace fb
