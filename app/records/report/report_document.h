#pragma once

#include "protocols/model/table.h"
#include "ui/plot/figures.h"

class QIODevice;

namespace fb {

/// Lays out headings, tables and pictures on numbered pages. Every text is taken as plain text.
class ReportDocument
{
public:
    struct Row
    {
        enum Style { Plain, Marked, Bad };

        QStringList cells;
        Style style = Plain;
    };

    void addTitle(const QString &title, const QString &subtitle);
    /// Starts a new page.
    void addChapter(const QString &title);

    /// It stays on one page with what follows it.
    void addHeading(const QString &title) { m_heading = title; }

    void addParagraph(const QString &text, bool alert = false);
    /// `widths` are in percent. Without `titles`, the first column holds labels.
    void addRows(const QStringList &titles, const QList<Row> &rows, const QList<int> &widths = {});
    /// Its last `limit` rows, without the columns that are empty or named in `hidden`.
    void addTable(const Table &table, qsizetype limit, const QStringList &hidden = {});
    void addFigure(const Figure &figure);
    void addSignatures(const QStringList &roles);

    void print(QIODevice &out, const QString &title, const QString &footer) const;

private:
    /// Something that is never split between pages, unless it is longer than one.
    struct Block
    {
        QString html;
        QImage image;
        bool newPage = false;
    };

    void add(const QString &html, const QImage &image = {});

    QList<Block> m_blocks;
    QString m_heading;
    bool m_newPage = false;
};

} // namespace fb
