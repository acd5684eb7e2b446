#pragma once

#include "protocols/model/test_result.h"

namespace fb {

/// A text that Fieldbench has written in any of its languages, in the present one. Whatever is not among its phrases
/// stays as it is. Not for what a user has typed.
QString retranslated(const QString &text);
/// Its labels, its note and the cells of its text columns.
Table retranslated(Table table);
TestResult retranslated(TestResult test);

} // namespace fb
