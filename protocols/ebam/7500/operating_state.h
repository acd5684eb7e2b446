#pragma once

#include <QString>

namespace fb::ebam {

/// The manual gives only the first two.
enum class OperatingState { Off, Starting, Other };

/// From the reply to OP.
OperatingState operatingStateIn(const QByteArray &text);
/// As sent, without its number.
QString operatingStateName(const QByteArray &text);

} // namespace fb::ebam
