#pragma once

#include "protocols/ebam/7500/ebam_client.h"
#include "protocols/ebam/ebam_settings.h"
#include "protocols/model/driver.h"

namespace fb::ebam {

/// The E-BAM PLUS over the 7500 protocol.
class DustDriver : public Driver
{
    Q_OBJECT
public:
    explicit DustDriver(Station &station) : Driver(station), m_client(station) {}

    Task<Identity> identify() override;
    Task<Reading> read(Priority priority) override;

    [[nodiscard]] Settings settings(const Values &) const override { return settingsOf(parameters(m_units)); }

    Task<Values> readSetting(const QString &key) override;
    Task<Done> write(const Setting &setting, const Value &value) override;
    void refine(Plan &plan, const Values &current) const override;
    [[nodiscard]] Connection connectionAfter(const QString &key, const Value &value) const override;
    Task<Error> explainRefusal(const Error &error) override;

    [[nodiscard]] QList<Action> actions() const override { return actionTable(); }

    Task<QString> consequence(const Action &action) override;
    Task<Outcome> perform(const QString &key, const Values &arguments, const ProgressPtr &progress) override;
    [[nodiscard]] QList<LogKind> logs() const override;
    Task<Table> download(const QString &key, const LogQuery &query, const ProgressPtr &progress) override;
    Task<std::optional<qint64>> readClockDrift() override;
    [[nodiscard]] Request rawRequest(const QByteArray &bytes) const override;

private:
    struct ClockPair
    {
        std::optional<WallTime> shown;
        int zoneMinutes = 0;
        WallTime due;
    };

    // Readings, settings and logs: ebam_driver.cpp.
    Task<Values> readAnalogRanges();
    Task<QByteArray> readUnit(const Parameter &row);
    /// The field's number for UN. Empty if the monitor has no such field.
    [[nodiscard]] QByteArray fieldNumber(const QByteArray &name) const;

    // Actions and the clock: ebam_actions.cpp.
    Task<ClockPair> readClock();
    Task<Outcome> command(const QByteArray &text, const std::function<Task<bool>(bool acknowledged)> &hasTaken,
                          const QString &done);
    Task<Outcome> clearLog(const QByteArray &text, const std::function<Task<bool>()> &isEmpty, const QString &done,
                           const ProgressPtr &progress);
    Task<Outcome> unlock(const QByteArray &password);
    Task<Outcome> settingsReport(const ProgressPtr &progress);
    Task<Outcome> versions();

    Client m_client;
    UnitLists m_units;
    ReadingMaker m_readings;
    QList<Notice> m_conditions;
};

} // namespace fb::ebam
