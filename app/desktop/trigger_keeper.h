#pragma once

#include <QObject>

namespace fb {

class DesktopHost;
class Instrument;
struct Notice;

/// Arms each connection's triggers again when it is next made, and tells the user when one hits.
class TriggerKeeper : public QObject
{
    Q_OBJECT
public:
    explicit TriggerKeeper(DesktopHost &host);

private:
    void watch(Instrument *instrument);
    void remember(Instrument &instrument);
    void announce(const Instrument &instrument, const Notice &notice);

    DesktopHost &m_host;
};

} // namespace fb
