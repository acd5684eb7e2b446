#pragma once

#include "protocols/model/observation.h"

namespace fb {

/// The shared settings of several units of one type, side by side.
struct SettingsMatrix
{
    struct Unit
    {
        QString name;
        Settings table;
        Values values;
    };

    struct Cell
    {
        QString text;
        bool isOdd = false; ///< Most of the others agree on another value; or none do, and they differ.

        [[nodiscard]] QString markedText() const { return isOdd ? "≠ " + text : text; }
    };

    struct Row
    {
        QString label;
        QList<Cell> cells;

        [[nodiscard]] bool differs() const { return std::ranges::any_of(cells, &Cell::isOdd); }
    };

    QStringList names;
    QList<Row> rows;

    /// A value that a unit does not give is never odd.
    static SettingsMatrix of(const QList<Unit> &units);

    /// All rows if they are few. Otherwise only those that differ.
    [[nodiscard]] QList<Row> rowsWorthShowing() const;
    /// How many differ, and whether the others are left out.
    [[nodiscard]] QString summary() const;
};

} // namespace fb
