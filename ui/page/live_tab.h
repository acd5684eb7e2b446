#pragma once

#include "ui/panel/panel.h"

class QBoxLayout;

namespace fb {

class Tile;
class TrendData;

/// Tiles for the main values, the instrument's own controls, and the chart.
class LiveTab : public QWidget
{
    Q_OBJECT
public:
    LiveTab(const PageContext &context, TrendData &trend, QWidget *controls);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();

    Instrument &m_instrument;
    QBoxLayout *m_tileRow;
    QList<Tile *> m_tiles;
};

} // namespace fb
