#include "protocols/thornton/thornton_codec.h"

#include "protocols/core/text.h"
#include "protocols/link/checksums.h"

#include <QRegularExpression>

#include <cmath>

namespace fb::thornton {
namespace {

constexpr qsizetype dataLength = 61;
constexpr qsizetype fieldLength = 14;

std::optional<int> exponentOf(char multiplier)
{
    switch (multiplier) {
    case 'u':
        return -6;
    case 'm':
        return -3;
    case 'K':
    case 'k':
        return 3;
    case 'M':
        return 6;
    default:
        return std::nullopt;
    }
}

std::optional<Measurements> decodeColumns(const QByteArray &line)
{
    if (line.size() != dataLength || !line.startsWith('D') || line.mid(57, 2) != "01")
        return std::nullopt;
    Measurements measurements;
    qsizetype at = 1;
    for (Measurement &measurement : measurements) {
        if (line.at(at + 7) != ' ' || line.at(at + 13) != ' ')
            return std::nullopt;
        measurement = {line.at(at), line.mid(at + 1, 6).trimmed(), line.mid(at + 8, 5).trimmed()};
        at += fieldLength;
    }
    return measurements;
}

std::optional<Measurements> decodeWords(const QByteArray &line)
{
    static const QString field = R"( *([<>A-Z]?) *([-+.\d]{1,6}|[*.]{1,6}) +([A-Za-z%][!-~]{0,4}) )";
    static const QRegularExpression shape("\\AD" + field.repeated(4) + " *\\d\\d(?:[!-~]{2})?\\z");
    const auto match = shape.match(QString::fromLatin1(line));
    if (!match.hasMatch())
        return std::nullopt;
    Measurements measurements;
    int group = 1;
    for (Measurement &measurement : measurements) {
        measurement = {(match.captured(group) + ' ').at(0).toLatin1(), match.captured(group + 1).toLatin1(),
                       match.captured(group + 2).toLatin1()};
        group += 3;
    }
    return measurements;
}

} // namespace

QByteArray checksum(const QByteArray &text, Rule rule)
{
    return hexDigits(rule == Rule::Sum ? lrc(text) : xor8(text), 2);
}

QList<Rule> rulesFitting(const QByteArray &line)
{
    // The manual's example fits only once it is padded to its columns.
    const std::optional<Measurements> unpadded = line.size() == dataLength ? std::nullopt : decodeWords(line);
    const QByteArray received = line.right(2).toUpper();
    QList<Rule> rules;
    for (const Rule rule : {Rule::Sum, Rule::Xor}) {
        if (line.size() > 2 && (checksum(line.chopped(2), rule) == received ||
                                (unpadded && encodeData(*unpadded, rule).endsWith(received))))
            rules << rule;
    }
    return rules;
}

std::optional<Measurements> decodeData(const QByteArray &line)
{
    const std::optional<Measurements> inColumns = decodeColumns(line);
    return inColumns ? inColumns : decodeWords(line);
}

QByteArray encodeData(const Measurements &measurements, Rule rule)
{
    QByteArray line = "D";
    for (const Measurement &each : measurements)
        line +=
            each.flag + each.number.rightJustified(6, ' ', true) + ' ' + each.unit.leftJustified(5, ' ', true) + ' ';
    line += "01";
    return line + checksum(line, rule);
}

Quantity steadyQuantity(const Measurement &measurement)
{
    struct Base
    {
        QByteArray sent;
        QString unit;
        int exponent;
    };

    static const QList<Base> prefixed{{"o-cm", "MΩ·cm", -6}, {"S/cm", "µS/cm", 6}, {"S/m", "µS/cm", 4}, {"V", "V", 0}};
    static const QList<Base> whole{
        {"degc", "°C", 0}, {"degf", "°F", 0}, {"ppb", "ppm", -3}, {"ppm", "ppm", 0}, {"ppk", "ppm", 3}};
    const QByteArray &sent = measurement.unit;
    Base found{sent, QString::fromLatin1(sent), 0};
    for (const Base &base : whole) {
        if (base.sent == sent.toLower())
            found = base;
    }
    for (const Base &base : prefixed) {
        const std::optional<int> prefix = sent == base.sent          ? 0
                                          : sent.mid(1) == base.sent ? exponentOf(sent.at(0))
                                                                     : std::nullopt;
        if (prefix)
            found = {sent, base.unit, base.exponent + *prefix};
    }
    const int decimals = std::max(0, decimalsOf(measurement.number) - found.exponent);
    const std::optional<double> number = parseWireNumber(measurement.number);
    return {number ? std::optional(roundTo(*number * std::pow(10.0, found.exponent), decimals)) : std::nullopt,
            found.unit, decimals};
}

Result<QByteArray> encodeNumber(double value)
{
    const double size = std::abs(value);
    if (!(size < 1e12) || (size > 0 && size < 1e-11))
        return fail(ErrorKind::InvalidValue,
                    Text::tr("%1 does not fit the meter's eight characters.").arg(formatNumber(value)),
                    Text::tr("Allowed: 0, or a size from 1e-11 to below 1e12."));
    const QByteArray multiplier = size >= 1e6              ? "M"
                                  : size >= 1e3            ? "K"
                                  : size >= 1 || size == 0 ? ""
                                  : size >= 1e-3           ? "m"
                                                           : "u";
    const double mantissa = multiplier.isEmpty() ? value : value / std::pow(10.0, *exponentOf(multiplier.at(0)));
    int decimals = 6;
    while (formatNumber(mantissa, decimals).size() > 8)
        --decimals;
    return formatNumber(mantissa, decimals).toLatin1() + multiplier;
}

std::optional<double> decodeNumber(const QByteArray &text)
{
    const QByteArray plain = text.trimmed();
    const std::optional<int> exponent = plain.isEmpty() ? std::nullopt : exponentOf(plain.back());
    const QByteArray digits = (exponent ? plain.chopped(1) : plain).trimmed();
    if (!parseWireNumber(digits))
        return std::nullopt;
    return (digits + 'e' + QByteArray::number(exponent.value_or(0))).toDouble(); // exact, where multiplying is not
}

double lastDigitOf(const QByteArray &text)
{
    const std::optional<int> exponent = exponentOf(text.back());
    return std::pow(10.0, exponent.value_or(0) - decimalsOf(exponent ? text.chopped(1) : text));
}

std::optional<int> decodeError(const QByteArray &line)
{
    bool ok = false;
    const int code = line.mid(7).trimmed().toInt(&ok);
    return ok && line.startsWith("ERROR #") ? std::optional(code) : std::nullopt;
}

QString errorText(int code)
{
    const QMap<int, QString> causes{{1, Text::tr("invalid command or parameter")},
                                    {2, Text::tr("overrun: too many characters or commands")},
                                    {8, Text::tr("parity error")},
                                    {9, Text::tr("framing error, most likely from noise")}};
    return Text::tr("The meter reports error %1: %2.").arg(code).arg(causes.value(code, Text::tr("not in the manual")));
}

std::optional<Greeting> decodeGreeting(const QByteArray &line)
{
    static const QRegularExpression shape(R"(Thornton Associates\D+?(\d\w+) +Ver\.? *(\S.*?) *$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto match = shape.match(QString::fromLatin1(line));
    return match.hasMatch() ? std::optional(Greeting{match.captured(1), match.captured(2)}) : std::nullopt;
}

std::optional<Display> decodeDisplay(const QByteArray &line)
{
    static const QRegularExpression shape(R"(^K(.{0,16}):(\d\d)$)");
    const auto match = shape.match(QString::fromLatin1(line));
    return match.hasMatch() ? std::optional(Display{match.captured(1).leftJustified(16), match.capturedView(2).toInt()})
                            : std::nullopt;
}

QStringList failedTests(int bits)
{
    const QStringList names{"RAM", Text::tr("timer"), Text::tr("analog circuit"), Text::tr("keypad"), "ROM", "NVRAM"};
    QStringList failed;
    for (int bit = 0; bit < 8; ++bit) {
        if (bits & (1 << bit))
            failed << names.value(bit, Text::tr("unknown test %1").arg(bit));
    }
    return failed.isEmpty() ? QStringList{Text::tr("it does not say which")} : failed;
}

std::optional<double> uspLimit(double celsius)
{
    constexpr std::array limits{0.6, 0.8, 0.9, 1.0, 1.1, 1.3, 1.4, 1.5, 1.7, 1.8, 1.9,
                                2.1, 2.2, 2.4, 2.5, 2.7, 2.7, 2.7, 2.7, 2.9, 3.1};
    return celsius >= 0 && celsius <= 100 ? std::optional(limits.at(size_t(celsius / 5))) : std::nullopt;
}

} // namespace fb::thornton
