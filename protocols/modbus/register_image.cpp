#include "protocols/modbus/register_image.h"

namespace fb::modbus {

std::optional<Query> RegisterImage::take(const Overheard &exchange, Duration now)
{
    std::optional<Query> query = decodeQuery(rtu().payloadOf(exchange.request));
    const Dialect &dialect = *exchange.dialect;
    if (!query && (dialect.isWrite(exchange.request) || dialect.acknowledgesWrite(exchange.reply)))
        query = Query{.function = Function::WriteRegisters, .count = 0xFFFF}; // which ones is not known
    if (!query || query->space() == Space::Coil)
        return std::nullopt;
    if (!query->isRead()) {
        std::erase_if(m_cells, [&query](const auto &cell) {
            const auto [space, address] = cell.first;
            return space == Space::Holding && address >= query->address && address < query->address + query->count;
        });
        return query;
    }
    const std::optional<Words> words = decodeReply(*query, rtu().payloadOf(exchange.reply));
    if (!words || exchange.isInDoubt)
        return std::nullopt;
    ++m_replies;
    int address = query->address;
    for (const quint16 word : *words)
        m_cells[{query->space(), address++}] = {word, m_replies, now + exchange.lifetime};
    return query;
}

void RegisterImage::outdateEarlier()
{
    for (auto &[place, cell] : m_cells) {
        if (cell.reply != m_replies)
            cell.currentUntil = -1h;
    }
}

Block RegisterImage::block(Space space, const Fields &fields, std::optional<Duration> now) const
{
    const quint16 first = fields.first().address;
    Block block{first, Words(fields.last().address + fields.last().width - first, Block::unset)};
    for (const Field &field : fields) {
        const auto start = m_cells.find({space, field.address});
        Words words;
        for (int offset = 0; start != m_cells.end() && offset < field.width; ++offset) {
            const auto cell = m_cells.find({space, field.address + offset});
            if (cell != m_cells.end() && cell->second.reply == start->second.reply && now <= cell->second.currentUntil)
                words << cell->second.word;
        }
        if (words.size() == field.width)
            std::ranges::copy(words, block.words.begin() + (field.address - first));
        for (int offset = 0; words.size() < field.width && offset < field.width; ++offset)
            block.lacking[quint16(field.address + offset)] = {ErrorKind::Unanswered};
    }
    return block;
}

bool readsAnyOf(const Query &query, Space space, const Fields &fields)
{
    return query.isRead() && query.space() == space && std::ranges::any_of(fields, [&query](const Field &field) {
               return field.address >= query.address && field.address + field.width <= query.address + query.count;
           });
}

} // namespace fb::modbus
