#pragma once

#include "protocols/model/observation.h"

namespace fb::matis {

/// One row of a fault log, told in words.
class FaultStory
{
public:
    /// `faults` has the columns of faultTable().
    FaultStory(const Observation &unit, Table faults, qsizetype row)
        : m_unit(unit), m_faults(std::move(faults)), m_row(row)
    {
    }

    [[nodiscard]] qint64 stamp() const { return m_faults.times.at(m_row); }

    [[nodiscard]] std::optional<QDateTime> moment() const { return m_unit.momentOf(stamp()); }

    /// Whether the protection acted, rather than a person or a test.
    [[nodiscard]] bool isTrip() const;
    /// "Overload on phase A yesterday at 00:54: 297 A against Ir1 160 A."
    [[nodiscard]] QString sentence() const;
    /// What to look for before closing again.
    [[nodiscard]] QString advice() const;

private:
    /// What the protection watches for one type of fault.
    struct Stage
    {
        QString column; ///< Without its phase.
        QString unit;
        QString setting;
        QString name;
        bool watchesLowest = false;
    };

    [[nodiscard]] std::optional<double> number(const QString &column) const;

    [[nodiscard]] int type() const { return Value(number("type")).toInt(); }

    [[nodiscard]] bool wasInjected() const;
    [[nodiscard]] QString phase() const;
    [[nodiscard]] std::optional<Stage> stage() const;
    [[nodiscard]] std::optional<double> measured(const Stage &stage) const;
    [[nodiscard]] QString comparison() const;

    const Observation &m_unit;
    Table m_faults;
    qsizetype m_row;
};

} // namespace fb::matis
