#pragma once

#include "protocols/modbus/modbus_client.h"

#include <map>
#include <set>

namespace fb::modbus {

/// Registers that are read together or not at all, such as the two of a float.
struct Field
{
    quint16 address = 0;
    quint16 width = 1;
};

using Fields = QList<Field>;

/// `count` fields in a row.
Fields fieldsFrom(quint16 first, qsizetype count, quint16 width = 1);

/// A run of registers, of which a unit may lack some.
struct Block
{
    static constexpr quint16 unset = 0xFFFF;

    quint16 first = 0;
    Words words;                  ///< `unset` where the unit lacks it.
    QMap<quint16, Error> lacking; ///< By address.

    [[nodiscard]] bool has(int address) const { return !lacking.contains(quint16(address)); }

    /// Fails if the unit lacks any of them.
    [[nodiscard]] Result<Words> all() const { return lacking.isEmpty() ? Result<Words>(words) : fail(lacking.first()); }
};

/// Reads fields in one request where the unit allows that. A request that it refuses is halved until the fields that it
/// lacks, or its limit of length, have been found.
class BlockReader : public QObject
{
    Q_OBJECT

public:
    explicit BlockReader(Station &station) : m_station(station), m_client(station) {}

    /// The fields are in the order of their addresses. It fails if the unit has none of them.
    Task<Block> read(Space space, const Fields &fields, Priority priority = Priority::User);
    /// The unit may be another one now.
    void forget();

private:
    struct Reading
    {
        Space space;
        Priority priority;
        Block block;
        qsizetype fieldsRead = 0;
        bool wasAnswered = false; ///< What it lacks now may be back next time, so that is not remembered.
    };

    using Range = std::tuple<Space, quint16, quint16>;

    struct Refusal
    {
        Error error;
        Duration time = 0s;
    };

    Task<Done> fill(const std::shared_ptr<Reading> &reading, const Fields &fields);
    Task<Done> divide(const std::shared_ptr<Reading> &reading, const Fields &fields, const Error &refusal);

    Station &m_station;
    Client m_client;
    std::set<Range> m_answered;
    std::map<Range, Refusal> m_refused;
};

} // namespace fb::modbus
