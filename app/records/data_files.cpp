#include "app/records/data_files.h"

#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"

#include <QDir>

namespace fb {
namespace {

constexpr qsizetype fileLimit = 2000;

/// Terminals and loggers give their files any ending, so this goes by what they are not.
bool mayHoldRecords(const QFileInfo &file)
{
    static const QStringList endings{"jpg", "jpeg", "png", "heic", "mp4", "pdf", "docx", "md", "exe", "ini", "db"};
    static const QStringList names{"license", "readme"};
    return !endings.contains(file.suffix(), Qt::CaseInsensitive) && !file.suffix().startsWith("fb") &&
           !names.contains(file.baseName(), Qt::CaseInsensitive);
}

void addFilesIn(const QDir &folder, int levelsBelow, QStringList &paths)
{
    const QFileInfoList files = folder.entryInfoList(QDir::Files, QDir::Name);
    for (const QFileInfo &file : files) {
        if (mayHoldRecords(file))
            paths << file.filePath();
    }
    const QFileInfoList folders =
        folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Name);
    for (const QFileInfo &below : folders) {
        if (levelsBelow > 0 && paths.size() <= fileLimit)
            addFilesIn(below.filePath(), levelsBelow - 1, paths);
    }
}

Result<QStringList> filesAt(const QStringList &paths)
{
    QStringList files;
    for (const QString &path : paths) {
        const qsizetype before = files.size();
        if (QFileInfo(path).isDir())
            addFilesIn(path, 2, files);
        else
            files << path;
        if (files.size() == before)
            return fail(inFile(path, {ErrorKind::InvalidFile, Text::tr("This folder has no CSV or text files.")}));
    }
    files.removeDuplicates();
    if (files.size() > fileLimit)
        return fail(ErrorKind::InvalidFile, Text::tr("These are more than %1 files.").arg(fileLimit));
    return files;
}

Result<QList<SourceFile>> load(const QStringList &paths, const QStringList &named, qint64 sizeLimit)
{
    QList<SourceFile> files;
    qint64 size = 0;
    for (const QString &path : paths) {
        Result<QByteArray> text = readTextFile(path, sizeLimit, Zeros::MarkAsDamage);
        if (!text && (paths.size() == 1 || (named.contains(path) && !QFileInfo::exists(path))))
            return fail(text.error());
        if (!text)
            text.error().message.remove(0, inFile(path, {}).message.size());
        files << SourceFile{QFileInfo(path).fileName(), text.value_or(QByteArray()),
                            text ? std::nullopt : std::optional(text.error())};
        size += files.last().text.size();
        if (files.size() > 1 && size > sizeLimit)
            return fail(ErrorKind::InvalidFile,
                        Text::tr("Together, the files are larger than the limit of %1 MiB.").arg(sizeLimit >> 20));
    }
    return files;
}

} // namespace

Result<OpenedFiles> readDataFiles(const QStringList &paths, const ReadOptions &options, const QString &type)
{
    const Result<QStringList> files = filesAt(paths);
    if (!files)
        return fail(files.error());
    std::optional<Error> refusal;
    for (const InstrumentType &each : catalog()) {
        if (!each.dataFiles || (!type.isEmpty() && type != each.key))
            continue;
        const auto units = load(*files, paths, each.dataFiles->sizeLimit).and_then([&](const QList<SourceFile> &texts) {
            return each.dataFiles->read(texts, options);
        });
        if (units)
            return OpenedFiles{each.key, *units};
        refusal = refusal.value_or(units.error());
    }
    return fail(refusal.value_or(Error{ErrorKind::InvalidFile, Text::tr("This type of instrument writes no files.")}));
}

QString originOf(const UnitFiles &files)
{
    constexpr qsizetype most = 4;
    return files.fileNames.mid(0, most).join(", ") + (files.fileNames.size() > most ? ", …" : "");
}

} // namespace fb
