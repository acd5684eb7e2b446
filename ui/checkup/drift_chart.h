#pragma once

#include "protocols/model/unit_history.h"
#include "ui/common/widgets.h"

namespace fb {

/// A small chart of one quantity, with a point for each visit.
class DriftChart : public Surface
{
    Q_OBJECT

public:
    explicit DriftChart(Drift drift);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    [[nodiscard]] QString shown(double value) const;

    Drift m_drift;
};

} // namespace fb
