#include "app/desktop/connection_form.h"

#include "app/options/connection_options.h"
#include "protocols/bench.h"
#include "protocols/catalog.h"
#include "protocols/link/serial_transport.h"
#include "ui/common/theme.h"
#include "ui/common/value_field.h"
#include "ui/common/widgets.h"
#include "ui/panels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace fb {
namespace {

QCheckBox *portSwitch(const QString &name, const QString &text, const QString &tip, bool isOn)
{
    auto *box = named(new QCheckBox(text), name, text);
    box->setToolTip(plainTip(tip));
    box->setChecked(isOn);
    return box;
}

} // namespace

ConnectionForm::ConnectionForm(const Bench &bench, const QString &lastPort)
    : m_bench(bench), m_port(comboBox("port", tr("Port"), {})), m_type(comboBox("type", tr("Instrument"), {})),
      m_wiring(hint()), m_rows(new QFormLayout), m_baud(comboBox("baud", tr("Baud rate"), {})),
      m_dataBits(comboBox("dataBits", tr("Data bits"), {{tr("8 data bits"), "8"}, {tr("7 data bits"), "7"}})),
      m_parity(comboBox("parity", tr("Parity"),
                        {{tr("No parity"), "none"}, {tr("Even parity"), "even"}, {tr("Odd parity"), "odd"}})),
      m_stopBits(comboBox("stopBits", tr("Stop bits"),
                          {{tr("1 stop bit"), "1"}, {tr("1.5 stop bits"), "1.5"}, {tr("2 stop bits"), "2"}})),
      m_address(named(new QLineEdit, "address", tr("Address"))),
      m_timeout(named(new QLineEdit, "timeout", tr("Time-out"))), m_gap(named(new QLineEdit, "gap", tr("Gap"))),
      m_name(named(new QLineEdit, "name", tr("Name"))), m_tag(named(new QLineEdit, "tag", tr("Tag"))),
      m_readOnly(portSwitch("startReadOnly", tr("Read-only"), tr("Block every write."), false)),
      m_listenOnly(portSwitch("listenOnly", tr("Listen only"),
                              tr("For a line that has a master already. Nothing is sent, and values come from that "
                                 "master's traffic."),
                              false)),
      m_dtr(portSwitch("startDtr", "DTR", tr("Port-powered converters need it on."), true)),
      m_rts(portSwitch("startRts", "RTS", tr("Port-powered converters need it on."), true))
{
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setCompleter(nullptr);
    m_port->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_port->lineEdit()->setPlaceholderText(tr("A serial port, or HOST:PORT"));
    m_port->setToolTip(
        plainTip(tr("A serial port, tcp://HOST:PORT, rfc2217://HOST:PORT or modbus-tcp://HOST[:PORT].")));
    m_baud->setEditable(true);
    m_baud->setCompleter(nullptr);
    m_name->setPlaceholderText(tr("Optional, such as “Feeder 3”"));
    m_name->setMaxLength(Connection::nameLimit);
    m_tag->setPlaceholderText(tr("To know a unit without a serial number again"));
    m_tag->setMaxLength(Connection::nameLimit);
    m_type->addItem(icon("radar"), tr("Detect what is there"), QString());
    for (const InstrumentType &each : catalog())
        m_type->addItem(icon(lookOf(each.key).icon), each.name + " — " + each.purpose, each.key);
    addRows();
    listPorts();
    if (!lastPort.isEmpty())
        setPort(lastPort);

    connect(m_type, &QComboBox::currentIndexChanged, this, &ConnectionForm::showType);
    connect(m_port, &QComboBox::editTextChanged, this, [this] {
        m_heardLine.reset();
        showRows();
        emit portChanged();
    });
    connect(m_listenOnly, &QCheckBox::clicked, this, &ConnectionForm::listenOnlyClicked);
    for (const QLineEdit *line : {m_address, m_baud->lineEdit()})
        connect(line, &QLineEdit::textEdited, this, &ConnectionForm::placeEdited);
    for (const QComboBox *box : {m_baud, m_dataBits, m_parity, m_stopBits})
        connect(box, &QComboBox::activated, this, &ConnectionForm::placeEdited);
    connect(m_listenOnly, &QCheckBox::toggled, this, &ConnectionForm::showRows);
    connect(m_parity, &QComboBox::activated, this, [this] {
        const Parity parity = parityNamed(m_parity->currentData().toString()).value_or(Parity::None);
        m_stopBits->setCurrentIndex(m_stopBits->findData(nameOf(type()->stopBitsFor(parity))));
    });
    showType();
}

