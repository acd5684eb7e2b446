#pragma once

#include "protocols/simulation/playback.h"
#include "ui/common/widgets.h"

#include <QTimer>

class QSlider;

namespace fb {

/// Pause, speed and position of one replay.
class ReplayBar : public Surface
{
    Q_OBJECT
public:
    /// `utcOffset` is that of the place of the recording, if it is known.
    ReplayBar(std::shared_ptr<Playback> playback, std::optional<int> utcOffset);

    /// The one whose page is shown.
    void setUnit(std::optional<int> address) { m_address = address; }

signals:
    void pauseWanted();
    void seekWanted(qint64 time);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    [[nodiscard]] qint64 sliderTime() const;
    [[nodiscard]] QString stateText() const;
    void refresh();

    std::shared_ptr<Playback> m_playback;
    std::optional<int> m_utcOffset;
    std::optional<int> m_address;
    QPushButton *m_pause;
    QPushButton *m_skip;
    QSlider *m_slider;
    QLabel *m_time;
    ElidedLabel *m_state;
    QString m_remark;
    qint64 m_remarkUntil = 0;
    QTimer m_ticker;
    QTimer m_settled; ///< Keys and clicks move the slider a step at a time.
};

} // namespace fb
