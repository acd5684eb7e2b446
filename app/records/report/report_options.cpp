#include "app/records/report/report_options.h"

#include "app/records/text_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QPainter>

namespace fb {

Settings reportSections()
{
    return {{"tests", Text::tr("Tests")},   {"changes", Text::tr("Changes and commands")},
            {"charts", Text::tr("Charts")}, {"logs", Text::tr("Logs")},
            {"events", Text::tr("Events")}, {"matrix", Text::tr("Settings side by side")},
            {"photos", Text::tr("Photos")}, {"settings", Text::tr("Unchanged settings")}};
}

Result<QByteArray> loadPicture(const QString &path, PictureUse use)
{
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    QImage image = reader.read(); // Qt refuses one that would take more than 128 MiB
    if (image.isNull())
        return fail(
            inFile(path, {ErrorKind::InvalidFile, Text::tr("The picture cannot be read: %1.").arg(reader.errorString()),
                          Text::tr("Use a JPEG or PNG file.")}));
    const int longest = use == PictureUse::Logo ? 800 : 1600;
    if (std::max(image.width(), image.height()) > longest)
        image = image.scaled(longest, longest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    QImage onPaper(image.size(), QImage::Format_RGB32);
    onPaper.fill(Qt::white);
    QPainter(&onPaper).drawImage(onPaper.rect(), image);
    QBuffer out;
    if (!onPaper.save(&out, use == PictureUse::Logo ? "PNG" : "JPEG"))
        return fail(
            inFile(path, {ErrorKind::InvalidFile, Text::tr("The picture cannot be read: %1.").arg(out.errorString())}));
    return out.data();
}

Result<Photo> loadPhoto(const QString &path)
{
    return loadPicture(path, PictureUse::Photo).map([&path](const QByteArray &image) {
        return Photo{0, QFileInfo(path).completeBaseName(), image};
    });
}

} // namespace fb
