#include "app/records/job/seen_format.h"

#include "app/records/job/job_format.h"
#include "protocols/model/finding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::job {
namespace {

constexpr qsizetype seenLimit = 4 << 20;

template <class T, class F>
QJsonArray arrayOf(const QList<T> &items, F encode)
{
    QJsonArray array;
    for (const T &item : items)
        array << encode(item);
    return array;
}

template <class F>
auto listIn(const QJsonValue &json, F decode)
{
    QList<decltype(decode(QJsonObject()))> items;
    const QJsonArray array = json.toArray();
    for (const auto &entry : array)
        items << decode(entry.toObject());
    return items;
}

QJsonValue timeJson(const QDateTime &time)
{
    return time.isValid() ? QJsonValue(time.toMSecsSinceEpoch()) : QJsonValue();
}

QDateTime timeIn(const QJsonValue &json)
{
    return json.isDouble() ? QDateTime::fromMSecsSinceEpoch(boundedTime(json.toInteger()), Qt::UTC) : QDateTime();
}

QJsonValue secondsJson(std::optional<qint64> seconds)
{
    return seconds ? QJsonValue(*seconds) : QJsonValue();
}

std::optional<qint64> secondsIn(const QJsonValue &json)
{
    return json.isDouble() ? std::optional(boundedSpan(json.toInteger())) : std::nullopt;
}

QJsonValue clockJson(const std::optional<ClockError> &error)
{
    return error ? QJsonValue(QJsonObject{{"error", secondsJson(error->seconds)}}) : QJsonValue();
}

std::optional<ClockError> clockIn(const QJsonValue &json)
{
    return json.isObject() ? std::optional(ClockError{secondsIn(json["error"])}) : std::nullopt;
}

QJsonObject textsJson(const QMap<QString, QString> &texts)
{
    QJsonObject object;
    for (auto entry = texts.begin(); entry != texts.end(); ++entry)
        object[entry.key()] = entry.value();
    return object;
}

QMap<QString, QString> textsIn(const QJsonValue &json)
{
    QMap<QString, QString> texts;
    const QJsonObject object = json.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        texts[entry.key()] = entry.value().toString();
    return texts;
}

QJsonObject readingJson(const Reading &reading)
{
    const auto sampleJson = [](const Sample &sample) {
        return QJsonObject{{"key", sample.channel.key},
                           {"unit", sample.channel.unit},
                           {"decimals", sample.channel.decimals},
                           {"value", Value(sample.value).toJson()},
                           {"flags", QJsonArray::fromStringList(sample.flags)}};
    };
    const auto conditionJson = [](const Notice &notice) {
        return QJsonObject{{"key", notice.key},
                           {"severity", nameOf(notice.severity)},
                           {"text", notice.text},
                           {"advice", notice.advice}};
    };
    return {{"time", timeJson(reading.time)},
            {"samples", arrayOf(reading.samples, sampleJson)},
            {"conditions", arrayOf(reading.conditions, conditionJson)}};
}

Reading readingIn(const QJsonValue &json)
{
    const auto sampleIn = [](const QJsonObject &sample) {
        return Sample{
            {sample["key"].toString(), {}, sample["unit"].toString(), std::clamp(sample["decimals"].toInt(), -1, 15)},
            Value::fromJson(sample["value"]).number(),
            sample["flags"].toVariant().toStringList()};
    };
    const auto conditionIn = [](const QJsonObject &notice) {
        const Severity severity = notice["severity"] == "fault"     ? Severity::Fault
                                  : notice["severity"] == "warning" ? Severity::Warning
                                                                    : Severity::Info;
        return Notice{severity, notice["key"].toString(), notice["text"].toString(), notice["advice"].toString()};
    };
    return {timeIn(json["time"]), listIn(json["samples"], sampleIn), listIn(json["conditions"], conditionIn)};
}

QJsonValue eventSettingsJson(const EventSettings &kept)
{
    return kept.stamp == Table::noTime ? QJsonValue()
                                       : QJsonObject{{"stamp", kept.stamp}, {"settings", valuesJson(kept.values)}};
}

EventSettings eventSettingsIn(const QJsonValue &json)
{
    return {json["stamp"].toInteger(Table::noTime), valuesIn(json["settings"])};
}

QJsonObject pastJson(const Past &past)
{
    QJsonObject moments;
    for (auto moment = past.moments.begin(); moment != past.moments.end(); ++moment)
        moments[QString::number(moment.key())] = timeJson(*moment);
    QJsonObject checksPassed;
    for (auto check = past.checksPassed.begin(); check != past.checksPassed.end(); ++check)
        checksPassed[check.key()] = timeJson(*check);
    const auto commandJson = [](const JournalEntry &entry) {
        return QJsonObject{
            {"time", timeJson(entry.time)}, {"kind", nameOf(entry.kind)}, {"key", entry.key},
            {"old", entry.from.toJson()},   {"new", entry.to.toJson()},   {"status", nameOf(entry.status)}};
    };
    const auto testJson = [](const TestResult &test) {
        return QJsonObject{{"time", timeJson(test.time)},
                           {"key", test.key},
                           {"title", test.title},
                           {"passed", test.passed},
                           {"rows", encodeTable(test.details)}};
    };
    const auto periodJson = [](const ClockPeriod &period) {
        return QJsonObject{{"until", timeJson(period.until)},
                           {"error", secondsJson(period.error.seconds)},
                           {"utc_offset", secondsJson(period.utcOffset)}};
    };
    return {{"time", timeJson(past.time)},
            {"settings", valuesJson(past.settings)},
            {"commands", arrayOf(past.commands, commandJson)},
            {"events", encodeTable(past.events)},
            {"tests", arrayOf(past.tests, testJson)},
            {"moments", moments},
            {"at_last_event", eventSettingsJson(past.atLastEvent)},
            {"clocks", arrayOf(past.clocks, periodJson)},
            {"checks_passed", checksPassed},
            {"annotations", textsJson(past.annotations)}};
}

Past pastIn(const QJsonValue &json)
{
    const auto commandIn = [](const QJsonObject &entry) {
        return JournalEntry{.time = timeIn(entry["time"]),
                            .kind = journalKindNamed(entry["kind"].toString()),
                            .key = entry["key"].toString(),
                            .from = Value::fromJson(entry["old"]),
                            .to = Value::fromJson(entry["new"]),
                            .status = changeStatusNamed(entry["status"].toString()).value_or(ChangeStatus::Unknown)};
    };
    const auto testIn = [](const QJsonObject &test) {
        return TestResult{.key = test["key"].toString(),
                          .title = test["title"].toString(),
                          .passed = test["passed"].toBool(),
                          .details = decodeTable(test["rows"].toString()),
                          .time = timeIn(test["time"])};
    };
    const auto periodIn = [](const QJsonObject &period) {
        return ClockPeriod{timeIn(period["until"]), {secondsIn(period["error"])}, secondsIn(period["utc_offset"])};
    };
    QMap<qint64, QDateTime> moments;
    const QJsonObject byStamp = json["moments"].toObject();
    for (auto moment = byStamp.begin(); moment != byStamp.end(); ++moment) {
        if (moment->isDouble())
            moments[moment.key().toLongLong()] = timeIn(*moment);
    }
    QMap<QString, QDateTime> checksPassed;
    const QJsonObject byCheck = json["checks_passed"].toObject();
    for (auto check = byCheck.begin(); check != byCheck.end(); ++check)
        checksPassed[check.key()] = timeIn(*check);
    return {timeIn(json["time"]),
            valuesIn(json["settings"]),
            listIn(json["commands"], commandIn),
            decodeTable(json["events"].toString()),
            listIn(json["tests"], testIn),
            moments,
            eventSettingsIn(json["at_last_event"]),
            listIn(json["clocks"], periodIn),
            checksPassed,
            textsIn(json["annotations"])};
}

} // namespace

