#pragma once

#include "ui/console/frame_model.h"

#include <QTableView>

namespace fb {

/// A list of frames that follows its end, unless the user has scrolled away from it or selected a row.
class FrameTable : public QTableView
{
    Q_OBJECT
public:
    FrameTable(const QString &name, const QString &description);

    [[nodiscard]] FrameModel &frames() const { return *m_model; }

    /// The first of the selection. Null if there is none.
    [[nodiscard]] const Frame *selectedFrame() const;
    /// Or all, if nothing is selected.
    void copySelection() const;
    /// Clears the selection, and goes to the end.
    void follow();

signals:
    void selected();

protected:
    void selectionChanged(const QItemSelection &now, const QItemSelection &before) override;

private:
    FrameModel *m_model;
    bool m_following = true;
};

} // namespace fb
