#pragma once

#include "protocols/ebam/analysis/zero_test.h"
#include "ui/ebam/data_set.h"

#include <QWidget>

class QDateTimeEdit;
class QLabel;
class QPushButton;

namespace fb {
class Banner;
class Host;
class Instrument;
class TrendView;
class ValueField;
class WindowAttendant;
} // namespace fb

namespace fb::ebam {

/// The zero test over a chosen period of a monitor's files. It goes on to the job, and to the monitor.
class ZeroTestView : public QWidget
{
    Q_OBJECT

public:
    ZeroTestView(DataSet &data, FiledUnit &unit, Host &host, const std::function<Value(qint64 stamp)> &backgroundAt);
    ~ZeroTestView() override;
    Q_DISABLE_COPY_MOVE(ZeroTestView)

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeFigures();
    void evaluate();
    void showChart();
    void showOffer();
    /// The connected one that has these files' serial number, or null.
    [[nodiscard]] Instrument *monitor() const;
    void record();
    void writeBackground();

    DataSet &m_data;
    FiledUnit &m_unit;
    Host &m_host;
    Table m_period;
    Result<ZeroTest> m_test;
    TrendData m_trend;
    QDateTimeEdit *m_first;
    QDateTimeEdit *m_last;
    ValueField *m_inForce;
    QList<QLabel *> m_figures;
    TrendView *m_chart;
    Banner *m_verdict;
    QPushButton *m_record;
    QPushButton *m_write;
    QLabel *m_offer;
    WindowAttendant *m_attendant;
};

} // namespace fb::ebam
