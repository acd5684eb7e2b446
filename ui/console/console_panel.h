#pragma once

#include "protocols/link/trace.h"
#include "protocols/model/instrument.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QToolButton;

namespace fb {

class FrameBrowser;
class Host;

/// The frames of an instrument's port as they happen, and a line to send more.
class ConsolePanel : public QWidget
{
    Q_OBJECT
public:
    ConsolePanel(Instrument &instrument, Host &host);

    void showFilling(bool fillsWindow);

signals:
    void fillingToggled();
    void typedListOpened();
    /// To be put into the editor. A recording has no name yet.
    void sequenceWanted(const QString &name, const QString &text);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void catchUp();
    void take(const Frame &frame);
    void showBatch();

    Instrument &m_instrument;
    FrameBrowser *m_browser;
    QToolButton *m_freeze;
    QToolButton *m_fill;
    QList<Frame> m_pending;
    QList<Frame> m_pendingTyped;
    bool m_hasOtherTraffic = false; ///< Without any, the one list shows nothing but what was typed.
    QTimer m_batch;
};

} // namespace fb
