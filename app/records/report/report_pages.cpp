#include "app/records/report/report_pages.h"

#include "protocols/core/text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextDocument>

namespace fb {
namespace {

constexpr auto styleSheet =
    "body { color: #1d232b; } h1 { font-size: 26px; color: #0b4f96; margin: 0; } h2 { font-size: 17px; color: #0b4f96; "
    "margin: 0 0 3px 0; } h3 { font-size: 12px; margin: 0 0 3px 0; } p { margin: 0; }"
    "table { border-collapse: collapse; } td, th { padding: 3px 6px; border-bottom: 1px solid #d9dee4; } th { "
    "background-color: #e8eef6; color: #0b4f96; }";

constexpr double pageHeight = 985;
constexpr double blockSpacing = 6;
constexpr QSizeF paperMm(210, 297);
constexpr QMarginsF marginsMm(18, 16, 16, 10);

QFont bodyFont()
{
    QFont font;
    font.setPixelSize(10);
    return font;
}

std::shared_ptr<QTextDocument> textOf(const ReportDocument::Block &block, double width = Figure::width)
{
    auto text = std::make_shared<QTextDocument>();
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WordWrap);
    text->setDefaultTextOption(wrapping);
    text->setDefaultFont(bodyFont());
    text->setDefaultStyleSheet(styleSheet);
    text->setUseDesignMetrics(true);
    text->setDocumentMargin(0);
    for (qsizetype index = 0; index < block.inlineImages.size(); ++index)
        text->addResource(QTextDocument::ImageResource, QUrl(QString::number(index)), block.inlineImages.at(index));
    text->setHtml("<body>" + block.html + "</body>");
    text->setTextWidth(width);
    return text;
}

} // namespace

ReportPages::ReportPages(const QList<ReportDocument::Block> &blocks, QString footer) : m_footer(std::move(footer))
{
    for (auto block = blocks.begin(); block != blocks.end();) {
        const auto next = block->onSheet
                              ? std::find_if(block + 1, blocks.end(), [](const auto &each) { return each.newPage; })
                              : block + 1;
        if (block->onSheet)
            placeSheet({block, next});
        else
            place(*block);
        block = next;
    }
}

// Smaller print leaves room for longer lines, so it is laid out anew until it fits.
void ReportPages::placeSheet(const QList<ReportDocument::Block> &blocks)
{
    m_page += int(m_top > 0);
    m_top = pageHeight;
    QList<Piece> pieces;
    double scale = 1;
    for (double top = pageHeight + 1; top > pageHeight && scale > 0.05; scale *= 0.93) {
        pieces.clear();
        top = 0;
        for (const ReportDocument::Block &block : blocks) {
            const std::shared_ptr<QTextDocument> text = textOf(block, Figure::width / scale);
            const double height = block.html.isEmpty() ? 0 : text->size().height();
            pieces << Piece{m_page, top, text, QRectF(0, 0, Figure::width / scale, height), block.image, scale};
            top += scale * (height + block.image.deviceIndependentSize().height() + blockSpacing);
        }
    }
    m_pieces += pieces;
}

void ReportPages::place(const ReportDocument::Block &block)
{
    const std::shared_ptr<QTextDocument> text = textOf(block);
    const double textHeight = block.html.isEmpty() ? 0 : text->size().height();
    const double height = textHeight + block.image.deviceIndependentSize().height();
    const bool splits =
        height > pageHeight / 3 && block.image.isNull() && block.inlineImages.isEmpty() && m_top < pageHeight - 200;
    if (m_top > 0 && (block.newPage || (m_top + height > pageHeight && !splits))) {
        ++m_page;
        m_top = 0;
    }
    if (m_top + height > pageHeight)
        return placeAcrossPages(block.html, text);
    m_pieces << Piece{m_page, m_top, text, QRectF(0, 0, Figure::width, textHeight), block.image};
    m_top += height + blockSpacing;
}

// Qt breaks a long table between its rows and repeats its header, if it is laid out on pages from where it starts.
void ReportPages::placeAcrossPages(const QString &html, const std::shared_ptr<QTextDocument> &text)
{
    text->setHtml(QString("<body><table cellspacing='0' cellpadding='0'><tr><td style='font-size: 1px; "
                          "border-bottom: none; padding: %1px 0 0 0'></td></tr></table>")
                      .arg(int(m_top)) +
                  html + "</body>");
    text->setPageSize(QSizeF(Figure::width, pageHeight));
    for (int part = 0; part < text->pageCount(); ++part)
        m_pieces << Piece{m_page + part, 0, text, QRectF(0, part * pageHeight, Figure::width, pageHeight)};
    m_page += text->pageCount() - 1;
    m_top = text->documentLayout()->blockBoundingRect(text->lastBlock()).bottom() -
            (text->pageCount() - 1) * pageHeight + blockSpacing;
}

void ReportPages::paint(QPainter &painter, int page) const
{
    for (const Piece &piece : m_pieces) {
        if (piece.page != page)
            continue;
        painter.save();
        painter.translate(0, piece.top - piece.part.top());
        painter.scale(piece.scale, piece.scale);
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
    painter.setFont(bodyFont());
    painter.setPen(QColor(0x5B, 0x66, 0x73));
    painter.drawLine(line.topLeft(), line.topRight());
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(m_footer.simplified(), Qt::ElideRight, Figure::width - 110));
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, Text::tr("Page %1 of %2").arg(page + 1).arg(count()));
}

void ReportPages::print(QIODevice &out, const QString &title) const
{
    QPdfWriter pdf(&out);
    pdf.setTitle(title);
    pdf.setCreator("Fieldbench " FIELDBENCH_VERSION);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins(marginsMm, QPageLayout::Millimeter);
    QPainter painter(&pdf);
    painter.scale(double(pdf.width()) / Figure::width, double(pdf.width()) / Figure::width);
    for (int page = 0; page < count(); ++page) {
        if (page > 0)
            pdf.newPage();
        paint(painter, page);
    }
}

QImage ReportPages::picture(int page, int width) const
{
    const double pixelsPerMm = width / paperMm.width();
    QImage image((paperMm * pixelsPerMm).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.translate(marginsMm.left() * pixelsPerMm, marginsMm.top() * pixelsPerMm);
    const double scale = paperMm.shrunkBy(marginsMm).width() * pixelsPerMm / Figure::width;
    painter.scale(scale, scale);
    paint(painter, page);
    painter.end();
    return image;
}

} // namespace fb
