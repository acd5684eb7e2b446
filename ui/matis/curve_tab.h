#pragma once

#include "ui/panel/panel.h"

class QComboBox;

namespace fb::matis {

class CurveEditor;
class SelectivityBox;

/// The curve editor with the five fields beside it, its warnings, and what to compare it with.
class CurveTab : public QWidget
{
    Q_OBJECT
public:
    explicit CurveTab(const PageContext &context);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();

    PageContext m_context;
    CurveEditor *m_editor;
    QComboBox *m_multiple;
    SelectivityBox *m_selectivity;
    Banner *m_warnings;
};

} // namespace fb::matis
