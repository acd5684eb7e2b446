#pragma once

#include "protocols/diagnosis/detector.h"

#include <QDialog>

class QListWidget;

namespace fb {

class Banner;
class Bench;
class ConnectionForm;
class Instrument;

/// Chooses a port, a type and line settings, or finds them out. It closes only with connections that can be added.
class ConnectDialog : public QDialog
{
    Q_OBJECT
public:
    /// `edited` is the instrument whose connection is to be replaced, if any.
    ConnectDialog(QWidget *parent, Bench &bench, const QString &lastPort, const Instrument *edited = nullptr);

    /// More than one after a scan.
    [[nodiscard]] const QList<Connection> &connections() const { return m_connections; }

private:
    void showType();
    /// What a search has found or offers holds only for the port that it ran on.
    void forgetSearch();
    /// What is typed counts from now on.
    void forgetFound();
    void detect();
    void scan();
    void search(const Search &search);
    void addFound(const Detected &unit);
    void showResult(const Search &search, const Result<Detection> &result, bool wasCancelled);
    void offerListening(Search search, const Detection &detection);
    void submit();
    [[nodiscard]] QList<Connection> ticked() const;

    Bench &m_bench;
    QPointer<const Instrument> m_edited; ///< It may be disconnected while the dialog is open.
    ConnectionForm *m_form;
    QPushButton *m_ok;
    QListWidget *m_foundList;
    Banner *m_warning;
    Banner *m_banner;
    QList<Detected> m_found;
    QList<Connection> m_connections;
};

} // namespace fb
