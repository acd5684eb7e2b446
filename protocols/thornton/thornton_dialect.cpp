#include "protocols/thornton/thornton_dialect.h"

#include "protocols/core/text.h"
#include "protocols/thornton/thornton_codec.h"
#include "protocols/thornton/thornton_settings.h"

#include <QRegularExpression>
#include <QSet>

namespace fb::thornton {
namespace {

Explanation explainData(const Measurements &measurements, const QByteArray &line)
{
    Explanation explanation;
    QStringList shown;
    static const QList<Choice> names = signalChoices();
    for (qsizetype index = 0; index < 4; ++index) {
        const Measurement &each = measurements.at(size_t(index));
        const Quantity quantity = steadyQuantity(each);
        shown << (QChar::fromLatin1(each.flag) +
                  (quantity.value ? withUnit(formatNumber(*quantity.value, quantity.decimals), quantity.unit)
                                  : Text::tr("No value")))
                     .trimmed();
        if (line.size() == 61) // otherwise it is not in its columns
            explanation.fields << Explanation::Field{1 + 14 * index, 13, names.at(index).label, shown.last()};
    }
    explanation.fields << Explanation::Field{line.size() - 2, 2, Text::tr("Checksum"), toEscaped(line.right(2))};
    explanation.summary = shown.join(", ");
    return explanation;
}

Explanation explainParameter(const QByteArray &line)
{
    const QByteArray text = line.mid(4).trimmed();
    const bool hasValue = line.mid(3, 1) == "=";
    QStringList names;
    QStringList parts;
    for (const Parameter &row : parameters()) {
        if (hexDigits(uint(row.code), 2) != line.mid(1, 2).toUpper())
            continue;
        const std::optional<Value> value = row.decode(text);
        QString shown = value ? row.setting.display(*value) : toEscaped(text);
        if (value && row.format == Format::Number && text.back() > '9')
            shown = formatNumber(text.chopped(1).toDouble()) + ' ' + text.back();
        names << row.setting.label;
        parts << (line.startsWith('S') ? Text::tr("Set %1 to %2").arg(row.setting.label, shown)
                                       : row.setting.label + " → " + shown);
    }
    if (names.isEmpty())
        return {Text::tr("A parameter that is not in the manual")};
    Explanation explanation{
        hasValue ? parts.join("; ") : Text::tr("Read %1").arg(names.join(", ")),
        {{0, 1, Text::tr("Command"), toEscaped(line.left(1))}, {1, 2, Text::tr("Parameter"), names.join(", ")}}};
    if (hasValue)
        explanation.fields << Explanation::Field{4, line.size() - 4, Text::tr("Value"), toEscaped(text)};
    return explanation;
}

QList<Example> fixedCommands()
{
    return {{"AT", Text::tr("Read model and version")},
            {"D01", Text::tr("Read the measurements")},
            {"B00", Text::tr("Start automatic output")},
            {"BFF", Text::tr("Stop automatic output")},
            {"R*M", Text::tr("Reset the measurements")},
            {"R*", Text::tr("Factory reset")},
            {"T*", Text::tr("Self-test")},
            {"Y*", Text::tr("Keypad test")},
            {"KFF", Text::tr("Leave the menus")}};
}

std::optional<Sighting> findLine(const QByteArray &text)
{
    static const QRegularExpression data(R"(\bD[ <>A-Z] *[-+.\d*].{25,64} 01[0-9A-F]{2}\b)");
    static const QRegularExpression distinct(
        R"(\b([GS][0-9A-F]{2} ?= *[-+.#\w]+|ERROR #\d\d?|FAILED=[0-9A-F]+|Thornton Associates\D+\d\w+ +Ver\.? *[\w.]+)(?=$|[\s"'\]),;]))");
    static const QRegularExpression vague(
        R"((?<![\w*])(AT|D01|OK|Ready|[GK][0-9A-F]{2}|B00|BFF|[RTY]\*M?|O[12][\d.]+|K.{0,16}:\d\d|E=.{0,12}?|E\d{1,8})(?="|['\]]?\s*$))");
    const QString line = QString::fromLatin1(text);
    for (const QRegularExpression *shape : {&data, &distinct, &vague}) {
        if (const auto match = shape->match(line); match.hasMatch())
            return Sighting{match.capturedStart(), match.capturedLength(), match.captured().toLatin1() + '\r',
                            shape == &vague && match.captured() != "D01"};
    }
    return std::nullopt;
}

class LineDialect final : public Dialect
{
public:
    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        return lineLength(buffer, '\r', idle);
    }

    [[nodiscard]] bool skipsStrayBytes() const override { return true; }

    // Keys, messages and echoes look like what the meter sends itself.
    [[nodiscard]] bool isRequest(const QByteArray &frame) const override
    {
        static const QRegularExpression shape(
            R"(\A(AT|D01|G[0-9A-F]{2}|S[0-9A-F]{2}=.+|B00|BFF|[RTY]\*M?|O[12][\d.]+)\z)");
        const QByteArray line = lineOf(frame);
        return line.size() < 16 && shape.match(QString::fromLatin1(line)).hasMatch();
    }

    // A key that is pressed at the meter shows only during the keypad test.
    [[nodiscard]] bool mayBeRequest(const QByteArray &frame) const override
    {
        static const QRegularExpression shape(R"(\A(K[0-9A-F]{2}|M[ -~]{0,16}|E(?!RROR|=)[ -~]{0,8})\z)");
        return isRequest(frame) || shape.match(QString::fromLatin1(lineOf(frame))).hasMatch();
    }

    [[nodiscard]] bool isWrite(const QByteArray &request) const override { return !isRead(lineOf(request) + '\r'); }

    [[nodiscard]] Pairing answerTo(const QByteArray &request, const QByteArray &frame) const override
    {
        const QByteArray asked = lineOf(request).toUpper();
        const QByteArray line = lineOf(frame);
        bool fits = line.toUpper() == "OK" || line.startsWith("FAILED=") || decodeDisplay(line);
        if (asked == "D01")
            fits = decodeData(line).has_value();
        else if (asked == "AT")
            fits = decodeGreeting(line).has_value();
        else if (asked.startsWith('G'))
            fits = line.toUpper().replace(" =", "=").startsWith(asked + '=');
        else if (asked.startsWith('E'))
            fits = line.startsWith("E=");
        return fits || decodeError(line) ? Pairing::Whole : Pairing::None;
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        const QByteArray line = lineOf(frame);
        if (!line.startsWith('D') || line.size() < 8)
            return {line.contains('\0') ? Verdict::Bad : Verdict::None};
        const QList<Rule> rules = rulesFitting(line);
        return Verdict::compare(rules.isEmpty() ? checksum(line.chopped(2), Rule::Sum) : line.right(2), line.right(2));
    }

    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int>) const override
    {
        if (payload.isEmpty() || payload.size() > 200)
            return fail(ErrorKind::InvalidValue, Text::tr("A command has 1 to %1 bytes, framing included.").arg(201));
        return payload + '\r';
    }

    [[nodiscard]] Explanation explain(const QByteArray &frame, bool sent, const QByteArray &) const override
    {
        const QByteArray line = lineOf(frame);
        if (const auto measurements = decodeData(line))
            return explainData(*measurements, line);
        if (const auto code = decodeError(line))
            return {.summary = errorText(*code), .isRefusal = true};
        if (const auto banner = decodeGreeting(line))
            return {Text::tr("Model %1, version %2").arg(banner->model, banner->version)};
        if (const auto display = decodeDisplay(line))
            return {Text::tr("Display: “%1”").arg(display->text)};
        if (line == "OK")
            return {Text::tr("Acknowledged")};
        if (line == "Ready")
            return {Text::tr("The meter has restarted.")};
        if (line.startsWith("FAILED="))
            return {Text::tr("Self-test failed: %1.").arg(failedTests(line.mid(7).toInt(nullptr, 16)).join(", "))};
        const QList<Example> fixed = fixedCommands();
        for (const Example &command : fixed) {
            if (command.payload == line)
                return {command.meaning};
        }
        switch (line.isEmpty() ? 0 : line.at(0)) {
        case 'G':
        case 'S':
            return explainParameter(line);
        case 'K':
            return {(sent ? Text::tr("Press %1") : Text::tr("%1 was pressed"))
                        .arg(keypad().display(keypad().valueOfCode(line.mid(1).toInt(nullptr, 16))))};
        case 'M':
            return {Text::tr("Show “%1”").arg(toEscaped(line.mid(1)))};
        case 'O':
            return {Text::tr("Drive output %1 to %2 mA").arg(toEscaped(line.mid(1, 1)), toEscaped(line.mid(2)))};
        case 'E':
            return {Text::tr("Echo test")};
        default:
            return {Text::tr("Not a known frame")};
        }
    }

    [[nodiscard]] std::optional<Sighting> findIn(const QByteArray &text, std::optional<bool>) const override
    {
        return findLine(text);
    }

    // An echo of more than eight characters overruns the meter's input, and its tail could pass for a command.
    [[nodiscard]] bool isRead(const QByteArray &bytes) const override
    {
        static const QRegularExpression read(R"(\A(AT|D01|G[0-9A-F]{2}|E[ -~]{0,8})\r\z)",
                                             QRegularExpression::CaseInsensitiveOption);
        return read.match(QString::fromLatin1(bytes)).hasMatch();
    }

    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &bytes) const override
    {
        QByteArrayList lines = bytes.toUpper().split('\r');
        if (!lines.isEmpty() && lines.last().trimmed().isEmpty())
            lines.removeLast();
        std::optional<QString> found;
        for (const QByteArray &raw : std::as_const(lines)) {
            const QByteArray line = raw.trimmed();
            if (line.startsWith('R') && !line.startsWith("R*M"))
                return Text::tr("This can reset the meter to its factory settings, calibration included.");
            if (line.isEmpty() || line.startsWith('*'))
                return Text::tr(
                    "This completes whatever half-sent command the meter holds, which could be a factory reset.");
            if (line.startsWith('O'))
                found = Text::tr("The 4–20 mA signal to the plant changes at once.");
            else if (!found && QByteArray("SBRKMTY").contains(line.at(0)))
                found = uncheckedWrite();
        }
        return found;
    }

    [[nodiscard]] QByteArray mask(const QByteArray &frame) const override
    {
        static const QRegularExpression secret("[SG]01 *=([^\r]+)", QRegularExpression::CaseInsensitiveOption);
        QByteArray masked = frame;
        if (frame.contains('=')) {
            for (const auto &match : secret.globalMatch(QString::fromLatin1(frame)))
                masked.replace(match.capturedStart(1), match.capturedLength(1),
                               QByteArray(match.capturedLength(1), '#'));
        }
        return masked;
    }

    [[nodiscard]] bool hasSecrets() const override { return true; }

    [[nodiscard]] bool concernsSecret(const QByteArray &request) const override
    {
        const QByteArray upper = request.toUpper();
        return upper.contains("G01") || upper.contains("S01");
    }

    [[nodiscard]] QList<Example> examples() const override
    {
        QList<Example> list = fixedCommands();
        list << Example{"E12345678", Text::tr("Echo test")};
        QSet<int> seen;
        for (const Parameter &row : parameters()) {
            const QByteArray payload = 'G' + hexDigits(uint(row.code), 2);
            if (!seen.contains(row.code))
                list << Example{payload, explainParameter(payload).summary};
            seen << row.code;
        }
        return list;
    }
};

} // namespace

const Dialect &dialect()
{
    static const LineDialect instance;
    return instance;
}

} // namespace fb::thornton
