#pragma once

#include "protocols/model/table.h"
#include "protocols/model/test_plot.h"
#include "ui/common/widgets.h"
#include "ui/logs/table_view.h"

namespace fb {

/// Draws a TestPlot. Hidden while that is empty.
class TestPlotView : public Surface
{
    Q_OBJECT

public:
    TestPlotView();

    void setPlot(const TestPlot &plot);

    [[nodiscard]] const TestPlot &plot() const { return m_plot; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    TestPlot m_plot;
};

/// The rows of a test, marked as passed or failed, with its plot below.
class ResultView : public QWidget
{
    Q_OBJECT

public:
    ResultView(Host &host, const QString &name, const QString &empty, TableView::Tools tools);

    void setResult(const Table &rows, const TestPlot &plot);

private:
    TableView *m_rows;
    QLabel *m_remarks;
    TestPlotView *m_plot;
};

} // namespace fb
