#pragma once

#include "protocols/modbus/modbus_codec.h"

/// What the registers of a device without a known map may mean.
namespace fb::modbus {

/// "0x03E8".
QString hexWord(quint16 word);
/// The first register as unsigned, signed, hex and text, and with the second as a float in both word orders.
QString allForms(WordSpan words);
/// "; float: 21.5", and so on for each form other than unsigned in which all the registers make sense. May be empty.
QString likelyForms(const Words &words);

} // namespace fb::modbus
