#pragma once

#include "protocols/model/table.h"

#include <QByteArrayList>

namespace fb::ebam {

Table emptyAlarmTable();
/// `fields` are the alarm's name and its details, as the monitor writes them.
void appendAlarm(Table &table, qint64 time, const QByteArrayList &fields);
bool isAlarmName(const QByteArray &text);

/// "2019-06-20 15:00:10,TAPE BREAK,0," and the like, oldest first. Titles are passed over, but text with neither a
/// header nor an alarm is an error, since it may be a refusal. So may words at the end, which make the table
/// incomplete.
Result<Table> alarmTable(const QByteArrayList &lines);

} // namespace fb::ebam
