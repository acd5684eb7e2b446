#include "protocols/model/setting.h"

#include "protocols/core/text.h"

#include <QRegularExpression>

#include <cmath>

namespace fb {

namespace {

constexpr QLatin1String unknownCode("unknown_");

} // namespace

QList<Choice> enumerated(QList<Choice> choices, int first)
{
    for (Choice &choice : choices)
        choice.code = first++;
    return choices;
}

QList<Choice> numericChoices(const QList<double> &numbers, const QString &unit, int first)
{
    QList<Choice> choices;
    for (const double number : numbers)
        choices << Choice{number, withUnit(formatNumber(number), unit), first++};
    return choices;
}

QList<Choice> offOn()
{
    return enumerated({{"off", Text::tr("Off")}, {"on", Text::tr("On")}});
}

QList<Choice> yesNo()
{
    return {{"yes", Text::tr("Yes")}, {"no", Text::tr("No")}};
}

Result<Value> Setting::accept(const Value &input) const
{
    const QString text = input.toString().trimmed();
    const auto refuse = [&](const QString &message) {
        return fail(ErrorKind::InvalidValue, message.arg(label, secret ? display(input) : text.left(40)),
                    Text::tr("Allowed: %1.").arg(allowed()));
    };
    if (readOnly)
        return fail(ErrorKind::InvalidValue, Text::tr("%1 can only be read.").arg(label), allowedText);
    if (!pattern.isEmpty()) {
        if (!QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch())
            return refuse(Text::tr("%1: “%2” is not valid."));
        return Value(text);
    }

    const std::optional<double> number = input.number() ? input.number() : parseNumber(text);
    if (!input.number() && isAmbiguous(text))
        return fail(ErrorKind::InvalidValue,
                    Text::tr("%1: “%2” can mean %3 or %4.")
                        .arg(label, text, formatNumber(*number), formatNumber(*readAsThousands(text))),
                    Text::tr("Write it without the comma."));
    for (const Choice &choice : choices) {
        if (choice.value == Value(number) || text.compare(choice.value.toString(), Qt::CaseInsensitive) == 0 ||
            text.compare(choice.label, Qt::CaseInsensitive) == 0)
            return choice.value;
    }
    if (!choices.isEmpty() && !(provisional && number))
        return refuse(Text::tr("%1: “%2” is not one of its choices."));
    if (!number)
        return provisional && unit.isEmpty() ? Result<Value>(text) : refuse(Text::tr("%1: “%2” is not a number."));
    if (*number < minimum || *number > maximum)
        return refuse(Text::tr("%1: %2 is out of range."));
    if (decimals >= 0 && Value(roundTo(*number, decimals)) != Value(*number))
        return fail(ErrorKind::InvalidValue,
                    Text::tr("%1: %2 is finer than the instrument can store.").arg(label, text),
                    Text::tr("The nearest value is %1.").arg(formatNumber(*number, decimals)));
    if (!quantise)
        return Value(*number);
    const Result<double> stored = quantise(*number);
    if (!stored)
        return fail(ErrorKind::InvalidValue, label + ": " + stored.error().message, stored.error().advice);
    return Value(*stored);
}

// Provisional limits would allow too much, and the text is checked again once they are known.
bool Setting::isAmbiguous(const QString &text) const
{
    const std::optional<double> thousands = provisional ? std::nullopt : readAsThousands(text);
    return thousands && accept(*thousands) && accept(parseNumber(text));
}

QString Setting::display(const Value &value) const
{
    if (secret)
        return "••••";
    if (value.isNull())
        return "—";
    if (const Choice *choice = choiceFor(value))
        return choice->label;
    if (value == "off")
        return Text::tr("Off");
    if (value.toString().startsWith(unknownCode))
        return Text::tr("Code %1 (not in the manual)").arg(value.toString().mid(unknownCode.size()));
    if (!value.number())
        return value.toString();
    if (!shownUnit.isEmpty())
        return withUnit(formatNumber(*value.number() * shownScale), shownUnit);
    const bool fits = decimals >= 0 && Value(roundTo(*value.number(), decimals)) == value;
    return withUnit(formatNumber(*value.number(), fits ? decimals : -1), unit);
}

QString Setting::displayChange(const Value &from, const Value &to) const
{
    const QString before = display(from);
    const QString after = display(to);
    const bool shareUnit = from.number() && to.number() && before.section(' ', 1) == after.section(' ', 1);
    return (shareUnit ? before.section(' ', 0, 0) : before) + " → " + after;
}

QString Setting::allowed() const
{
    if (!allowedText.isEmpty())
        return allowedText;
    if (!pattern.isEmpty())
        return patternHelp;
    if (!choices.isEmpty() && !provisional) {
        QStringList names;
        for (const Choice &choice : choices)
            names << choice.value.toString();
        names.removeDuplicates();
        return unit.isEmpty() ? names.join(", ") : names.join(", ") + " (" + unit + ')';
    }
    if (std::isfinite(minimum) && std::isfinite(maximum))
        return withUnit(Text::tr("%1 to %2").arg(formatNumber(minimum, decimals), formatNumber(maximum, decimals)),
                        unit);
    if (provisional)
        return std::isfinite(minimum) ? Text::tr("%1 to the instrument's limit").arg(formatNumber(minimum))
                                      : Text::tr("what the instrument offers");
    return std::isfinite(minimum) ? Text::tr("%1 or more").arg(withUnit(formatNumber(minimum, decimals), unit))
                                  : Text::tr("any number");
}

const Choice *Setting::choiceFor(const Value &value) const
{
    for (const Choice &choice : choices) {
        if (choice.value == value)
            return &choice;
    }
    return nullptr;
}

Value Setting::valueOfCode(int code) const
{
    for (const Choice &choice : choices) {
        if (choice.code == code)
            return choice.value;
    }
    return unknownCode + QString::number(code);
}

int Setting::codeOf(const Value &value) const
{
    const Choice *choice = choiceFor(value);
    return choice ? choice->code : value.toInt();
}

Failure unknownKey(const QString &key, const QStringList &known)
{
    const QStringList similar = known.filter(key.left(3), Qt::CaseInsensitive);
    const QStringList &offered = similar.isEmpty() || known.size() <= 12 ? known : similar;
    return fail(ErrorKind::InvalidValue, Text::tr("“%1” is not known here.").arg(key.left(60)),
                offered.isEmpty() ? QString() : Text::tr("Known keys include: %1.").arg(offered.mid(0, 20).join(", ")));
}

Result<Values> acceptComplete(const Settings &settings, Values input)
{
    for (const Setting &setting : settings) {
        if (!input.contains(setting.key))
            input[setting.key] = "";
    }
    return acceptAll(settings, input);
}

Result<Values> acceptAll(const Settings &settings, const Values &input)
{
    Values accepted;
    for (auto entry = input.begin(); entry != input.end(); ++entry) {
        const Setting *setting = findByKey(settings, entry.key());
        if (!setting)
            return unknownKey(entry.key(), keysOf(settings));
        const Result<Value> value = setting->accept(entry.value());
        if (!value)
            return fail(value.error());
        accepted[entry.key()] = *value;
    }
    return accepted;
}

} // namespace fb
