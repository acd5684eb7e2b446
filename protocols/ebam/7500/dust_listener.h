#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/link/station.h"
#include "protocols/model/listener.h"

namespace fb::ebam {

/// The monitor, from what a logger asks it in the 7500 protocol. A record is read only once its fields are known: from
/// the descriptors, from a header, or because the connection says to assume the manual's.
class DustListener : public Listener
{
public:
    explicit DustListener(const Station &station) : m_station(station) {}

    Gleaning take(const Overheard &exchange) override;

    [[nodiscard]] Identity identity() const override { return m_identity; }

private:
    void takeDescriptor(const QByteArray &text);
    void takeHeader(const QByteArray &text);
    Gleaning takeRecord(const QByteArray &text, bool isLogged);
    Gleaning takeVersion(const QByteArray &text);
    Gleaning noteTerminal();
    void forgetFields();

    const Station &m_station;
    Identity m_identity{"E-BAM PLUS"};
    QMap<int, Descriptor> m_descriptors; ///< By number.
    QByteArray m_descriptorCrc;
    bool m_mayAssumeFields = true;
    ReadingMaker m_readings;
    Duration m_liveUntil = -1h;
    Duration m_terminalNotedAt = -1h;
};

} // namespace fb::ebam
