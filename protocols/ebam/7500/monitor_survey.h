#pragma once

#include "protocols/ebam/7500/ebam_client.h"
#include "protocols/model/observation.h"

namespace fb::ebam {

/// Reads what a check-up needs beyond a reading: whether the monitor runs, whether it is locked, and its recent alarms.
class MonitorSurvey : public QObject
{
    Q_OBJECT

public:
    explicit MonitorSurvey(Client &client) : m_client(client) {}

    void forget();
    Task<Done> readState();
    Task<Done> readAlarms();
    [[nodiscard]] Survey known() const;

private:
    void takeOperation(const std::optional<QByteArray> &text);
    Task<Done> takeAlarms(const std::optional<Report> &report);
    Task<Done> readWholeAlarmLog();

    Client &m_client;
    Values m_facts;
    Table m_alarms;
    bool m_lacksOperation = false;
    bool m_lacksAlarms = false;
};

} // namespace fb::ebam
