#pragma once

#include "protocols/link/transport.h"

#include <memory>

namespace fb {

class SimulatedLine;

/// A port that leads to simulators in this process.
class SimulatedTransport : public Transport
{
    Q_OBJECT
public:
    explicit SimulatedTransport(std::shared_ptr<SimulatedLine> line);

    void open(const LineSettings &line) override;

    void close() override { m_open = false; }

    void write(const QByteArray &bytes) override;
    [[nodiscard]] std::optional<QDateTime> recordedMoment() const override;

private:
    std::shared_ptr<SimulatedLine> m_line;
    bool m_open = false;
};

} // namespace fb
