#include "protocols/ebam/dust_findings.h"

#include "protocols/ebam/ebam_records.h"
#include "protocols/model/assessment.h"

#include <QRegularExpression>

#include <cmath>

namespace fb::ebam {
namespace {

constexpr double dueFlow = 16.7;
constexpr double flowTolerance = 0.67; // as in the audit
constexpr double noFlow = 1;

quint32 statusOf(const Observation &unit)
{
    return statusBits(unit.seen.reading.value("status").value_or(0));
}

/// Where the monitor does not say so itself, as over Modbus, a pump that stands while the status is "maintenance" does.
bool isStopped(const Observation &unit)
{
    if (!unit.fact(fact::stopped).isNull())
        return unit.fact(fact::stopped) == 1;
    const JournalEntry *stop = unit.lastChange("stop");
    const JournalEntry *start = unit.lastChange("start");
    const bool wasStopped = stop && stop->status == ChangeStatus::Verified && !(start && start->time > stop->time);
    return wasStopped || ((statusOf(unit) & maintenance) && unit.seen.reading.value("flow").value_or(dueFlow) < noFlow);
}

QList<Finding> samplingFindings(const Observation &unit)
{
    if (isStopped(unit))
        return {{Severity::Fault, "not_sampling", Text::tr("The monitor is not sampling."),
                 Text::tr("It measures nothing until it is started."),
                 unit.fact(fact::stopped).isNull()
                     ? Remedy()
                     : Remedy{Remedy::Kind::Action, "start", Text::tr("Start sampling") + "…"}}};
    const std::optional<double> flow = unit.seen.reading.value("flow");
    if (!flow || unit.fact(fact::starting) == 1 || std::abs(*flow - dueFlow) <= flowTolerance)
        return {};
    if (*flow < noFlow)
        return {{Severity::Warning,
                 "not_sampling",
                 Text::tr("The monitor draws no air: its flow is %1.").arg(shownSample(unit.seen.reading, "flow")),
                 Text::tr("The pump rests while the tape moves. If this lasts, look at the monitor's own screen."),
                 {},
                 "flow"}};
    return {{Severity::Warning,
             "flow_off",
             Text::tr("The flow is %1 instead of 16.7.").arg(shownSample(unit.seen.reading, "flow")),
             Text::tr("The inlet then cuts at another particle size. Check the pump and look for leaks."),
             {Remedy::Kind::Procedure, "audit", Text::tr("Go to the audit")},
             {},
             false,
             int(4 * std::abs(*flow - dueFlow))}};
}

QList<Finding> statusFindings(const Observation &unit)
{
    const quint32 status = statusOf(unit) & ~(isStopped(unit) ? maintenance : 0);
    QList<Finding> findings;
    const QList<Notice> notices = statusNotices(status);
    for (const Notice &notice : notices)
        findings << Finding{notice.severity, notice.key, Text::tr("Active status: %1.").arg(notice.text),
                            notice.advice};
    return findings + conditionFindings(unit.seen.reading, keysOf(statusNotices(statusOf(unit))));
}

QList<Finding> alarmFindings(const Observation &unit)
{
    const Table alarms = withEvents(unit.seen.survey.events, unit.downloaded);
    const Column *names = alarms.column("alarm");
    QMap<QString, int> counts;
    bool isPressing = false;
    qint64 last = Table::noTime;
    for (qsizetype row = 0; names && row < names->texts.size(); ++row) {
        // Without the clock's error, the stamp is taken as it is.
        const qint64 stamp = alarms.times.at(row);
        const QDateTime moment =
            unit.momentOf(stamp).value_or(QDateTime::fromMSecsSinceEpoch(std::max<qint64>(0, stamp), Qt::UTC));
        if (moment.secsTo(unit.now) > recentAlarmHours * 3600LL)
            continue;
        const QString &name = names->texts.at(row);
        ++counts[name];
        last = stamp;
        isPressing = isPressing || (moment.addDays(1) > unit.now && name != "MAINTENANCE" && name != "TAPE ADVANCE");
    }
    if (counts.isEmpty())
        return {};
    QStringList parts;
    for (auto count = counts.cbegin(); count != counts.cend(); ++count)
        parts << (count.value() == 1 ? count.key() : QString("%1 × %2").arg(count.value()).arg(count.key()));
    return {{isPressing ? Severity::Warning : Severity::Info,
             "recent_alarms",
             Text::tr("Alarms in the last 7 days: %1.").arg(parts.join(", ")),
             Text::tr("The last was %1.").arg(unit.when(last)),
             {Remedy::Kind::Log, "alarms", Text::tr("Download the alarm log")},
             QString::number(last)}};
}

QString lastAlarm(const Observation &unit)
{
    const Table alarms = withEvents(unit.seen.survey.events, unit.downloaded);
    const qsizetype row = alarms.rowCount() - 1;
    return row < 0 || alarms.columns.isEmpty() ? QString()
                                               : alarms.cellText(row, 0) + ' ' + unit.when(alarms.times.last()) + '.';
}

/// The manual names only two states, so any other is judged by its words.
bool isStateOfTrouble(const Observation &unit)
{
    static const QRegularExpression trouble("ERR|FAIL|FAULT|ALARM|BREAK", QRegularExpression::CaseInsensitiveOption);
    return trouble.match(unit.fact(fact::operation).toString()).hasMatch();
}

QStringList unjudgedValues(const Observation &unit)
{
    const Reading &reading = unit.seen.reading;
    if (isStopped(unit) || unit.fact(fact::starting) == 1)
        return {};
    return unlessRead(reading, {"conc_rt"}, Text::tr("Concentration")) +
           unlessRead(reading, {"flow"}, Text::tr("Flow")) + unlessRead(reading, {"status"}, Text::tr("Status"));
}

QString operationText(const Observation &unit)
{
    if (isStopped(unit))
        return Text::tr("Stopped");
    if (unit.fact(fact::starting) == 1)
        return Text::tr("Starting");
    return unit.seen.reading.value("flow") >= noFlow && !isStateOfTrouble(unit) ? Text::tr("Sampling")
                                                                                : unit.fact(fact::operation).toString();
}

} // namespace

Assessment assessMonitor(const Observation &unit)
{
    QList<Finding> findings =
        samplingFindings(unit) + statusFindings(unit) + alarmFindings(unit) + clockFindings(unit, "sync_clock");
    if (isStateOfTrouble(unit))
        findings << Finding{
            .severity = Severity::Warning,
            .key = "odd_state",
            .text = Text::tr("The monitor gives its state as “%1”.").arg(unit.fact(fact::operation).toString()),
            .advice = Text::tr("Look at the unit itself."),
            .subject = unit.fact(fact::operation).toString()};
    if (const Notice *logged = findByKey(unit.seen.reading.conditions, "logged_record"))
        findings << Finding{Severity::Info, logged->key, logged->text, logged->advice};
    if (unit.fact(fact::locked) == 1)
        findings << Finding{Severity::Info,
                            "locked",
                            Text::tr("The monitor is locked."),
                            Text::tr("Protected changes need its password."),
                            {Remedy::Kind::Action, "unlock", Text::tr("Unlock") + "…"}};
    return {operationText(unit),
            listOf({shownSample(unit.seen.reading, "conc_rt"), shownSample(unit.seen.reading, "flow")}),
            lastAlarm(unit), findings, unjudgedValues(unit)};
}

} // namespace fb::ebam
