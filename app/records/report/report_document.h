#pragma once

#include "protocols/model/reading.h"
#include "protocols/model/table.h"
#include "ui/plot/figures.h"

namespace fb {

/// Collects headings, tables and pictures for ReportPages. Every text is taken as plain text.
class ReportDocument
{
public:
    struct Row
    {
        enum Style { Plain, Marked, Bad };

        QStringList cells;
        Style style = Plain;
        QList<int> markedCells;
    };

    enum class Size { Normal, Small, Tiny };

    /// Something that is never split between pages, unless it is longer than a third of one.
    struct Block
    {
        QString html;
        QImage image;               ///< Below the text.
        QList<QImage> inlineImages; ///< The text refers to them by their index.
        bool newPage = false;
        bool onSheet = false;
    };

    void addTitle(const QString &title, const QString &subtitle, const QString &company, const QImage &logo);

    void startPage()
    {
        m_newPage = true;
        m_onSheet = false;
    }

    /// Starts a page that takes everything up to the next start, in smaller print if need be.
    void startSheet() { m_newPage = m_onSheet = true; }

    /// It stays on one page with what follows it.
    void addChapter(const QString &title) { m_chapter = title; }

    /// It stays on one page with what follows it.
    void addHeading(const QString &title) { m_heading = title; }

    void addParagraph(const QString &text, bool alert = false);
    /// A verdict in a framed box, with a sign that tells it without colour.
    void addVerdict(Severity severity, const QString &verdict, const QString &text, Size size = Size::Normal);
    /// `widths` are in percent. Without `titles`, the first column holds labels.
    void addRows(const QStringList &titles, const QList<Row> &rows, const QList<int> &widths = {},
                 Size size = Size::Normal);
    /// Its last `limit` rows, without the columns that are empty or named in `hidden`. Rows with a fault among
    /// `severities` stand out.
    void addTable(const Table &table, qsizetype limit, const QStringList &hidden = {},
                  const QList<Severity> &severities = {});
    /// `owner` joins its title. If another has had the same picture, this only refers to that.
    void addFigure(const Figure &figure, const QString &owner = {});
    /// One or two side by side, with their titles below.
    void addPhotos(const QList<Figure> &photos);
    void addSignatures(const QStringList &roles);

    [[nodiscard]] const QList<Block> &blocks() const { return m_blocks; }

private:
    void add(const QString &html, const QImage &image = {}, const QList<QImage> &inlineImages = {});

    QList<Block> m_blocks;
    QList<std::pair<QString, QImage>> m_figures; ///< With their owners.
    QString m_chapter;
    QString m_heading;
    bool m_newPage = false;
    bool m_onSheet = false;
};

} // namespace fb
