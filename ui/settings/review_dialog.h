#pragma once

#include "protocols/model/instrument.h"

#include <QDialog>

class QCheckBox;
class QTreeWidget;

namespace fb {

class Banner;

/// Shows a plan as old → new with its consequences, applies it on request, and ticks each change as it verifies.
class ReviewDialog : public QDialog
{
    Q_OBJECT
public:
    ReviewDialog(QWidget *parent, Instrument &instrument, const Plan &plan);

    /// Nothing if it was never applied.
    [[nodiscard]] const std::optional<Plan> &applied() const { return m_applied; }

    void reject() override;

private:
    void apply();
    void showChange(const Change &change);
    void showOutcome(const Result<Plan> &result);

    Instrument &m_instrument;
    Plan m_plan;
    ConsentRequest m_request;
    std::optional<Plan> m_applied;
    ProgressPtr m_running;
    QTreeWidget *m_list;
    Banner *m_banner;
    QCheckBox *m_service;
    QPushButton *m_apply;
    QPushButton *m_close;
};

/// Reads, validates, reviews and applies. Cancelled if nothing was applied.
Task<Plan> reviewAndApply(QWidget *parent, Instrument &instrument, const Values &wanted);

} // namespace fb
