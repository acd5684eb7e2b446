#pragma once

#include "protocols/link/dialect.h"

namespace fb::modbus {

/// What stands around a payload on the wire. Stateless.
class Framing
{
public:
    Framing() = default;
    virtual ~Framing() = default;
    Q_DISABLE_COPY_MOVE(Framing)

    [[nodiscard]] virtual QByteArray wrap(const QByteArray &payload) const = 0;
    /// It does not check the frame.
    [[nodiscard]] virtual QByteArray payloadOf(const QByteArray &frame) const = 0;
    [[nodiscard]] virtual qsizetype payloadOffset() const = 0;
    /// As Dialect::split().
    [[nodiscard]] virtual qsizetype split(const QByteArray &buffer, bool idle) const = 0;
    [[nodiscard]] virtual Verdict check(const QByteArray &frame) const = 0;
    /// Adds the fields that are not the payload's.
    virtual void explain(const QByteArray &frame, Explanation &explanation) const = 0;

    [[nodiscard]] bool isSound(const QByteArray &frame) const { return check(frame).state != Verdict::Bad; }
};

/// The payload, then a CRC.
const Framing &rtu();
/// Transaction, protocol 0 and length, then the payload. It has no checksum. wrap() makes transaction 1.
const Framing &tcp();
const Framing &framingOf(const Connection &connection);

QByteArray withCrc(const QByteArray &body);
bool hasGoodCrc(QByteArrayView frame);

} // namespace fb::modbus
