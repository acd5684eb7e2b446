#include "ui/console/console_panel.h"

#include "protocols/link/link.h"
#include "ui/common/host.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/console/composer.h"
#include "ui/console/frame_browser.h"
#include "ui/console/paste_decoder.h"

#include <QCheckBox>

namespace fb {
namespace {

// In milliseconds.
constexpr int promptBatch = 150;
constexpr int busyBatch = 1000;

} // namespace

ConsolePanel::ConsolePanel(Instrument &instrument, Host &host)
    : m_instrument(instrument), m_browser(new FrameBrowser(Qt::Horizontal)),
      m_freeze(toolButton("freeze", "pause", tr("Hold the list still"), [this] { catchUp(); })),
      m_fill(toolButton("fillWindow", "arrow-up", tr("Fill the window"), [this] { emit fillingToggled(); }))
{
    Link *link = &instrument.link();
    auto *pause = named(new QCheckBox(tr("Pause polling")), "pausePolling", tr("Pause polling"));
    pause->setChecked(link->isPollingPaused());
    if (instrument.connection().listenOnly)
        pause->hide();
    m_freeze->setCheckable(true);
    auto *composer = new Composer(instrument, host);
    QToolButton *record = toolButton("recordSequence", "list", tr("Make a sequence of what was typed"),
                                     [this, composer] { emit sequenceWanted({}, composer->takeRecording()); });
    record->setEnabled(false);
    m_browser->tools()->addLayout(
        row({pause, m_freeze, record,
             toolButton("decodePasted", "clipboard-paste", tr("Decode pasted frames"),
                        [this, &host] { PasteDecoder::showFor(this, host, m_instrument.connection()); }),
             toolButton("saveCapture", "save", tr("Save as a capture, or for Wireshark"),
                        [&host, link] { host.saveCapture(*link, {}); }),
             m_fill}));
    fill(this, column({Grow{m_browser}, composer}), 4);
    setFocusProxy(composer);

    m_batch.setSingleShot(true);
    m_batch.setInterval(promptBatch);
    connect(&m_batch, &QTimer::timeout, this, &ConsolePanel::showBatch);
    connect(&link->trace(), &Trace::appended, this, &ConsolePanel::take);
    connect(composer, &Composer::sequenceChosen, this, &ConsolePanel::sequenceWanted);
    connect(composer, &Composer::recordingChanged, record, &QToolButton::setEnabled);
    connect(composer, &Composer::sending, this, [this] {
        if ((m_hasOtherTraffic || !m_instrument.settings().table().isEmpty()) && m_browser->showTyped())
            emit typedListOpened();
    });
    connect(pause, &QCheckBox::toggled, link, &Link::setPollingPaused);
    connect(link, &Link::pollingPausedChanged, pause, &QCheckBox::setChecked);
}

void ConsolePanel::showFilling(bool fillsWindow)
{
    const QString text = fillsWindow ? tr("Back below the page") : tr("Fill the window");
    m_fill->setIcon(icon(fillsWindow ? "arrow-down" : "arrow-up"));
    m_fill->setAccessibleName(text);
    m_fill->setToolTip(plainTip(text));
}

void ConsolePanel::take(const Frame &frame)
{
    m_hasOtherTraffic = m_hasOtherTraffic || !frame.typed;
    const bool isListed = isVisible() && !m_freeze->isChecked();
    if (isListed)
        m_pending << frame;
    if (frame.typed)
        m_pendingTyped << frame;
    if (frame.typed && m_batch.interval() > promptBatch)
        m_batch.start(promptBatch);
    else if ((isListed || frame.typed) && !m_batch.isActive())
        m_batch.start();
}

// Painting is most of the console's cost, and nobody reads more than a frame in 10 ms as it goes by.
void ConsolePanel::showBatch()
{
    m_batch.setInterval(m_pending.size() > m_batch.interval() / 10 ? busyBatch : promptBatch);
    m_browser->append(std::exchange(m_pending, {}));
    m_browser->appendTyped(std::exchange(m_pendingTyped, {}));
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
