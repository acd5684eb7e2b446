#pragma once

#include "protocols/model/reading.h"
#include "protocols/thornton/action_table.h"

namespace fb::thornton {

enum class Format { Number, Hex, Decimal, TwoDigits, Password };

/// A setting and its place in one of the meter's parameters. Several may share a packed byte.
struct Parameter
{
    Setting setting;
    int code = 0;
    Format format = Format::Decimal;
    int shift = 0;
    int bits = 0; ///< 0: the whole value.

    [[nodiscard]] int field(int packed) const { return bits == 0 ? packed : (packed >> shift) & ((1 << bits) - 1); }

    [[nodiscard]] int withField(int packed, int value) const
    {
        return bits == 0 ? value : (packed & ~(((1 << bits) - 1) << shift)) | (value << shift);
    }

    /// The text after '=' in a reply, as this setting's value.
    [[nodiscard]] std::optional<Value> decode(const QByteArray &text) const;
    /// The text after '=' in a command. `packed` is what the meter holds now.
    [[nodiscard]] Result<QByteArray> encode(const Value &value, int packed) const;
};

/// A whole-number parameter as it is, before it is split into fields.
std::optional<int> decodeWhole(const QByteArray &text, Format format);

const QList<Parameter> &parameters();
/// The table, with the units that setpoints and outputs take from their signals.
Settings settingsFor(const Values &values);
/// In the unit of the live values. Nothing unless it is a high or a low setpoint whose unit is known.
std::optional<Threshold> setpointLevel(const Values &values, int number);
QList<Threshold> setpointLevels(const Values &values);

/// The four measurements, with codes 1 to 4.
QList<Choice> signalChoices();
/// The mode setting of a measurement: "ap_mode" for "a_primary".
QString modeKeyOf(const QString &signal);

} // namespace fb::thornton
