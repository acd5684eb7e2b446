#include "protocols/ebam/7500/monitor_survey.h"

#include "protocols/ebam/7500/operating_state.h"
#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/dust_findings.h"

namespace fb::ebam {

void MonitorSurvey::forget()
{
    m_facts.clear();
    m_alarms = {};
    m_lacksOperation = m_lacksAlarms = false;
}

Task<Done> MonitorSurvey::readState()
{
    return m_client.value("OP")
        .always(this, unlessLacking<QByteArray>)
        .then(this, &MonitorSurvey::takeOperation)
        .then(this, [this] { return m_client.value("SPW").always(this, unlessLacking<QByteArray>); })
        .then(this, [this](const std::optional<QByteArray> &password) {
            m_facts[fact::locked] = password ? Value(int(password->startsWith('-'))) : Value();
        });
}

void MonitorSurvey::takeOperation(const std::optional<QByteArray> &text)
{
    m_lacksOperation = !text;
    m_facts[fact::operation] = text ? Value(operatingStateName(*text)) : Value();
    m_facts[fact::stopped] = text ? Value(int(operatingStateIn(*text) == OperatingState::Off)) : Value();
    m_facts[fact::starting] = text ? Value(int(operatingStateIn(*text) == OperatingState::Starting)) : Value();
}

// The whole log may take minutes, and cannot be interrupted. It is asked for only if the recent part does not come.
Task<Done> MonitorSurvey::readAlarms()
{
    return m_client.report("PR 2 " + QByteArray::number(recentAlarmHours), makeProgress())
        .then(this, &MonitorSurvey::takeAlarms)
        .always(this, [this](const Result<Done> &read) {
            return read || !read.error().isLack() ? Task<Done>(read) : readWholeAlarmLog();
        });
}

Task<Done> MonitorSurvey::readWholeAlarmLog()
{
    return m_client.report("7", makeProgress())
        .then(this, &MonitorSurvey::takeAlarms)
        .always(this, [this](const Result<Done> &read) {
            m_lacksAlarms = m_lacksAlarms || !read;
            return read || !read.error().isLack() ? read : Result<Done>();
        });
}

Task<Done> MonitorSurvey::takeAlarms(const std::optional<Report> &report)
{
    constexpr qsizetype most = 200;
    if (!report)
        return fail(ErrorKind::Unanswered, tr("Its alarm log did not come, or not whole. It may be empty."));
    return alarmTable(report->lines).map([&](const Table &alarms) {
        m_alarms = alarms;
        m_alarms.removeFirstRows(std::max<qsizetype>(0, alarms.rowCount() - most));
        m_lacksAlarms = report->gap() || alarms.incomplete;
        return Done{};
    });
}

Survey MonitorSurvey::known() const
{
    Survey survey{m_facts, m_alarms};
    if (m_lacksOperation)
        survey.gaps << tr("It does not say whether it is sampling.");
    if (m_lacksAlarms)
        survey.gaps << tr("Its alarm log did not come, or not whole. It may be empty.");
    return survey;
}

} // namespace fb::ebam
