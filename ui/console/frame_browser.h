#pragma once

#include "protocols/link/trace.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace fb {

class FrameDetail;
class FrameTable;

/// A list of frames with search and filters, and the details of the selected one.
class FrameBrowser : public QWidget
{
    Q_OBJECT
public:
    /// The details open below the list, or beside it where there is little height.
    explicit FrameBrowser(Qt::Orientation split = Qt::Vertical);

    void setFrames(const QList<Frame> &frames);
    void append(const QList<Frame> &frames);
    /// Selects the last frame that is shown up to that time, and brings it into view.
    void goTo(qint64 time);
    /// To a second list below the first, which no filter touches and no polling scrolls.
    void appendTyped(const QList<Frame> &frames);
    /// At its end. True if it was closed until now.
    bool showTyped();

    /// Where the owner adds its own tools.
    [[nodiscard]] QBoxLayout *tools() const { return m_tools; }

private:
    void applyFilter();
    void showDetail(FrameTable *table);

    FrameTable *m_list;
    FrameTable *m_typed;
    FrameDetail *m_detail;
    QLineEdit *m_search;
    QSpinBox *m_address;
    QCheckBox *m_hidePolling;
    QCheckBox *m_errorsOnly;
    QBoxLayout *m_tools;
};

} // namespace fb
