#pragma once

#include "protocols/diagnosis/detector.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;

namespace fb {

class Banner;
class Bench;
class Instrument;
class ValueField;

/// Chooses a port, a type and line settings, or finds them out. It closes only with connections that can be added.
class ConnectDialog : public QDialog
{
    Q_OBJECT
public:
    /// `edited` is the instrument whose connection is to be replaced, if any.
    ConnectDialog(QWidget *parent, Bench &bench, const Instrument *edited = nullptr);

    /// More than one after a scan.
    [[nodiscard]] const QList<Connection> &connections() const { return m_connections; }

private:
    [[nodiscard]] const InstrumentType &type() const;
    [[nodiscard]] QString port() const;
    [[nodiscard]] Result<Connection> entered() const;
    void listPorts();
    void showType();
    void showFactorySettings();
    void showConnection(const Connection &connection);
    void search(const QList<Connection> &candidates, Detector::Stop stop);
    void showFound(const Result<QList<Detected>> &found, bool wasCancelled);
    void scan();
    void submit();

    Bench &m_bench;
    QPointer<const Instrument> m_edited; ///< It may be disconnected while the dialog is open.
    bool m_readOnly;
    QComboBox *m_port;
    QComboBox *m_type;
    QLabel *m_wiring;
    QFormLayout *m_options;
    QList<ValueField *> m_optionFields;
    QComboBox *m_baud;
    QComboBox *m_parity;
    QComboBox *m_stopBits;
    QLineEdit *m_address;
    QLineEdit *m_timeout;
    QLineEdit *m_gap;
    QLineEdit *m_name;
    QLineEdit *m_tag;
    QWidget *m_addressRow;
    QWidget *m_form;
    QPushButton *m_ok;
    QListWidget *m_foundList;
    Banner *m_warning;
    Banner *m_banner;
    QList<Detected> m_found;
    QList<Connection> m_connections;
};

} // namespace fb
