#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/ebam/modbus/byte_order.h"
#include "protocols/modbus/modbus_client.h"
#include "protocols/model/driver.h"

namespace fb::ebam {

/// The E-BAM PLUS over Modbus RTU.
class ModbusDriver : public Driver
{
    Q_OBJECT
public:
    explicit ModbusDriver(Station &station) : Driver(station), m_client(station) {}

    static Settings settingsTable();

    Task<Identity> identify() override;
    Task<QString> readSerial(Priority priority) override;
    Task<Reading> read(Priority priority) override;

    [[nodiscard]] Settings settings(const Values &) const override { return settingsTable(); }

    Task<Values> readSetting(const QString &key) override;
    Task<Done> write(const Setting &setting, const Value &value) override;
    [[nodiscard]] Connection connectionAfter(const QString &key, const Value &value) const override;
    [[nodiscard]] ActionHandlers handlers() override;

    [[nodiscard]] QList<LogKind> logs() const override;
    Task<Table> download(const QString &key, const LogQuery &query, const ProgressPtr &progress) override;
    Task<std::optional<qint64>> readClockDrift() override;
    [[nodiscard]] Request rawRequest(const QByteArray &bytes) const override;

private:
    struct ClockPair
    {
        std::optional<WallTime> shown;
        WallTime due;
        std::optional<qint64> zoneSeconds;
    };

    /// Reads registers, and then the byte order, which any master can change at any time.
    Task<modbus::Words> readOrdered(modbus::Space space, quint16 address, quint16 count,
                                    Priority priority = Priority::User);
    Task<Record> readRecord(quint16 address, const Descriptors &fields, Priority priority);
    Task<ClockPair> readClock();
    Task<QString> describeClockStep(const QString &guard);
    Task<Outcome> setClock(const Result<ClockPair> &time);
    [[nodiscard]] QByteArray concentrationUnit() const;

    modbus::Client m_client;
    std::optional<ByteOrder> m_order;
    ReadingMaker m_readings;
};

} // namespace fb::ebam
