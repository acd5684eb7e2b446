#pragma once

#include "ui/checkup/unit_findings.h"

namespace fb {

/// All of one unit's findings.
class CheckUpTab : public QWidget
{
    Q_OBJECT

public:
    CheckUpTab(const PageContext &context, UnitFindings &findings);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void checkAgain();
    void refresh();

    PageContext m_context;
    UnitFindings &m_findings;
    FindingList *m_list = new FindingList;
    QLabel *m_state = hint();
    QPushButton *m_again;
};

} // namespace fb
