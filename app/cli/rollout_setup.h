#pragma once

#include "app/cli/session.h"
#include "protocols/procedures/procedure_kind.h"

namespace fb::cli {

/// The roll-out as `test` lists it. It has no `make`, since it needs a file and several instruments.
ProcedureKind rolloutKind();
/// Loads the profile, and connects the instrument at each address. One that does not answer shows in the result.
Task<Procedure *> setUpRollout(Session &session, const Values &inputs);

} // namespace fb::cli
