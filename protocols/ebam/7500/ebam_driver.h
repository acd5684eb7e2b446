#pragma once

#include "protocols/ebam/7500/dust_listener.h"
#include "protocols/ebam/7500/ebam_actions.h"
#include "protocols/ebam/7500/ebam_client.h"
#include "protocols/ebam/7500/monitor_survey.h"
#include "protocols/ebam/7500/numbering.h"
#include "protocols/ebam/ebam_settings.h"
#include "protocols/model/driver.h"

namespace fb::ebam {

/// The E-BAM PLUS over the 7500 protocol.
class DustDriver : public Driver
{
    Q_OBJECT
public:
    explicit DustDriver(Station &station) : Driver(station), m_client(station), m_actions(*this, station, m_client) {}

    Task<Identity> identify() override;
    Task<QString> readSerial(Priority priority) override;
    Task<Reading> read(Priority priority) override;

    [[nodiscard]] Settings settings(const Values &) const override { return settingsOf(m_rows); }

    Task<Values> readSetting(const QString &key) override;
    Task<Done> write(const Setting &setting, const Value &value) override;
    void refine(Plan &plan, const Values &current) const override;
    [[nodiscard]] Connection connectionAfter(const QString &key, const Value &value) const override;
    Task<Error> explainRefusal(const Error &error) override;

    [[nodiscard]] ActionHandlers handlers() override { return m_actions.handlers(); }

    [[nodiscard]] QList<Inquiry> inquiries() const override;
    [[nodiscard]] QList<LogKind> logs() const override;
    Task<Table> download(const QString &key, const LogQuery &query, const ProgressPtr &progress) override;

    Task<Done> survey(Reach reach) override
    {
        return reach == Reach::State ? m_survey.readState() : m_survey.readAlarms();
    }

    [[nodiscard]] Survey surveyed() const override;

    [[nodiscard]] bool hasClock() const override { return true; }

    Task<std::optional<qint64>> readClockDrift() override { return m_actions.readClockDrift(); }

    [[nodiscard]] Request rawRequest(const QByteArray &bytes) const override;

    [[nodiscard]] std::unique_ptr<Listener> makeListener() override
    {
        return std::make_unique<DustListener>(station());
    }

private:
    /// Model, part number and revision.
    Task<QByteArrayList> readVersion();
    Result<Reading> makeReading(const QByteArray &text);
    Task<Table> downloadSince(const QString &key, std::optional<WallTime> since, const LogQuery &query,
                              const ProgressPtr &progress);
    Task<Table> downloadRecords(std::optional<WallTime> since, const LogQuery &query, const ProgressPtr &progress);
    Task<Values> readAnalogRanges();
    Task<Table> doubtIfEmptyAndLocked(const Table &table);
    void setUnits(const UnitLists &units);
    Task<QByteArray> readUnit(const Parameter &row);
    Task<QByteArray> readUnitList(const QByteArray &name, const QByteArray &command);
    /// The field's number for UN. Empty if the monitor has no such field.
    [[nodiscard]] QByteArray fieldNumber(const QByteArray &name) const;

    Client m_client;
    DustActions m_actions;
    MonitorSurvey m_survey{m_client};
    Numbering m_numbering;
    UnitLists m_units;
    QList<Parameter> m_rows = parameters(); ///< With those units.
    QList<Error> m_unitsRefused;            ///< Why fields did not list their units, while none has.
    ReadingMaker m_readings;
    QList<Notice> m_conditions;
};

} // namespace fb::ebam
