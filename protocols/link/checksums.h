#pragma once

#include <QByteArrayView>

namespace fb {

/// The sum of all bytes.
quint16 sum16(QByteArrayView bytes);
/// The two's complement of the 8-bit sum.
quint8 lrc(QByteArrayView bytes);
quint8 xor8(QByteArrayView bytes);
/// Reflected polynomial 0xA001, starting at 0xFFFF. Sent low byte first.
quint16 crc16Modbus(QByteArrayView bytes);
/// Polynomial 0x1021, starting at 0. Sent high byte first.
quint16 crc16Xmodem(QByteArrayView bytes);

} // namespace fb
