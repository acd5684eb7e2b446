#include "app/records/report/report_document.h"

#include "protocols/core/text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace fb {
namespace {

constexpr auto styleSheet =
    "body { color: #1d232b; } h1 { font-size: 26px; color: #0b4f96; margin: 0; } h2 { font-size: 19px; color: #0b4f96; "
    "margin: 0; } h3 { font-size: 13px; margin: 0 0 5px 0; } p { margin: 0; }"
    "table { border-collapse: collapse; } td, th { padding: 3px 6px; border-bottom: 1px solid #d9dee4; } th { "
    "background-color: #e8eef6; color: #0b4f96; }";

QString escaped(const QString &text)
{
    // Lines break between words only, so a very long word is given places to break.
    static const QRegularExpression longRun(R"(([!-~]{28})(?=[!-~]))");
    return QString(text).replace(longRun, "\\1\u200b").toHtmlEscaped().replace('\n', "<br>");
}

QString rowHtml(const ReportDocument::Row &row, const QList<int> &widths, const QString &tag)
{
    const QString style =
        QStringList{"", "background-color: #fff4d6; font-weight: bold;", "color: #b3261e; font-weight: bold;"}.at(
            row.style);

    const QString tight = row.cells.size() > 7 ? " font-size: 9px; padding: 3px;" : "";
    QString html = "<tr>";
    for (qsizetype column = 0; column < row.cells.size(); ++column) {
        const QString size = column < widths.size() ? QString(" width='%1%'").arg(widths.at(column)) : QString();
        html += '<' + tag + size + " align='left' style='" + style + tight + "'>" + escaped(row.cells.at(column)) +
                "</" + tag + '>';
    }
    return html + "</tr>";
}

} // namespace

void ReportDocument::add(const QString &html, const QImage &image)
{
    const QString heading = m_heading.isEmpty() ? QString()
                                                : "<p style='font-size: 5px'>&nbsp;</p><h3>" +
                                                      escaped(std::exchange(m_heading, {})) + "</h3>";
    m_blocks << Block{heading + html, image, std::exchange(m_newPage, false)};
}

void ReportDocument::addTitle(const QString &title, const QString &subtitle)
{
    add("<h1>" + escaped(title) + "</h1><p style='font-size: 15px; color: #5b6673'>" + escaped(subtitle) + "</p>");
}

void ReportDocument::addChapter(const QString &title)
{
    m_newPage = true;
    add("<h2>" + escaped(title) + "</h2>");
}

void ReportDocument::addParagraph(const QString &text, bool alert)
{
    add(alert ? "<table width='100%'><tr><td style='background-color: #fde7e5; color: #b3261e; font-weight: bold; "
                "padding: 8px'>" +
                    escaped(text) + "</td></tr></table>"
              : "<p>" + escaped(text) + "</p>");
}

void ReportDocument::addRows(const QStringList &titles, const QList<Row> &rows, const QList<int> &widths)
{
    QString html = "<table width='100%' cellspacing='0'>";
    if (!titles.isEmpty())
        html += "<thead>" + rowHtml({titles}, widths, "th") + "</thead>";
    for (const Row &row : rows)
        html += rowHtml(row, widths, "td");
    add(html + "</table>");
}

void ReportDocument::addTable(const Table &table, qsizetype limit, const QStringList &hidden)
{
    const qsizetype first = std::max<qsizetype>(0, table.rowCount() - limit);
    QList<Row> rows(table.rowCount() - first);
    QStringList titles;
    const auto addColumn = [&](const QString &title, const std::function<QString(qsizetype)> &cell) {
        QStringList cells;
        for (qsizetype row = first; row < table.rowCount(); ++row)
            cells << cell(row);
        if (cells.join("").isEmpty())
            return;
        titles << title;
        for (qsizetype row = 0; row < rows.size(); ++row)
            rows[row].cells << cells.at(row);
    };
    // No-break space and word joiners keep a time on one line.
    if (table.stamps != Table::Stamps::None)
        addColumn(Text::tr("Time"), [&](qsizetype row) {
            return table.shownTime(row).replace(' ', QChar(0xA0)).replace("-", "-\u2060");
        });
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        if (!hidden.contains(table.columns.at(column).key))
            addColumn(table.columns.at(column).title(), [&](qsizetype row) { return table.cellText(row, column); });
    }
    if (rows.isEmpty())
        addParagraph(Text::tr("No entries."));
    else
        addRows(titles, rows);
    if (first > 0)
        addParagraph(Text::tr("These are the last %1 of %2 entries. The job file has them all.")
                         .arg(limit)
                         .arg(table.rowCount()));
}

