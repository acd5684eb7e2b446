#pragma once

#include "ui/checkup/unit_findings.h"

namespace fb {

/// One unit across visits: what has changed, what is new, what drifts and what is due.
class HistoryTab : public QWidget
{
    Q_OBJECT

public:
    HistoryTab(const PageContext &context, UnitFindings &findings);

protected:
    void showEvent(QShowEvent *event) override;

private:
    [[nodiscard]] const CheckUp &checkUp() const { return m_context.instrument.checkUp(); }

    void refresh();
    void rebuildVisits();
    [[nodiscard]] QString sinceLastVisit() const;
    [[nodiscard]] QString dueText() const;
    [[nodiscard]] Table visitTable() const;

    PageContext m_context;
    QLabel *m_since;
    QLabel *m_due;
    QPushButton *m_tag;
    QBoxLayout *m_lower;
    QWidget *m_visits = nullptr;
};

} // namespace fb
