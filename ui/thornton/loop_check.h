#pragma once

#include "ui/panel/panel.h"

class QComboBox;
class QLabel;

namespace fb {
class ValueField;
}

namespace fb::thornton {

/// Drives an analog output to 4, 12 and 20 mA, and judges the readings that are entered for each.
class LoopCheck : public QWidget
{
    Q_OBJECT
public:
    explicit LoopCheck(const PageContext &context);

    /// Whether an output may still be at a test current.
    [[nodiscard]] bool isDriving() const { return m_driving; }

    [[nodiscard]] bool hasUnrecordedEntries() const { return m_unrecorded; }

    Task<Done> returnToMeasuring();

private:
    struct Point
    {
        double current;
        ValueField *measured;
        QLabel *verdict;
    };

    void drive(const Point &point);
    [[nodiscard]] std::optional<bool> passes(const Point &point) const;
    void evaluate();
    void record();

    PageContext m_context;
    QComboBox *m_output;
    ValueField *m_tolerance;
    Banner *m_held;
    QList<Point> m_points;
    bool m_driving = false;
    bool m_unrecorded = false;
};

} // namespace fb::thornton
