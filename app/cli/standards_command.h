#pragma once

#include "app/cli/commands.h"
#include "protocols/model/reference_standard.h"

namespace fb::cli {

/// --standard and --standards.
Options standardOptions();
/// Those that --standard names. It warns of each that is overdue.
Result<Standards> chosenStandards(const Session &session);

} // namespace fb::cli