void ConnectionForm::addRows()
{
    m_lineRow = boxed(row({Grow{m_baud}, m_dataBits, m_parity, m_stopBits}));
    m_addressRow =
        boxed(row({m_address, button("scan", "search", tr("Scan addresses…"), [this] { emit scanWanted(); })}));
    m_timeRow = boxed(row({m_timeout, label("ms   " + tr("Gap")), m_gap, label("ms")}));
    m_rows->addRow(tr("Port"),
                   row({Grow{m_port},
                        toolButton("refreshPorts", "refresh-cw", tr("List the ports again"), [this] { listPorts(); }),
                        button("detect", "radar", tr("Detect"), [this] { emit detectWanted(); })}));
    m_rows->addRow(tr("Instrument"), m_type);
    m_rows->addRow(QString(), m_wiring);
    m_rows->addRow(tr("Line"), m_lineRow);
    m_rows->addRow(tr("Address"), m_addressRow);
    m_rows->addRow(tr("Time-out"), m_timeRow);
    m_rows->addRow(tr("Access"), row({m_readOnly, m_listenOnly, Stretch{}, m_dtr, m_rts}));
    m_rows->addRow(tr("Tag"), m_tag);
    m_rows->addRow(tr("Name"), m_name);
    fill(this, m_rows, 0);
}

const InstrumentType *ConnectionForm::type() const
{
    return findByKey(catalog(), m_type->currentData().toString());
}

QString ConnectionForm::port() const
{
    const int listed = m_port->findText(m_port->currentText());
    return listed < 0 ? m_port->currentText().trimmed() : m_port->itemData(listed).toString();
}

void ConnectionForm::setPort(const QString &port)
{
    if (const int listed = m_port->findData(port); this->port() != port)
        m_port->setEditText(listed < 0 ? port : m_port->itemText(listed));
}

void ConnectionForm::listPorts()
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

void ConnectionForm::showType()
{
    for (ValueField *field : std::exchange(m_optionFields, {}))
        m_rows->removeRow(field);
    const InstrumentType chosen = type() ? *type() : InstrumentType();
    for (const Setting &option : chosen.options) {
        m_optionFields << new ValueField(option, option.choices.first().value);
        m_rows->insertRow(int(2 + m_optionFields.size()), label(option.label), m_optionFields.last());
        connect(m_optionFields.last(), &ValueField::edited, this, [this, field = m_optionFields.last()] {
            // Only an option that brings other factory settings with it resets what has been typed.
            if (type()->connectionTo({}, {{field->setting().key, field->value().toString()}}).line !=
                type()->connectionTo({}).line)
                showFactorySettings();
        });
    }
    QList<int> bauds = chosen.bauds;
    std::sort(bauds.begin(), bauds.end());
    m_baud->clear();
    for (const int baud : std::as_const(bauds))
        m_baud->addItem(QString::number(baud));
    m_wiring->setText(type()
                          ? chosen.wiring
                          : tr("It listens first, and then only reads. Given HOST:PORT, it finds out whether that is "
                               "a device server or a Modbus TCP gateway."));
    m_address->setPlaceholderText(chosen.addressing && chosen.addressing->optional ? tr("Empty for RS-232; 0x for hex")
                                                                                   : QString());
    if (type())
        showFactorySettings();
    showRows();
    orderTabsByLayout(window());
    emit typeChanged();
}

