#pragma once

#include "ui/panel/panel.h"

class QLabel;
class QSlider;

namespace fb {
class ValueField;
}

namespace fb::sierra {

/// Sets the RAM setpoint by field, slider or preset. Each is read back; none touches the flash. The slider writes when
/// its knob is let go, or on Enter: a key or a click that only moves it writes nothing.
class SetpointBar : public QWidget
{
    Q_OBJECT
public:
    explicit SetpointBar(const PageContext &context);

protected:
    bool eventFilter(QObject *target, QEvent *event) override;

private:
    [[nodiscard]] Setting setting() const;
    [[nodiscard]] double flowAt(double percent) const;
    void refresh();
    void showHint();
    void request(const Value &value);

    PageContext m_context;
    ValueField *m_field;
    QSlider *m_slider;
    QLabel *m_hint;
    std::optional<double> m_shown; ///< The instrument's setpoint, as last put into the field.
    bool m_dragged = false;
    bool m_writing = false;
    std::optional<Value> m_next; ///< What was asked for during a write. Only the latest counts.
};

} // namespace fb::sierra
