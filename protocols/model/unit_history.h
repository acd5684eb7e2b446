#pragma once

#include "protocols/model/observation.h"

namespace fb {

/// By what a unit is known across visits: its serial number, or else its tag.
struct UnitKey
{
    QString type;
    Identity identity;
    QString tag;

    /// The same for every visit to one unit. Empty if nothing would show that it is the same.
    [[nodiscard]] QString text() const;
};

struct SettingChange
{
    QString key;
    Value from;
    Value to;
};

/// What one job has of one unit.
struct PastVisit
{
    QString job; ///< Its path.
    QDateTime time;
    QString site;
    QString engineer;
    std::optional<qint64> clockError; ///< As found.
    Values found;
    Values left;
    QList<TestResult> tests;
    bool isInDetail = false; ///< It is one of the latest, and has what follows.
    Table events;
    QList<JournalEntry> commands;
    QMap<QString, QString> units;    ///< Of the settings that are numbers, as they were shown.
    QMap<qint64, QDateTime> moments; ///< Of the events that visits before it had dated, by stamp.
    EventSettings atLastEvent;
    QList<ClockPeriod> clocks;          ///< None if it did not read the clock.
    QMap<QString, QString> annotations; ///< Those that the type keeps from visit to visit.
};

/// One quantity from visit to visit.
struct Drift
{
    QString label;
    QString unit;
    QList<std::pair<QDateTime, double>> points;
};

struct UnitHistory
{
    UnitKey key;
    QString name;
    bool simulated = false;
    QList<PastVisit> visits; ///< Oldest first.
    QStringList problems;    ///< Jobs that could not be read, and may have more.

    /// Nothing if there is no visit.
    [[nodiscard]] std::optional<Past> past() const;
    /// For each visit, what was found otherwise than it had last been left.
    [[nodiscard]] QList<QList<SettingChange>> changesBetweenVisits() const;
    /// For each visit, the faults or alarms that no earlier one had. There are none unless the visit before is in
    /// detail.
    [[nodiscard]] QList<Table> newEventsByVisit() const;
    /// Of these settings, of the errors in its tests, and of its clock, up to the present visit. Each has two points or
    /// more.
    [[nodiscard]] QList<Drift> drifts(const QStringList &calibration, const Observation &present) const;
};

/// The keys that both have a value for, where that differs.
QList<SettingChange> changesFrom(const Values &before, const Values &after);
/// "Leakage level 300 mA → 800 mA", with semicolons between. What is lost at power-off is left out.
QString changesText(const Settings &table, const QList<SettingChange> &changes);
/// "Field audit: Pass", with commas between.
QString verdictsText(const QList<TestResult> &tests);

} // namespace fb
