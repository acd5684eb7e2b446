#pragma once

#include "protocols/model/reading.h"

namespace fb {

/// The next step for a finding. It only leads there: consent and review are asked for as always.
struct Remedy
{
    enum class Kind { None, Action, Setting, Log, Procedure };

    Kind kind = Kind::None;
    QString key;
    QString label;
    Value value; ///< For a setting, the one to propose, if there is one.

    friend bool operator==(const Remedy &, const Remedy &) = default;
};

/// Something that a person should know about a unit.
struct Finding
{
    Severity severity = Severity::Info; ///< Info is a mere note.
    QString key;                        ///< Its kind, never translated.
    QString text;
    QString advice;
    Remedy remedy;
    QString subject;     ///< Tells findings of one kind apart.
    bool goesOn = false; ///< It goes on acting on the plant, so even a note must be looked at before leaving.

    int grade = 0; ///< How bad its figure is, in small steps. An acceptance ends when that has risen by two.

    [[nodiscard]] QString id() const
    {
        return key + '|' + subject + (grade > 0 ? '#' + QString::number(grade) : QString());
    }

    /// Whether it must be mended or accepted before leaving.
    [[nodiscard]] bool isOpenPoint() const { return severity >= Severity::Warning || goesOn; }

    [[nodiscard]] Notice notice() const { return {severity, key, text, advice}; }

    friend bool operator==(const Finding &, const Finding &) = default;
};

/// What can be said of a unit.
struct Assessment
{
    QString state;     ///< "Closed", "Sampling".
    QString values;    ///< The few that matter most.
    QString lastEvent; ///< Its last fault or alarm, where it keeps them.
    QList<Finding> findings;
    QStringList unjudged; ///< The live values that its findings need, and that it does not give.

    [[nodiscard]] QList<Finding> openPoints() const;

    friend bool operator==(const Assessment &, const Assessment &) = default;
};

/// A test that is to be repeated.
struct RoutineTest
{
    QString key; ///< Among the tests of a job.
    QString procedure;
    QString title;
    int days = 365;
    /// The checks that fall due on their own, since the test can pass without them: labels by key.
    QMap<QString, QString> checks;
    QStringList settings; ///< Those that a pass proves, and that void it if they change.
    /// The same for single checks, where they differ. Checks with the same list here stand in for each other.
    QMap<QString, QStringList> settingsByCheck;
};

/// "note", "warning" or "fault", for scripts; and the word for people.
QString nameOf(Severity severity);
QString labelOf(Severity severity);

} // namespace fb
