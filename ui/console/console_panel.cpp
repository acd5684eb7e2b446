#include "ui/console/console_panel.h"

#include "protocols/link/link.h"
#include "ui/common/host.h"
#include "ui/common/widgets.h"
#include "ui/console/composer.h"
#include "ui/console/frame_browser.h"
#include "ui/console/paste_decoder.h"

#include <QCheckBox>

namespace fb {

ConsolePanel::ConsolePanel(Instrument &instrument, Host &host)
    : m_instrument(instrument), m_browser(new FrameBrowser(Qt::Horizontal)),
      m_freeze(toolButton("freeze", "pause", tr("Hold the list still"), [this] { catchUp(); }))
{
    Link *link = &instrument.link();
    auto *pause = named(new QCheckBox(tr("Pause polling")), "pausePolling", tr("Pause polling"));
    pause->setChecked(link->isPollingPaused());
    if (instrument.connection().listenOnly)
        pause->hide();
    m_freeze->setCheckable(true);
    m_browser->tools()->addLayout(
        row({pause, m_freeze,
             toolButton("decodePasted", "clipboard-paste", tr("Decode pasted frames"),
                        [this] { showPasteDecoder(this, &m_instrument.station().dialect()); }),
             toolButton("saveCapture", "save", tr("Save a capture"), [&host, link] { host.saveCapture(*link, {}); })}));
    auto *composer = new Composer(instrument, host);
    fill(this, column({Grow{m_browser}, composer}), 4);
    setFocusProxy(composer);

    m_batch.setSingleShot(true);
    m_batch.setInterval(150);
    connect(&m_batch, &QTimer::timeout, this, [this] {
        // Painting is most of the console's cost, and nobody reads more than a frame in 10 ms as it goes by.
        m_batch.setInterval(m_pending.size() > m_batch.interval() / 10 ? 750 : 150);
        m_browser->append(std::exchange(m_pending, {}));
    });
    connect(&link->trace(), &Trace::appended, this, [this](const Frame &frame) {
        if (!isVisible() || m_freeze->isChecked())
            return;
        m_pending << frame;
        if (!m_batch.isActive())
            m_batch.start();
    });
    connect(pause, &QCheckBox::toggled, link, &Link::setPollingPaused);
    connect(link, &Link::pollingPausedChanged, pause, &QCheckBox::setChecked);
}

void ConsolePanel::showEvent(QShowEvent *)
{
    catchUp();
}

// The trace has it all, so a console that is out of sight keeps no copy.
void ConsolePanel::hideEvent(QHideEvent *)
{
    if (!m_freeze->isChecked())
        m_browser->setFrames({});
}

void ConsolePanel::catchUp()
{
    if (m_freeze->isChecked())
        return;
    m_pending.clear();
    m_browser->setFrames(m_instrument.link().trace().everything());
}

} // namespace fb
