#include "app/desktop/connect_dialog.h"

#include "app/desktop/connection_form.h"
#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/link/serial_transport.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"

#include <QListWidget>

namespace fb {
namespace {

QString describeFound(const Detected &unit)
{
    return withUnit(unit.identity.model, unit.identity.serial) + ": " + unit.connection.summary();
}

} // namespace

ConnectDialog::ConnectDialog(QWidget *parent, Bench &bench, const QString &lastPort, const Instrument *edited)
    : QDialog(parent), m_bench(bench), m_edited(edited), m_form(new ConnectionForm(bench, lastPort)),
      m_ok(button("ok", "check", tr("Connect"), [this] { submit(); })),
      m_foundList(named(new QListWidget, "found", tr("Instruments found"))), m_warning(new Banner("connectWarning")),
      m_banner(new Banner("connectBanner"))
{
    setObjectName("connectDialog");
    setWindowTitle(edited ? tr("Edit the connection") : tr("Add instrument"));
    m_foundList->setMaximumHeight(110);
    fill(this,
         column({m_form, m_foundList, m_warning, m_banner, Stretch{},
                 row({Stretch{}, m_ok, button("cancel", {}, tr("Cancel"), [this] { reject(); })})}),
         14);
    m_ok->setDefault(true);
    resize(700, 500);

    connect(m_form, &ConnectionForm::typeChanged, this, &ConnectDialog::showType);
    connect(m_form, &ConnectionForm::portChanged, this, &ConnectDialog::forgetSearch);
    connect(m_form, &ConnectionForm::listenOnlyClicked, m_banner, &Banner::clear);
    connect(m_form, &ConnectionForm::placeEdited, this, &ConnectDialog::forgetFound);
    connect(m_form, &ConnectionForm::detectWanted, this, &ConnectDialog::detect);
    connect(m_form, &ConnectionForm::scanWanted, this, &ConnectDialog::scan);
    showType();
    if (edited)
        m_form->showConnection(edited->connection());
}

void ConnectDialog::showType()
{
    forgetFound();
    m_ok->setText(m_form->type() ? tr("Connect") : tr("Detect"));
    m_ok->setAccessibleName(m_ok->text());
}

// The form is disabled while a search fills it in.
void ConnectDialog::forgetSearch()
{
    forgetFound();
    if (m_form->isEnabled())
        m_warning->clear();
}

void ConnectDialog::forgetFound()
{
    if (!m_form->isEnabled())
        return;
    m_found.clear();
    m_foundList->clear();
    m_foundList->hide();
    m_banner->clear();
}

void ConnectDialog::detect()
{
    const Connection chosen = m_form->withChoices({});
    Search everyType = Search::forTypes(catalog(), m_form->port());
    everyType.controls = chosen.controls;
    everyType.neverSends = chosen.listenOnly;
    everyType.onMaster = Search::OnMaster::Stop;
    search(everyType);
}

void ConnectDialog::scan()
{
    const Result<Connection> connection = m_form->entered();
    if (!connection)
        return m_banner->showError(connection.error());
    const auto bound = [range = *m_form->type()->addressing](const QString &key, const QString &title) {
        return Setting{.key = key,
                       .label = title,
                       .minimum = double(range.minimum),
                       .maximum = double(range.maximum),
                       .decimals = 0};
    };
    const auto start = [this, connection](const Values &range) {
        const auto [first, last] = std::minmax({range.value("first").toInt(), range.value("last").toInt()});
        Search addresses = Search::forAddresses(*connection, first, last);
        addresses.onMaster = Search::OnMaster::Stop;
        search(addresses);
    };
    askValues(this, tr("Scan addresses"), {bound("first", tr("First address")), bound("last", tr("Last address"))},
              {{"first", 1}, {"last", 32}})
        .then(this, start)
        .detach();
}

void ConnectDialog::search(const Search &search)
{
    if (const auto named = checkPortName(search.port); !named)
        return m_banner->showError(named.error());
    const QList<Instrument *> instruments = m_bench.instruments();
    for (const Instrument *other : instruments) {
        if (other->isOnline() && !other->connection().listenOnly && !search.isScan &&
            canonicalPort(other->connection().port) == canonicalPort(search.port))
            return m_banner->showError(
                {ErrorKind::PortBusy,
                 tr("%1 is connected on this port, and detection would disturb it.").arg(other->name()),
                 tr("Scan the addresses instead.")});
    }
    m_form->setEnabled(false);
    m_ok->setEnabled(false);
    m_warning->clear();
    if (!search.isPatient) {
        m_found.clear();
        m_foundList->clear();
    }
    const auto run = [this, &search](const ProgressPtr &progress) {
        auto *detector = new Detector(m_bench, search, progress, this);
        connect(detector, &Detector::found, this, &ConnectDialog::addFound);
        connect(detector, &Detector::heardTraffic, this, [this](const QString &text) {
            m_warning->showNotice({Severity::Warning, {}, text});
        });
        return deleteAfter(detector, detector->run())
            .always(this, [this, search, progress](const Result<Detection> &result) {
                showResult(search, result, progress->isCancelled());
            });
    };
    m_banner->track(tr("Listening"), run).detach();
}

void ConnectDialog::addFound(const Detected &unit)
{
    if (std::ranges::any_of(
            m_found, [&unit](const Detected &known) { return known.connection.address == unit.connection.address; }))
        return;
    m_found << unit;
    auto *item = new QListWidgetItem(describeFound(unit), m_foundList);
    const Result<Done> isFree = m_bench.check(unit.connection, m_edited);
    item->setCheckState(isFree ? Qt::Checked : Qt::Unchecked);
    if (!isFree)
        item->setText(item->text() + " — " + isFree.error().message);
    m_foundList->show();
}

// What was found before a failure stays on offer.
void ConnectDialog::showResult(const Search &search, const Result<Detection> &result, bool wasCancelled)
{
    const Detection detection = result.value_or(Detection{.port = search.port});
    const bool stoodBack = detection.hasStoodBack;
    if (detection.mode != Detection::Mode::Raw || !m_found.isEmpty() || stoodBack)
        m_form->setPort(detection.port);
    if (stoodBack)
        offerListening(search, detection);
    if (!m_found.isEmpty())
        m_form->showConnection(m_form->withChoices(m_found.first().connection));
    m_foundList->setVisible(m_found.size() > 1 && !m_edited);
    m_form->setEnabled(true);
    m_ok->setEnabled(true);

    const QString mode = detection.modeText();
    if (!result)
        m_banner->showError(result.error());
    else if (wasCancelled && !m_found.isEmpty())
        m_banner->showNotice(
            {Severity::Warning, {}, tr("Cancelled before the end. Instruments found so far: %1.").arg(m_found.size())});
    else if (m_found.size() > 1)
        m_banner->showSuccess(withUnit(tr("Instruments found: %1. Tick those to add.").arg(m_found.size()), mode));
    else if (!m_found.isEmpty())
        m_banner->showSuccess(withUnit(tr("Found %1").arg(describeFound(m_found.first())) + '.', mode));
    else if (wasCancelled)
        m_banner->clear();
    else if (stoodBack)
        m_banner->showNotice(
            {Severity::Info, {}, tr("No known instrument was heard. Choose the type and the address.")});
    else
        m_banner->showError(
            {ErrorKind::Timeout, detection.nothingText(),
             withUnit(mode, m_form->type() ? QString() : tr("To scan, choose the type first.")).trimmed()});
    if (result && detection.hasProbed && !stoodBack && !wasCancelled && !search.isPatient &&
        (search.isScan || m_found.isEmpty())) {
        Search patient = search;
        patient.port = detection.port;
        patient.isPatient = true;
        patient.onMaster = Search::OnMaster::Probe;
        m_banner->offer(tr("Look again for slow units"), [this, patient] { this->search(patient); });
    }
    m_ok->setFocus();
}

void ConnectDialog::offerListening(Search search, const Detection &detection)
{
    m_form->prepareToListen(detection.traffic.line);
    const QList<Instrument *> instruments = m_bench.instruments();
    const auto isOnPort = [&search](const Instrument *other) {
        return canonicalPort(other->connection().port) == canonicalPort(search.port);
    };
    if (search.neverSends || std::ranges::any_of(instruments, isOnPort))
        return;
    search.onMaster = Search::OnMaster::Probe;
    m_warning->offer(tr("Probe anyway"), [this, search] {
        m_form->setListenOnly(false);
        this->search(search);
    });
}

QList<Connection> ConnectDialog::ticked() const
{
    QList<Connection> connections;
    for (int index = 0; !m_foundList->isHidden() && index < m_foundList->count(); ++index) {
        if (m_foundList->item(index)->checkState() != Qt::Checked)
            continue;
        connections << m_form->withChoices(m_found.at(index).connection);
    }
    const Result<Connection> typed = m_form->entered();
    for (Connection &connection : connections) {
        if (typed && typed->timeout != m_found.first().connection.timeout)
            connection.timeout = typed->timeout;
        if (typed && typed->gap != m_found.first().connection.gap)
            connection.gap = typed->gap;
        if (connections.size() == 1 && !(connection.name + connection.tag).isEmpty())
            continue;
        connection.name =
            withUnit(connection.name.isEmpty() ? (*instrumentType(connection.type))->name : connection.name,
                     connection.address ? QString::number(*connection.address) : QString());
        connection.tag.clear();
    }
    return connections;
}

void ConnectDialog::submit()
{
    if (!m_form->type())
        return detect();
    m_connections = ticked();
    const Result<Connection> typed = m_form->entered();
    if (m_connections.size() > 1 && typed && !typed->tag.isEmpty())
        return m_banner->showError({ErrorKind::InvalidValue, tr("A tag belongs to one instrument."),
                                    tr("Leave it empty, and give each its tag on its page.")});
    if (m_connections.isEmpty() && !typed)
        return m_banner->showError(typed.error());
    if (m_connections.isEmpty())
        m_connections << *typed;
    for (const Connection &connection : std::as_const(m_connections)) {
        if (const auto good = m_bench.check(connection, m_edited); !good)
            return m_banner->showError(good.error());
    }
    accept();
}

} // namespace fb
