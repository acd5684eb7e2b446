#pragma once

#include "protocols/model/observation.h"

#include <QImage>
#include <QVariantMap>

namespace fb {

/// A picture for a report.
struct Figure
{
    QString title;
    QImage image;
    QString caption;

    /// In device-independent pixels. The image has more, to print sharply.
    static constexpr int width = 680;
    static constexpr int usualHeight = 190;
    static constexpr int lowHeight = 120;

    static QImage blank(int height);
};

/// One chart for each unit among the columns named by `keys`. `notes` become marks.
QList<Figure> trendFigures(const Table &trend, const QStringList &keys, const Table &notes = {},
                           int height = Figure::usualHeight);

/// A piece of a report. Whatever is empty is left out.
struct ReportPart
{
    QString heading;
    QList<Figure> figures;
    QString text;
    Table table;
};

/// By the key of the log that they show.
using LogParts = QMap<QString, QList<ReportPart>>;

/// What a job knows of one instrument.
struct Visit
{
    Values found;
    Values left;
    QMap<QString, Table> logs;
    QVariantMap preferences; ///< The user's, so that a report draws what the window did.
    QMap<QString, QString> annotations;
    QList<Peer> peers;
};

} // namespace fb
