#include "protocols/xmodem/xmodem_codec.h"

#include "protocols/core/text.h"
#include "protocols/link/checksums.h"

namespace fb::xmodem {
namespace {

qsizetype dataSize(char start)
{
    return start == soh ? 128 : start == stx ? 1024 : 0;
}

class BlockDialect final : public Dialect
{
public:
    explicit BlockDialect(Check check) : m_check(check) {}

    [[nodiscard]] bool isBinary() const override { return true; }

    // Anything but a block is judged only once the line is quiet: a stray 04 in a damaged block is not the end.
    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        const qsizetype size = dataSize(buffer.at(0));
        if (size == 0)
            return idle ? buffer.size() : 0;
        const qsizetype length = 3 + size + (m_check == Check::Crc ? 2 : 1);
        return buffer.size() >= length ? length : 0;
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        if (frame.size() == 1 || frame.count(can) == frame.size())
            return {};
        return {decode(frame, m_check) ? Verdict::Good : Verdict::Bad};
    }

    [[nodiscard]] Explanation explain(const QByteArray &frame, bool, const QByteArray &) const override
    {
        if (const auto block = decode(frame, m_check))
            return {Text::tr("XMODEM block %1").arg(block->number)};
        const QMap<char, QString> names{{eot, Text::tr("XMODEM: end of file")},
                                        {ack, Text::tr("XMODEM: block accepted")},
                                        {nak, Text::tr("XMODEM: send the block")},
                                        {can, Text::tr("XMODEM: cancel")},
                                        {wantCrc, Text::tr("XMODEM: start with CRC")}};
        return {frame.isEmpty() ? QString() : names.value(frame.at(0))};
    }

    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int>) const override
    {
        return payload;
    }

    [[nodiscard]] bool isRead(const QByteArray &) const override { return false; }

    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &) const override { return std::nullopt; }

    [[nodiscard]] QList<Example> examples() const override { return {}; }

private:
    Check m_check;
};

} // namespace

QByteArray encode(const Block &block, Check check)
{
    const char start = block.data.size() > 128 ? stx : soh;
    const QByteArray data = block.data.leftJustified(dataSize(start), padding);
    const QByteArray frame = QByteArray(1, start) + char(block.number) + char(~block.number) + data;
    if (check == Check::Sum)
        return frame + char(sum16(data) & 0xFF);
    const quint16 crc = crc16Xmodem(data);
    return frame + char(crc >> 8) + char(crc & 0xFF);
}

std::optional<Block> decode(const QByteArray &frame, Check check)
{
    if (frame.size() < 132)
        return std::nullopt;
    const Block block{quint8(frame.at(1)), frame.mid(3, dataSize(frame.at(0)))};
    return encode(block, check) == frame ? std::optional(block) : std::nullopt;
}

const Dialect &dialect(Check check)
{
    static const BlockDialect sum(Check::Sum);
    static const BlockDialect crc(Check::Crc);
    return check == Check::Sum ? sum : crc;
}

} // namespace fb::xmodem
