#include "protocols/ebam/files/delimited_text.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace fb::ebam {
namespace {

std::string_view stripped(std::string_view text)
{
    const auto isPlain = [](char c) { return c > '"' && c < '\x7f'; };
    if (!text.empty() && isPlain(text.front()) && isPlain(text.back()))
        return text;
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    const auto isPadding = [](char c) { return c == ' ' || c == '\t' || c == '"' || c == '\x1a'; };
    while (!text.empty() && (isPadding(text.front()) || text.starts_with(noBreakSpace)))
        text.remove_prefix(isPadding(text.front()) ? 1 : 2);
    while (!text.empty() && (isPadding(text.back()) || text.ends_with(noBreakSpace)))
        text.remove_suffix(isPadding(text.back()) ? 1 : 2);
    return text;
}

std::optional<double> plainNumber(std::string_view text)
{
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value) ? std::optional(value)
                                                                                            : std::nullopt;
}

bool isGrouped(std::string_view text, char mark)
{
    static const QRegularExpression byComma(R"(^[+-]?[1-9]\d{0,2}([,' \x{a0}\x{202f}]\d{3})+(\.\d*)?$)");
    static const QRegularExpression byPoint(R"(^[+-]?[1-9]\d{0,2}([.' \x{a0}\x{202f}]\d{3})+(,\d*)?$)");
    return (mark == ',' ? byComma : byPoint).match(QString::fromUtf8(text.data(), qsizetype(text.size()))).hasMatch();
}

constexpr auto terminalTime = R"(^(\d{4}-\d\d-\d\d[ T])?\d\d:\d\d:\d\d([.,]\d+)?(:| ?->)?([ \t]|$))";

/// Records begin with a time too, but a prompt, a title or a header does not.
bool hasStampedLines(const QByteArray &text)
{
    static const QRegularExpression stamped(QString(terminalTime) + R"( *(\*\w|Time, ?[A-Z]|[A-Z][\w -]* Report\s*$))",
                                            QRegularExpression::MultilineOption);
    return QString::fromLatin1(text.left(1 << 16)).contains(stamped);
}

} // namespace

DelimitedText::DelimitedText(const QByteArray &text)
    : m_text(text.constData(), size_t(text.size())), m_isStamped(hasStampedLines(text)), m_lineFeed(m_text.find('\n'))
{
}

bool DelimitedText::nextLine()
{
    if (m_text.empty())
        return false;
    const size_t end = std::min({m_text.size(), m_lineFeed, m_text.substr(0, m_lineFeed).find('\r')});
    m_line = m_text.substr(0, end);
    m_unfinished = end == m_text.size();
    // A terminal program may log CR CR LF.
    const bool endsInLineFeed = m_lineFeed <= end + 2 && m_text.find_first_not_of('\r', end) == m_lineFeed;
    const size_t taken = std::min(m_text.size(), endsInLineFeed ? m_lineFeed + 1 : end + 1);
    m_text.remove_prefix(taken);
    if (m_lineFeed != std::string_view::npos)
        m_lineFeed = endsInLineFeed ? m_text.find('\n') : m_lineFeed - taken;
    ++m_number;
    return true;
}

void DelimitedText::dropTerminalPrefix()
{
    static const QRegularExpression time(terminalTime);
    if (m_isStamped)
        m_line.remove_prefix(size_t(time.match(QString::fromLatin1(bytesOf(m_line.substr(0, 40)))).capturedLength()));
    while (m_line.starts_with('[') || m_line.starts_with("\x1b[")) {
        const size_t end = m_line.starts_with('[') ? m_line.find(']') : m_line.find_first_of("mKHJ");
        if (end > 40)
            return;
        m_line.remove_prefix(std::min(m_line.size(), m_line.find_first_not_of(' ', end + 1)));
    }
}

std::string_view DelimitedText::dropEcho()
{
    static const QRegularExpression echo(R"(^\x1b?([A-Z\d][-A-Z\d :.]*)\*(\d{5}|//)(?=.))");
    const auto match = echo.match(QString::fromLatin1(bytesOf(m_line.substr(0, 50))));
    if (!match.hasMatch())
        return {};
    const std::string_view command = m_line.substr(size_t(match.capturedStart(1)), size_t(match.capturedLength(1)));
    m_line.remove_prefix(size_t(match.capturedEnd()));
    return command;
}

const DelimitedText::Fields &DelimitedText::split(char separator)
{
    m_fields.clear();
    bool quoted = false;
    size_t start = 0;
    for (size_t at = 0; at < m_line.size(); ++at) {
        if (m_line[at] == '"')
            quoted = !quoted;
        else if (m_line[at] == separator && !quoted) {
            m_fields.push_back(stripped(m_line.substr(start, at - start)));
            start = at + 1;
        }
    }
    m_fields.push_back(stripped(m_line.substr(start)));
    return m_fields;
}

std::optional<double> readNumber(std::string_view text, char decimalMark)
{
    if (decimalMark == '.' || text.find('.') == std::string_view::npos) {
        if (const auto value = plainNumber(text))
            return value;
    }
    QByteArray copy = QByteArray(text.data(), qsizetype(text.size())).replace("\xE2\x88\x92", "-");
    const char other = decimalMark == '.' ? ',' : '.';
    if (copy.contains(other) || copy.contains(' ') || copy.contains('\'') || copy.contains('\xC2') ||
        copy.contains('\xE2')) {
        if (!isGrouped({copy.constData(), size_t(copy.size())}, other))
            return std::nullopt;
        copy.removeIf([decimalMark](char c) { return (c < '0' || c > '9') && c != decimalMark && c != '-'; });
    }
    copy.replace(decimalMark, '.');
    return plainNumber({copy.constData(), size_t(copy.size())});
}

std::optional<char> provenDecimalMark(std::string_view text)
{
    const size_t at = text.find_last_of(".,");
    if (at == std::string_view::npos || isGrouped(text, text[at]) || !readNumber(text, text[at]))
        return std::nullopt;
    return text[at];
}

} // namespace fb::ebam
