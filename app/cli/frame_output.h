#pragma once

#include "app/cli/session.h"
#include "protocols/link/trace.h"

namespace fb::cli {

void printFrames(const Session &session, const QList<Frame> &frames);

} // namespace fb::cli
