#pragma once

#include "protocols/link/eavesdropper.h"
#include "protocols/link/port.h"

namespace fb {

class Station;

/// The part of a link that serves the stations which only listen. It tells each of them what is overheard.
class ListeningPost : public QObject
{
    Q_OBJECT

public:
    ListeningPost(Clock &clock, Port &port);

    /// All of the link's, whenever one comes or goes.
    void setStations(const QList<Station *> &stations);

    /// Null while none of them listens.
    [[nodiscard]] const Eavesdropper *eavesdropper() const { return m_eavesdropper.get(); }

    void take(const QByteArray &bytes);

signals:
    /// Its passwords are not masked yet.
    void framed(const fb::Frame &frame);

private:
    void onPortReady();

    Clock &m_clock;
    Port &m_port;
    QList<Station *> m_stations;
    std::unique_ptr<Eavesdropper> m_eavesdropper;
    Timer m_silenceTimer;
};

} // namespace fb
