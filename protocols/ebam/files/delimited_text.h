#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <string_view>
#include <vector>

namespace fb::ebam {

/// Walks over the rows of comma-separated text, or its relatives, without copying. Lines end in CR, LF or both.
class DelimitedText
{
public:
    using Fields = std::vector<std::string_view>;

    explicit DelimitedText(const QByteArray &text);

    bool nextLine();

    [[nodiscard]] std::string_view line() const { return m_line; }

    /// Takes off what a terminal program puts in front of a line: its own time, and colour codes.
    void dropTerminalPrefix();

    /// Takes off a command with its checksum, where the reply follows its echo on the same line, and gives it.
    std::string_view dropEcho();

    /// Whether the text ends within this line.
    [[nodiscard]] bool isUnfinished() const { return m_unfinished; }

    [[nodiscard]] qsizetype bytesLeft() const { return qsizetype(m_text.size()); }

    [[nodiscard]] qsizetype lineNumber() const { return m_number; }

    /// The fields of this line, without quotes and surrounding spaces. Empty ones at the end are kept.
    const Fields &split(char separator);

    /// To those that split() gave.
    void addEmptyField() { m_fields.emplace_back(); }

private:
    std::string_view m_text;
    std::string_view m_line;
    qsizetype m_number = 0;
    bool m_unfinished = false;
    bool m_isStamped = false; ///< A terminal program has put its time before every line, without brackets.
    size_t m_lineFeed = 0;    ///< Where the next one is in the text, if there is any.
    Fields m_fields;
};

inline QString stringOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

inline QByteArray bytesOf(std::string_view text)
{
    return {text.data(), qsizetype(text.size())};
}

struct PlainNumber
{
    double value = 0;
    int decimals = 0; ///< Without zeros at the end.
};

/// A sign, up to 15 digits and the decimal mark, as nearly every cell is. It is several times faster than readNumber().
inline std::optional<PlainNumber> readPlainNumber(std::string_view text, char decimalMark)
{
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative || text.starts_with('+') ? 1 : 0);
    qint64 digits = 0;
    qint64 divisor = 0; // until the mark has come
    int places = 0;
    int decimals = 0;
    for (const char c : text) {
        if (c == decimalMark && divisor == 0 && text.size() > 1) {
            divisor = 1;
            continue;
        }
        if (c < '0' || c > '9' || text.size() > 15)
            return std::nullopt;
        digits = digits * 10 + (c - '0');
        divisor *= 10;
        places += int(divisor > 0);
        decimals = c == '0' ? decimals : places;
    }
    if (text.empty())
        return std::nullopt;
    // Both are exact as doubles, so the quotient is the nearest double.
    return PlainNumber{double(negative ? -digits : digits) / double(std::max<qint64>(1, divisor)), decimals};
}

/// A number with this decimal mark. The other mark may group thousands.
std::optional<double> readNumber(std::string_view text, char decimalMark);
/// The decimal mark that this number proves: "16,7" does, "1,234" does not.
std::optional<char> provenDecimalMark(std::string_view text);

} // namespace fb::ebam
