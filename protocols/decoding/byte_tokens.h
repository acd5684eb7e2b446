#pragma once

#include "protocols/decoding/log_text.h"

#include <vector>

namespace fb::decoding {

/// How a text spells its bytes.
enum class Spelling {
    Hex,
    Decimal,
    Escaped,      ///< In a string literal: b'\x01\x03'.
    SwappedWords, ///< As hexdump and od print them.
};

/// A word of the text that could be one or more bytes. It may as well be part of a time, an offset or a count.
struct Token
{
    enum class Form { Bare, Marked, Packed }; ///< 0D; 0x0D or 0Dh; 0D0A.

    int line = 0;
    int column = 0;
    QByteArray bytes;
    Form form = Form::Bare;
    /// What parts it from the token before. Nothing if a word or the start of the line comes between.
    std::optional<QByteArray> separator;
    char gluedBy = 0;         ///< The sign that joins it to a number beside it, as in a time, a date or a fraction.
    bool isCountLike = false; ///< It has one digit, an equals sign is before it, or a word follows it.
    bool isBeforeComma = false;
    bool isOneDigit = false;
    size_t label = 0; ///< Stands for the words before it in its line. 0 if there are none.
};

std::vector<Token> tokensOf(const LogText &text, Spelling spelling);
/// Whether its rows of numbers have no hex letter at all.
bool looksDecimal(const std::vector<Token> &hexTokens);

} // namespace fb::decoding
