#include "protocols/modbus/block_reader.h"

namespace fb::modbus {

namespace {

/// A field that was refused is asked for again after this time: the unit may have been starting up.
constexpr Duration refusalLasts = 20s;

quint16 lengthOf(const Fields &fields)
{
    return quint16(fields.last().address + fields.last().width - fields.first().address);
}

/// At the widest hole, which may be all that the unit lacks, or else in the middle.
qsizetype whereToDivide(const Fields &fields)
{
    const auto holeBefore = [&fields](qsizetype index) {
        return fields.at(index).address - fields.at(index - 1).address - fields.at(index - 1).width;
    };
    qsizetype best = fields.size() / 2;
    for (qsizetype index = 1; index < fields.size(); ++index) {
        if (holeBefore(index) > holeBefore(best))
            best = index;
    }
    return best;
}

} // namespace

Fields fieldsFrom(quint16 first, qsizetype count, quint16 width)
{
    Fields fields;
    for (qsizetype index = 0; index < count; ++index)
        fields << Field{quint16(first + index * width), width};
    return fields;
}

void BlockReader::forget()
{
    m_answered.clear();
    m_refused.clear();
}

Task<Block> BlockReader::read(Space space, const Fields &fields, Priority priority)
{
    const auto reading = std::make_shared<Reading>(
        Reading{space, priority, {fields.first().address, Words(lengthOf(fields), Block::unset)}});
    return fill(reading, fields).then(this, [reading] {
        return reading->fieldsRead > 0 ? Result<Block>(reading->block) : fail(reading->block.lacking.first());
    });
}

Task<Done> BlockReader::fill(const std::shared_ptr<Reading> &reading, const Fields &fields)
{
    const quint16 first = fields.first().address;
    const Range range{reading->space, first, lengthOf(fields)};
    if (const auto refused = m_refused.find(range); refused != m_refused.end()) {
        if (fields.size() > 1 || m_station.clock().now() - refused->second.time < refusalLasts)
            return divide(reading, fields, refused->second.error);
        m_refused.erase(refused);
    }

    // On the way down, one attempt will do: a part that is divided by mistake only costs a request more.
    const bool isUsual = m_answered.contains(range) || lengthOf(fields) == reading->block.words.size();
    const bool onTheWay = !isUsual && fields.size() > 1;
    const Request how{.priority = reading->priority, .attempts = isUsual ? 3 : 1, .explainsSilence = !onTheWay};
    return m_client.read(reading->space, first, lengthOf(fields), how)
        .always(this, [=, this](const Result<Words> &words) -> Task<Done> {
            if (words) {
                m_answered.insert(range);
                std::ranges::copy(*words, reading->block.words.begin() + (first - reading->block.first));
                reading->fieldsRead += fields.size();
                return Done{};
            }
            const bool unanswered = onTheWay && (words.error().replyLost() || words.error().kind == ErrorKind::Busy);
            const bool wasAnswered = m_answered.contains(range);
            const bool mayDivide = wasAnswered ? words.error().isLack() && reading->priority == Priority::User
                                               : words.error().isLack() || unanswered;
            if (!mayDivide)
                return fail(words.error());
            reading->wasAnswered = reading->wasAnswered || wasAnswered;
            m_station.excuse(int(unanswered));
            // The Repertoire remembers a single field that gets no reply, and tries it again from time to time.
            if (!reading->wasAnswered && (fields.size() > 1 || words.error().kind == ErrorKind::Rejected))
                m_refused[range] = {words.error(), m_station.clock().now()};
            return divide(reading, fields, words.error());
        });
}

Task<Done> BlockReader::divide(const std::shared_ptr<Reading> &reading, const Fields &fields, const Error &refusal)
{
    if (fields.size() == 1) {
        for (int offset = 0; offset < fields.first().width; ++offset)
            reading->block.lacking[quint16(fields.first().address + offset)] = refusal;
        return Done{};
    }
    const qsizetype at = whereToDivide(fields);
    return fill(reading, fields.first(at)).then(this, [this, reading, rest = fields.sliced(at)] {
        return fill(reading, rest);
    });
}

} // namespace fb::modbus
