#pragma once

namespace fb::platform {

/// SQLite counts the memory that it allocates under one lock, at which threads that read jobs side by side would queue.
/// Has no effect once a database has been opened.
void stopSqliteCountingMemory();

} // namespace fb::platform
