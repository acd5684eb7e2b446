#include "protocols/sierra/sierra_codec.h"

#include "protocols/core/text.h"
#include "protocols/link/checksums.h"

#include <QRegularExpression>

namespace fb::sierra {
namespace {

constexpr qsizetype commandLimit = 64;

const QMap<QByteArray, QString> &tagNames()
{
    static const QMap<QByteArray, QString> names{{"Flow", Text::tr("flow")},
                                                 {"Setr", Text::tr("setpoint")},
                                                 {"Setf", Text::tr("power-on setpoint")},
                                                 {"Fscl", Text::tr("full scale")},
                                                 {"Gnam", Text::tr("gas")},
                                                 {"Unts", Text::tr("unit")},
                                                 {"Vern", Text::tr("firmware version")},
                                                 {"Srnm", Text::tr("serial number")},
                                                 {"Span", Text::tr("span")},
                                                 {"Gass", Text::tr("span")},
                                                 {"Zero", Text::tr("zero")},
                                                 {"Rezr", Text::tr("zero to the factory value")}};
    return names;
}

class AsciiDialect final : public Dialect
{
public:
    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        return lineLength(buffer, '\n', idle);
    }

    [[nodiscard]] bool skipsStrayBytes() const override { return true; }

    [[nodiscard]] bool isRequest(const QByteArray &frame) const override
    {
        return decode(frame).value_or(Message()).prefix != 0;
    }

    [[nodiscard]] bool isWrite(const QByteArray &request) const override
    {
        return decode(request).value_or(Message()).prefix == '!';
    }

    [[nodiscard]] Pairing answerTo(const QByteArray &request, const QByteArray &frame) const override
    {
        const std::optional<Message> asked = decode(request);
        const std::optional<Message> reply = decode(frame);
        return asked && reply && reply->answers(asked->tag, asked->address) ? Pairing::Whole : Pairing::None;
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        const QByteArray line = frame.trimmed().mid(frame.trimmed().startsWith(':') ? 1 : 0);
        return line.size() < 3 ? Verdict{Verdict::Bad}
                               : Verdict::compare(hexDigits(lrc(line.chopped(2)), 2), line.right(2));
    }

    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int> address) const override
    {
        const QByteArray frame =
            payload.startsWith(':') ? ':' + encode(payload.mid(1), std::nullopt) : encode(payload, address);
        if (payload.isEmpty() || frame.size() > commandLimit)
            return fail(ErrorKind::InvalidValue,
                        Text::tr("A command has 1 to %1 bytes, framing included.").arg(commandLimit));
        return frame;
    }

    [[nodiscard]] Explanation explain(const QByteArray &frame, bool, const QByteArray &) const override
    {
        const std::optional<Message> message = decode(frame);
        if (!message)
            return {Text::tr("Not a known frame")};
        const QString name = tagNames().value(message->tag, toEscaped(message->tag));
        const QString value = toEscaped(message->value);
        Explanation explanation;
        if (message->prefix == '?')
            explanation.summary = Text::tr("Read %1").arg(name);
        else if (message->prefix == '!')
            explanation.summary =
                value.isEmpty() ? Text::tr("Set %1").arg(name) : Text::tr("Set %1 to %2").arg(name, value);
        else
            explanation.summary = value.isEmpty() ? Text::tr("Acknowledged") : name + " → " + value;
        qsizetype at = 0;
        const auto add = [&](qsizetype length, const QString &field, const QString &text) {
            if (length > 0)
                explanation.fields << Explanation::Field{at, length, field, text};
            at += length;
        };
        add(message->address ? 3 : 0, Text::tr("Address"), QString::number(message->address.value_or(0)));
        add(message->prefix ? 5 : 4, Text::tr("Command"), name);
        add(message->value.size(), Text::tr("Value"), value);
        add(2, Text::tr("LRC"), toEscaped(frame.mid(at, 2)));
        return explanation;
    }

