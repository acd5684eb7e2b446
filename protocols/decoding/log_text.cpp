#include "protocols/decoding/log_text.h"

#include <QDateTime>
#include <QMap>
#include <QRegularExpression>

namespace fb::decoding {
namespace {

constexpr QLatin1StringView
    sentWords(R"(txd?|send(?:ing|en)?|sent|gesendet|req(?:uest)?|query|anfrage|master|write(?=\())");
constexpr QLatin1StringView
    receivedWords(R"(rxd?|recv|rcvd?|receiv(?:ed?|ing)|empfangen|resp(?:onse)?|reply|answer|antwort|slave|read(?=\())");
/// No more of a label than this is looked at.
constexpr qsizetype longestLabel = 200;

/// Without the tags of forums and web pages, and the emphasis of Markdown.
QString withoutMarkup(QString text)
{
    static const QRegularExpression cell(R"(</?t[dhr]\b[^<>\n]{0,200}>)");
    static const QRegularExpression tag(R"(</?(?:b|i|u|em|strong|span|font|code|tt)(?: [^<>\n]{0,200})?>)");
    static const QRegularExpression forumTag(R"(\[/?(?:b|i|u|color|size|font|code)(?:=[^\]\n]{0,40})?\])",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression emphasis(R"((?<!\S)(\*\*|`)([[:xdigit:] ]{1,1000})\1)");
    static const QRegularExpression lastCell(R"((?m)(?<!\S)`([^`\r\n]{1,200})`[ |]*(?=\r?$))");
    if (text.contains("</"))
        text.replace(cell, " ").remove(tag);
    if (text.contains("[/"))
        text.remove(forumTag);
    return text.replace(lastCell, "\\1").replace(emphasis, "\\2");
}

/// With the ways in which programming languages spell a byte turned into 0x0D.
QString withPlainLiterals(QString text)
{
    static const QRegularExpression prefix(R"((?:\b(?:[BW]#)?16#|&[Hh])(?=[[:xdigit:]]))");
    static const QRegularExpression suffix(R"(\b(0[xX][[:xdigit:]]{1,4})[uU]\b)");
    static const QRegularExpression cast(R"(\((?:byte|char|uint8_t)\) ?)");
    return text.replace(prefix, "0x").replace(suffix, "\\1").remove(cast);
}

QByteArray asAscii(QString text)
{
    static const QList<std::pair<QString, QString>> spellings{
        {"\r\n", "\n"}, {"\r", "\n"},  {"␍", "\\r"},     {"␊", "\\n"},     {"␛", "\\e"},
        {"→", "->"},    {"←", "<-"},   {"发送", " TX "}, {"接收", " RX "}, {"发", " TX "},
        {"收", " RX "}, {"&lt;", "<"}, {"&gt;", ">"},    {"&nbsp;", " "},  {"&#160;", " "}};
    text = withPlainLiterals(withoutMarkup(text));
    for (const auto &[from, to] : spellings)
        text.replace(from, to);
    // An e-mail's source is wrapped with an equals sign, even within a byte.
    static const QRegularExpression softBreak(R"((?<=[^\n]{69}[^\n=])=\n)");
    if (text.contains(softBreak))
        text.remove(softBreak).replace("=20", " ").replace("=C2=A0", " ").replace("=09", "\t").replace("=3D", "=");
    for (QChar &c : text) {
        if (c.unicode() > 0x7e)
            c = c.script() == QChar::Script_Latin ? 'z' : ' ';
    }
    return text.toLatin1();
}

/// By the last match: the first group means sent.
std::optional<bool> lastMark(const QRegularExpression &marks, const QByteArray &label)
{
    std::optional<bool> sent;
    for (const auto &match : marks.globalMatch(QString::fromLatin1(label)))
        sent = match.capturedLength(1) > 0;
    return sent;
}

std::optional<bool> wordMark(const QByteArray &label)
{
    static const QRegularExpression words(QString("(?<![a-z])(?:(%1)|%2)(?![a-z])").arg(sentWords, receivedWords),
                                          QRegularExpression::CaseInsensitiveOption);
    return lastMark(words, label);
}

std::optional<bool> symbolMark(const QByteArray &label)
{
    static const QRegularExpression symbols(R"((>p?\s|>$|\[$)|<)");
    return lastMark(symbols, label);
}

std::optional<char> controlNamed(const QString &name)
{
    static const QMap<QString, char> names{{"CR", '\r'},   {"LF", '\n'}, {"ESC", '\x1b'}, {"0D", '\r'},  {"0A", '\n'},
                                           {"1B", '\x1b'}, {"^M", '\r'}, {"^J", '\n'},    {"^[", '\x1b'}};
    return names.contains(name.toUpper()) ? std::optional(names.value(name.toUpper())) : std::nullopt;
}

} // namespace

LogText::LogText(const QString &text) : m_lines(asAscii(text).split('\n'))
{
    static const QRegularExpression received(R"(<[-<p]*\s|^[>\s]*<[\w?!:])");
    m_hasSymbolsBothWays = std::ranges::any_of(m_lines, [](const QByteArray &line) {
        return line.contains('<') && received.match(QString::fromLatin1(line.left(longestLabel))).hasMatch();
    });
}

std::optional<bool> LogText::isSent(int number, qsizetype column) const
{
    const QByteArray label = line(number).left(column).right(longestLabel);
    // Some logs give the direction in a heading of its own.
    static const QRegularExpression heading(R"(^[<>] \d{4}\D)");
    if (label.trimmed().isEmpty() && number > 0 &&
        heading.match(QString::fromLatin1(line(number - 1).left(8))).hasMatch())
        return m_hasSymbolsBothWays ? std::optional(line(number - 1).startsWith('>')) : std::nullopt;
    const std::optional<bool> byWord = wordMark(label);
    return byWord || !m_hasSymbolsBothWays ? byWord : symbolMark(label);
}

QByteArray LogText::wording(int number, qsizetype column) const
{
    static const QRegularExpression telling(R"([A-Za-z]{3,}|(?<=\w)[^\w>]*>>|\[$)");
    QByteArray words;
    for (const auto &match : telling.globalMatch(QString::fromLatin1(line(number).left(column).right(longestLabel))))
        words += match.captured().toLatin1();
    return words;
}

bool LogText::isTimeOrDateAt(int number, qsizetype column) const
{
    static const QRegularExpression shape(R"(^\d\d?([-:./])\d\d?\1\d\d(?:\d\d)?(?!\w|\1\w\w\1))");
    return shape.match(QString::fromLatin1(line(number).mid(column, 16))).hasMatch();
}

bool LogText::reportsSilence(int number) const
{
    static const QRegularExpression silence("timed?[- ]?out|no (response|reply|answer)|keine antwort",
                                            QRegularExpression::CaseInsensitiveOption);
    return silence.match(QString::fromLatin1(line(number).left(longestLabel))).hasMatch();
}

std::optional<LogText::Stamp> LogText::stamp(int number, qsizetype column) const
{
    static const QRegularExpression shape(
        R"((?:(\d{4})[-/](\d\d)[-/](\d\d)[ T])?(?<![\d:])(\d\d?):(\d\d):(\d\d)(?:[.,:](\d{1,9}))?(Z?))");
    const auto match = shape.match(QString::fromLatin1(line(number).left(std::min(column, longestLabel))));
    if (!match.hasMatch())
        return std::nullopt;
    const auto field = [&match](int group) { return match.capturedView(group).toInt(); };
    const QDate date = match.capturedLength(1) > 0 ? QDate(field(1), field(2), field(3)) : QDate(1970, 1, 2);
    const QTime time(field(4), field(5), field(6), match.captured(7).leftJustified(3, '0', true).toInt());
    if (!date.isValid() || !time.isValid())
        return std::nullopt;
    const QDateTime moment(date, time, match.capturedLength(8) > 0 ? Qt::UTC : Qt::LocalTime);
    return Stamp{moment.toMSecsSinceEpoch(), match.capturedLength(7) > 0};
}

QByteArray unescaped(const QByteArray &text)
{
    static const QRegularExpression escape(
        R"(\\(?:(?:x|u00)([0-9a-fA-F]{2})|([0-3]?[0-7]{1,2})|([abefnrtv\\'"]))|(?i)[<\[{](CR|LF|ESC|0D|0A|1B)[>\]}]|(?-i)(\^[MJ\[]))");
    static const QByteArray letters("abefnrtv\\'\"");
    static const QByteArray controls("\a\b\x1b\f\n\r\t\v\\'\"");
    if (std::ranges::none_of(text, [](char c) { return c == '\\' || c == '<' || c == '[' || c == '{' || c == '^'; }))
        return text;
    QByteArray bytes;
    qsizetype done = 0;
    for (const auto &match : escape.globalMatch(QString::fromLatin1(text))) {
        bytes += text.mid(done, match.capturedStart() - done);
        done = match.capturedEnd();
        if (match.capturedLength(1) > 0)
            bytes += char(match.capturedView(1).toInt(nullptr, 16));
        else if (match.capturedLength(2) > 0)
            bytes += char(match.capturedView(2).toInt(nullptr, 8));
        else if (match.capturedLength(3) > 0)
            bytes += controls.at(letters.indexOf(match.captured(3).toLatin1()));
        else
            bytes += controlNamed(match.captured(4) + match.captured(5)).value_or(' ');
    }
    return bytes + text.mid(done);
}

bool endsInDirectionWord(const QByteArray &text)
{
    return wordMark(text.simplified().split(' ').constLast()).has_value();
}

} // namespace fb::decoding
