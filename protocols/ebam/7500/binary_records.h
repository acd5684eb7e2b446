#pragma once

#include "protocols/ebam/ebam_records.h"

namespace fb::ebam {

/// Decodes the XMODEM data file by the lines of `XRD 1`, into the order and precision of the text descriptors.
/// Its times are taken to be Unix times of the instrument's own clock, which the caller must check.
Result<QList<Record>> decodeBinary(const QByteArray &file, const QByteArrayList &layout,
                                   const Descriptors &descriptors);

/// Whether the two forms of a record agree to the last printed digit.
bool sameRecord(const Record &binary, const Record &text, const Descriptors &descriptors);

} // namespace fb::ebam
