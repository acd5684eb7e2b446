#pragma once

#include "protocols/model/consent.h"
#include "protocols/model/driver.h"

namespace fb {

/// What bytes from the console can do to any instrument on the station's bus. Nothing if they only read.
std::optional<QString> hazardOnBus(const Station &station, const QByteArray &bytes);
/// Whom the bytes are for, if they name another address than that of the station, which is called `name`.
std::optional<QString> otherRecipient(const Station &station, const QString &name, const QByteArray &bytes);
/// Raw bytes reach every instrument on the bus, so one read-only connection blocks those that do more than read.
Result<Done> checkBusMayBeWritten(const Station &station);

JournalEntry entryForFrame(const Station &station, const QString &name, const QByteArray &bytes);
/// The entry with the outcome that this reply shows.
JournalEntry settledByReply(JournalEntry entry, const Dialect &dialect, const Result<Reply> &reply);

} // namespace fb
