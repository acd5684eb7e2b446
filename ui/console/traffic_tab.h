#pragma once

#include "protocols/model/instrument.h"

#include <QTimer>
#include <QWidget>

namespace fb {

class Banner;
class Host;
class TableView;

/// The Line tab of a connection that only listens: each address that has been heard, and what that suggests.
class TrafficTab : public QWidget
{
    Q_OBJECT

public:
    TrafficTab(Instrument &instrument, Host &host, Banner &banner);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();

    Instrument &m_instrument;
    Banner *m_finding;
    TableView *m_addresses;
    QTimer m_timer;
};

} // namespace fb
