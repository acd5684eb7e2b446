#pragma once

#include "protocols/model/instrument.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;

namespace fb {

class Banner;

/// Switches for DTR and RTS, indicators for the lines that the other side drives, and break.
class ModemLines : public QWidget
{
    Q_OBJECT

public:
    ModemLines(Instrument &instrument, Banner &banner);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();
    void askAndBreak();

    Instrument &m_instrument;
    Banner &m_banner;
    QCheckBox *m_dtr;
    QCheckBox *m_rts;
    QLabel *m_inputs;
    QPushButton *m_break;
    QTimer m_timer;
};

} // namespace fb
