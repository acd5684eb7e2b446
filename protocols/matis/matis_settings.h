#pragma once

#include "protocols/matis/matis_registers.h"
#include "protocols/model/action.h"

namespace fb::matis {

/// What one breaker has told about itself.
struct Traits
{
    std::optional<Map> map; ///< Nothing before it has been identified.
    int frame = 0;          ///< Its frame rating in amperes.
    Words lists;            ///< The 2018 map's steps. Empty until they have been read.
};

/// A setting and its holding register.
struct Parameter
{
    Setting setting;
    quint16 address = 0;
    double scale = 1; ///< Register units in one engineering unit.
    int shift = -1;   ///< 0 or 8 where it has one byte of the register only.

    [[nodiscard]] Value decode(quint16 word) const;
    [[nodiscard]] quint16 encode(const Value &value) const;
};

/// On the legacy map, Ir2 and Ir3 are offered in amperes for the Ir1 in `values`.
QList<Parameter> parameters(const Traits &traits, const Values &values);
/// The registers that are read together with this one.
modbus::Fields settingFields(Map map, quint16 address);

/// The settings in a run of holding registers, short of those that the breaker lacks.
Values decodeSettings(const Traits &traits, const modbus::Block &block);
/// The settings in a run of holding registers.
Values decodeSettings(const Traits &traits, quint16 first, const Words &words);

/// The manual leaves open whether the 2018 map holds amperes or the number of a step. No breaker has an Ir1 under 10 A.
inline bool holdsStepNumbers(quint16 ir1)
{
    return ir1 > 0 && ir1 < 10;
}

/// Ir1, its delay, Ir2, its delay, Ir3.
QStringList tripKeys();
QList<Action> actionTable();

} // namespace fb::matis
