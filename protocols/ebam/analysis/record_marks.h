#pragma once

#include "protocols/ebam/analysis/data_rule.h"

namespace fb::ebam {

/// What is wrong with a record or an hour: the monitor's status bits, and above them our own.
using Marks = quint64;

constexpr Marks statusMarks = 0xFFFFFFFF;
constexpr Marks excludedMark = Marks(1) << 32;
constexpr Marks foreignMark = Marks(1) << 33; ///< Another model has flagged it, and we do not know for what.
constexpr Marks suspectMark = Marks(1) << 34;
constexpr Marks noStatusMark = Marks(1) << 35; ///< Unlike most of the others.
constexpr Marks conflictMark = Marks(1) << 36; ///< Its stamp is there twice, with different concentrations.
constexpr Marks invalidMark = Marks(1) << 37;
constexpr Marks missingMark = Marks(1) << 38;

/// The hourly concentration: ConcHR, or Conc on other models. Null if the log has neither.
const Column *hourlyColumn(const Table &log);

/// One for each row.
QList<Marks> marksOf(const Table &log, const DataRule &rule);
/// Those of the marks that keep an hour from counting.
Marks faultsAmong(Marks marks, const DataRule &rule);
/// The one fault that explains the others best.
Marks mainCause(Marks faults);
/// "Flow failure, Suspect after a power failure".
QString marksText(Marks marks);
/// The reason of the first exclusion that touches the stamps from `first` to `last`, in ms.
QString exclusionReason(const DataRule &rule, qint64 first, qint64 last);

/// A log for people: its remarks say of each record what is wrong with it, and whether it counts.
struct MarkedLog
{
    Table records;
    QList<Severity> severities; ///< Fault where it is left out, Warning where it counts with a remark, or else Good.
};

MarkedLog markedLog(const Table &log, const DataRule &rule);

} // namespace fb::ebam
