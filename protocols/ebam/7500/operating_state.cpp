#include "protocols/ebam/7500/operating_state.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

// By its name where it has one, since the numbers come from one example each.
OperatingState operatingStateIn(const QByteArray &text)
{
    const Enumerated state = decodeEnumerated(text).value_or(Enumerated{text.toInt()});
    const QByteArray name = state.label.toUpper();
    if (name.isEmpty() ? state.index == 1 : QByteArrayList{"UNIT OFF", "OFF", "STOPPED"}.contains(name))
        return OperatingState::Off;
    return (name.isEmpty() ? state.index == 3 : name.startsWith("STARTING")) ? OperatingState::Starting
                                                                             : OperatingState::Other;
}

QString operatingStateName(const QByteArray &text)
{
    return toEscaped(text.mid(text.indexOf('-') + 1));
}

} // namespace fb::ebam
