#pragma once

#include "ui/checkup/unit_findings.h"

namespace fb {

/// The gravest of a unit's findings, with its remedy. It is always there and of one height, so the page never moves.
class FindingStrip : public Surface
{
    Q_OBJECT

public:
    FindingStrip(const PageContext &context, UnitFindings &findings);

signals:
    void allWanted();

protected:
    void showEvent(QShowEvent *event) override;
    [[nodiscard]] QColor surfaceColor() const override;

private:
    void refresh();

    PageContext m_context;
    UnitFindings &m_findings;
    ListedFinding m_first;
    std::optional<Severity> m_severity;
    QLabel *m_icon = new QLabel;
    ElidedLabel *m_text;
    QPushButton *m_mend;
    QPushButton *m_all;
};

} // namespace fb
