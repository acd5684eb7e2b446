#include "app/desktop/replay_session.h"

#include "app/desktop/connections.h"
#include "app/desktop/replay_bar.h"
#include "app/desktop/workspace.h"
#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "ui/page/instrument_page.h"

namespace fb {

void ReplaySession::start(const ReplayRequest &request, Workspace &workspace, Bench &bench, Connections &connections)
{
    new ReplaySession(request, workspace, bench, connections);
}

ReplaySession::ReplaySession(const ReplayRequest &request, Workspace &workspace, Bench &bench, Connections &connections)
    : QObject(&connections), m_workspace(workspace), m_bench(bench), m_connections(connections)
{
    static int replays = 0;
    const Connection &first = request.capture.connections.first();
    m_port = replayPortPrefix + QString::number(++replays) + (first.isModbusTcp() ? "/modbus-tcp" : "");
    m_playback =
        std::make_shared<Playback>(bench.clock(), request.capture, (*instrumentType(first.type))->dialect(first));
    m_playback->seek(std::max(request.from.value_or(0), m_playback->startOf(request.unit.value_or(first).address)));
    bench.addLine(m_port, {m_playback, &m_playback->line()});
    m_bar = new ReplayBar(m_playback, request.capture.utcOffset);
    workspace.addAbovePages(m_bar);

    QList<Connection> units = request.capture.connections;
    // Where a job has had two units at one address, the chosen one wins.
    std::stable_partition(units.begin(), units.end(), [&request](const Connection &each) {
        return request.unit && each.address == request.unit->address && each.type == request.unit->type;
    });
    for (Connection &unit : units) {
        unit.name = tr("Replay of %1").arg(unit.title((*instrumentType(unit.type))->name));
        unit.port = m_port;
        unit.line = first.line;
        unit.tag.clear();
        unit.readOnly = false; // it may have been switched off for a while, to walk through a log
    }
    addPages(units, units.first().address);

    connect(m_bar, &ReplayBar::pauseWanted, this, &ReplaySession::pause);
    connect(m_bar, &ReplayBar::seekWanted, this, &ReplaySession::seek);
    connect(&workspace, &Workspace::currentChanged, this, &ReplaySession::followPages);
    followPages();
}

QList<InstrumentPage *> ReplaySession::pages() const
{
    QList<InstrumentPage *> own = m_workspace.instrumentPages();
    own.removeIf([this](const InstrumentPage *page) { return page->instrument().connection().port != m_port; });
    return own;
}

void ReplaySession::addPages(const QList<Connection> &units, std::optional<int> shownAddress)
{
    for (const Connection &unit : units) {
        if (m_bench.check(unit))
            m_connections.add(unit);
    }
    const QList<InstrumentPage *> own = pages();
    for (InstrumentPage *page : own) {
        if (page->instrument().connection().address == shownAddress)
            m_workspace.selectPage(page);
    }
}

// Work that is under way ends first, or the next would wait behind it for as long as the pause lasts.
void ReplaySession::pause()
{
    const QList<InstrumentPage *> own = pages();
    const auto awaitWork = [this](const QPointer<InstrumentPage> &page) {
        return page ? page->instrument().awaitTurn().always(this, [] {}) : Task<Done>(Done{});
    };
    const auto pauseSoon = [this] { m_playback->clock().setPaused(!m_isSeeking); };
    forEach(this, QList<QPointer<InstrumentPage>>(own.begin(), own.end()), awaitWork)
        .then(this, [this] { return m_bench.clock().after(0s); })
        .finally(this, pauseSoon);
}

// The instruments start afresh, so that no value, setting or finding of another time is left.
void ReplaySession::seek(qint64 time)
{
    const InstrumentPage *shown = m_workspace.currentInstrumentPage();
    if (!shown || std::exchange(m_isSeeking, true))
        return;
    const QList<InstrumentPage *> old = pages();
    QList<Connection> units;
    for (const InstrumentPage *page : old)
        units << page->instrument().connection();
    const auto reopen = [this, time, units, address = shown->instrument().connection().address,
                         tab = shown->tabs().currentKey()] {
        m_playback->seek(time);
        addPages(units, address);
        if (const InstrumentPage *page = m_workspace.currentInstrumentPage())
            page->tabs().showTab(tab);
        m_isSeeking = false;
        followPages();
    };
    forEach(this, QList<QPointer<InstrumentPage>>(old.begin(), old.end()),
            [this](const QPointer<InstrumentPage> &page) { return m_workspace.removePage(page); })
        .finally(this, reopen);
}

void ReplaySession::followPages()
{
    if (m_isSeeking)
        return;
    const QList<InstrumentPage *> own = pages();
    InstrumentPage *shown = m_workspace.currentInstrumentPage();
    if (own.contains(shown))
        m_bar->setUnit(shown->instrument().connection().address);
    m_bar->setVisible(own.contains(shown));
    if (!own.isEmpty())
        return;
    m_playback->clock().setPaused(true);
    m_workspace.disconnect(this);
    m_bar->deleteLater();
    deleteLater();
}

} // namespace fb
