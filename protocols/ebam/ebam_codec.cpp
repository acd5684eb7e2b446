#include "protocols/ebam/ebam_codec.h"

#include "protocols/link/checksums.h"

#include <QRegularExpression>

namespace fb::ebam {
namespace {

QByteArray sumDigits(const QByteArray &text)
{
    return QByteArray::number(sum16(text)).rightJustified(5, '0');
}

QByteArray bareLine(const QByteArray &frame)
{
    return withoutLineEnd(frame.mid(frame.startsWith(escape) ? 1 : 0));
}

/// Where the '*' before the checksum is, or -1. The terminal's prompt is a '*' too, but it starts its line.
qsizetype checksumMark(const QByteArray &line)
{
    const qsizetype mark = line.lastIndexOf('*');
    const QByteArray tail = line.mid(mark + 1);
    const auto isDigit = [](char c) { return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'F') || c == '#'; };
    const bool digits =
        tail.size() >= (mark > 0 || tail == "0" ? 1 : 4) && tail.size() <= 5 && std::ranges::all_of(tail, isDigit);
    return digits || tail == "//" ? mark : -1;
}

} // namespace

QByteArray encodeCommand(const QByteArray &text)
{
    return escape + text + '*' + sumDigits(text) + '\r';
}

QByteArray encodeLine(const QByteArray &text)
{
    return text + '*' + sumDigits(text) + "\r\n";
}

Verdict checkLine(const QByteArray &frame)
{
    const QByteArray line = bareLine(frame);
    const qsizetype mark = checksumMark(line);
    if (mark < 0 || line.endsWith("//"))
        return {line.contains('\0') ? Verdict::Bad : Verdict::None};
    // Real clients leave the leading zeros out.
    Verdict verdict = Verdict::compare(sumDigits(line.left(mark)), line.mid(mark + 1).rightJustified(5, '0'));
    verdict.received = QString::fromLatin1(line.mid(mark + 1));
    return verdict;
}

QByteArray textOf(const QByteArray &frame)
{
    const QByteArray line = bareLine(frame);
    const qsizetype mark = checksumMark(line);
    return (mark < 0 ? line : line.left(mark)).trimmed();
}

QByteArrayList fieldsOf(const QByteArray &text)
{
    QByteArrayList fields = (text.endsWith(',') ? text.chopped(1) : text).split(',');
    for (QByteArray &field : fields)
        field = field.trimmed();
    return fields;
}

std::optional<Enumerated> decodeEnumerated(const QByteArray &text)
{
    const qsizetype dash = text.indexOf('-');
    bool ok = false;
    const int index = text.left(dash).trimmed().toInt(&ok);
    return ok && dash > 0 ? std::optional(Enumerated{index, text.mid(dash + 1).trimmed()}) : std::nullopt;
}

bool sameLabel(const QByteArray &a, const QByteArray &b)
{
    return a.toLower().replace(' ', "") == b.toLower().replace(' ', "");
}

std::optional<int> decodeZone(const QByteArray &text)
{
    static const QRegularExpression shape(R"(^(?:UTC)? *([+-]?)(\d\d?):([0-5]\d)$)");
    const auto match = shape.match(QString::fromLatin1(text.trimmed()));
    if (!match.hasMatch())
        return std::nullopt;
    return (match.captured(1) == "-" ? -1 : 1) * (match.capturedView(2).toInt() * 60 + match.capturedView(3).toInt());
}

QString zoneText(int minutes)
{
    return QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60, std::abs(minutes) % 60);
}

std::optional<WallTime> decodeTime(const QByteArray &text)
{
    return text.size() == 19 ? WallTime::parse(QString::fromLatin1(text)) : std::nullopt;
}

} // namespace fb::ebam
