#pragma once

#include "protocols/model/table.h"

#include <QJsonObject>

#include <functional>

namespace fb {

enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// Something that is worked out from the records of a data file. Each is a command of the command line.
struct FileTool
{
    struct Option
    {
        QString name;
        QString help;
        QString valueName; ///< Empty for a switch.
    };

    /// Either a table, or figures.
    struct Output
    {
        std::optional<Table> table;
        QJsonObject figures;
        QList<QStringList> lines; ///< The figures for people.
        QString remark;
    };

    QString key;
    QString help;
    QList<Option> options;
    /// `options` holds those that were given.
    std::function<Result<Output>(const Table &records, const QMap<QString, QString> &options)> run;
};

/// The files that a kind of instrument logs into.
struct DataFileFormat
{
    qint64 sizeLimit = 0;
    /// From UTF-8 text. Fails with AmbiguousDate where the order is Unknown and no date shows it.
    std::function<Result<Table>(const QByteArray &text, DateOrder order)> read;
    QList<FileTool> tools;
};

} // namespace fb
