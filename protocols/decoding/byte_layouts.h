#pragma once

#include "protocols/decoding/byte_tokens.h"

namespace fb::decoding {

/// One guess at which tokens of each line are bytes, and which are times, offsets or counts.
struct Layout
{
    enum class Pick { LongestRow, LongestRowOfSeveral, LastRow, AllRows };

    std::optional<Token::Form> form; ///< Nothing takes every form.
    QByteArray separator;            ///< Between the tokens of a row.
    Pick pick = Pick::LongestRow;
    int skipped = 0;         ///< Tokens at the start of the row.
    bool takesGlued = false; ///< Also those that look like part of a time.
};

/// The bytes that a layout finds, with the lines joined.
struct ByteStream
{
    struct Origin
    {
        int token = 0;
        int offset = 0; ///< Within the token.
        int row = 0;    ///< Counts up wherever something else comes between two bytes.
    };

    QByteArray bytes;
    std::vector<Origin> origins;

    [[nodiscard]] bool isRowEdge(qsizetype at) const
    {
        return at == 0 || at >= bytes.size() || origins[size_t(at)].row != origins[size_t(at - 1)].row;
    }
};

/// The guesses that are worth trying, the plainest first. The checksums decide among them.
QList<Layout> layoutsFor(const std::vector<Token> &tokens);
/// It ends with the line in which it reaches `limit` bytes.
ByteStream streamOf(const std::vector<Token> &tokens, const Layout &layout, qsizetype limit);

} // namespace fb::decoding
