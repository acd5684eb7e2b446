#pragma once

#include "protocols/decoding/byte_layouts.h"

namespace fb::decoding {

/// The dialects to look for. Either of the first two may be null.
struct Protocols
{
    const Dialect *rtu = nullptr;
    const Dialect *tcp = nullptr;
    QList<const Dialect *> texts;
};

/// Finds the sound frames in a stream of bytes, by their lengths and checksums.
class StreamScanner
{
public:
    struct Span
    {
        qsizetype at = 0;
        qsizetype length = 0;
        const Dialect *dialect = nullptr;
        QByteArray frame;
    };

    /// Each guess at a frame has one chance in 65,536 of a good CRC, so the wilder guesses are made sparingly.
    enum class Reach {
        OtherLayout,    ///< No time or date is taken for bytes, and Modbus TCP is not joined.
        BestLayout,     ///< For the one that explains most of the text.
        OtherFunctions, ///< Only those whose length is not known, in what the best layout has left.
    };

    StreamScanner(const ByteStream &stream, const std::vector<Token> &tokens, const Protocols &protocols, Reach reach)
        : m_stream(stream), m_tokens(tokens), m_protocols(protocols), m_reach(reach)
    {
    }

    /// Those that lie between these two places.
    [[nodiscard]] QList<Span> scan(qsizetype from, qsizetype to) const;

private:
    [[nodiscard]] QByteArrayView bytes(qsizetype from, qsizetype to) const;

    [[nodiscard]] const Token &tokenAt(qsizetype at) const
    {
        return m_tokens[size_t(m_stream.origins[size_t(at)].token)];
    }

    [[nodiscard]] bool hasPartOfNumber(qsizetype from, qsizetype to) const;
    /// A byte a line, each under the same words.
    [[nodiscard]] bool isColumn(qsizetype from, qsizetype to) const;
    [[nodiscard]] bool isScattered(qsizetype from, qsizetype to) const;
    [[nodiscard]] bool mayJoinWithoutChecksum(qsizetype from, qsizetype to) const;
    [[nodiscard]] qsizetype otherFunctionLength(qsizetype at, qsizetype to) const;
    [[nodiscard]] qsizetype rtuLength(qsizetype at, qsizetype to) const;
    [[nodiscard]] bool isWithinRtuRow(qsizetype at) const;
    [[nodiscard]] qsizetype tcpLength(qsizetype at, qsizetype to) const;
    [[nodiscard]] std::optional<Span> lineEndingAt(qsizetype from, qsizetype end, qsizetype to) const;

    const ByteStream &m_stream;
    const std::vector<Token> &m_tokens;
    const Protocols &m_protocols;
    Reach m_reach;
};

/// The length that the header of a Modbus TCP frame gives, if the function after it agrees. Otherwise 0.
qsizetype lengthByTcpHeader(QByteArrayView start);

} // namespace fb::decoding
