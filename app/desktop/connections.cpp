#include "app/desktop/connections.h"

#include "app/desktop/connect_dialog.h"
#include "app/desktop/desktop_host.h"
#include "app/desktop/workspace.h"
#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "protocols/simulation/simulated_line.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/page/instrument_page.h"
#include "ui/panels.h"

namespace fb {

namespace {

bool differsInNameOnly(Connection before, const Connection &after)
{
    const bool isRenamed = before.name != after.name || before.tag != after.tag;
    before.name = after.name;
    before.tag = after.tag;
    return isRenamed && before == after;
}

} // namespace

Connections::Connections(Workspace &workspace, DesktopHost &host)
    : m_workspace(workspace), m_host(host), m_remembered(host)
{
    connect(&workspace, &Workspace::instrumentReleased, this, [this](Instrument *instrument) {
        m_host.bench().remove(instrument);
        remember();
    });
}

Result<InstrumentPage *> Connections::add(const Connection &connection)
{
    const Result<Instrument *> instrument = m_host.bench().add(connection);
    if (!instrument) {
        m_host.banner().showError(instrument.error());
        return fail(instrument.error());
    }
    auto *page = new InstrumentPage(**instrument, m_host, lookOf(connection.type));
    m_workspace.addPage(page);
    connect(page, &InstrumentPage::editRequested, this, [this, page] { ask(page); });
    connect(page, &InstrumentPage::replacementAccepted, this, [this, page] { startAfresh(page); });
    connect(page, &InstrumentPage::selectionWanted, this, [this, page] { m_workspace.selectPage(page); });
    connect(&(*instrument)->station(), &Station::connectionChanged, this, &Connections::remember);
    (*instrument)->keepSettingsFresh();
    (*instrument)->checkUp().keepChecking();
    (*instrument)->monitor().start(1s);
    remember();
    return page;
}

void Connections::startAfresh(InstrumentPage *page)
{
    const Connection same = page->instrument().connection();
    m_workspace.removePage(page).finally(this, [this, same, keptOpen = m_host.bench().link(same.port)] { add(same); });
}

void Connections::ask(InstrumentPage *edited)
{
    auto *dialog = new ConnectDialog(m_workspace.window(), m_host.bench(), m_host.preference("lastPort", {}).toString(),
                                     edited ? &edited->instrument() : nullptr);
    showDialog(dialog)
        .then(this, [this, dialog, page = QPointer(edited)] { return replace(page, dialog->connections()); })
        .detach();
}

// The page may have been closed while the dialog was open.
Task<Done> Connections::replace(const QPointer<InstrumentPage> &edited, const QList<Connection> &connections)
{
    if (!connections.first().isSimulated())
        m_host.setPreference("lastPort", connections.first().port);
    if (edited && connections.size() == 1 &&
        differsInNameOnly(edited->instrument().connection(), connections.first())) {
        edited->instrument().rename(connections.first().name, connections.first().tag);
        return Done{};
    }
    return (edited ? m_workspace.closePage(edited) : Task<Done>(Done{})).then(this, [this, connections] {
        for (const Connection &connection : connections)
            add(connection);
    });
}

void Connections::startDemo()
{
    constexpr int fastestOfEveryModel = 38400;
    const qsizetype first = m_workspace.instrumentPages().size();
    for (const InstrumentType &type : catalog()) {
        Connection connection = type.connectionTo("sim://" + type.key);
        for (const int baud : type.bauds) { // so that nobody waits for a demo
            if (baud <= fastestOfEveryModel)
                connection.line.baud = std::max(connection.line.baud, baud);
        }
        if (type.inDemo && m_host.bench().check(connection))
            add(connection);
    }
    if (Page *page = m_workspace.instrumentPages().value(first))
        m_workspace.selectPage(page);
}

void Connections::replay(const ReplayRequest &request)
{
    ReplaySession::start(request, m_workspace, m_host.bench(), *this);
}

void Connections::restore()
{
    QList<Connection> earlier;
    const QList<Connection> dormant = m_remembered.dormant();
    for (const Connection &connection : dormant) {
        if (connection.listenOnly || m_remembered.wasUsedOn(connection, today()))
            add(connection);
        else
            earlier << connection;
    }
    m_workspace.selectPage(m_workspace.pages().value(0));
    if (!earlier.isEmpty())
        askAbout(earlier);
}

void Connections::askAbout(const QList<Connection> &earlier)
{
    QStringList lines;
    for (const Connection &connection : earlier.mid(0, 12))
        lines << connection.title((*instrumentType(connection.type))->name) + ": " + connection.summary();
    if (earlier.size() > lines.size())
        lines << "…";
    const QString text = tr("These were last used on an earlier day. Connecting starts polling them, and their ports "
                            "may lead to another plant by now.") +
                         "\n\n" + lines.join('\n');
    const auto act = [this, earlier](int answer) {
        for (const Connection &connection : earlier) {
            m_remembered.forget(connection);
            if (answer == 0)
                add(connection);
        }
        remember();
        m_workspace.selectPage(m_workspace.pages().value(0));
    };
    askQuestion(m_workspace.window(), tr("Connect as last time?"), text, {tr("Connect"), tr("Forget them")})
        .then(this, act)
        .detach();
}

QDate Connections::today() const
{
    return m_host.bench().clock().utc().toLocalTime().date();
}

void Connections::remember()
{
    QList<Connection> connected;
    const QList<Instrument *> instruments = m_host.instruments();
    for (const Instrument *instrument : instruments) {
        if (!instrument->connection().isSimulated())
            connected << instrument->connection();
    }
    m_remembered.keep(connected, today());
}

} // namespace fb
