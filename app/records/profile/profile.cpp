#include "app/records/profile/profile.h"

#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace fb {
namespace {

bool belongsInProfile(const Setting &setting)
{
    return !setting.secret && !setting.readOnly && !setting.service && setting.scope != Setting::Scope::Runtime;
}

Failure badProfile(const QString &message, const QString &advice = {})
{
    return fail(ErrorKind::InvalidFile, message, advice);
}

Result<Values> settingsIn(const QJsonObject &object, const QByteArray &json)
{
    Values values;
    const QString text = QString::fromUtf8(json);
    const qsizetype start = text.indexOf("\"settings\"");
    const QString section = text.mid(start, text.indexOf('}', start) - start);
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        if (values.size() == 1000)
            return badProfile(Text::tr("It has more than 1000 settings."));
        values[entry.key()] = Value::fromJson(entry.value());
        if (values.value(entry.key()).isNull())
            return badProfile(Text::tr("“%1” must be a number or a name in quotes.").arg(entry.key().left(60)));
        // The JSON parser would keep one of the two without a word.
        if (section.count(QRegularExpression('"' + QRegularExpression::escape(entry.key()) + R"("\s*:)")) > 1)
            return badProfile(Text::tr("“%1” is there twice.").arg(entry.key().left(60)));
    }
    return values;
}

Result<QStringList> untickedIn(const QJsonValue &list, const Values &settings)
{
    if (!list.isUndefined() && !list.isArray())
        return badProfile(Text::tr("“unticked” must be a list of keys."));
    QStringList keys;
    const QJsonArray entries = list.toArray();
    for (const auto &entry : entries) {
        keys << entry.toString();
        if (!settings.contains(keys.last()))
            return unknownKey(keys.last(), settings.keys());
    }
    return keys;
}

} // namespace

Profile Profile::of(const Instrument &instrument)
{
    Profile profile{instrument.type().key, instrument.monitor().identity().value_or(Identity())};
    for (const Setting &setting : instrument.settings().table()) {
        const Value value = instrument.settings().values().value(setting.key);
        if (belongsInProfile(setting) && !value.isNull() && setting.accept(value))
            profile.settings[setting.key] = value;
    }
    return profile;
}

std::optional<QString> Profile::omissions(const Instrument &instrument)
{
    const Values saved = of(instrument).settings;
    QStringList left;
    for (const Setting &setting : instrument.settings().table()) {
        const Value value = instrument.settings().values().value(setting.key);
        if (belongsInProfile(setting) && !value.isNull() && !saved.contains(setting.key))
            left << setting.label + " (" + setting.display(value) + ')';
    }
    QStringList sentences;
    if (!left.isEmpty())
        sentences
            << Text::tr("Left out of the profile, since such a value cannot be written: %1.").arg(left.join(", "));
    if (instrument.connection().listenOnly)
        sentences << Text::tr("The connection only listens, so the profile has only what the other master has read.");
    if (const QStringList gaps = instrument.settings().gaps().keys(); !gaps.isEmpty())
        sentences << Text::tr("Left out of the profile, since this unit does not give them: %1.").arg(gaps.join(", "));
    return sentences.isEmpty() ? std::nullopt : std::optional(sentences.join(' '));
}

Settings Profile::table() const
{
    const auto known = instrumentType(type);
    return known ? (*known)->settings(settings) : Settings();
}

bool Profile::isAppliedUnasked(const Setting &setting) const
{
    return setting.scope == Setting::Scope::Shared && !unticked.contains(setting.key);
}

Result<Done> Profile::checkType(const QString &instrumentType) const
{
    if (type == instrumentType)
        return Done{};
    return badProfile(Text::tr("The profile is for the type “%1”, not “%2”.").arg(type, instrumentType));
}

bool looksLikeProfile(const QByteArray &text)
{
    return text.trimmed().startsWith('{') && text.contains("\"fieldbench-profile\"");
}

Result<Profile> Profile::parse(const QByteArray &json)
{
    const Result<QJsonObject> parsed = parseJsonObject(json);
    if (!parsed)
        return fail(parsed.error());
    const QJsonObject &root = *parsed;
    const int found = root.value("version").toInt();
    if (root.value("format").toString() != "fieldbench-profile" || found < 1)
        return badProfile(Text::tr("This is not a Fieldbench profile."));
    if (found > version)
        return newerFormat(found, version);
    const QStringList known{"format",   "version", "instrument", "model",   "serial",
                            "firmware", "note",    "settings",   "unticked"};
    const QStringList keys = root.keys();
    for (const QString &key : keys) {
        if (!known.contains(key))
            return unknownKey(key, known);
    }
    if (!root.value("settings").isObject())
        return badProfile(Text::tr("The profile has no settings."));
    if (const auto type = instrumentType(root.value("instrument").toString()); !type)
        return fail(type.error());

    const Result<Values> values = settingsIn(root.value("settings").toObject(), json);
    if (!values)
        return fail(values.error());
    const Result<QStringList> unticked = untickedIn(root.value("unticked"), *values);
    if (!unticked)
        return fail(unticked.error());
    Profile profile{
        root.value("instrument").toString(),
        {root.value("model").toString(), root.value("serial").toString(), root.value("firmware").toString()},
        *values,
        *unticked,
        root.value("note").toString()};
    Settings table = profile.table();
    table.removeIf([](const Setting &setting) { return !belongsInProfile(setting); });
    const Result<Values> accepted = acceptAll(table, *values);
    if (!accepted)
        return fail(accepted.error());
    profile.settings = *accepted;
    return profile;
}

Result<Profile> Profile::load(const QString &path)
{
    return readTextFile(path, sizeLimit).and_then([&path](const QByteArray &json) {
        return parse(json).map_error([&path](const Error &error) { return inFile(path, error); });
    });
}

QByteArray Profile::toJson() const
{
    QJsonObject values;
    for (auto entry = settings.begin(); entry != settings.end(); ++entry)
        values[entry.key()] = entry.value().toJson();
    QJsonObject root{{"format", "fieldbench-profile"},
                     {"version", unticked.isEmpty() ? 1 : version},
                     {"instrument", type},
                     {"model", source.model},
                     {"serial", source.serial},
                     {"firmware", source.firmware},
                     {"settings", values}};
    if (!unticked.isEmpty())
        root["unticked"] = QJsonArray::fromStringList(unticked);
    if (!note.isEmpty())
        root["note"] = note;
    return QJsonDocument(root).toJson();
}

Result<QList<Difference>> compareProfiles(const Profile &left, const Profile &right)
{
    if (const auto same = right.checkType(left.type); !same)
        return fail(same.error());
    QList<Difference> rows;
    const Settings table = right.table();
    for (const Setting &setting : table) {
        if (left.settings.contains(setting.key) || right.settings.contains(setting.key))
            rows << Difference{setting, left.settings.value(setting.key), right.settings.value(setting.key)};
    }
    return rows;
}

} // namespace fb
