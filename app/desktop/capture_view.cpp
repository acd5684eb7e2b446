#include "app/desktop/capture_view.h"

#include "app/desktop/desktop_host.h"
#include "protocols/triggers/trigger_watch.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QPushButton>
#include <QToolButton>

namespace fb {

CaptureView::CaptureView(DesktopHost &host, std::optional<Connection> unit)
    : m_unit(std::move(unit)), m_incidents(comboBox("incidents", tr("Trigger"), {{tr("All frames"), {}}})),
      m_units(comboBox("replayUnit", tr("The unit to replay"), {}))
{
    const auto replay = [this] {
        emit replayRequested(
            {m_capture, m_unit ? m_unit : m_capture.connections.value(m_units->currentIndex()), incidentStart()});
    };
    m_incidents->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_incidents->setMinimumContentsLength(16);
    tools()->addWidget(m_incidents);
    tools()->addWidget(m_units);
    tools()->addWidget(toolButton("saveForWireshark", "file-down", tr("Save as a capture, or for Wireshark"),
                                  [this, &host] { host.saveCapture(m_capture, {}); }));
    tools()->addWidget(button("replay", "play", tr("Replay as an instrument"), replay));
    m_incidents->hide();
    m_units->hide();
    setEnabled(false);
    connect(m_incidents, &QComboBox::activated, this, &CaptureView::showChosenFrames);
}

void CaptureView::setCapture(const Capture &capture, const QList<std::pair<qint64, QString>> &incidents)
{
    m_capture = capture;
    for (const auto &[time, text] : incidents)
        m_incidents->addItem(QDateTime::fromMSecsSinceEpoch(time).toString("MM-dd HH:mm:ss ") + text.left(80), time);
    for (const Connection &connection : capture.connections)
        m_units->addItem(connection.address ? tr("Address %1").arg(*connection.address) : connection.type);
    m_incidents->setHidden(incidents.isEmpty());
    m_units->setHidden(m_unit || m_units->count() < 2);
    setEnabled(true);
    showChosenFrames();
}

std::optional<qint64> CaptureView::incidentStart() const
{
    const QVariant time = m_incidents->currentData();
    return time.isValid() ? std::optional(time.toLongLong() - TriggerWatch::margin / 1ms) : std::nullopt;
}

void CaptureView::showChosenFrames()
{
    QList<Frame> frames = m_capture.frames;
    if (const std::optional<qint64> start = incidentStart()) {
        frames.removeIf([start](const Frame &frame) {
            return frame.time < *start || frame.time > *start + 2 * TriggerWatch::margin / 1ms;
        });
    }
    setFrames(frames);
    if (const QVariant hit = m_incidents->currentData(); hit.isValid())
        goTo(hit.toLongLong());
}

} // namespace fb
