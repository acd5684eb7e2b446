#pragma once

#include "app/desktop/replay_session.h"
#include "ui/console/frame_browser.h"

class QComboBox;

namespace fb {

class DesktopHost;

/// The recorded frames of one port, with the way to their replay and to Wireshark.
class CaptureView : public FrameBrowser
{
    Q_OBJECT
public:
    /// `unit` is the one whose replay is to be shown first.
    CaptureView(DesktopHost &host, std::optional<Connection> unit);

    /// `incidents` has the times and texts of a trigger's hits, to which the list can be narrowed.
    void setCapture(const Capture &capture, const QList<std::pair<qint64, QString>> &incidents = {});

signals:
    void replayRequested(const fb::ReplayRequest &request);

private:
    [[nodiscard]] std::optional<qint64> incidentStart() const;
    void showChosenFrames();

    Capture m_capture;
    std::optional<Connection> m_unit;
    QComboBox *m_incidents;
    QComboBox *m_units;
};

} // namespace fb
