#include "app/records/standards_file.h"

#include "app/records/text_file.h"
#include "protocols/core/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

namespace fb {

QJsonArray standardsJson(const Standards &standards)
{
    QJsonArray array;
    for (const ReferenceStandard &standard : standards) {
        QJsonObject object;
        const Values values = standard.values();
        for (auto entry = values.begin(); entry != values.end(); ++entry)
            object[entry.key()] = entry->toString();
        array << object;
    }
    return array;
}

Result<Standards> standardsIn(const QJsonArray &array)
{
    if (array.size() > StandardsFile::countLimit)
        return fail(ErrorKind::InvalidFile,
                    Text::tr("The list takes at most %1 standards.").arg(StandardsFile::countLimit));
    Standards standards;
    for (const auto &item : array) {
        Values values;
        const QJsonObject object = item.toObject();
        for (auto entry = object.begin(); entry != object.end(); ++entry)
            values[entry.key()] = Value::fromJson(entry.value());
        const Result<ReferenceStandard> standard = ReferenceStandard::from(values);
        if (!standard)
            return fail(ErrorKind::InvalidFile,
                        Text::tr("Standard %1: %2").arg(standards.size() + 1).arg(standard.error().text()));
        if (standardsWith(standards, {standard->serial}))
            return fail(ErrorKind::InvalidFile, Text::tr("“%1” is there twice.").arg(standard->serial));
        standards << *standard;
    }
    return standards;
}

QString StandardsFile::usualPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/fieldbench/standards.json";
}

Result<Standards> StandardsFile::parse(const QByteArray &json)
{
    const Result<QJsonObject> root = parseJsonObject(json);
    if (!root)
        return fail(root.error());
    const int found = root->value("version").toInt();
    const bool isOurs = root->value("format").toString() == "fieldbench-standards";
    if (isOurs && found > version)
        return newerFormat(found, version);
    if (!isOurs || found < 1 || !root->value("standards").isArray())
        return fail(ErrorKind::InvalidFile, Text::tr("This is not a list of reference standards."));
    return standardsIn(root->value("standards").toArray());
}

QByteArray StandardsFile::toJson(const Standards &standards)
{
    return QJsonDocument(QJsonObject{{"format", "fieldbench-standards"},
                                     {"version", version},
                                     {"standards", standardsJson(standards)}})
        .toJson();
}

Result<Standards> StandardsFile::load(const QString &path)
{
    if (!QFileInfo::exists(path))
        return Standards();
    return readTextFile(path, sizeLimit).and_then([&path](const QByteArray &json) {
        return parse(json).map_error([&path](const Error &error) { return inFile(path, error); });
    });
}

Result<Done> StandardsFile::save(const QString &path, const Standards &standards)
{
    const QByteArray json = toJson(standards);
    return load(path).and_then([&json](const Standards &) { return parse(json); }).and_then([&](const Standards &) {
        QDir().mkpath(QFileInfo(path).absolutePath());
        return writeFile(path, json);
    });
}

} // namespace fb
