#pragma once

#include "protocols/core/progress.h"
#include "protocols/ebam/ebam_records.h"
#include "protocols/link/station.h"

namespace fb::ebam {

/// No end-of-report marker is known, so a report of unknown length ends by this much silence.
constexpr Duration reportSilence = 1200ms;

/// Exchanges in the 7500 protocol. Every command starts with <Esc>, which also ends terminal mode. Only lines with a
/// good checksum count.
class Client : public QObject
{
    Q_OBJECT
public:
    /// Whether this is the reply's line number `index`, counted from 0.
    using Accept = std::function<bool(const QByteArray &text, qsizetype index)>;

    explicit Client(Station &station) : m_station(station) {}

    /// A reply of `count` lines.
    Task<QByteArrayList> lines(const QByteArray &command, qsizetype count, const Accept &accept, Request request = {});
    /// A one-line reply that starts with `tag`, which is the command's first word unless given. Yields what follows it.
    Task<QByteArray> value(const QByteArray &command, Request request = {}, QByteArray tag = {});
    /// A report that ends by silence, read until two passes agree. Blank lines are left out.
    Task<QByteArrayList> report(const QByteArray &command, const ProgressPtr &progress);

    [[nodiscard]] const Descriptors &descriptors() const { return m_descriptors; }

    void forgetDescriptors()
    {
        m_descriptors.clear();
        m_crc.clear();
    }

    /// Reads the descriptors if their CRC has changed. Yields whether it had.
    Task<bool> refreshDescriptors(Priority priority = Priority::User);
    /// The text of the newest record in the log. Empty if there is none.
    Task<QByteArray> lastRecord();

    [[nodiscard]] Station &station() const { return m_station; }

private:
    Task<Descriptors> readDescriptors(Priority priority);

    Station &m_station;
    Descriptors m_descriptors;
    QByteArray m_crc;
};

} // namespace fb::ebam
