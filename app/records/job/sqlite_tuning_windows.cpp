#include "app/records/job/sqlite_tuning.h"

namespace fb::platform {

// Here SQLite is built into Qt's driver, and cannot be reached.
void stopSqliteCountingMemory() {}

} // namespace fb::platform
