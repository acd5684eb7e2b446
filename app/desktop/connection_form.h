#pragma once

#include "protocols/model/instrument_type.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace fb {

class Bench;
class ValueField;

/// The fields of one connection. Until a type is chosen, it shows only what detection needs.
class ConnectionForm : public QWidget
{
    Q_OBJECT

public:
    ConnectionForm(const Bench &bench, const QString &lastPort);

    /// Null while the type is to be detected.
    [[nodiscard]] const InstrumentType *type() const;
    [[nodiscard]] QString port() const;
    /// Needs a type.
    [[nodiscard]] Result<Connection> entered() const;
    /// `connection` with the user's choices that detection does not make.
    [[nodiscard]] Connection withChoices(Connection connection) const;

    void showConnection(const Connection &connection);
    void setPort(const QString &port);
    /// Ticks "Listen only", and keeps these line settings whichever type is chosen.
    void prepareToListen(const LineSettings &line);
    void setListenOnly(bool listenOnly);

signals:
    void typeChanged();
    void portChanged();
    /// By the user.
    void listenOnlyClicked();
    /// The user has changed the address or a line setting.
    void placeEdited();
    void detectWanted();
    void scanWanted();

private:
    void addRows();
    void listPorts();
    void showType();
    void showRows();
    void showFactorySettings();

    const Bench &m_bench;
    QComboBox *m_port;
    QComboBox *m_type;
    QLabel *m_wiring;
    QFormLayout *m_rows;
    QList<ValueField *> m_optionFields;
    QComboBox *m_baud;
    QComboBox *m_dataBits;
    QComboBox *m_parity;
    QComboBox *m_stopBits;
    QLineEdit *m_address;
    QLineEdit *m_timeout;
    QLineEdit *m_gap;
    QLineEdit *m_name;
    QLineEdit *m_tag;
    QCheckBox *m_readOnly;
    QCheckBox *m_listenOnly;
    QCheckBox *m_dtr;
    QCheckBox *m_rts;
    QWidget *m_lineRow = nullptr;
    QWidget *m_addressRow = nullptr;
    QWidget *m_timeRow = nullptr;
    std::optional<LineSettings> m_heardLine;
    QString m_factoryTimeout; ///< As last filled in. It follows the port, unless the user has changed it.
};

} // namespace fb
