#pragma once

#include "protocols/model/instrument.h"

namespace fb::sierra {

/// A procedure's hold on the valve. It remembers whether it has opened it, and so must stop the flow.
class Valve : public QObject
{
    Q_OBJECT

public:
    explicit Valve(Instrument &instrument) : m_instrument(instrument) {}

    /// Its maximum is the full scale.
    [[nodiscard]] Setting setpoint() const;
    [[nodiscard]] double flowAt(double percent) const;

    [[nodiscard]] bool wasMoved() const { return m_mustStop; }

    Task<Done> set(double flow);
    /// Stops the flow if it was moved, and checks that it has stopped.
    Task<Done> stop(const ProgressPtr &progress);
    /// Yields the reason for which the procedure ends.
    Error noteInterruption(const Error &reason);

private:
    Instrument &m_instrument;
    bool m_mustStop = false;
};

/// The input `points`: setpoints in percent of full scale.
Setting percentsInput();
/// Fails if one of them is too low for the valve to open.
Result<QList<int>> percentsIn(const Value &points);

} // namespace fb::sierra
