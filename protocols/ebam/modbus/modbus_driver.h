#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/ebam/modbus/byte_order.h"
#include "protocols/modbus/block_reader.h"
#include "protocols/model/driver.h"

namespace fb::ebam {

/// The E-BAM PLUS over Modbus.
class ModbusDriver : public Driver
{
    Q_OBJECT
public:
    explicit ModbusDriver(Station &station);

    static Settings settingsTable();

    Task<Identity> identify() override;
    Task<QString> readSerial(Priority priority) override;
    Task<Reading> read(Priority priority) override;

    [[nodiscard]] Settings settings(const Values &) const override { return settingsTable(); }

    Task<Values> readSetting(const QString &key) override;
    Task<Done> write(const Setting &setting, const Value &value) override;
    [[nodiscard]] Connection connectionAfter(const QString &key, const Value &value) const override;
    [[nodiscard]] ActionHandlers handlers() override;

    [[nodiscard]] QList<Inquiry> inquiries() const override;
    [[nodiscard]] QList<LogKind> logs() const override;
    Task<Table> download(const QString &key, const LogQuery &query, const ProgressPtr &progress) override;

    [[nodiscard]] bool hasClock() const override { return true; }

    Task<std::optional<qint64>> readClockDrift() override;
    [[nodiscard]] Request rawRequest(const QByteArray &bytes) const override;
    [[nodiscard]] std::unique_ptr<Listener> makeListener() override;

private:
    struct ClockPair
    {
        std::optional<WallTime> shown;
        WallTime due;
        std::optional<qint64> zoneSeconds;
    };

    /// Reads registers, and then the byte order, which any master can change at any time.
    Task<modbus::Block> readOrdered(modbus::Space space, const modbus::Fields &fields,
                                    Priority priority = Priority::User);
    /// Yields whether it has changed.
    Task<bool> readOrder(Priority priority);
    Task<modbus::Block> readInfo();
    Task<Table> readLastRecord(const LogQuery &query, const std::optional<ClockPair> &time);
    Task<ClockPair> readClock();
    Task<QString> describeClockStep(const QString &guard);
    Task<Outcome> setClock(const Result<ClockPair> &time);
    [[nodiscard]] QByteArray concentrationUnit() const;

    modbus::Client m_client;
    modbus::BlockReader m_blocks;
    std::optional<ByteOrder> m_order;
    QDateTime m_readAt; ///< Of the registers that readOrdered() has read last.
    ReadingMaker m_readings;
};

} // namespace fb::ebam