QString encodeSeen(const Seen &seen)
{
    const QJsonObject root{{"reading", readingJson(seen.reading)},
                           {"facts", valuesJson(seen.survey.facts)},
                           {"events", encodeTable(seen.survey.events)},
                           {"earlier_events", encodeTable(seen.earlierEvents)},
                           {"utc_offset", secondsJson(seen.survey.utcOffset)},
                           {"gaps", QJsonArray::fromStringList(seen.survey.gaps)},
                           {"clock", clockJson(seen.clock)},
                           {"clock_found", clockJson(seen.clockFound)},
                           {"clock_set", timeJson(seen.clockSet)},
                           {"restarted", timeJson(seen.restarted)},
                           {"checked", timeJson(seen.checked)},
                           {"silent", seen.isSilent},
                           {"at_last_event", eventSettingsJson(seen.atLastEvent)},
                           {"past", seen.past ? QJsonValue(pastJson(*seen.past)) : QJsonValue()},
                           {"accepted", textsJson(seen.accepted)}};
    return QString::fromUtf8(QJsonDocument(root).toJson(QJsonDocument::Compact));
}

Seen decodeSeen(const QString &json)
{
    const QJsonObject root = json.size() > seenLimit ? QJsonObject() : QJsonDocument::fromJson(json.toUtf8()).object();
    return {.reading = readingIn(root["reading"]),
            .survey = {valuesIn(root["facts"]), decodeTable(root["events"].toString()), secondsIn(root["utc_offset"]),
                       root["gaps"].toVariant().toStringList()},
            .clock = clockIn(root["clock"]),
            .clockFound = clockIn(root["clock_found"]),
            .clockSet = timeIn(root["clock_set"]),
            .restarted = timeIn(root["restarted"]),
            .checked = timeIn(root["checked"]),
            .isSilent = root["silent"].toBool(),
            .atLastEvent = eventSettingsIn(root["at_last_event"]),
            .past = root["past"].isObject() ? std::optional(pastIn(root["past"])) : std::nullopt,
            .accepted = textsIn(root["accepted"]),
            .earlierEvents = decodeTable(root["earlier_events"].toString())};
}

} // namespace fb::job