void ConnectionForm::showRows()
{
    const bool setsLine = Connection{.port = port()}.setsLine();
    m_rows->setRowVisible(m_lineRow, type() && setsLine);
    m_rows->setRowVisible(m_addressRow, type() && type()->addressing);
    m_rows->setRowVisible(m_timeRow, type());
    m_dtr->setVisible(setsLine);
    m_rts->setVisible(setsLine);
    m_readOnly->setEnabled(!m_listenOnly->isChecked());
    if (type() && m_timeout->text() == m_factoryTimeout) {
        m_factoryTimeout = fieldsOf(type()->connectionTo(port())).value("timeout");
        m_timeout->setText(m_factoryTimeout);
    }
}

void ConnectionForm::showFactorySettings()
{
    QMap<QString, QString> options;
    for (const ValueField *field : std::as_const(m_optionFields))
        options[field->setting().key] = field->value().toString();
    Connection factory = withChoices(type()->connectionTo(port(), options));
    factory.line = m_heardLine.value_or(factory.line);
    m_factoryTimeout = fieldsOf(factory).value("timeout");
    showConnection(factory);
}

Connection ConnectionForm::withChoices(Connection connection) const
{
    connection.name = m_name->text().trimmed();
    connection.tag = m_tag->text().simplified();
    connection.readOnly = m_readOnly->isChecked();
    connection.listenOnly = m_listenOnly->isChecked();
    connection.controls = {m_dtr->isChecked(), m_rts->isChecked()};
    return connection;
}

void ConnectionForm::showConnection(const Connection &connection)
{
    setPort(connection.port);
    m_type->setCurrentIndex(m_type->findData(connection.type));
    const ConnectionFields fields = fieldsOf(connection);
    for (ValueField *field : std::as_const(m_optionFields))
        field->setValue(
            connection.options.value(field->setting().key, field->setting().choices.first().value.toString()));
    m_baud->setEditText(fields.value("baud"));
    m_dataBits->setCurrentIndex(m_dataBits->findData(fields.value("data-bits", "8")));
    m_parity->setCurrentIndex(m_parity->findData(fields.value("parity")));
    m_stopBits->setCurrentIndex(m_stopBits->findData(fields.value("stop-bits")));
    m_readOnly->setChecked(connection.readOnly);
    m_listenOnly->setChecked(connection.listenOnly);
    m_dtr->setChecked(connection.controls.dtr);
    m_rts->setChecked(connection.controls.rts);
    for (QLineEdit *line : {m_address, m_timeout, m_gap, m_name, m_tag})
        line->setText(fields.value(line->objectName()));
}

void ConnectionForm::setListenOnly(bool listenOnly)
{
    m_listenOnly->setChecked(listenOnly);
}

void ConnectionForm::prepareToListen(const LineSettings &line)
{
    m_heardLine = line;
    setListenOnly(true);
    if (Result<Connection> typed = type() ? entered() : cancelled()) {
        typed->line = line;
        showConnection(*typed);
    }
}

Result<Connection> ConnectionForm::entered() const
{
    ConnectionFields fields{{"port", port()},
                            {"instrument", type()->key},
                            {"baud", m_baud->currentText().trimmed()},
                            {"data-bits", m_dataBits->currentData().toString()},
                            {"parity", m_parity->currentData().toString()},
                            {"stop-bits", m_stopBits->currentData().toString()}};
    for (const QLineEdit *line : {m_address, m_timeout, m_gap}) {
        if (!line->text().trimmed().isEmpty())
            fields[line->objectName()] = line->text().trimmed();
    }
    for (const ValueField *field : m_optionFields)
        fields[field->setting().key] = field->value().toString();
    return connectionFrom(fields).map([this](const Connection &connection) { return withChoices(connection); });
}

} // namespace fb
