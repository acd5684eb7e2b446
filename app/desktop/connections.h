#pragma once

#include "protocols/simulation/replay.h"

#include <QVariantList>

namespace fb {

class DesktopHost;
class InstrumentPage;
class Workspace;

/// Puts instruments on the bench, each with its page, and remembers the real ones for the next start.
class Connections : public QObject
{
    Q_OBJECT

public:
    Connections(Workspace &workspace, DesktopHost &host);

    Result<InstrumentPage *> add(const Connection &connection);
    /// Shows the dialog: for a new connection, or to replace that of `edited`.
    void ask(InstrumentPage *edited = nullptr);
    /// Connects the instruments of last time. Without this call, they stay remembered.
    void restore();
    /// Adds one simulator of each type.
    void startDemo();
    void replay(const Capture &capture);

private:
    Task<Done> replace(const QPointer<InstrumentPage> &edited, const QList<Connection> &connections);
    void startAfresh(InstrumentPage *page);
    void remember();

    Workspace &m_workspace;
    DesktopHost &m_host;
    QVariantList m_dormant; ///< Remembered connections that were not restored.
    int m_replays = 0;
};

} // namespace fb
