#pragma once

#include "protocols/link/station.h"
#include "protocols/thornton/thornton_settings.h"

namespace fb::thornton {

/// The exchanges with one meter, and what they have left it holding.
class MeterClient : public QObject
{
    Q_OBJECT

public:
    /// Whether a line is the reply.
    using Accept = std::function<Result<bool>(const QByteArray &line)>;

    explicit MeterClient(Station &station);

    /// Yields the line that was accepted.
    Task<QByteArray> exchange(const QByteArray &command, const Accept &accept, Request request = {});
    /// For a command that is answered with OK.
    Task<Done> command(const QByteArray &text, Request request = {.effect = Effect::Command});
    Task<Identity> identify();
    /// Yields the text after '='.
    Task<QByteArray> readParameter(const Parameter &row);
    /// Yields all the settings of that parameter.
    Task<Values> readSetting(const QString &key);
    Task<Done> resetMeasurements();

    /// The settings as last read.
    [[nodiscard]] const Values &known() const { return m_known; }

    /// Whether an output may be at a test current. The meter cannot be asked.
    [[nodiscard]] bool isOutputHeld() const { return m_outputHeld; }

    void setOutputHeld(bool held) { m_outputHeld = held; }

    [[nodiscard]] Station &station() const { return m_station; }

signals:
    void errorReplied(int code);

private:
    [[nodiscard]] Request requestFor(const QByteArray &command, const Accept &accept, Request request);
    Task<Identity> identifyByData(const std::optional<QByteArray> &banner);
    Task<QByteArray> readConfirmed(const QByteArray &command, const Accept &accept);
    Task<Done> defuseReset();

    Station &m_station;
    Values m_known;
    bool m_outputHeld = false;
    bool m_resetInDoubt = false;
};

/// The settings that one parameter holds.
Values fieldsIn(int code, const QByteArray &text);

} // namespace fb::thornton
