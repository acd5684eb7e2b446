#include "app/desktop/connections.h"

#include "app/desktop/connect_dialog.h"
#include "app/desktop/desktop_host.h"
#include "app/desktop/workspace.h"
#include "app/options/connection_options.h"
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
    : m_workspace(workspace), m_host(host), m_dormant(host.preference("connections", {}).toList())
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
    auto *dialog = new ConnectDialog(m_workspace.window(), m_host.bench(), edited ? &edited->instrument() : nullptr);
    showDialog(dialog)
        .then(this, [this, dialog, page = QPointer(edited)] { return replace(page, dialog->connections()); })
        .detach();
}

// The page may have been closed while the dialog was open.
Task<Done> Connections::replace(const QPointer<InstrumentPage> &edited, const QList<Connection> &connections)
{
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

void Connections::replay(const Capture &capture)
{
    Bench &bench = m_host.bench();
    const QString port = QString("sim://replay-%1").arg(++m_replays);
    const Connection &first = capture.connections.first();
    auto player = std::make_unique<Replay>(bench.clock(), capture, (*instrumentType(first.type))->dialect(first));
    connect(player.get(), &Replay::remark, this, [this, port](const QString &text) {
        m_host.banner().showNotice({Severity::Info, {}, port + ": " + text});
    });
    const auto line = std::make_shared<SimulatedLine>(bench.clock());
    line->setPaced(false);
    line->add(std::move(player));
    bench.addLine(port, line);
    for (Connection connection : capture.connections) {
        connection.port = port;
        connection.line = first.line;
        connection.name =
            tr("Replay of %1")
                .arg(connection.name.isEmpty() ? (*instrumentType(connection.type))->name : connection.name);
        if (bench.check(connection))
            add(connection);
    }
}

void Connections::restore()
{
    const QVariantList stored = m_dormant;
    for (const QVariant &entry : stored) {
        ConnectionFields fields;
        const QVariantMap map = entry.toMap();
        for (auto field = map.begin(); field != map.end(); ++field)
            fields[field.key()] = field.value().toString();
        // One that this version cannot make sense of stays remembered, for the version that wrote it.
        if (const Result<Connection> connection = connectionFrom(fields)) {
            m_dormant.removeOne(entry);
            add(*connection);
        }
    }
    m_workspace.selectPage(m_workspace.pages().value(0));
}

void Connections::remember()
{
    QVariantList list = m_dormant;
    const QList<Instrument *> instruments = m_host.instruments();
    for (const Instrument *instrument : instruments) {
        if (instrument->connection().isSimulated())
            continue;
        QVariantMap map;
        const ConnectionFields fields = fieldsOf(instrument->connection());
        for (auto field = fields.begin(); field != fields.end(); ++field)
            map[field.key()] = field.value();
        list.removeIf([&map](const QVariant &entry) {
            return entry.toMap().value("port") == map.value("port") &&
                   entry.toMap().value("address") == map.value("address");
        });
        list << map;
    }
    m_host.setPreference("connections", list);
}

} // namespace fb
