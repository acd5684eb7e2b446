#include "app/desktop/connect_dialog.h"

#include "app/options/connection_options.h"
#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/link/serial_transport.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/value_field.h"
#include "ui/panels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>

namespace fb {

ConnectDialog::ConnectDialog(QWidget *parent, Bench &bench, const Instrument *edited)
    : QDialog(parent), m_bench(bench), m_edited(edited), m_readOnly(edited && edited->connection().readOnly),
      m_port(comboBox("port", tr("Port"), {})), m_type(comboBox("type", tr("Instrument"), {})), m_wiring(hint()),
      m_options(new QFormLayout), m_baud(comboBox("baud", tr("Baud rate"), {})),
      m_parity(comboBox("parity", tr("Parity"),
                        {{tr("No parity"), "none"}, {tr("Even parity"), "even"}, {tr("Odd parity"), "odd"}})),
      m_stopBits(comboBox("stopBits", tr("Stop bits"),
                          {{tr("1 stop bit"), "1"}, {tr("1.5 stop bits"), "1.5"}, {tr("2 stop bits"), "2"}})),
      m_address(named(new QLineEdit, "address", tr("Address"))),
      m_timeout(named(new QLineEdit, "timeout", tr("Time-out"))), m_gap(named(new QLineEdit, "gap", tr("Gap"))),
      m_name(named(new QLineEdit, "name", tr("Name"))), m_tag(named(new QLineEdit, "tag", tr("Tag"))),
      m_ok(button("ok", "check", tr("Connect"), [this] { submit(); })),
      m_foundList(named(new QListWidget, "found", tr("Instruments found"))), m_warning(new Banner("connectWarning")),
      m_banner(new Banner("connectBanner"))
{
    setObjectName("connectDialog");
    setWindowTitle(edited ? tr("Edit the connection") : tr("Add instrument"));
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setCompleter(nullptr);
    m_port->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_port->lineEdit()->setPlaceholderText(tr("A serial port, or tcp://HOST:PORT."));
    m_baud->setEditable(true);
    m_baud->setCompleter(nullptr);
    m_name->setPlaceholderText(tr("Optional, such as “Feeder 3”"));
    m_name->setMaxLength(Connection::nameLimit);
    m_tag->setPlaceholderText(tr("To know a unit without a serial number again"));
    m_tag->setMaxLength(Connection::nameLimit);
    m_foundList->setMaximumHeight(110);
    for (const InstrumentType &each : catalog())
        m_type->addItem(icon(lookOf(each.key).icon), each.name + " — " + each.purpose, each.key);

    QPushButton *detect = button("detect", "radar", tr("Detect"),
                                 [this] { search(Detector::candidates(catalog(), port()), Detector::Stop::AtFirst); });
    m_addressRow = boxed(row({m_address, button("scan", "search", tr("Scan addresses…"), [this] { scan(); })}));
    m_options->addRow(
        tr("Port"),
        row({Grow{m_port},
             toolButton("refreshPorts", "refresh-cw", tr("List the ports again"), [this] { listPorts(); }), detect}));
    m_options->addRow(tr("Instrument"), m_type);
    m_options->addRow(QString(), m_wiring);
    m_options->addRow(tr("Line"), row({Grow{m_baud}, m_parity, m_stopBits}));
    m_options->addRow(tr("Address"), m_addressRow);
    m_options->addRow(tr("Time-out"), row({m_timeout, label("ms   " + tr("Gap")), m_gap, label("ms")}));
    m_options->addRow(tr("Tag"), m_tag);
    m_options->addRow(tr("Name"), m_name);
    m_form = boxed(m_options);
    fill(this,
         column({m_form, m_foundList, m_warning, m_banner, Stretch{},
                 row({Stretch{}, m_ok, button("cancel", {}, tr("Cancel"), [this] { reject(); })})}),
         14);
    m_foundList->hide();
    m_ok->setDefault(true);
    resize(640, 440);

    connect(m_type, &QComboBox::currentIndexChanged, this, &ConnectDialog::showType);
    connect(m_parity, &QComboBox::activated, this, [this] {
        const Parity parity = parityNamed(m_parity->currentData().toString()).value_or(Parity::None);
        m_stopBits->setCurrentIndex(m_stopBits->findData(nameOf(type().stopBitsFor(parity))));
    });
    listPorts();
    showType();
    if (edited)
        showConnection(edited->connection());
}

const InstrumentType &ConnectDialog::type() const
{
    return catalog().at(m_type->currentIndex());
}

QString ConnectDialog::port() const
{
    const int listed = m_port->findText(m_port->currentText());
    return listed < 0 ? m_port->currentText().trimmed() : m_port->itemData(listed).toString();
}

void ConnectDialog::listPorts()
{
    const QString typed = m_port->currentText();
    m_port->clear();
    const QList<PortInfo> ports = availablePorts();
    for (const PortInfo &each : ports)
        m_port->addItem(each.description.isEmpty() ? each.name : each.name + " — " + each.description, each.name);
    const QList<Instrument *> instruments = m_bench.instruments();
    for (const Instrument *instrument : instruments) {
        if (const QString used = instrument->connection().port; m_port->findData(used) < 0)
            m_port->addItem(used, used);
    }
    m_port->addItem("sim://bus — " + tr("Simulated"), "sim://bus");
    m_port->setEditText(!typed.isEmpty() || ports.isEmpty() ? typed : m_port->itemText(0));
}

void ConnectDialog::showType()
{
    for (ValueField *field : std::exchange(m_optionFields, {}))
        m_options->removeRow(field);
    for (const Setting &option : type().options) {
        m_optionFields << new ValueField(option, option.choices.first().value);
        m_options->insertRow(int(2 + m_optionFields.size()), label(option.label), m_optionFields.last());
        connect(m_optionFields.last(), &ValueField::edited, this, [this, field = m_optionFields.last()] {
            // Only an option that brings other factory settings with it resets what has been typed.
            if (type().connectionTo({}, {{field->setting().key, field->value().toString()}}).line !=
                type().connectionTo({}).line)
                showFactorySettings();
        });
    }
    QList<int> bauds = type().bauds;
    std::sort(bauds.begin(), bauds.end());
    m_baud->clear();
    for (const int baud : std::as_const(bauds))
        m_baud->addItem(QString::number(baud));
    m_wiring->setText(type().wiring);
    m_options->setRowVisible(m_addressRow, type().addressing.has_value());
    m_address->setPlaceholderText(type().addressing && type().addressing->optional ? tr("Empty for RS-232; 0x for hex")
                                                                                   : QString());
    m_foundList->hide();
    showFactorySettings();
    orderTabsByLayout(this);
}

void ConnectDialog::showFactorySettings()
{
    QMap<QString, QString> options;
    for (const ValueField *field : std::as_const(m_optionFields))
        options[field->setting().key] = field->value().toString();
    Connection factory = type().connectionTo(port(), options);
    factory.name = m_name->text();
    factory.tag = m_tag->text();
    showConnection(factory);
}

void ConnectDialog::showConnection(const Connection &connection)
{
    m_type->setCurrentIndex(m_type->findData(connection.type));
    const ConnectionFields fields = fieldsOf(connection);
    if (port() != connection.port)
        m_port->setEditText(connection.port);
    for (ValueField *field : std::as_const(m_optionFields))
        field->setValue(
            connection.options.value(field->setting().key, field->setting().choices.first().value.toString()));
    m_baud->setEditText(fields.value("baud"));
    m_parity->setCurrentIndex(m_parity->findData(fields.value("parity")));
    m_stopBits->setCurrentIndex(m_stopBits->findData(fields.value("stop-bits")));
    for (QLineEdit *line : {m_address, m_timeout, m_gap, m_name, m_tag})
        line->setText(fields.value(line->objectName()));
}

Result<Connection> ConnectDialog::entered() const
{
    ConnectionFields fields{{"port", port()},
                            {"instrument", type().key},
                            {"baud", m_baud->currentText().trimmed()},
                            {"parity", m_parity->currentData().toString()},
                            {"stop-bits", m_stopBits->currentData().toString()}};
    for (const QLineEdit *line : {m_address, m_timeout, m_gap, m_name, m_tag}) {
        if (!line->text().trimmed().isEmpty())
            fields[line->objectName()] = line->text().trimmed();
    }
    for (const ValueField *field : m_optionFields)
        fields[field->setting().key] = field->value().toString();
    if (m_readOnly)
        fields["read-only"] = "on";
    return connectionFrom(fields);
}

void ConnectDialog::scan()
{
    const Result<Connection> connection = entered();
    if (!connection)
        return m_banner->showError(connection.error());
    const auto bound = [this](const QString &key, const QString &title) {
        return Setting{.key = key,
                       .label = title,
                       .minimum = double(type().addressing->minimum),
                       .maximum = double(type().addressing->maximum),
                       .decimals = 0};
    };
    askValues(this, tr("Scan addresses"), {bound("first", tr("First address")), bound("last", tr("Last address"))},
              {{"first", 1}, {"last", 32}})
        .then(this,
              [this, connection](const Values &range) {
                  search(Detector::addresses(*connection, range.value("first").toInt(), range.value("last").toInt()),
                         Detector::Stop::AtEnd);
              })
        .detach();
}

void ConnectDialog::search(const QList<Connection> &candidates, Detector::Stop stop)
{
    if (const auto named = checkPortName(port()); !named)
        return m_banner->showError(named.error());
    const QList<Instrument *> instruments = m_bench.instruments();
    for (const Instrument *other : instruments) {
        if (other->isOnline() && stop == Detector::Stop::AtFirst &&
            canonicalPort(other->connection().port) == canonicalPort(port()))
            return m_banner->showError(
                {ErrorKind::PortBusy,
                 tr("%1 is connected on this port, and detection would disturb it.").arg(other->name()),
                 tr("Scan the addresses instead.")});
    }
    m_form->setEnabled(false);
    m_ok->setEnabled(false);
    m_warning->clear();
    m_foundList->clear();
    const auto detect = [this, &candidates, stop](const ProgressPtr &progress) {
        auto *detector = new Detector(m_bench.link(port()), progress, this);
        connect(detector, &Detector::heardTraffic, this, [this](const QString &text) {
            m_warning->showNotice({Severity::Warning, {}, text});
        });
        return deleteAfter(detector, detector->run(candidates, stop))
            .always(this, [this, progress](const Result<QList<Detected>> &found) {
                showFound(found, progress->isCancelled());
            });
    };
    m_banner->track(tr("Listening"), detect).detach();
}

void ConnectDialog::showFound(const Result<QList<Detected>> &found, bool wasCancelled)
{
    m_form->setEnabled(true);
    m_ok->setEnabled(true);
    m_found = found.value_or(QList<Detected>());
    if (m_found.isEmpty() && wasCancelled)
        return m_banner->clear();
    if (m_found.isEmpty())
        return m_banner->showError(
            found ? Error{ErrorKind::Timeout, tr("Nothing answered. Check power and wiring, or scan the addresses.")}
                  : found.error());
    const auto describe = [](const Detected &each) {
        return withUnit(each.identity.model, each.identity.serial) + ": " + each.connection.summary();
    };
    for (Detected &each : m_found) {
        each.connection.name = m_name->text();
        each.connection.tag = m_found.size() == 1 ? m_tag->text() : QString();
        auto *item = new QListWidgetItem(describe(each), m_foundList);
        item->setCheckState(m_bench.check(each.connection, m_edited) ? Qt::Checked : Qt::Unchecked);
    }
    showConnection(m_found.first().connection);
    m_foundList->setVisible(m_found.size() > 1 && !m_edited);
    m_banner->showSuccess(m_found.size() == 1 ? tr("Found %1").arg(describe(m_found.first()))
                                              : tr("Instruments found: %1. Tick those to add.").arg(m_found.size()));
    m_ok->setFocus();
}

void ConnectDialog::submit()
{
    m_connections.clear();
    for (int index = 0; !m_foundList->isHidden() && index < m_foundList->count(); ++index) {
        if (m_foundList->item(index)->checkState() != Qt::Checked)
            continue;
        m_connections << m_found.at(index).connection;
        m_connections.last().name = withUnit(m_name->text().isEmpty() ? type().name : m_name->text(),
                                             QString::number(*m_connections.last().address));
    }
    const Result<Connection> typed = entered();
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
