#pragma once

#include "app/records/job/job_reader.h"

#include <QVariantMap>

namespace fb {

struct ReportOptions
{
    QStringList units;   ///< Each by its id in the job, its tag, its name or its serial number. Empty for all.
    QStringList without; ///< The keys of the sections to leave out. Page 1 is always there.
    QString company;     ///< A few lines.
    QByteArray logo;
    QList<Photo> photos;       ///< Besides those of the job.
    QVariantMap preferences;   ///< The user's, so that a report draws what the window did.
    bool certificates = false; ///< A page for each test, at the end.

    [[nodiscard]] bool has(const QString &section) const { return !without.contains(section); }
};

/// Their keys and labels.
Settings reportSections();

enum class PictureUse { Logo, Photo };
/// Upright, and no larger than print needs: a logo as PNG, a photo as JPEG.
Result<QByteArray> loadPicture(const QString &path, PictureUse use);
/// With its file's name as the caption.
Result<Photo> loadPhoto(const QString &path);

} // namespace fb
