#include "app/records/text_file.h"

#include "protocols/core/text.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStringDecoder>

namespace fb {

namespace {

/// With a question mark for each run of zeros, unless there are so many that it is no text.
QByteArray withZerosMarked(const QByteArray &text)
{
    QByteArrayList pieces;
    for (qsizetype from = 0; from < text.size();) {
        const qsizetype zero = text.indexOf('\0', from);
        pieces << text.mid(from, zero < 0 ? -1 : zero - from);
        if (pieces.size() > 10 + text.size() / 5000)
            return text;
        from = zero < 0
                   ? text.size()
                   : std::find_if(text.begin() + zero, text.end(), [](char c) { return c != '\0'; }) - text.begin();
    }
    return pieces.join('?');
}

} // namespace

Result<QByteArray> toUtf8(const QByteArray &bytes, Zeros zeros)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    // Without a mark, wide encodings show by the zeros beside the first ASCII characters.
    if (!encoding && bytes.size() >= 4 && bytes.left(4).count('\0') >= 2) {
        const bool wide = bytes.left(4).count('\0') == 3;
        encoding = bytes.at(0) == 0 ? (wide ? QStringConverter::Utf32BE : QStringConverter::Utf16BE)
                   : wide           ? QStringConverter::Utf32LE
                                    : QStringConverter::Utf16LE;
    }
    QByteArray text = bytes;
    if (encoding.value_or(QStringConverter::Utf8) != QStringConverter::Utf8)
        text = QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();
    else if (!bytes.isValidUtf8())
        text = QString::fromLatin1(bytes.mid(encoding ? 3 : 0)).toUtf8();
    while (text.startsWith("\xEF\xBB\xBF"))
        text.remove(0, 3);
    while (text.endsWith('\0') || text.endsWith('\x1a'))
        text.chop(1);
    if (text.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        return fail(ErrorKind::InvalidFile, Text::tr("This is a workbook or an archive, not text."),
                    Text::tr("Save it as CSV."));
    if (zeros == Zeros::MarkAsDamage && text.contains('\0'))
        text = withZerosMarked(text);
    if (text.contains('\0'))
        return fail(ErrorKind::InvalidFile, Text::tr("This is not a text file."));
    return text;
}

Result<QByteArray> readTextFile(const QString &path, qint64 limit, Zeros zeros)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(inFile(path, {ErrorKind::InvalidFile, file.errorString() + '.'}));
    QByteArray bytes;
    bytes.reserve(std::min(file.size(), limit));
    // In pieces, since a pipe or a device does not tell its size.
    while (file.size() <= limit && bytes.size() <= limit) {
        const QByteArray piece = file.read(1 << 20);
        if (piece.isEmpty())
            break;
        bytes += piece;
    }
    if (file.size() > limit || bytes.size() > limit)
        return fail(inFile(
            path, {ErrorKind::InvalidFile, Text::tr("It is larger than the limit of %1 MiB.").arg(limit >> 20)}));
    if (bytes.isEmpty())
        return fail(inFile(path, {ErrorKind::InvalidFile, Text::tr("The file is empty.")}));
    return toUtf8(bytes, zeros).map_error([&path](const Error &error) { return inFile(path, error); });
}

Result<Done> writeFile(const QString &path, const std::function<Result<Done>(QIODevice &)> &write)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        if (auto written = write(file); !written)
            return written;
        if (file.commit())
            return Done{};
    }
    return fail(ErrorKind::Storage,
                Text::tr("Cannot write %1: %2.").arg(QDir::toNativeSeparators(path), file.errorString()),
                Text::tr("Check the folder and the free space."));
}

Result<Done> writeFile(const QString &path, const QByteArray &bytes)
{
    return writeFile(path, [&bytes](QIODevice &file) {
        file.write(bytes);
        return Result<Done>();
    }); // a failed write fails the commit
}

Result<Done> checkMayReplace(const QString &path, const QString &refusal, bool (*isSameKind)(const QByteArray &start))
{
    if (!QFileInfo(path).isFile() || QFileInfo(path).size() == 0)
        return Done{};
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(1 << 20) : QByteArray();
    if (isSameKind(toUtf8(start).value_or(start)))
        return Done{};
    const bool isJob = start.startsWith("SQLite format 3");
    return fail(inFile(path, {ErrorKind::InvalidValue,
                              isJob ? Text::tr("This is a job file, so it was not replaced.") : refusal,
                              Text::tr("Choose another name.")}));
}

Error inFile(const QString &path, Error error)
{
    error.message = QDir::toNativeSeparators(path) + ": " + error.message;
    return error;
}

Result<QJsonObject> parseJsonObject(const QByteArray &json)
{
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(json, &error).object();
    if (error.error == QJsonParseError::NoError)
        return root;
    return fail(ErrorKind::InvalidFile, Text::tr("Line %1: %2")
                                            .arg(json.left(error.offset).count('\n') + 1)
                                            .arg(Text::tr("This is not valid JSON (%1).").arg(error.errorString())));
}

Failure newerFormat(int found, int known)
{
    return fail(ErrorKind::InvalidFile,
                Text::tr("It has format version %1, and this Fieldbench knows up to %2.").arg(found).arg(known),
                Text::tr("Open it with a newer Fieldbench."));
}

} // namespace fb
