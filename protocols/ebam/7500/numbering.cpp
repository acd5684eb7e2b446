#include "protocols/ebam/7500/numbering.h"

#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

void Numbering::note(const Parameter &row, const QByteArray &text, const Value &value)
{
    const std::optional<Enumerated> found = decodeEnumerated(text);
    const bool hasFixedChoices = row.form == Parameter::Form::Enumerated || row.form == Parameter::Form::AnalogRange;
    if (found && hasFixedChoices && !value.isNull())
        m_shown[row.command][found->index] = value;
}

Result<QByteArray> Numbering::encode(const Parameter &row, const Value &value) const
{
    const QMap<int, Value> shown = m_shown.value(row.command);
    if (const QList<int> numbers = shown.keys(value); !numbers.isEmpty())
        return QByteArray::number(numbers.first());
    if (shown.isEmpty() || !shown.contains(row.setting.codeOf(value)))
        return row.encode(value);
    return fail(ErrorKind::InvalidValue,
                tr("%1 was not written: the manual's number for %2 stands for %3 on this monitor.")
                    .arg(row.setting.label, row.setting.display(value),
                         row.setting.display(shown.value(row.setting.codeOf(value)))),
                tr("Set it on the monitor's own screen."));
}

bool Numbering::isInDoubt(const Parameter &row, const Value &value) const
{
    const QMap<int, Value> shown = m_shown.value(row.command);
    const auto contradicts = [&](int number) {
        const Value byManual = row.setting.valueOfCode(number);
        const Value seen = shown.value(number);
        return seen != byManual && (row.setting.choiceFor(seen) || row.setting.choiceFor(byManual));
    };
    return std::find(shown.begin(), shown.end(), value) == shown.end() &&
           std::any_of(shown.keyBegin(), shown.keyEnd(), contradicts);
}

} // namespace fb::ebam
