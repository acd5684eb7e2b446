#pragma once

#include "protocols/triggers/trigger_watch.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace fb {

class Banner;
class Host;
class TableView;

/// Arms an instrument's triggers, and shows how often each has hit.
class TriggerTab : public QWidget
{
    Q_OBJECT
public:
    TriggerTab(Instrument &instrument, Host &host);

protected:
    void showEvent(QShowEvent *event) override;

private:
    [[nodiscard]] Trigger::Kind kind() const;
    [[nodiscard]] Result<Trigger> entered() const;
    void showFields();
    void arm();
    void refresh();

    Instrument &m_instrument;
    TriggerWatch &m_watch;
    QComboBox *m_kinds;
    QComboBox *m_channels;
    QLineEdit *m_text;
    QPushButton *m_remove;
    Banner *m_banner;
    TableView *m_rows;
    QTimer m_redraw;
};

} // namespace fb
