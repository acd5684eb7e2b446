#include "protocols/ebam/analysis/data_rule.h"

#include "protocols/core/text.h"
#include "protocols/model/setting.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::ebam {
namespace {

const QString annotationKey = "data_rule";
const QString stampsKey = "timestamp_mode";
constexpr quint32 knownStatuses = 1023;

} // namespace

Result<Done> Exclusion::check() const
{
    if (last < first)
        return fail(ErrorKind::InvalidValue, Text::tr("The excluded period ends before it begins."));
    if (reason.trimmed().isEmpty())
        return fail(ErrorKind::InvalidValue, Text::tr("An excluded period needs a reason."));
    return Done{};
}

Result<Exclusion> Exclusion::parse(const QString &text)
{
    const QString end = text.section('/', 1, 1).trimmed();
    const std::optional<WallTime> first = WallTime::parse(text.section('/', 0, 0));
    const std::optional<WallTime> last = WallTime::parse(end.contains(':') ? end : end + " 23:59:59");
    if (!first || !last)
        return fail(ErrorKind::InvalidValue, Text::tr("“%1” is not a period with a reason.").arg(text),
                    Text::tr("Write it as 2026-03-01T10:00/2026-03-01T14:00/Inlet cleaned."));
    const Exclusion exclusion{*first, *last, text.section('/', 2).trimmed()};
    return exclusion.check().map([&exclusion](Done) { return Exclusion(exclusion); });
}

DataRule DataRule::of(const Annotations::Texts &annotations, const DataRule &usual)
{
    const QJsonObject json = QJsonDocument::fromJson(annotations.value(annotationKey).toUtf8()).object();
    DataRule rule{.leftOut = quint32(json.value("left_out").toInteger(usual.leftOut)),
                  .leavesOutSuspect = json.value("suspect").toBool(usual.leavesOutSuspect),
                  .stampsEnd = json.value("stamps_end").toBool(usual.stampsEnd),
                  .truncates = json.value("truncate").toBool(usual.truncates),
                  .assumedUnit = json.value("unit").toString()};
    const QJsonArray exclusions = json.value("exclusions").toArray();
    for (const auto &entry : exclusions) {
        const QJsonObject period = entry.toObject();
        const auto first = WallTime::parse(period.value("first").toString());
        const auto last = WallTime::parse(period.value("last").toString());
        if (first && last)
            rule.exclusions << Exclusion{*first, *last, period.value("reason").toString()};
    }
    return rule;
}

void DataRule::keepIn(Annotations &annotations, const DataRule &usual) const
{
    QJsonArray periods;
    for (const Exclusion &each : exclusions)
        periods << QJsonObject{{"first", each.first.text()}, {"last", each.last.text()}, {"reason", each.reason}};
    const QJsonObject json{{"left_out", qint64(leftOut)},
                           {"suspect", leavesOutSuspect},
                           {"stamps_end", stampsEnd == usual.stampsEnd ? QJsonValue() : QJsonValue(stampsEnd)},
                           {"truncate", truncates},
                           {"unit", assumedUnit},
                           {"exclusions", periods}};
    annotations.set(annotationKey, QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)));
}

QList<Notice> DataRule::statuses()
{
    return statusNotices(knownStatuses);
}

Result<Done> DataRule::setLeftOut(const QString &keys)
{
    const QStringList known = keysOf(statuses());
    const QStringList given = QString(keys).remove(' ').split(',');
    leftOut = 0;
    leavesOutSuspect = given.contains("suspect");
    for (const QString &key : given) {
        if (known.contains(key))
            leftOut |= 1U << known.indexOf(key);
        else if (key != "suspect" && key != "none")
            return unknownKey(key, known + QStringList{"suspect", "none"});
    }
    return Done{};
}

QString DataRule::text() const
{
    QStringList causes{statusSummary(leftOut),
                       leavesOutSuspect ? Text::tr("the two hours after a power failure") : QString()};
    causes.removeAll(QString());
    const QString rule =
        causes.isEmpty() ? Text::tr("No status is left out.") : Text::tr("Left out: %1.").arg(causes.join(", "));
    return withUnit(rule, truncates ? Text::tr("Daily means are truncated to 0.1 µg/m³.") : QString());
}

Table DataRule::exclusionTable() const
{
    Table table{.columns = {Column::text("first", Text::tr("First record")),
                            Column::text("last", Text::tr("Last record")), Column::text("reason", Text::tr("Reason"))}};
    for (const Exclusion &each : exclusions)
        table.append(0, {each.first.text(), each.last.text(), each.reason});
    return table;
}

DataRule usualRule(const Values &settings)
{
    return {.stampsEnd = settings.value(stampsKey) != "beginning"};
}

void keepUsualRule(Annotations &annotations, const Values &settings)
{
    if (!settings.value(stampsKey).isNull())
        annotations.set(stampsKey, settings.value(stampsKey).toString());
}

DataRule recordedRule(const Annotations::Texts &annotations, const Values &settings)
{
    const bool isRead = !settings.value(stampsKey).isNull();
    return DataRule::of(annotations, usualRule(isRead ? settings : Values{{stampsKey, annotations.value(stampsKey)}}));
}

} // namespace fb::ebam
