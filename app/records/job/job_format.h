#pragma once

#include "protocols/model/table.h"

class QJsonObject;

/// What the writer and the reader of job files agree on.
namespace fb::job {

constexpr int version = 2;
/// This version added the tables `checks` and `photos`, and changed nothing else. So schema() also migrates.
constexpr int firstWithChecks = 2;
constexpr int applicationId = 0x46424A42; ///< "FBJB"
/// A job keeps this many polling frames, and as many others.
constexpr qint64 frameLimit = 20'000;
constexpr qint64 overviewStep = 60'000; ///< Milliseconds.

/// In `details`: "yes" from the moment a recorder opens the file, "no" once it has closed it in order.
inline const QString recordingKey = "recording";

/// In `details`: that of the computer on which the job was started.
inline const QString utcOffsetKey = "utc_offset_minutes";

/// In `details`, this begins the key of each of an instrument's annotations.
inline QString annotationPrefix(const QString &instrument)
{
    return "annotation|" + instrument + "||";
}

/// In `details`: the remark with which it was accepted that this detail stays empty.
inline QString acceptedKey(const QString &detail)
{
    return "accepted|" + detail;
}

/// In `details`, before the tag of a unit that gave no answer.
constexpr QLatin1String unansweredPrefix("unanswered|");

QStringList schema();
/// A stored time, within what a date can hold.
qint64 boundedTime(qint64 milliseconds);

/// The same for a difference of times, in seconds.
qint64 boundedSpan(qint64 seconds);

QString encodeValue(const Value &value);
Value decodeValue(const QString &json);
QJsonObject valuesJson(const Values &values);
Values valuesIn(const QJsonValue &json);
QJsonObject tableJson(const Table &table);
Table tableIn(const QJsonObject &root);
QString encodeTable(const Table &table);
Table decodeTable(const QString &json);
/// Little-endian doubles, NaN where there is no value.
QByteArray encodeNumbers(const QList<double> &numbers);
double numberAt(const QByteArray &blob, qsizetype index);

} // namespace fb::job
