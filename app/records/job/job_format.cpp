#include "app/records/job/job_format.h"

#include "protocols/core/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <cmath>

namespace fb::job {

QStringList schema()
{
    const QString frameColumns =
        "(id INTEGER PRIMARY KEY, port TEXT, time INTEGER, role INTEGER, polling INTEGER, bytes BLOB, bus TEXT)";
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): long statements are split over lines
    const QStringList tables{
        "details (key TEXT PRIMARY KEY, value TEXT)",
        "instruments (id TEXT PRIMARY KEY, type TEXT, name TEXT, model TEXT, serial TEXT, firmware TEXT, simulated "
        "INTEGER, connection TEXT)",
        "layouts (id INTEGER PRIMARY KEY, instrument TEXT, columns TEXT, charted TEXT)",
        "readings (layout INTEGER, time INTEGER, numbers BLOB, flags TEXT, PRIMARY KEY (layout, time)) WITHOUT ROWID",
        "overview (layout INTEGER, time INTEGER, count INTEGER, lowest BLOB, highest BLOB, PRIMARY KEY (layout, time)) "
        "WITHOUT ROWID",
        "settings (instrument TEXT, key TEXT, position INTEGER, label TEXT, section TEXT, as_found TEXT, found_text "
        "TEXT, as_left TEXT, left_text TEXT, PRIMARY KEY (instrument, key))",
        "changes (id INTEGER PRIMARY KEY, instrument TEXT, time INTEGER, kind TEXT, key TEXT, label TEXT, unit TEXT, "
        "old TEXT, new TEXT, status TEXT, detail TEXT)",
        "logs (id INTEGER PRIMARY KEY, instrument TEXT, time INTEGER, key TEXT, label TEXT, content TEXT)",
        "tests (id INTEGER PRIMARY KEY, instrument TEXT, time INTEGER, key TEXT, title TEXT, passed INTEGER, summary "
        "TEXT, content TEXT, verdict TEXT)",
        "events (id INTEGER PRIMARY KEY, instrument TEXT, time INTEGER, key TEXT, text TEXT, advice TEXT)",
        "notes (id INTEGER PRIMARY KEY, instrument TEXT, time INTEGER, text TEXT)",
        "checks (instrument TEXT PRIMARY KEY, time INTEGER, clock_error INTEGER, content TEXT)",
        "photos (id INTEGER PRIMARY KEY, caption TEXT, image BLOB)",
        "ports (port TEXT, connection TEXT, bus TEXT, PRIMARY KEY (port, connection, bus))",
        "frames " + frameColumns,
        "kept_frames " + frameColumns};
    // NOLINTEND(bugprone-suspicious-missing-comma)
    QStringList statements;
    for (const QString &table : tables)
        statements << "CREATE TABLE IF NOT EXISTS " + table;
    return statements << QString("PRAGMA application_id = %1").arg(applicationId)
                      << QString("PRAGMA user_version = %1").arg(version);
}

qint64 boundedTime(qint64 milliseconds)
{
    return std::clamp<qint64>(milliseconds, 0, qint64(1) << 48);
}

qint64 boundedSpan(qint64 seconds)
{
    constexpr qint64 longest = qint64(1) << 34;
    return std::clamp(seconds, -longest, longest);
}

QString encodeValue(const Value &value)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{value.toJson()}).toJson(QJsonDocument::Compact))
        .mid(1)
        .chopped(1);
}

Value decodeValue(const QString &json)
{
    bool isNumber = false;
    if (const double number = json.toDouble(&isNumber); isNumber && std::isfinite(number))
        return number;
    return Value::fromJson(QJsonDocument::fromJson('[' + json.toUtf8() + ']').array().at(0));
}

QJsonObject valuesJson(const Values &values)
{
    QJsonObject object;
    for (auto entry = values.begin(); entry != values.end(); ++entry)
        object[entry.key()] = entry->toJson();
    return object;
}

Values valuesIn(const QJsonValue &json)
{
    Values values;
    const QJsonObject object = json.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        values[entry.key()] = Value::fromJson(entry.value());
    return values;
}

QJsonObject tableJson(const Table &table)
{
    QJsonArray columns;
    for (const Column &column : table.columns)
        columns << QJsonObject{{"key", column.key},
                               {"label", column.label},
                               {"unit", column.unit},
                               {"decimals", column.decimals},
                               {"text", column.isText}};
    QJsonArray rows;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QJsonArray cells{table.times.at(row) == Table::noTime ? QJsonValue() : QJsonValue(table.times.at(row))};
        for (qsizetype column = 0; column < table.columns.size(); ++column) {
            const Value cell = table.cell(row, column);
            cells << (cell.number() ? QJsonValue(*cell.number()) : cell.toJson());
        }
        rows << cells;
    }
    const QString note =
        table.incomplete
            ? (table.note + ' ' + Text::tr("The log is incomplete.") + ' ' + table.incomplete->message).trimmed()
            : table.note;
    return {{"stamps", QStringList{"none", "utc", "wall"}.at(int(table.stamps))},
            {"columns", columns},
            {"rows", rows},
            {"note", note},
            {"foreign", table.foreign}};
}

QString encodeTable(const Table &table)
{
    return QString::fromUtf8(QJsonDocument(tableJson(table)).toJson(QJsonDocument::Compact));
}

Table decodeTable(const QString &json)
{
    return tableIn(QJsonDocument::fromJson(json.toUtf8()).object());
}

Table tableIn(const QJsonObject &root)
{
    const QString stamps = root.value("stamps").toString();
    Table table{.stamps = stamps == "utc"    ? Table::Stamps::Utc
                          : stamps == "wall" ? Table::Stamps::Wall
                                             : Table::Stamps::None,
                .note = root.value("note").toString(),
                .foreign = root.value("foreign").toBool()};
    const QJsonArray columns = root.value("columns").toArray();
    for (const auto &entry : columns) {
        const QJsonObject column = entry.toObject();
        table.columns << Column{column.value("key").toString(), column.value("label").toString(),
                                column.value("unit").toString(), std::clamp(column.value("decimals").toInt(), -1, 15),
                                column.value("text").toBool()};
    }
    const QJsonArray rows = root.value("rows").toArray();
    for (const auto &entry : rows) {
        const QJsonArray row = entry.toArray();
        QList<Value> cells;
        for (qsizetype index = 1; index < row.size(); ++index)
            cells << Value::fromJson(row.at(index));
        const qint64 time = row.at(0).toInteger(-1);
        table.append(time < 0 || time > (qint64(1) << 48) ? Table::noTime : time, cells);
    }
    return table;
}

QByteArray encodeNumbers(const QList<double> &numbers)
{
    QByteArray blob(8 * numbers.size(), 0);
    qToLittleEndian<quint64>(numbers.constData(), numbers.size(), blob.data());
    return blob;
}

double numberAt(const QByteArray &blob, qsizetype index)
{
    return 8 * index + 8 <= blob.size() ? qFromLittleEndian<double>(blob.constData() + 8 * index) : std::nan("");
}

} // namespace fb::job
