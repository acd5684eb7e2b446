#pragma once

#include "protocols/link/trace.h"

#include <QWidget>

class QPlainTextEdit;
class QTreeWidget;

namespace fb {

/// Ties one frame's fields to its bytes.
class FrameDetail : public QWidget
{
    Q_OBJECT
public:
    FrameDetail();

    void showFrame(const Frame &frame);

signals:
    void closeWanted();

private:
    void markField();

    QPlainTextEdit *m_bytes;
    QTreeWidget *m_fields;
    Frame m_frame;
};

} // namespace fb
