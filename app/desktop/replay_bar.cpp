#include "app/desktop/replay_bar.h"

#include "ui/common/theme.h"

#include <QComboBox>
#include <QProxyStyle>
#include <QPushButton>
#include <QSlider>

namespace fb {
namespace {

/// A click on the track goes to that point.
class JumpingSliderStyle final : public QProxyStyle
{
public:
    JumpingSliderStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *more) const override
    {
        return hint == SH_Slider_AbsoluteSetButtons ? int(Qt::LeftButton)
                                                    : QProxyStyle::styleHint(hint, option, widget, more);
    }
};

} // namespace

ReplayBar::ReplayBar(std::shared_ptr<Playback> playback, std::optional<int> utcOffset)
    : m_playback(std::move(playback)), m_utcOffset(utcOffset),
      m_pause(button("pauseReplay", "pause", tr("Pause"),
                     [this] {
                         if (m_playback->clock().isPaused())
                             m_playback->clock().setPaused(false);
                         else
                             emit pauseWanted();
                         refresh();
                     })),
      m_skip(button("skipGap", "arrow-right", tr("Skip the gap"),
                    [this] { emit seekWanted(m_playback->endOfGap(m_address).value_or(m_playback->position())); })),
      m_slider(named(new QSlider(Qt::Horizontal), "replayPosition", tr("Position in the recording"))),
      m_time(named(label(), "replayTime", tr("Time in the recording"))),
      m_state(named(new ElidedLabel, "replayState", tr("State of the replay")))
{
    QComboBox *speeds = comboBox("replaySpeed", tr("Speed"), {});
    for (const int speed : {1, 2, 5, 20, 100})
        speeds->addItem(QString("× %1").arg(speed), speed);
    const int seconds = int(std::min<qint64>((m_playback->end() - m_playback->start()) / 1000, 1'000'000'000));
    auto *jumping = new JumpingSliderStyle;
    jumping->setParent(this);
    m_slider->setStyle(jumping);
    m_slider->setRange(0, seconds);
    m_slider->setPageStep(std::max(5, seconds / 20));
    m_state->setForegroundRole(QPalette::PlaceholderText);
    QBoxLayout *lines = column({row({m_pause, speeds, Grow{m_slider}, m_time, m_skip}), m_state});
    lines->setSpacing(2);
    fill(this, lines, 6);

    m_settled.setSingleShot(true);
    m_settled.setInterval(400);
    connect(&m_settled, &QTimer::timeout, this, [this] {
        if (!m_slider->isSliderDown())
            emit seekWanted(sliderTime());
    });
    connect(m_slider, &QSlider::valueChanged, this, [this] {
        m_settled.start();
        refresh();
    });
    connect(m_slider, &QSlider::sliderReleased, &m_settled, qOverload<>(&QTimer::start));
    connect(speeds, &QComboBox::currentIndexChanged, this,
            [this, speeds] { m_playback->clock().setSpeed(speeds->currentData().toInt()); });
    connect(&m_playback->replay(), &Replay::remark, this, [this](const QString &text) {
        m_remark = text;
        m_remarkUntil = QDateTime::currentMSecsSinceEpoch() + 5000;
    });
    connect(&m_ticker, &QTimer::timeout, this, &ReplayBar::refresh);
}

void ReplayBar::showEvent(QShowEvent *)
{
    refresh();
    m_ticker.start(250);
}

void ReplayBar::hideEvent(QHideEvent *)
{
    m_ticker.stop();
}

qint64 ReplayBar::sliderTime() const
{
    return m_playback->start() + qint64(1000) * m_slider->value();
}

QString ReplayBar::stateText() const
{
    if (m_playback->position() + 2000 < m_playback->startOf(m_address))
        return tr("This unit is in the recording only from %1.")
            .arg(QDateTime::fromMSecsSinceEpoch(m_playback->startOf(m_address)).toString("yyyy-MM-dd HH:mm:ss"));
    if (m_playback->position() > std::min(m_playback->endOf(m_address) + 2000, m_playback->end()))
        return tr("The recording has ended. Its last answers are repeated.");
    if (m_playback->endOfGap(m_address))
        return tr("No polling was kept of this time. The last answers before it are repeated.");
    if (QDateTime::currentMSecsSinceEpoch() < m_remarkUntil)
        return m_remark;
    if (!m_utcOffset)
        return tr("The recording does not name its time zone, so clock errors assume that of this computer.");
    if (*m_utcOffset == localUtcOffset())
        return tr("A replay: nothing reaches a real instrument.");
    return tr("Times are shown in this computer's zone. On site it was %1.")
        .arg(m_playback->clock().utc().toOffsetFromUtc(*m_utcOffset).toString("yyyy-MM-dd HH:mm"));
}

void ReplayBar::refresh()
{
    const bool isBeingMoved = m_slider->isSliderDown() || m_settled.isActive();
    const qint64 time = isBeingMoved ? sliderTime() : std::min(m_playback->position(), m_playback->end());
    if (!isBeingMoved) {
        const QSignalBlocker quiet(m_slider);
        m_slider->setValue(int(std::min<qint64>((time - m_playback->start()) / 1000, m_slider->maximum())));
    }
    m_time->setText(QDateTime::fromMSecsSinceEpoch(time).toString("yyyy-MM-dd HH:mm:ss"));
    const bool isPaused = m_playback->clock().isPaused();
    if (const QString action = isPaused ? tr("Resume") : tr("Pause"); action != m_pause->text()) {
        m_pause->setText(action);
        m_pause->setAccessibleName(action);
        m_pause->setIcon(icon(isPaused ? "play" : "pause"));
    }
    m_skip->setVisible(m_playback->endOfGap(m_address).has_value());
    m_state->showText(stateText());
}

} // namespace fb
