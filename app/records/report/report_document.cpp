#include "app/records/report/report_document.h"

#include "protocols/core/text.h"

#include <QRegularExpression>

namespace fb {
namespace {

QString escaped(const QString &text)
{
    // Lines break between words only, so a very long word is given places to break.
    static const QRegularExpression longRun(R"(([!-~]{28})(?=[!-~]))");
    return QString(text).replace(longRun, "\\1\u200b").toHtmlEscaped().replace('\n', "<br>");
}

QString rowHtml(const ReportDocument::Row &row, const QList<int> &widths, const QString &tag, ReportDocument::Size size)
{
    const QStringList styles{"", "background-color: #fff4d6; font-weight: bold;", "color: #b3261e; font-weight: bold;"};
    const QString tight =
        QStringList{"", " font-size: 9px; padding: 2px 3px;", " font-size: 8px; padding: 1px 3px;"}.at(int(size));
    QString html = "<tr>";
    for (int column = 0; column < row.cells.size(); ++column) {
        const QString width = column < widths.size() ? QString(" width='%1%'").arg(widths.at(column)) : QString();
        const QString &style = styles.at(row.markedCells.contains(column) ? ReportDocument::Row::Marked : row.style);
        html += '<' + tag + width + " align='left' style='" + style + tight + "'>" + escaped(row.cells.at(column)) +
                "</" + tag + '>';
    }
    return html + "</tr>";
}

QString imageHtml(const QImage &image, qsizetype index, QSize room)
{
    const QSize size = image.size().scaled(room, Qt::KeepAspectRatio);
    return image.isNull()
               ? QString()
               : QString("<img src='%1' width='%2' height='%3'><br>").arg(index).arg(size.width()).arg(size.height());
}

} // namespace

void ReportDocument::add(const QString &html, const QImage &image, const QList<QImage> &inlineImages)
{
    const auto titled = [](QString &title, const QString &tag, int spaceAbove) {
        return title.isEmpty() ? QString()
                               : QString("<p style='font-size: %1px'>&nbsp;</p><%2>").arg(spaceAbove).arg(tag) +
                                     escaped(std::exchange(title, {})) + "</" + tag + '>';
    };
    m_blocks << Block{titled(m_chapter, "h2", 9) + titled(m_heading, "h3", 2) + html, image, inlineImages,
                      std::exchange(m_newPage, false), m_onSheet};
}

void ReportDocument::addTitle(const QString &title, const QString &subtitle, const QString &company, const QImage &logo)
{
    const QString plain = "border-bottom: none; padding: 0";
    add("<table width='100%' cellspacing='0'><tr><td width='60%' style='" + plain + "'><h1>" + escaped(title) +
            "</h1><p style='font-size: 15px; color: #5b6673'>" + escaped(subtitle) +
            "</p></td><td align='right' style='" + plain + "'>" + imageHtml(logo, 0, {200, 56}) + escaped(company) +
            "</td></tr></table>",
        {}, {logo});
}

void ReportDocument::addPhotos(const QList<Figure> &photos)
{
    QString html = "<table width='100%' cellspacing='0'><tr>";
    QList<QImage> images;
    for (const Figure &photo : photos) {
        html += "<td width='50%' style='border-bottom: none'>" + imageHtml(photo.image, images.size(), {326, 270}) +
                escaped(photo.title) + "</td>";
        images << photo.image;
    }
    add(html + "</tr></table>", {}, images);
}

void ReportDocument::addParagraph(const QString &text, bool alert)
{
    add(alert ? "<table width='100%'><tr><td style='background-color: #fde7e5; color: #b3261e; font-weight: bold; "
                "padding: 8px'>" +
                    escaped(text) + "</td></tr></table>"
              : "<p>" + escaped(text) + "</p>");
}

void ReportDocument::addVerdict(Severity severity, const QString &verdict, const QString &text, Size size)
{
    const QString colors = severity == Severity::Good    ? "background-color: #e3f4e8; color: #14692e;"
                           : severity == Severity::Fault ? "background-color: #b3261e; color: #ffffff;"
                                                         : "background-color: #fff4d6; color: #1d232b;";
    const QString sign = severity == Severity::Good ? "✓" : severity == Severity::Fault ? "✗" : "–";
    const bool isLarge = size == Size::Normal;
    add(QString("<table width='100%' cellspacing='0'><tr><td width='%1%' align='center' valign='middle' style='%2 "
                "border: 1px solid #1d232b; font-weight: bold; font-size: %3px; padding: %4px'>")
            .arg(isLarge ? 24 : 16)
            .arg(colors)
            .arg(isLarge ? 19 : 11)
            .arg(isLarge ? 9 : 3) +
        escaped(sign + ' ' + verdict) + "</td><td valign='middle' style='border-bottom: none'>" + escaped(text) +
        "</td></tr></table>");
}

void ReportDocument::addRows(const QStringList &titles, const QList<Row> &rows, const QList<int> &widths, Size size)
{
    QString html = "<table width='100%' cellspacing='0'>";
    if (!titles.isEmpty())
        html += "<thead>" + rowHtml({titles}, widths, "th", size) + "</thead>";
    for (const Row &row : rows)
        html += rowHtml(row, widths, "td", size);
    add(html + "</table>");
}

void ReportDocument::addTable(const Table &table, qsizetype limit, const QStringList &hidden,
                              const QList<Severity> &severities)
{
    const qsizetype first = std::max<qsizetype>(0, table.rowCount() - limit);
    QList<Row> rows(table.rowCount() - first);
    for (qsizetype row = first; row < severities.size(); ++row)
        rows[row - first].style = severities.at(row) == Severity::Fault ? Row::Bad : Row::Plain;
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
        addRows(titles, rows, {}, Size::Small);
    if (first > 0)
        addParagraph(Text::tr("These are the last %1 of %2 entries. The job file has them all.")
                         .arg(limit)
                         .arg(table.rowCount()));
}

void ReportDocument::addFigure(const Figure &figure, const QString &owner)
{
    const auto same = std::ranges::find(m_figures, figure.image, &std::pair<QString, QImage>::second);
    if (same != m_figures.end() && !figure.title.isEmpty())
        return addParagraph(
            withUnit(Text::tr("%1: the same as that of %2.").arg(figure.title, same->first), figure.caption));
    if (!figure.title.isEmpty())
        addHeading(owner.isEmpty() ? figure.title : figure.title + ": " + owner);
    m_figures.append({owner, figure.image});
    add(figure.caption.isEmpty() ? QString() : "<p>" + escaped(figure.caption) + "</p>", figure.image);
}

void ReportDocument::addSignatures(const QStringList &roles)
{
    QString html = "<p style='font-size: 46px'>&nbsp;</p><table width='100%' cellspacing='0'><tr>";
    for (const QString &role : roles)
        html += "<td width='45%' style='border-bottom: none; border-top: 1px solid #1d232b'>" + escaped(role) +
                "</td><td width='5%' style='border-bottom: none'></td>";
    add(html + "</tr></table>");
}

} // namespace fb
