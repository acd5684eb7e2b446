#pragma once

#include "protocols/model/table.h"

namespace fb::ebam {

/// One monitor's records from several reports, oldest first and with remarks. A record that is there twice counts once.
/// `notes` gets what a reader must know about that.
Table mergeRecords(QList<Table> parts, QStringList &notes);
Table mergeAlarms(const QList<Table> &parts);

/// Whether most of the stamps that both have carry different concentrations, as those of two monitors would.
bool contradict(const Table &one, const Table &other);

} // namespace fb::ebam
