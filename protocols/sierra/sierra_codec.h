#pragma once

#include "protocols/link/dialect.h"

/// The ASCII command set of the Sierra SmartTrak 50.
namespace fb::sierra {

struct Message
{
    std::optional<int> address; ///< Only in the RS-485 form.
    char prefix = 0;            ///< '?' reads, '!' writes, and a reply has none.
    QByteArray tag;
    QByteArray value;

    [[nodiscard]] bool answers(const QByteArray &askedTag, std::optional<int> askedAddress) const;
};

/// Adds the address, the LRC and the line end.
QByteArray encode(const QByteArray &payload, std::optional<int> address);
/// Does not check the LRC.
std::optional<Message> decode(const QByteArray &frame);

const Dialect &dialect();

} // namespace fb::sierra
