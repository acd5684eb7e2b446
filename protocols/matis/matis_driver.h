#pragma once

#include "protocols/matis/breaker_clock.h"
#include "protocols/matis/breaker_search.h"
#include "protocols/matis/fault_history.h"
#include "protocols/matis/matis_settings.h"
#include "protocols/modbus/modbus_client.h"
#include "protocols/model/driver.h"

namespace fb::matis {

class BreakerDriver : public Driver
{
    Q_OBJECT
public:
    explicit BreakerDriver(Station &station);

    /// The faults that have been seen or downloaded since connecting.
    [[nodiscard]] const QList<FaultRecord> &knownFaults() const { return m_faults.records(); }

    /// Nothing if it has logged none.
    [[nodiscard]] std::optional<FaultRecord> newestFault() const
    {
        const QList<FaultRecord> records = m_faults.newestLast();
        return records.isEmpty() ? std::nullopt : std::optional(records.last());
    }

    Task<Identity> identify() override;

    Task<QString> readSerial(Priority priority) override { return m_search.readSerial(priority); }

    Task<Reading> read(Priority priority) override;

    [[nodiscard]] Settings settings(const Values &values) const override
    {
        return settingsOf(parameters(m_traits, values));
    }

    Task<Values> readSetting(const QString &key) override;

    Task<Done> write(const Setting &setting, const Value &value) override { return writeAlong(setting, value, {}); }

    Task<Done> writeAlong(const Setting &setting, const Value &value, const Values &along) override;
    void refine(Plan &plan, const Values &current) const override;
    [[nodiscard]] Connection connectionAfter(const QString &key, const Value &value) const override;
    [[nodiscard]] QList<Threshold> thresholds(const Values &values) const override;

    [[nodiscard]] ActionHandlers handlers() override;

    [[nodiscard]] QList<Inquiry> inquiries() const override;
    [[nodiscard]] QList<LogKind> logs() const override;
    Task<Table> download(const QString &key, const LogQuery &query, const ProgressPtr &progress) override;

    Task<Done> survey(Reach reach) override;
    [[nodiscard]] Survey surveyed() const override;

    [[nodiscard]] bool hasClock() const override { return true; }

    Task<std::optional<qint64>> readClockDrift() override { return m_clock.readDrift(); }

    [[nodiscard]] Request rawRequest(const QByteArray &bytes) const override;
    [[nodiscard]] std::unique_ptr<Listener> makeListener() override;

private:
    [[nodiscard]] bool isLegacy() const { return m_traits.map == Map::Legacy; }

    Task<Reading> readLegacy(Priority priority, bool withIr1);
    Task<Reading> readModern(Priority priority, bool withFault);
    Task<Done> readLists(const modbus::Block &settings);
    Task<Done> writeRegister(quint16 address, quint16 word);
    Task<FaultRecord> readShownFault(Priority priority = Priority::User);
    Task<QString> addLastFault(const QString &guard);
    Task<Outcome> setClock();

    modbus::Client m_client;
    modbus::BlockReader m_blocks;
    BreakerSearch m_search;
    BreakerClock m_clock;
    FaultHistory m_faults;
    Traits m_traits;
    std::optional<quint16> m_listsIr1; ///< The Ir1 under which the lists were read.
    std::optional<double> m_legacyIr1;
    Duration m_sideReadDue = 0s;
    Identity m_identity;
    bool m_walking = false;
    bool m_lacksFault = false;
};

} // namespace fb::matis
