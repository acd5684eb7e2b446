#include "protocols/ebam/modbus/byte_order.h"

#include <QString>
#include <QtEndian>

namespace fb::ebam {
namespace {

quint16 swappedIf(bool swap, quint16 word)
{
    return swap ? qbswap(word) : word;
}

std::optional<LongOrder> orderGiving(quint32 expected, const modbus::Words &words, qsizetype index)
{
    for (const LongOrder order :
         {LongOrder{false, false}, LongOrder{true, false}, LongOrder{false, true}, LongOrder{true, true}}) {
        if (order.read(words, index) == expected)
            return order;
    }
    return std::nullopt;
}

} // namespace

quint32 LongOrder::read(const modbus::Words &words, qsizetype index) const
{
    return quint32(swappedIf(bytesSwapped, words.at(index + int(wordsSwapped)))) << 16 |
           swappedIf(bytesSwapped, words.at(index + int(!wordsSwapped)));
}

modbus::Words LongOrder::write(quint32 value) const
{
    return modbus::longWords(read(modbus::longWords(value), 0));
}

std::optional<ByteOrder> ByteOrder::find(const modbus::Words &fixed)
{
    const std::optional<LongOrder> longs = orderGiving(123456789, fixed, 1);
    const std::optional<LongOrder> floats = orderGiving(modbus::floatBits(123456), fixed, 3);
    if (!longs || !floats)
        return std::nullopt;
    return ByteOrder{fixed.at(0) == 0x0100, fixed.at(5) == ('B' << 8 | 'A'), *longs, *floats};
}

quint16 ByteOrder::word(quint16 value) const
{
    return swappedIf(wordBytesSwapped, value);
}

QString ByteOrder::text(const modbus::Words &words) const
{
    modbus::Words straight = words;
    for (quint16 &each : straight)
        each = swappedIf(textBytesSwapped, each);
    return QString::fromLatin1(modbus::toBytes(straight).constData()).trimmed(); // up to the first zero
}

} // namespace fb::ebam
