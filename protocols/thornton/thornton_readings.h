#pragma once

#include "protocols/thornton/thornton_client.h"
#include "protocols/thornton/thornton_codec.h"

namespace fb::thornton {

/// Turns a meter's data lines into readings, under the checksum rule that the meter has proved to use.
class MeterReadings : public QObject
{
    Q_OBJECT

public:
    explicit MeterReadings(MeterClient &client) : m_client(client) {}

    /// For a meter that may be another one.
    void forget();
    Task<Reading> read(Priority priority);
    /// Nothing unless it is a sound data line.
    std::optional<Reading> takeUnasked(const QByteArray &line);
    Task<Done> readUspSetup();

signals:
    void noticed(const fb::Notice &notice);

private:
    /// A sound one.
    Task<QByteArray> readLine(Priority priority);
    Result<bool> acceptData(const QByteArray &line);
    Reading makeReading(const QByteArray &line);
    void noteChanges(const Reading &reading);

    [[nodiscard]] QString chosenRule() const
    {
        return m_client.station().connection().options.value("checksum", "auto");
    }

    MeterClient &m_client;
    std::optional<Duration> m_uspSetupDue; ///< Nothing until it has been asked for.
    QList<Rule> m_rules;                   ///< Those that the latest data lines fit.
    int m_ruleEvidence = 0;
    Reading m_previous;
};

} // namespace fb::thornton
