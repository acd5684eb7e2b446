#pragma once

#include "protocols/model/annotations.h"
#include "protocols/model/settings_sheet.h"

#include <QJsonObject>

#include <functional>

namespace fb {

enum class DateOrder { Unknown, DayFirst, MonthFirst };

struct SourceFile
{
    QString name;
    QByteArray text;              ///< UTF-8.
    std::optional<Error> failure; ///< Why there is no text.
};

struct ReadOptions
{
    DateOrder order = DateOrder::Unknown;
    QString unit; ///< The name of the one that is wanted, if the files are of several.
};

/// All that some files hold about one unit.
struct UnitFiles
{
    QString name; ///< What tells it from the others in these files: its serial number, if that is known.
    Identity identity;
    QStringList fileNames;
    QMap<QString, Table> logs;    ///< As downloads would give them.
    QList<SettingsSheet> reports; ///< Oldest first.
    Table problems;               ///< What was passed over, by file and line.
    QStringList notes;            ///< What a reader must know, with the first of the problems.

    /// Those of its latest report, if it has any.
    [[nodiscard]] Values reportedSettings() const { return reports.isEmpty() ? Values() : reports.last().values; }

    /// Those of the first report from `stamp` on, or else of the latest.
    [[nodiscard]] Values reportedSettingsAt(qint64 stamp) const;

    /// Tells units without a serial number apart, also where their files have the same name. It stays as a file grows.
    [[nodiscard]] QString fingerprint() const;

    /// Its name and the span of its records, to choose it by.
    [[nodiscard]] QString description() const;
};

/// Something that is worked out from a unit's files. Each is a command of the command line.
struct FileTool
{
    struct Option
    {
        QString name;
        QString help;
        QString valueName; ///< Empty for a switch.
    };

    /// The values of those that were given. A switch has none.
    using Options = QMap<QString, QStringList>;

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
    /// What it tells `unit` goes into the job, if there is one.
    std::function<Result<Output>(const UnitFiles &files, const Options &options, FiledUnit &unit)> run;
};

/// The files that a kind of instrument writes.
struct DataFileFormat
{
    qint64 sizeLimit = 0; ///< Of all files that are read together.
    /// Yields several units only where the user must choose. Fails with AmbiguousDate where the order is Unknown and no
    /// date shows it.
    std::function<Result<QList<UnitFiles>>(const QList<SourceFile> &files, const ReadOptions &options)> read;
    QList<FileTool> tools;
};

} // namespace fb
