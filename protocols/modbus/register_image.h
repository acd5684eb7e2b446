#pragma once

#include "protocols/link/overheard.h"
#include "protocols/modbus/block_reader.h"

namespace fb::modbus {

/// One unit's registers, as another master has read them.
class RegisterImage
{
public:
    /// Yields the query if the exchange has brought registers, or has written some, which are then forgotten.
    std::optional<Query> take(const Overheard &exchange, Duration now);

    /// What came before the last reply is no longer current.
    void outdateEarlier();

    /// A field is lacking unless all of it came in one reply, since halves of different ages make a value that never
    /// was. With `now`, it is also lacking once it is no longer current.
    [[nodiscard]] Block block(Space space, const Fields &fields, std::optional<Duration> now = std::nullopt) const;

private:
    struct Cell
    {
        quint16 word = 0;
        qint64 reply = 0;
        Duration currentUntil = 0s;
    };

    std::map<std::pair<Space, int>, Cell> m_cells;
    qint64 m_replies = 0;
};

/// Whether the query is a read of all of at least one of the fields.
bool readsAnyOf(const Query &query, Space space, const Fields &fields);

} // namespace fb::modbus
