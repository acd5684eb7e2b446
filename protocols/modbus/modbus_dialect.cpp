#include "protocols/modbus/modbus_dialect.h"

#include "protocols/core/text.h"

namespace fb::modbus {
namespace {

qsizetype soundFrame(QByteArrayView bytes, qsizetype length)
{
    return length > 0 && length <= bytes.size() && hasGoodCrc(bytes.first(length)) ? length : 0;
}

QString hexAddress(int address)
{
    return "0x" + QString::fromLatin1(hexDigits(uint(address), 4));
}

QString functionName(quint8 code)
{
    const QMap<int, QString> names{{1, Text::tr("read coils")},
                                   {2, Text::tr("read discrete inputs")},
                                   {3, Text::tr("read holding registers")},
                                   {4, Text::tr("read input registers")},
                                   {5, Text::tr("write coil")},
                                   {6, Text::tr("write register")},
                                   {15, Text::tr("write coils")},
                                   {16, Text::tr("write registers")}};
    return withUnit(QString::number(code), code > 0x80 ? Text::tr("exception") : names.value(code));
}

} // namespace

Duration RtuDialect::minimumGap(const LineSettings &line) const
{
    return line.baud > 19200 ? 1750us : line.wireTime(7) / 2;
}

// Frames are found by length and CRC, since USB adapters and TCP do not preserve the silence between them.
qsizetype RtuDialect::split(const QByteArray &buffer, bool idle) const
{
    const qsizetype expected = replyLength(buffer);
    if (const qsizetype length = soundFrame(buffer, expected))
        return length;
    // A reply that ends in a zero byte has a good CRC one byte early, so it must be whole before other forms are tried.
    const bool growing = expected > buffer.size();
    if (growing && !idle)
        return 0;
    if (const qsizetype length = soundFrame(buffer, queryLength(buffer)))
        return length;
    for (qsizetype offset = 1; offset + 5 <= buffer.size(); ++offset) {
        const QByteArrayView rest = QByteArrayView(buffer).sliced(offset);
        if (soundFrame(rest, replyLength(rest)))
            return offset;
    }
    return idle && !growing ? buffer.size() : 0;
}

Verdict RtuDialect::check(const QByteArray &frame) const
{
    if (frame.size() < 4)
        return {Verdict::Bad};
    return Verdict::compare(withCrc(frame.chopped(2)).right(2).toHex(' ').toUpper(),
                            frame.right(2).toHex(' ').toUpper());
}

Result<QByteArray> RtuDialect::complete(const QByteArray &payload, std::optional<int>) const
{
    if (payload.size() < 2 || payload.size() > 254)
        return fail(ErrorKind::InvalidValue, Text::tr("A Modbus frame has 2 to 254 bytes before its CRC."),
                    Text::tr("Give address, function and data, as in 01 03 00 00 00 02."));
    return withCrc(payload);
}

QString RtuDialect::explainRegisters(const Query &query, const Words &words, qsizetype offset,
                                     Explanation &explanation) const
{
    QStringList parts;
    const qsizetype count = words.isEmpty() ? std::min<int>(query.count, 125) : words.size();
    for (qsizetype index = 0; index < count;) {
        const auto address = quint16(query.address + index);
        const Meaning found =
            meaning(query.space(), address, words.mid(index), !query.isRead())
                .value_or(Meaning{hexAddress(address), words.isEmpty() ? QString() : QString::number(words.at(index))});
        if (!words.isEmpty())
            explanation.fields << Explanation::Field{
                offset + 2 * index, 2 * std::min<qsizetype>(found.width, count - index), found.name, found.value};
        parts << (words.isEmpty() ? found.name : found.name + (query.isRead() ? " → " : " = ") + found.value);
        index += found.width;
    }
    if (parts.size() <= 3)
        return parts.join(", ");
    return words.isEmpty() ? parts.first() + " … " + parts.last()
                           : parts.mid(0, 6).join(", ") + (parts.size() > 6 ? ", …" : "");
}

Explanation RtuDialect::explain(const QByteArray &frame, bool sent, const QByteArray &request) const
{
    if (frame.size() < 4)
        return {Text::tr("Too short for a Modbus frame")};
    const auto function = quint8(frame.at(1));
    Explanation explanation{Text::tr("Function %1").arg(functionName(function)),
                            {{0, 1, Text::tr("Address"), QString::number(quint8(frame.at(0)))},
                             {1, 1, Text::tr("Function"), functionName(function)}}};
    const std::optional<Query> asked = decodeQuery(request);
    const std::optional<Words> answer = asked && !sent ? decodeReply(*asked, frame) : std::nullopt;
    if (function > 0x80) {
        explanation.summary = exceptionText(quint8(frame.at(2)));
        explanation.isRefusal =
            exceptionError({.function = Function(function & 0x7F)}, quint8(frame.at(2))).kind != ErrorKind::Unfinished;
        explanation.fields << Explanation::Field{2, 1, Text::tr("Exception"), explanation.summary};
    } else if (answer && asked->isRead()) {
        explanation.fields << Explanation::Field{2, 1, Text::tr("Byte count"), QString::number(quint8(frame.at(2)))};
        explanation.summary = Text::tr("Read %1").arg(explainRegisters(*asked, *answer, 3, explanation));
    } else if (answer) {
        explanation.summary = Text::tr("Write acknowledged");
        explanation.fields << Explanation::Field{2, 2, Text::tr("First register"), hexAddress(asked->address)};
    } else if (const std::optional<Query> query = decodeQuery(frame)) {
        const bool single = !query->isRead() && frame.size() == 8;
        explanation.fields << Explanation::Field{2, 2, Text::tr("First register"), hexAddress(query->address)};
        if (!single)
            explanation.fields << Explanation::Field{4, 2, Text::tr("Count"), QString::number(query->count)};
        explanation.summary = (query->isRead() ? Text::tr("Read %1") : Text::tr("Write %1"))
                                  .arg(explainRegisters(*query, query->values, single ? 4 : 7, explanation));
    }
    explanation.fields << Explanation::Field{frame.size() - 2, 2, Text::tr("CRC"), toHex(frame.right(2))};
    return explanation;
}

QString RtuDialect::writeHazard(const Query &) const
{
    return uncheckedWrite();
}

bool RtuDialect::isRead(const QByteArray &bytes) const
{
    const std::optional<Query> query = decodeQuery(bytes);
    if (!query || !query->isRead())
        return false;
    // With a wrong CRC, a stray byte and the start of a write look like a read, but hardly like a legal one.
    const int most = query->space() == Space::Coil ? 2000 : 125;
    return hasGoodCrc(bytes) || (query->unit != 0 && query->count >= 1 && query->count <= most);
}

// A single write looks like its own reply, and neither can be taken for the reply to anything else.
bool RtuDialect::isRequest(const QByteArray &frame) const
{
    const std::optional<Query> query = decodeQuery(frame);
    return query &&
           (query->isRead() ? query->space() != Space::Coil || replyLength(frame) != frame.size() : frame.size() > 8);
}

// A device may pass over stray bytes, so a write counts wherever it starts.
std::optional<QString> RtuDialect::knownHarm(const QByteArray &bytes) const
{
    for (qsizetype offset = 0; offset < bytes.size(); ++offset) {
        const QByteArray frame = bytes.mid(offset, queryLength(QByteArrayView(bytes).sliced(offset)));
        const std::optional<Query> query = decodeQuery(frame);
        if (query && !query->isRead() && (offset == 0 || hasGoodCrc(frame)))
            return writeHazard(*query);
    }
    return std::nullopt;
}

Request rawRequest(const QByteArray &bytes)
{
    const std::optional<Query> query = decodeQuery(bytes);
    return {
        .bytes = bytes,
        .match = [](const QByteArray &frame, qsizetype) { return hasGoodCrc(frame) ? Match::Complete : Match::Part; },
        .quiet = 100ms,
        .acceptsDamaged = true,
        .mirrored = query && !query->isRead() && bytes.size() == 8};
}

} // namespace fb::modbus
