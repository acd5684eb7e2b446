#pragma once

#include "protocols/model/driver.h"
#include "protocols/thornton/thornton_actions.h"
#include "protocols/thornton/thornton_plan.h"

namespace fb::thornton {

class MeterDriver : public Driver
{
    Q_OBJECT

public:
    explicit MeterDriver(Station &station);

    Task<Identity> identify() override;

    Task<Reading> read(Priority priority) override { return m_readings.read(priority); }

    [[nodiscard]] Settings settings(const Values &values) const override { return settingsFor(values); }

    Task<Values> readSetting(const QString &key) override { return m_client.readSetting(key); }

    Task<Done> write(const Setting &setting, const Value &value) override;
    [[nodiscard]] bool agrees(const Setting &setting, const Value &wanted, const Value &found) const override;
    Task<Error> explainRefusal(const Error &error) override;

    Task<Values> readForReview(const Values &wanted) override;
    void refine(Plan &plan, const Values &current) const override;

    [[nodiscard]] Connection connectionAfter(const QString &key, const Value &value) const override;

    [[nodiscard]] QList<Threshold> thresholds(const Values &values) const override { return setpointLevels(values); }

    [[nodiscard]] ActionHandlers handlers() override { return m_actions.handlers(); }

    [[nodiscard]] QList<Inquiry> inquiries() const override;
    [[nodiscard]] std::optional<LeftOn> leftOn() const override;

    [[nodiscard]] std::unique_ptr<Listener> makeListener() override;

signals:
    /// During the keypad test.
    void keyPressed(int code);

private:
    void onUnasked(const QByteArray &frame);
    void noteErrorReply(int code);
    Task<Done> writeField(const Parameter &row, const Value &value, const QByteArray &packed);
    Task<Done> activateLineSetting(const QString &key, const Value &value, const Result<Done> &sent);
    [[nodiscard]] std::optional<Setting> spoiltField() const;

    MeterClient m_client;
    MeterReadings m_readings{m_client};
    MeterActions m_actions{m_client, m_readings};
    Reading m_reviewed; ///< What new setpoints are compared with.
    Values m_written;   ///< All the fields of the byte that was written last.
    Duration m_greetingExpectedUntil = 0s;
    Duration m_restartNotedUntil = 0s;
};

} // namespace fb::thornton
