#pragma once

#include "protocols/model/table.h"

#include <QWidget>

class QDateTimeEdit;
class QLabel;

namespace fb {
class Banner;
class ValueField;
} // namespace fb

namespace fb::ebam {

/// Shows the figures of the zero test over a chosen period of a data file.
class ZeroTestView : public QWidget
{
    Q_OBJECT

public:
    explicit ZeroTestView(Table records);

private:
    void evaluate();

    Table m_records;
    QDateTimeEdit *m_first;
    QDateTimeEdit *m_last;
    ValueField *m_inForce;
    Banner *m_verdict;
    QList<QLabel *> m_figures;
};

} // namespace fb::ebam
