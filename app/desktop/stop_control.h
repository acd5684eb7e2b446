#pragma once

#include "protocols/model/reading.h"

#include <QObject>

class QDialog;
class QPushButton;

namespace fb {

class Banner;
class Bench;
class Instrument;
class Workspace;

/// Keeps the stop in reach: F12 in every window and menu, a button beside the pages, and one in each dialog that blocks
/// those.
class StopControl : public QObject
{
    Q_OBJECT

public:
    StopControl(Workspace &workspace, Bench &bench);

signals:
    void reported(const fb::Notice &notice);

protected:
    bool eventFilter(QObject *target, QEvent *event) override;

private:
    void stop();
    QPushButton *makeButton();
    void refresh();
    [[nodiscard]] bool isClickBehindMenu(const QEvent &event) const;
    void watch(const Instrument &instrument);
    void equip(QDialog &dialog);

    Workspace &m_workspace;
    Bench &m_bench;
    QPushButton *m_button;
    Banner *m_banner;
    bool m_blocked = false;
    int m_stops = 0;
};

} // namespace fb
