#pragma once

#include "protocols/model/listener.h"
#include "protocols/thornton/thornton_readings.h"

namespace fb::thornton {

/// The meter, from its lines to another master and its automatic output. Each names what it holds, so the requests need
/// not be heard.
class MeterListener : public Listener
{
public:
    /// `onRestart` gets the line with which the meter starts.
    MeterListener(MeterReadings &readings, std::function<void(const QByteArray &)> onRestart)
        : m_readings(readings), m_onRestart(std::move(onRestart))
    {
    }

    Gleaning take(const Overheard &exchange) override;

    [[nodiscard]] Identity identity() const override { return m_identity; }

private:
    Values takeParameter(const QByteArray &line);
    Values forgetWritten(const QByteArray &request);

    MeterReadings &m_readings;
    std::function<void(const QByteArray &)> m_onRestart;
    Identity m_identity{"Thornton 2000"};
    QMap<int, QByteArray> m_lastTexts; ///< By parameter.
};

} // namespace fb::thornton
