#pragma once

#include "protocols/ebam/ebam_settings.h"
#include "protocols/ebam/simulator/simulated_monitor.h"

namespace fb::ebam {

/// Puts the state of a simulated monitor into the words of the 7500 protocol.
class SimulatedReports
{
public:
    SimulatedReports(const SimulatedMonitor &monitor, bool fahrenheit) : m_monitor(monitor), m_fahrenheit(fahrenheit) {}

    /// A setting as its command answers it.
    [[nodiscard]] QByteArray shown(const Parameter &row) const;
    [[nodiscard]] Descriptors fields() const;
    [[nodiscard]] QByteArray recordLine(const SimulatedMonitor::Sampled &sampled, const Descriptors &fields) const;
    [[nodiscard]] QByteArrayList descriptorLines() const;
    [[nodiscard]] QByteArray header() const;
    [[nodiscard]] QByteArrayList settingsReport() const;
    /// `range` is empty for the last record, 0 for all, a number of hours, or a time.
    [[nodiscard]] QByteArrayList dataReport(const QByteArray &range) const;
    [[nodiscard]] QByteArrayList binaryLayout() const;
    /// `argument` is that of XRF.
    [[nodiscard]] QByteArray binaryFile(const QByteArray &argument, int epochYear) const;

private:
    const SimulatedMonitor &m_monitor;
    bool m_fahrenheit;
};

} // namespace fb::ebam