void ReportDocument::addFigure(const Figure &figure)
{
    if (!figure.title.isEmpty())
        addHeading(figure.title);
    add({}, figure.image);
}

void ReportDocument::addSignatures(const QStringList &roles)
{
    QString html = "<p style='font-size: 46px'>&nbsp;</p><table width='100%' cellspacing='0'><tr>";
    for (const QString &role : roles)
        html += "<td width='45%' style='border-bottom: none; border-top: 1px solid #1d232b'>" + escaped(role) +
                "</td><td width='5%' style='border-bottom: none'></td>";
    add(html + "</tr></table>");
}

void ReportDocument::print(QIODevice &out, const QString &title, const QString &footer) const
{
    constexpr double pageHeight = 985;
    constexpr double spacing = 9;
    QPdfWriter pdf(&out);
    pdf.setTitle(title);
    pdf.setCreator("Fieldbench " FIELDBENCH_VERSION);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({18, 16, 16, 10}, QPageLayout::Millimeter);
    QFont font;
    font.setPixelSize(11);

    struct Piece
    {
        int page;
        double top;
        std::shared_ptr<QTextDocument> text;
        QRectF part;
        QImage image;
    };

    QList<Piece> pieces;
    int page = 0;
    double top = 0;
    for (const Block &block : m_blocks) {
        const auto text = std::make_shared<QTextDocument>();
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WordWrap);
        text->setDefaultTextOption(wrapping);
        text->setDefaultFont(font);
        text->setDefaultStyleSheet(styleSheet);
        text->setUseDesignMetrics(true);
        text->setDocumentMargin(0);
        text->setHtml("<body>" + block.html + "</body>");
        text->setTextWidth(Figure::width);
        const double textHeight = block.html.isEmpty() ? 0 : text->size().height();
        const double height = textHeight + block.image.deviceIndependentSize().height();
        const bool splits = height > pageHeight / 3 && block.image.isNull() && top < pageHeight - 160;
        if (top > 0 && (block.newPage || (top + height > pageHeight && !splits))) {
            ++page;
            top = 0;
        }
        if (top + height <= pageHeight) {
            pieces << Piece{page, top, text, QRectF(0, 0, Figure::width, textHeight), block.image};
            top += height + spacing;
            continue;
        }
        // Qt breaks a long table between its rows and repeats its header, if it is laid out on pages from where it
        // starts.

        text->setHtml(QString("<body><table cellspacing='0' cellpadding='0'><tr><td style='font-size: 1px; "
                              "border-bottom: none; padding: %1px 0 0 0'></td></tr></table>")
                          .arg(int(top)) +
                      block.html + "</body>");
        text->setPageSize(QSizeF(Figure::width, pageHeight));
        for (int part = 0; part < text->pageCount(); ++part)
            pieces << Piece{page + part, 0, text, QRectF(0, part * pageHeight, Figure::width, pageHeight)};
        page += text->pageCount() - 1;
        top = text->documentLayout()->blockBoundingRect(text->lastBlock()).bottom() -
              (text->pageCount() - 1) * pageHeight + spacing;
    }

    QPainter painter(&pdf);
    painter.scale(double(pdf.width()) / Figure::width, double(pdf.width()) / Figure::width);
    painter.setFont(font);
    for (int number = 0; number <= page; ++number) {
        if (number > 0)
            pdf.newPage();
        for (const Piece &piece : std::as_const(pieces)) {
            if (piece.page != number)
                continue;
            painter.save();
            painter.translate(0, piece.top - piece.part.top());
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = piece.part;
            context.palette.setColor(QPalette::Text, Qt::black); // whatever the window's theme is
            painter.drawImage(QRectF(piece.part.bottomLeft(), piece.image.deviceIndependentSize()), piece.image);
            painter.setClipRect(piece.part);
            if (piece.part.height() > 0)
                piece.text->documentLayout()->draw(&painter, context);
            painter.restore();
        }
        const QRectF line(0, pageHeight + 14, Figure::width, 22);
        painter.setPen(QColor(0x5B, 0x66, 0x73));
        painter.drawLine(line.topLeft(), line.topRight());
        painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(footer.simplified(), Qt::ElideRight, Figure::width - 110));
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter,
                         Text::tr("Page %1 of %2").arg(number + 1).arg(page + 1));
    }
}

} // namespace fb
