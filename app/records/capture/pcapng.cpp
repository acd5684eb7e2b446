#include "app/records/capture/pcapng.h"

#include "app/records/text_file.h"
#include "protocols/core/text.h"
#include "protocols/modbus/modbus_dialect.h"

#include <QIODevice>
#include <QtEndian>

namespace fb {
namespace {

enum class BlockType : quint32 { Section = 0x0A0D0D0A, Interface = 1, Packet = 6 };

enum OptionCode : quint16 { EndOfOptions = 0, Comment = 1, InterfaceName = 2, PacketFlags = 2, Application = 4 };

/// Of the link type "upper PDU", whose packets begin by naming their dissector.
enum PduTag : quint16 {
    EndOfTags = 0,
    Dissector = 12,
    SourceIp = 20,
    TargetIp = 21,
    PortType = 24,
    SourcePort = 25,
    TargetPort = 26
};

constexpr quint16 upperPdu = 252;
constexpr quint32 inbound = 1;
constexpr quint32 outbound = 2;

template <class T>
QByteArray bigEndian(T number)
{
    QByteArray bytes(sizeof number, 0);
    qToBigEndian(number, bytes.data());
    return bytes;
}

QByteArray padded(const QByteArray &bytes)
{
    return bytes + QByteArray((4 - bytes.size() % 4) % 4, 0);
}

QByteArray option(quint16 code, const QByteArray &value)
{
    return bigEndian(code) + bigEndian(quint16(value.size())) + padded(value);
}

QByteArray block(BlockType type, const QByteArray &body)
{
    const QByteArray length = bigEndian(quint32(body.size() + 16));
    return bigEndian(quint32(type)) + length + body + option(EndOfOptions, {}) + length;
}

struct Pdu
{
    QByteArray dissector;
    QByteArray bytes;
};

// Without set-up, Wireshark's RTU dissector cannot tell a single write from its reply, and passes over broadcasts. Its
// TCP dissector can, so such payloads go to that. Neither checks a CRC, so neither gets a damaged frame.
Pdu pduOf(const Frame &frame)
{
    const bool isSound = frame.role <= Frame::Role::Unasked && frame.verdict.state != Verdict::Bad;
    if (!isSound || !dynamic_cast<const modbus::ModbusDialect *>(frame.dialect))
        return {isSound && !frame.dialect->isBinary() ? "data-text-lines" : "data", frame.bytes};
    if (frame.dialect->transactionOf(frame.bytes))
        return {"mbtcp", frame.bytes};
    const auto function = quint8(frame.bytes.at(1));
    const bool isToldByShape = (function >= 1 && function <= 4) || function == 15 || function == 16 || function > 0x80;
    if (isToldByShape && frame.bytes.at(0) != 0)
        return {"mbrtu", frame.bytes};
    return {"mbtcp", modbus::tcp().wrap(modbus::rtu().payloadOf(frame.bytes))};
}

/// Made-up loopback addresses and port 502, by which Wireshark pairs requests with replies.
QByteArray conversationTags(const Frame &frame, quint32 portIndex)
{
    const bool isRequest = frame.role == Frame::Role::Request ||
                           (frame.role == Frame::Role::Unasked && frame.dialect->isRequest(frame.bytes));
    const std::pair<quint32, quint32> master{0x7F000001, 49152 + portIndex};
    const std::pair<quint32, quint32> unit{0x7F000100 + quint8(frame.address().value_or(0)), 502};
    const auto &[source, target] = isRequest ? std::pair(master, unit) : std::pair(unit, master);
    constexpr quint32 tcpPort = 2;
    return option(SourceIp, bigEndian(source.first)) + option(TargetIp, bigEndian(target.first)) +
           option(PortType, bigEndian(tcpPort)) + option(SourcePort, bigEndian(source.second)) +
           option(TargetPort, bigEndian(target.second));
}

QByteArray packetBlock(const Frame &frame, quint32 portIndex)
{
    const Pdu pdu = pduOf(frame);
    const QByteArray data = option(Dissector, padded(pdu.dissector)) + conversationTags(frame, portIndex) +
                            option(EndOfTags, {}) + pdu.bytes;
    QString comment = frame.meaning().left(4000);
    if (pdu.bytes != frame.bytes)
        comment += ' ' + Text::tr("[Modbus RTU on the wire: %1]").arg(frame.text());
    const QByteArray size = bigEndian(quint32(data.size()));
    return block(BlockType::Packet,
                 bigEndian(portIndex) + bigEndian(quint64(std::max<qint64>(0, frame.time)) * 1000) + size + size +
                     padded(data) +
                     option(PacketFlags, bigEndian(frame.role == Frame::Role::Request ? outbound : inbound)) +
                     (comment.isEmpty() ? QByteArray() : option(Comment, comment.toUtf8())));
}

void writeBlocks(QIODevice &out, const QList<Capture> &captures)
{
    constexpr quint32 byteOrderMark = 0x1A2B3C4D;
    out.write(block(BlockType::Section, bigEndian(byteOrderMark) + bigEndian<quint16>(1) + bigEndian<quint16>(0) +
                                            bigEndian<qint64>(-1) +
                                            option(Application, "Fieldbench " FIELDBENCH_VERSION)));
    std::vector<std::pair<const Frame *, quint32>> packets;
    for (quint32 portIndex = 0; portIndex < quint32(captures.size()); ++portIndex) {
        const Capture &capture = captures.at(portIndex);
        const QString port = capture.connections.value(0, {.port = "text"}).port.left(200);
        out.write(
            block(BlockType::Interface, bigEndian(upperPdu) + QByteArray(6, 0) + option(InterfaceName, port.toUtf8())));
        for (const Frame &frame : capture.frames)
            packets.emplace_back(&frame, portIndex);
    }
    if (captures.size() > 1)
        std::ranges::stable_sort(packets, {}, [](const auto &packet) { return packet.first->time; });
    for (const auto &[frame, portIndex] : packets)
        out.write(packetBlock(*frame, portIndex));
}

} // namespace

Result<Done> savePcapng(const QString &path, const QList<Capture> &captures)
{
    const auto isPcapng = [](const QByteArray &start) {
        return start.startsWith(bigEndian(quint32(BlockType::Section)));
    };
    return checkMayReplace(path, Text::tr("This file is not a pcapng file, so it was not replaced."), isPcapng)
        .and_then([&](Done) {
            return writeFile(path, [&captures](QIODevice &out) {
                writeBlocks(out, captures);
                return Result<Done>();
            });
        });
}

} // namespace fb
