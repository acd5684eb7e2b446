#pragma once

#include "protocols/core/error.h"
#include "protocols/model/value.h"

#include <QList>

#include <functional>
#include <limits>

namespace fb {

struct Choice
{
    Value value; ///< A number where the choice is one, otherwise a name that is never translated.
    QString label;
    int code = 0; ///< What stands for it on the wire.
};

/// Numbers the choices from `first` on.
QList<Choice> enumerated(QList<Choice> choices, int first = 0);
/// Choices such as 100 A, 125 A, with codes from `first` on.
QList<Choice> numericChoices(const QList<double> &numbers, const QString &unit, int first = 0);
/// "off" as code 0 and "on" as code 1.
QList<Choice> offOn();
/// "yes" and "no", for a question.
QList<Choice> yesNo();

/// One row of an instrument's settings table. Also describes an action's parameter or a simulator's control.
struct Setting
{
    enum class Scope {
        Shared,  ///< The same on every unit of a batch.
        Unit,    ///< Belongs to this one unit: calibration, identity, password.
        Line,    ///< Belongs to this one unit, and changes how it is reached.
        Runtime, ///< Lost at power-off. Always written when asked for, never applied from a profile.
    };

    QString key;
    QString label;
    QString help;
    QString unit;
    double minimum = -std::numeric_limits<double>::infinity();
    double maximum = std::numeric_limits<double>::infinity();
    int decimals = -1; ///< Negative: any number.
    QList<Choice> choices;
    QString pattern; ///< Makes it a text, which must match this regular expression.
    QString patternHelp;
    /// Rounds a number to what the wire format can hold, or refuses it.
    std::function<Result<double>(double)> quantise;
    /// Why a new value cannot be right, given all values as they would be. Unlike the limits above, it does not keep a
    /// profile
    /// from holding such a value, since an instrument may.
    std::function<std::optional<QString>(const Value &value, const Values &after)> objection;
    QStringList dependsOn; ///< The other settings that `objection` looks at.
    QString allowedText;   ///< Replaces what allowed() would make of the limits.

    QString guard; ///< The consequence that a confirmation must name. Empty if none is needed.
    Scope scope = Scope::Shared;
    bool secret = false;
    bool readOnly = false;
    bool provisional = false; ///< Its exact limits are known only once the instrument has been read.
    bool service = false;     ///< For the maker's service staff: hidden and refused unless asked for.
    bool relative = false;    ///< Its choices are multiples of another setting, and move with it.
    QString group;
    /// Where people think in another unit than `unit`: the value times `shownScale` is in `shownUnit`.
    QString shownUnit;
    double shownScale = 1;

    /// Turns what was typed or loaded into the value to write, or says what is allowed.
    [[nodiscard]] Result<Value> accept(const Value &input) const;
    /// Whether typed text such as "1,500" can mean two numbers, both of which are allowed.
    [[nodiscard]] bool isAmbiguous(const QString &text) const;
    /// With its unit, or the choice's label. A secret is masked.
    [[nodiscard]] QString display(const Value &value) const;
    /// "300 → 800 mA".
    [[nodiscard]] QString displayChange(const Value &from, const Value &to) const;
    /// "0.800 to 1.200", "actual, standard".
    [[nodiscard]] QString allowed() const;

    [[nodiscard]] const Choice *choiceFor(const Value &value) const;
    /// The value that a code stands for. A code outside the table comes back as text that says so.
    [[nodiscard]] Value valueOfCode(int code) const;
    [[nodiscard]] int codeOf(const Value &value) const;
};

using Settings = QList<Setting>;

/// Puts the rows of a driver's table that have no group yet into this one.
template <class Row>
void closeGroup(QList<Row> &rows, const QString &group)
{
    for (Row &row : rows) {
        if (row.setting.group.isEmpty())
            row.setting.group = group;
    }
}

template <class Row>
Settings settingsOf(const QList<Row> &rows)
{
    Settings settings;
    for (const Row &row : rows)
        settings << row.setting;
    return settings;
}

/// The row of a driver's table with this key, or an empty one.
template <class Row>
Row rowOf(const QList<Row> &rows, const QString &key)
{
    const auto found =
        std::find_if(rows.begin(), rows.end(), [&key](const Row &row) { return row.setting.key == key; });
    return found == rows.end() ? Row() : *found;
}

/// The item with this key, or null.
template <class T>
const T *findByKey(const QList<T> &items, const QString &key)
{
    for (const T &item : items) {
        if (item.key == key)
            return &item;
    }
    return nullptr;
}
template <class T>
const T *findByKey(QList<T> &&items, const QString &key) = delete;

template <class T>
QStringList keysOf(const QList<T> &items)
{
    QStringList keys;
    for (const T &item : items)
        keys << item.key;
    return keys;
}

/// The error for a key that is not among `known`.
Failure unknownKey(const QString &key, const QStringList &known);

/// Checks values against a fixed list of settings.
Result<Values> acceptAll(const Settings &settings, const Values &input);
/// The same, where none may be left out.
Result<Values> acceptComplete(const Settings &settings, Values input);

} // namespace fb
