#pragma once

#include "app/records/report/report_document.h"

#include <memory>

class QIODevice;
class QPainter;
class QTextDocument;

namespace fb {

/// A report laid out on numbered A4 pages, for printing and for the preview alike.
class ReportPages
{
public:
    ReportPages(const QList<ReportDocument::Block> &blocks, QString footer);

    [[nodiscard]] int count() const { return m_page + 1; }

    void print(QIODevice &out, const QString &title) const;
    [[nodiscard]] QImage picture(int page, int width) const;

private:
    struct Piece
    {
        int page;
        double top;
        std::shared_ptr<QTextDocument> text;
        QRectF part;
        QImage image;
        double scale = 1;
    };

    void place(const ReportDocument::Block &block);
    void placeSheet(const QList<ReportDocument::Block> &blocks);
    void placeAcrossPages(const QString &html, const std::shared_ptr<QTextDocument> &text);
    /// Within the margins, in units of which Figure::width make a line.
    void paint(QPainter &painter, int page) const;

    QString m_footer;
    QList<Piece> m_pieces;
    int m_page = 0;
    double m_top = 0;
};

} // namespace fb
