#include "protocols/link/port_lock.h"

namespace fb::platform {

// Windows gives a port to one program at a time, so there is nothing to take.
std::optional<PortLock::Holder> PortLock::take(const QString &name)
{
    m_location = name;
    return std::nullopt;
}

void PortLock::release()
{
    m_descriptor = -1;
    m_location.clear();
}

} // namespace fb::platform
