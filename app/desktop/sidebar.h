#pragma once

#include <QListWidget>

namespace fb {

class Page;

/// The list of pages, each with its state and its headline value.
class Sidebar : public QListWidget
{
    Q_OBJECT
public:
    Sidebar();

    void insertPage(int row, Page *page);
    void removePage(Page *page);
    void selectPage(Page *page);
    [[nodiscard]] Page *currentPage() const;
    [[nodiscard]] QList<Page *> pages() const;
};

} // namespace fb
