#include "protocols/decoding/byte_tokens.h"

#include <QRegularExpression>

#include <algorithm>
#include <functional>

namespace fb::decoding {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isWordCharacter(char c)
{
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool isHex(QByteArrayView word)
{
    return !word.isEmpty() && std::ranges::all_of(word, [](char c) {
        return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
    });
}

std::optional<Token> hexToken(QByteArray word)
{
    const qsizetype size = word.size();
    if (word.startsWith("0x") || word.startsWith("0X"))
        word.remove(0, 2);
    else if (word.startsWith('x'))
        word.remove(0, 1);
    else if (word.endsWith('h') || word.endsWith('H'))
        word = word.size() == 4 && word.startsWith('0') ? word.mid(1, 2) : word.chopped(1);
    if (!isHex(word) || (word.size() > 1 && word.size() % 2 != 0))
        return std::nullopt;
    using Form = Token::Form;
    return Token{.bytes = QByteArray::fromHex(word),
                 .form = word.size() > 2      ? Form::Packed
                         : word.size() < size ? Form::Marked
                                              : Form::Bare};
}

// "07" is hex: decimal bytes are padded to three digits, or not at all.
std::optional<Token> decimalToken(const QByteArray &word, bool isNegative)
{
    bool isNumber = false;
    const int number = word.toInt(&isNumber);
    if (!isNumber || word.size() > 3 || number > (isNegative ? 128 : 255) || (word.size() == 2 && number < 10))
        return std::nullopt;
    return Token{.bytes = QByteArray(1, char(isNegative ? -number : number))};
}

std::optional<Token> swappedToken(const QByteArray &word)
{
    if (word.size() != 4 || !isHex(word))
        return std::nullopt;
    return Token{.bytes = QByteArray::fromHex(word.right(2) + word.left(2)), .form = Token::Form::Packed};
}

/// Padding is no part of a separator, but a wide gap parts the columns of a dump.
QByteArray separatorOf(const QByteArray &gap)
{
    const QByteArray signs = gap.trimmed();
    if (signs.isEmpty())
        return gap.contains('\t') ? "\t" : gap.size() > 2 ? "   " : " ";
    return signs.size() < gap.size() ? signs + ' ' : signs;
}

char glueAt(const QByteArray &line, qsizetype sign, qsizetype beyond)
{
    const bool isInLine = beyond >= 0 && beyond < line.size();
    return isInLine && isDigit(line.at(beyond)) && QByteArray(":.,-/").contains(line.at(sign)) ? line.at(sign) : '\0';
}

/// Whether the rest of a line only repeats its bytes as characters, as a dump does. An offset may be among the bytes.
bool isTextColumnOf(QByteArray rest, QByteArray bytes)
{
    constexpr qsizetype longestOffset = 4;
    rest.removeIf(std::not_fn(isWordCharacter));
    bytes.removeIf(std::not_fn(isWordCharacter));
    return bytes.endsWith(rest) && bytes.size() - rest.size() <= longestOffset;
}

void addWordsOf(const QByteArray &line, int number, Spelling spelling, std::vector<Token> &tokens)
{
    qsizetype endOfToken = -1;
    size_t label = 0;
    QByteArray bytesSoFar;
    for (auto start = std::find_if(line.begin(), line.end(), isWordCharacter); start != line.end();) {
        const auto end = std::find_if_not(start, line.end(), isWordCharacter);
        const qsizetype from = start - line.begin();
        const qsizetype to = end - line.begin();
        if (spelling == Spelling::Hex && endOfToken >= 0 && from - endOfToken > 1 &&
            isTextColumnOf(line.mid(from, 200), bytesSoFar))
            return;
        const QByteArray word = line.mid(from, to - from);
        const bool isNegative = spelling == Spelling::Decimal && from > 0 && line.at(from - 1) == '-' &&
                                (from == 1 || !isWordCharacter(line.at(from - 2)));
        std::optional<Token> token = spelling == Spelling::Hex       ? hexToken(word)
                                     : spelling == Spelling::Decimal ? decimalToken(word, isNegative)
                                                                     : swappedToken(word);
        start = std::find_if(end, line.end(), isWordCharacter);
        if (token) {
            token->line = number;
            token->column = int(from);
            if (endOfToken >= 0)
                token->separator = separatorOf(line.mid(endOfToken, from - int(isNegative) - endOfToken));
            if (token->form != Token::Form::Marked)
                token->gluedBy = std::max(glueAt(line, from - 1, from - 2), glueAt(line, to, to + 1));
            token->isCountLike = (word.size() == 1 && spelling == Spelling::Hex) || (start == end + 1 && *end == ' ') ||
                                 (from > 0 && line.at(from - 1) == '=');
            token->isBeforeComma = end != line.end() && *end == ',';
            token->isOneDigit = word.size() == 1;
            token->label = label;
            bytesSoFar = (bytesSoFar + token->bytes).right(64);
            tokens.push_back(*token);
        } else if (word.size() > 1 && std::ranges::none_of(word, isDigit)) {
            label = qHash(word, label);
        }
        endOfToken = token ? to : -1;
    }
}

void addLiteralsOf(const QByteArray &line, int number, std::vector<Token> &tokens)
{
    static const QRegularExpression literal(R"re((?|'((?:[^'\\]|\\.)++)'|"((?:[^"\\]|\\.)++)"|(\\[x0-3]\S+)))re");
    static const QRegularExpression binary(R"(\\((x|u00)[0-9a-fA-F]{2}|[0-7]))");
    if (!line.contains('\\'))
        return;
    for (const auto &match : literal.globalMatch(QString::fromLatin1(line))) {
        if (match.captured(1).contains(binary))
            tokens.push_back(
                {number, int(match.capturedStart(1)), unescaped(match.captured(1).toLatin1()), Token::Form::Packed});
    }
}

} // namespace

std::vector<Token> tokensOf(const LogText &text, Spelling spelling)
{
    std::vector<Token> tokens;
    for (int number = 0; number < text.lineCount(); ++number) {
        if (spelling == Spelling::Escaped)
            addLiteralsOf(text.line(number), number, tokens);
        else
            addWordsOf(text.line(number), number, spelling, tokens);
    }
    return tokens;
}

bool looksDecimal(const std::vector<Token> &hexTokens)
{
    constexpr int shortestRow = 4;
    int length = 0;
    bool hasLetter = false;
    for (const Token &token : hexTokens) {
        if (!token.separator) {
            length = 0;
            hasLetter = false;
        }
        hasLetter = hasLetter || !std::ranges::all_of(token.bytes.toHex(), isDigit);
        if (++length >= shortestRow && hasLetter)
            return false;
    }
    return true;
}

} // namespace fb::decoding
