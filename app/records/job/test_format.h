#pragma once

#include "protocols/model/test_result.h"

/// The `content` of a row in `tests`: the table of its details, with more keys that earlier releases pass over.
namespace fb::job {

QString encodeTestContent(const TestResult &test);
/// Fills in all that has no column of its own.
void decodeTestContent(const QString &json, TestResult &test);

} // namespace fb::job
