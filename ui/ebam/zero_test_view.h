#pragma once

#include "protocols/ebam/data_analysis.h"
#include "ui/ebam/data_set.h"
#include "ui/panel/panel.h"

class QDateTimeEdit;
class QLabel;
class QPushButton;

namespace fb {
class ValueField;
}

namespace fb::ebam {

/// The 72-hour zero test over a chosen period of a data log. With an instrument, it also writes the new background.
class ZeroTestView : public QWidget
{
    Q_OBJECT
public:
    ZeroTestView(DataSet &data, const std::optional<PageContext> &context);

private:
    void takeRecords();
    void choosePeriod();
    void evaluate();
    void writeBackground();

    DataSet &m_data;
    std::optional<PageContext> m_context;
    QDateTimeEdit *m_first;
    QDateTimeEdit *m_last;
    ValueField *m_inForce;
    Banner *m_verdict;
    QList<QLabel *> m_figures;
    QWidget *m_buttons = nullptr;
    std::optional<ZeroTest> m_test;
    QString m_doubt; ///< Why the background during the test must be entered by hand.
};

} // namespace fb::ebam