    // Words such as "Zeroed" have the shape of a frame, so without a good LRC it must have more of one.
    [[nodiscard]] std::optional<Sighting> findIn(const QByteArray &text, std::optional<bool>) const override
    {
        static const QRegularExpression shape(
            QString(R"((:[0-9A-F]{2})?(?:([?!])[A-Z][a-z]{3}|%1)([-+./\w%]*)[0-9A-Fa-f]{2}\b)")
                .arg(QString::fromLatin1(tagNames().keys().join('|'))));
        for (const auto &match : shape.globalMatch(QString::fromLatin1(text))) {
            const QByteArray frame = match.captured().toLatin1() + "\r\n";
            const bool isMarked = match.capturedLength(1) + match.capturedLength(2) > 0;
            const bool isKnown = tagNames().contains(decode(frame).value_or(Message()).tag);
            if (check(frame).state == Verdict::Good || (isKnown && (isMarked || match.captured(3).contains('.'))))
                return Sighting{match.capturedStart(), match.capturedLength(), frame};
        }
        return std::nullopt;
    }

    // The manual has no read form of Zero and Rezr, so what a controller makes of one is not known.
    [[nodiscard]] bool isRead(const QByteArray &bytes) const override
    {
        static const QRegularExpression read(R"(\A(:[0-9A-F]{2})?\?(?!Zero|Rezr)[A-Z]{4}[0-9A-F]{2}\r\n\z)",
                                             QRegularExpression::CaseInsensitiveOption);
        return read.match(QString::fromLatin1(bytes)).hasMatch();
    }

    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &bytes) const override
    {
        if (bytes.contains("!Setf"))
            return Text::tr("This writes the power-on setpoint to flash, which wears, and starts that flow now.");
        if (bytes.contains("!Setr"))
            return Text::tr("This moves the gas valve, without any range check.");
        if (bytes.contains("!Span") || bytes.contains("!Zero") || bytes.contains("!Rezr"))
            return Text::tr("This changes the flow calibration.");
        // A lone '!' turns up in binary frames for other instruments on the bus.
        const qsizetype mark = bytes.indexOf('!');
        if (mark == 0 || (mark == 3 && bytes.startsWith(':')))
            return uncheckedWrite();
        return std::nullopt;
    }

    [[nodiscard]] std::optional<int> addressOf(const QByteArray &bytes) const override
    {
        bool isHex = false;
        const int address = bytes.mid(1, 2).toInt(&isHex, 16);
        return bytes.startsWith(':') && isHex ? std::optional(address) : std::nullopt;
    }

    [[nodiscard]] QList<Example> examples() const override
    {
        QList<Example> list;
        for (const char *payload : {"?Flow", "?Setr", "?Setf", "?Fscl", "?Gnam", "?Unts", "?Vern", "?Srnm", "?Span",
                                    "!Setr0.000", "!Setf0.000", "!Span1.0000", "!Zero", "!Rezr"})
            list << Example{payload, explain(encode(payload, std::nullopt), true, {}).summary};
        return list;
    }
};

} // namespace

bool Message::answers(const QByteArray &askedTag, std::optional<int> askedAddress) const
{
    return prefix == 0 && address == askedAddress &&
           (tag.compare(askedTag, Qt::CaseInsensitive) == 0 || (askedTag == "Span" && tag == "Gass"));
}

QByteArray encode(const QByteArray &payload, std::optional<int> address)
{
    const QByteArray summed = address ? hexDigits(uint(*address), 2) + payload : payload;
    return (address ? ":" : "") + summed + hexDigits(lrc(summed), 2) + "\r\n";
}

std::optional<Message> decode(const QByteArray &frame)
{
    QByteArray rest = frame.trimmed();
    Message message;
    if (rest.startsWith(':')) {
        bool ok = false;
        message.address = rest.mid(1, 2).toInt(&ok, 16);
        if (!ok)
            return std::nullopt;
        rest.remove(0, 3);
    }
    if (rest.startsWith('?') || rest.startsWith('!')) {
        message.prefix = rest.at(0);
        rest.remove(0, 1);
    }
    if (rest.size() < 6)
        return std::nullopt;
    message.tag = rest.left(4);
    message.value = rest.mid(4).chopped(2);
    return message;
}

const Dialect &dialect()
{
    static const AsciiDialect instance;
    return instance;
}

} // namespace fb::sierra
