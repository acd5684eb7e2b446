#include "app/records/job/sqlite_tuning.h"

#include <QLibrary>

namespace fb::platform {

// Qt has no option for it, but its driver uses the system's library.
void stopSqliteCountingMemory()
{
    constexpr int memoryStatusOption = 9; // SQLITE_CONFIG_MEMSTATUS
    using Configure = int (*)(int, ...);
    if (const auto configure = reinterpret_cast<Configure>(QLibrary::resolve("sqlite3", 0, "sqlite3_config")))
        configure(memoryStatusOption, 0);
}

} // namespace fb::platform
