#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/model/action.h"

namespace fb::ebam {

/// A setting and its 7500 command.
struct Parameter
{
    enum class Form { Number, Enumerated, Text, Zone, AnalogRange, Unit };

    Setting setting;
    QByteArray command;
    Form form = Form::Number;
    QByteArrayList labels; ///< What the instrument calls each choice.
    QByteArray channel;    ///< The number of an analog output, or the name of a data field.

    /// The text after the command in a reply. The label counts, since the manual's indices contradict its examples.
    [[nodiscard]] std::optional<Value> decode(const QByteArray &text) const;
    [[nodiscard]] QByteArray encode(const Value &value) const;
};

/// The units that each data field offers, as `UN` lists them: "1-ug/m3,2-mg/m3".
using UnitLists = QMap<QByteArray, QByteArray>;

QList<Parameter> parameters(const UnitLists &units = {});
QList<Action> actionTable();
Action syncClockAction();

} // namespace fb::ebam
