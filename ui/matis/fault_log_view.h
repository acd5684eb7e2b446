#pragma once

#include "ui/panel/panel.h"

class QLabel;

namespace fb {
class TableView;
} // namespace fb

namespace fb::matis {

/// The faults that are known of a breaker, newest first. It takes in new trips by itself.
class FaultLogView : public QWidget
{
    Q_OBJECT

public:
    explicit FaultLogView(const PageContext &context);

private:
    void refresh();
    void showDetail();

    const CheckUp &m_checkUp;
    Table m_faults;
    bool m_isDownloaded = false;
    TableView *m_view;
    QLabel *m_detail;
};

} // namespace fb::matis
