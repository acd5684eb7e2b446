#pragma once

#include "protocols/core/error.h"

#include <QByteArray>
#include <QList>

#include <optional>
#include <span>

/// Modbus payloads: the unit's address, the function and its data. A Framing makes frames of them.
namespace fb::modbus {

using Words = QList<quint16>;
using WordSpan = std::span<const quint16>;

enum class Function : quint8 {
    ReadCoils = 1,
    ReadInputs = 2,
    ReadHolding = 3,
    ReadInput = 4,
    WriteCoil = 5,
    WriteRegister = 6,
    WriteCoils = 15,
    WriteRegisters = 16
};

enum class Space { Coil, Holding, Input };

struct Query
{
    quint8 unit = 1;
    Function function = Function::ReadHolding;
    quint16 address = 0;
    quint16 count = 1;
    Words values; ///< For writes. A coil is 0xFF00 or 0.

    [[nodiscard]] bool isRead() const { return function <= Function::ReadInput; }

    [[nodiscard]] Space space() const;
};

QByteArray encode(const Query &query);
/// It must have the right length for its function.
std::optional<Query> decodeQuery(const QByteArray &payload);

/// `data` is what a read returns.
QByteArray encodeReply(const Query &query, const Words &data);
QByteArray encodeException(quint8 unit, quint8 function, quint8 code);
/// The words of a payload that has the exact shape of the reply to `query`: none for a write.
std::optional<Words> decodeReply(const Query &query, const QByteArray &payload);
std::optional<quint8> decodeException(const Query &query, const QByteArray &payload);

/// Whether a gateway sends this exception in the place of a unit that has not answered.
inline bool isFromGateway(quint8 code)
{
    return code == 10 || code == 11;
}

QString exceptionText(quint8 code);
/// What that exception says about the request: only some are refusals.
Error exceptionError(const Query &query, quint8 code);

/// The length of the payload that begins like this, as far as its first bytes tell. 0 if none begins so.
qsizetype replyLength(QByteArrayView start);
qsizetype queryLength(QByteArrayView start);

quint16 wordAt(QByteArrayView bytes, qsizetype offset);
Words toWords(QByteArrayView bytes);
QByteArray toBytes(const Words &words);

/// High word first.
inline quint32 longAt(const Words &words, qsizetype index)
{
    return quint32(words.at(index)) << 16 | words.at(index + 1);
}

inline Words longWords(quint32 value)
{
    return {quint16(value >> 16), quint16(value)};
}

/// The number that a float stands for, to its seven digits. Nothing for NaN and infinity.
std::optional<double> floatValue(quint32 bits);
quint32 floatBits(double value);

} // namespace fb::modbus
