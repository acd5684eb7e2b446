#pragma once

#include "protocols/modbus/modbus_codec.h"

namespace fb::ebam {

/// How a 32-bit value lies in two registers. Both false is high byte first throughout.
struct LongOrder
{
    bool wordsSwapped = false;
    bool bytesSwapped = false;

    [[nodiscard]] quint32 read(const modbus::Words &words, qsizetype index) const;
    [[nodiscard]] modbus::Words write(quint32 value) const;

    friend bool operator==(const LongOrder &, const LongOrder &) = default;
};

/// What byte orders 1 to 4 mean is not documented, so each data type's order is found from its fixed test registers.
struct ByteOrder
{
    static constexpr quint16 fixedCount = 8;

    bool wordBytesSwapped = false;
    bool textBytesSwapped = false;
    LongOrder longs;
    LongOrder floats;

    /// From input registers 0 to 7. Nothing if they do not hold the fixed values in any order.
    static std::optional<ByteOrder> find(const modbus::Words &fixed);

    /// The same in both directions.
    [[nodiscard]] quint16 word(quint16 value) const;
    [[nodiscard]] QString text(const modbus::Words &words) const;

    friend bool operator==(const ByteOrder &, const ByteOrder &) = default;
};

} // namespace fb::ebam
