#pragma once

#include "protocols/core/error.h"
#include "protocols/model/value.h"

#include <QStringList>

#include <limits>

namespace fb {

/// A column holds numbers or texts. They are stored column by column, since a year of records must stay small.
struct Column
{
    QString key;
    QString label;
    QString unit;
    int decimals = -1;
    bool isText = false;
    QList<double> numbers; ///< NaN where there is no valid value.
    QStringList texts;

    static Column text(const QString &key, const QString &label)
    {
        return {.key = key, .label = label, .isText = true};
    }

    [[nodiscard]] QString title() const { return unit.isEmpty() ? label : label + " (" + unit + ')'; }
};

/// A log, or any other table that can be shown and exported.
struct Table
{
    enum class Stamps { None, Utc, Wall };

    /// The time of a row whose stamp was not a valid date.
    static constexpr qint64 noTime = std::numeric_limits<qint64>::min();

    Stamps stamps = Stamps::None;
    QList<Column> columns;
    QList<qint64> times;             ///< One per row: milliseconds since 1970, in UTC or on the instrument's clock.
    QString note;                    ///< What a reader should know about how the rows were obtained.
    std::optional<Error> incomplete; ///< Set if a download ended early. The rows are good as far as they go.

    bool partial = false; ///< Only a range of the log was asked for.
    bool foreign = false; ///< It comes from another model, whose codes mean other things.

    [[nodiscard]] qsizetype rowCount() const { return times.size(); }

    [[nodiscard]] const Column *column(const QString &key) const;
    [[nodiscard]] Value cell(qsizetype row, qsizetype column) const;
    /// Empty for an invalid cell.
    [[nodiscard]] QString cellText(qsizetype row, qsizetype column) const;
    /// ISO 8601: with milliseconds and Z for UTC, without a zone for an instrument's clock.
    [[nodiscard]] QString isoTime(qsizetype row) const;
    /// For people: UTC stamps in the laptop's zone, instrument stamps as they are.
    [[nodiscard]] QString shownTime(qsizetype row) const;

    void append(qint64 time, const QList<Value> &cells);
    /// The same columns with these rows only.
    [[nodiscard]] Table select(const QList<qsizetype> &rows) const;
    /// What was logged from `first` on, of a table in the order of logging. Once the clock has come within `slack` of
    /// `first`, rows that it stamped after being set back stay too, with a note. So do rows without a time.
    [[nodiscard]] Table since(qint64 first, qint64 slack = 0) const;
    /// The same for alarms or faults, which are too few to show when the clock was set back: a note says what is in
    /// doubt.
    [[nodiscard]] Table eventsSince(qint64 first) const;
    /// The first row whose stamp is not after that of the row before, once the clock has reached `time`.
    [[nodiscard]] std::optional<qsizetype> setBackAfter(qint64 time) const;
    /// Adds a sentence to the note.
    void addNote(const QString &sentence);
    /// The rows stamped from `first` to `last`, both included.
    [[nodiscard]] Table between(qint64 first, qint64 last = std::numeric_limits<qint64>::max()) const;
    /// Rows of the same time keep their order.
    [[nodiscard]] Table sortedByTime() const;
    void removeFirstRows(qsizetype count);
};

/// Whether a log with these stamps comes newest first: they fall more often than they rise, and more than the once that
/// a clock which was set back would explain.
bool runsBackwards(const QList<qint64> &stamps);
/// The rows of `source` below those of `target`. Columns are matched by key and unit, and added where they are missing.
void appendTable(Table &target, const Table &source);
/// The fuller of two downloads of one log, with the rows that only the other has.
Table joined(Table one, Table other);

} // namespace fb
