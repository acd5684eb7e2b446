#pragma once

#include "protocols/simulation/playback.h"

namespace fb {

class Bench;
class Connections;
class InstrumentPage;
class ReplayBar;
class Workspace;

/// What to replay, and where to begin.
struct ReplayRequest
{
    Capture capture;
    std::optional<Connection> unit; ///< Whose page to open on.
    std::optional<qint64> from;
};

/// One capture as instruments in the window, with the bar that steers it. It ends with its last page.
class ReplaySession : public QObject
{
    Q_OBJECT
public:
    static void start(const ReplayRequest &request, Workspace &workspace, Bench &bench, Connections &connections);

private:
    ReplaySession(const ReplayRequest &request, Workspace &workspace, Bench &bench, Connections &connections);
    [[nodiscard]] QList<InstrumentPage *> pages() const;
    void addPages(const QList<Connection> &units, std::optional<int> shownAddress);
    void pause();
    void seek(qint64 time);
    void followPages();

    Workspace &m_workspace;
    Bench &m_bench;
    Connections &m_connections;
    QString m_port;
    std::shared_ptr<Playback> m_playback;
    ReplayBar *m_bar;
    bool m_isSeeking = false;
};

} // namespace fb
