#pragma once

#include "app/desktop/remembered_connections.h"
#include "app/desktop/replay_session.h"
#include "protocols/simulation/replay.h"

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
    /// Connects the instruments of last time. It asks first about those of an earlier day, since the laptop may be at
    /// another site by now. Without this call, they stay remembered.
    void restore();
    /// Adds one simulator of each type.
    void startDemo();
    void replay(const ReplayRequest &request);

private:
    Task<Done> replace(const QPointer<InstrumentPage> &edited, const QList<Connection> &connections);
    void startAfresh(InstrumentPage *page);
    void askAbout(const QList<Connection> &earlier);
    void remember();
    [[nodiscard]] QDate today() const;

    Workspace &m_workspace;
    DesktopHost &m_host;
    RememberedConnections m_remembered;
};

} // namespace fb
