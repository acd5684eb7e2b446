#include "protocols/modbus/modbus_server.h"

#include "protocols/core/text.h"
#include "protocols/link/checksums.h"
#include "protocols/modbus/framing.h"

namespace fb::modbus {

namespace {

QString subjectOf(Space space, int address)
{
    return QChar(space == Space::Holding ? 'H'
                 : space == Space::Input ? 'I'
                                         : 'C') +
           QString::fromLatin1(hexDigits(uint(address), 4));
}

} // namespace

Server::Server(Clock &clock, const Connection &connection, Refusal refusal)
    : Simulator(clock, connection), m_refusal(refusal)
{
    quirks().declare({"limit_32", tr("It reads at most 32 registers at a time")});
    quirks().declare({"exception_05", tr("It answers each write with “accepted, still working”")});
    quirks().declare({"gateway", tr("A gateway reports 0B for each write and each silence")});
    quirks().declare({"dead_gateway", tr("A gateway reports 0B for everything")});
    quirks().declare({"second_master", tr("Another master asks just before every third reply")});
}

void Server::declareRegisters()
{
    QStringList subjects;
    for (const auto &[space, function] : {std::pair{Space::Coil, Function::WriteCoil},
                                          {Space::Holding, Function::ReadHolding},
                                          {Space::Input, Function::ReadInput}}) {
        const QList<quint16> addresses = supports(function) ? registers(space).keys() : QList<quint16>();
        for (const quint16 address : addresses)
            subjects << subjectOf(space, address);
    }
    quirks().declareSubjects(subjects);
}

// Modbus has no words, so a device failure stands in for them.
QByteArray Server::misreply(Misreply kind, const QByteArray &request) const
{
    const quint8 code = kind == Misreply::Refusal ? 2 : kind == Misreply::Busy ? 6 : 4;
    return withCrc(encodeException(quint8(request.at(0)), quint8(request.at(1)), code));
}

// One register too many, or a write that is echoed with another value.
QByteArray Server::inOtherForm(const QByteArray &reply) const
{
    QByteArray body = reply.chopped(2);
    if (quint8(body.at(1)) <= quint8(Function::ReadInput))
        return withCrc(body.replace(2, 1, QByteArray(1, char(body.at(2) + 2))) + QByteArray(2, '\x11'));
    body.back() = char(body.size() > 3 ? ~body.back() : body.back());
    return withCrc(body);
}

void Server::receive(const QByteArray &bytes)
{
    // Silence ends a frame. The margin is for hosts behind USB and TCP.
    if (clock().now() - m_lastByte > line().wireTime(bytes.size() + 4) + 30ms)
        m_input.clear();
    m_lastByte = clock().now();
    m_input += bytes;
    while (m_input.size() >= 8) {
        const qsizetype length = queryLength(m_input) + 2;
        if (length > m_input.size())
            return;
        const QByteArray frame = m_input.left(length);
        const std::optional<Query> query = hasGoodCrc(frame) ? decodeQuery(rtu().payloadOf(frame)) : std::nullopt;
        m_input.remove(0, query ? length : 1);
        if (query && query->unit == address())
            handle(*query, frame);
    }
}

void Server::handle(const Query &query, const QByteArray &frame)
{
    QStringList subjects;
    for (int offset = 0; !quirks().isEmpty() && offset < std::min<int>(query.count, 125); ++offset)
        subjects << subjectOf(query.space(), query.address + offset);
    if (quirks().has("second_master") && query.isRead() && ++m_reads % 3 == 0)
        letOtherMasterIn(query);
    serve(frame, subjects, [this, &query] {
        const QByteArray reply = quirks().has("dead_gateway") ? QByteArray() : answer(query);
        const bool lostBehindGateway = quirks().has("gateway") && (reply.isEmpty() || !query.isRead());
        if (lostBehindGateway || quirks().has("dead_gateway"))
            return withCrc(encodeException(query.unit, quint8(query.function), 11));
        if (quirks().has("exception_05") && !query.isRead() && reply.size() > 3)
            return withCrc(encodeException(query.unit, quint8(query.function), 5));
        return reply.isEmpty() ? reply : withCrc(reply);
    });
    if (const auto move = std::exchange(m_move, std::nullopt)) {
        setLine(move->first);
        setAddress(move->second);
    }
}

// Its reply has the very shape of ours.
void Server::letOtherMasterIn(const Query &ours)
{
    Query other = ours;
    other.address = quint16(ours.address + 1);
    emit transmitted(withCrc(encode(other)) + withCrc(encodeReply(other, Words(ours.count, 250))));
}

QByteArray Server::answer(const Query &query)
{
    const auto refuse = [&](quint8 code) {
        return m_refusal == Refusal::Exception ? encodeException(query.unit, quint8(query.function), code)
                                               : QByteArray();
    };
    if (!supports(query.function))
        return refuse(1);
    if (query.count < 1 || query.count > (quirks().has("limit_32") ? 32 : 125) ||
        (!query.isRead() && query.values.size() != query.count))
        return refuse(3);
    advance();
    Words data;
    if (query.isRead()) {
        const QMap<quint16, quint16> all = registers(query.space());
        for (int at = query.address; at < query.address + query.count; ++at) {
            if (at > 0xFFFF || !all.contains(quint16(at)))
                return refuse(2);
            data << all.value(quint16(at));
        }
    } else if (!write(query)) {
        return refuse(3);
    }
    return encodeReply(query, data);
}

QByteArray Server::asOtherAddress(const QByteArray &reply) const
{
    QByteArray body = reply.chopped(2);
    body[0] = char(body.at(0) + 1);
    body.back() = char(~body.back());
    return withCrc(body);
}

void Server::place(QMap<quint16, quint16> &registers, quint16 address, const Words &words)
{
    for (const quint16 word : words)
        registers[address++] = word;
}

} // namespace fb::modbus
