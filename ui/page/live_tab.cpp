#include "ui/page/live_tab.h"

#include "protocols/core/text.h"
#include "ui/chart/trend_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QPainter>

namespace fb {

/// One value, large, with its name, unit and remark.
class Tile : public Surface
{
public:
    Tile()
    {
        setMinimumSize(90, 4 * fontMetrics().height());
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    void showSample(const Sample &sample)
    {
        m_sample = sample;
        setObjectName("tile_" + sample.channel.key);
        setAccessibleName(sample.channel.label + ": " + withUnit(sample.text(), sample.channel.unit));
        if (toolTip() != plainTip(sample.note))
            setToolTip(plainTip(sample.note));
        update();
    }

protected:
    void paintEvent(QPaintEvent *event) override
    {
        Surface::paintEvent(event);
        QPainter painter(this);
        const QRect inner = rect().adjusted(10, 5, -10, -5);
        const bool isState = m_sample.channel.role == Channel::Role::State;
        const QString note = isState || !m_sample.value
                                 ? QString()
                                 : fontMetrics().elidedText(m_sample.note, Qt::ElideRight, inner.width() * 2 / 3);
        painter.setPen(stateColor(Severity::Warning));
        painter.drawText(inner, Qt::AlignRight | Qt::AlignTop, note);
        painter.setPen(mutedColor());
        painter.drawText(inner, Qt::AlignLeft | Qt::AlignTop,
                         fontMetrics().elidedText(m_sample.channel.label, Qt::ElideRight,
                                                  inner.width() - fontMetrics().horizontalAdvance(note + ' ')));
        const int baseline = inner.bottom() - 5;
        const int unitWidth = fontMetrics().horizontalAdvance(m_sample.channel.unit);
        painter.drawText(inner.right() - unitWidth, baseline, m_sample.channel.unit);
        if (!m_sample.value && !m_sample.note.isEmpty()) { // the reason stands in place of the value
            painter.drawText(inner.left(), baseline,
                             fontMetrics().elidedText(m_sample.note, Qt::ElideRight, inner.width() - unitWidth - 6));
            return;
        }

        // A number shrinks to fit, since one that is cut short would be a wrong one.
        const int room = inner.width() - unitWidth - 6;
        QFont large = font();
        large.setWeight(QFont::DemiBold);
        large.setPointSizeF(large.pointSizeF() * (isState ? 1.7 : 2.3));
        while (large.pointSizeF() > (isState ? font().pointSizeF() : 4) &&
               QFontMetrics(large).horizontalAdvance(m_sample.text()) > room)
            large.setPointSizeF(large.pointSizeF() - 1);
        const QString text = QFontMetrics(large).elidedText(m_sample.text(), Qt::ElideRight, room + 2);
        painter.setFont(large);
        painter.setPen(m_sample.value ? palette().color(QPalette::Text) : mutedColor());
        painter.drawText(inner.left() + room - QFontMetrics(large).horizontalAdvance(text), baseline, text);
    }

private:
    Sample m_sample;
};

LiveTab::LiveTab(const PageContext &context, TrendData &trend, QWidget *controls)
    : m_instrument(context.instrument), m_tileRow(row({}))
{
    auto *chart = new TrendView(trend, context.host, TrendView::Mode::Live);
    fill(this, column({m_tileRow, controls, Grow{chart}}), 0);
    connect(&m_instrument.monitor(), &Monitor::reading, this, [this] {
        if (isVisible())
            refresh();
    });
    connect(chart, &TrendView::noteRequested, this, [this, context, &trend](qint64 time) {
        askValues(
            this, tr("Pin a note"),
            {{.key = "note", .label = tr("Note"), .pattern = ".{1,500}", .patternHelp = tr("1 to 500 characters")}})
            .then(this,
                  [context, &trend, time](const Values &values) {
                      trend.addMark({time, values.value("note").toString()});
                      context.host.pinNote(context.instrument, time, values.value("note").toString());
                  })
            .detach();
    });
}

void LiveTab::showEvent(QShowEvent *)
{
    refresh();
}

void LiveTab::refresh()
{
    const Reading &reading = m_instrument.monitor().latest();
    QList<Sample> samples = reading.samples;
    samples.removeIf([](const Sample &sample) { return sample.channel.role == Channel::Role::Detail; });
    while (m_tiles.size() > samples.size())
        delete m_tiles.takeLast();
    while (m_tiles.size() < samples.size()) {
        m_tiles << new Tile;
        m_tileRow->addWidget(m_tiles.last(), 1);
    }
    for (qsizetype index = 0; index < samples.size(); ++index)
        m_tiles.at(index)->showSample(samples.at(index));
}

} // namespace fb
