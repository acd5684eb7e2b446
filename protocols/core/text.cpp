#include "protocols/core/text.h"

#include <QLocale>
#include <QRegularExpression>
#include <QStringBuilder>

#include <array>
#include <atomic>
#include <charconv>
#include <cmath>

namespace fb {

namespace {

std::atomic<bool> userWritesDecimalComma = false;

} // namespace

QString formatNumber(double value, int decimals)
{
    if (decimals >= 0)
        return QString::number(roundTo(value, decimals) + 0.0, 'f', decimals); // + 0.0 turns -0 into 0
    if (std::abs(value) < 1e12 && value == std::trunc(value))
        return QString::number(qint64(value));
    // Twelve digits hide the binary noise that scaling leaves, as in 0.1 * 3.
    if (std::abs(value) >= 1e-4 && std::abs(value) < 1e11) {
        std::array<char, 32> digits{};
        const char *end =
            std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::general, 12).ptr;
        return QString::fromLatin1(digits.data(), end - digits.data());
    }
    const double clean = QString::number(value, 'g', 12).toDouble() + 0.0;
    const bool plain = clean == 0 || (std::abs(clean) >= 1e-9 && std::abs(clean) < 1e15);
    return QString::number(clean, plain ? 'f' : 'g', QLocale::FloatingPointShortest);
}

std::optional<double> parseNumber(const QString &text)
{
    static const QRegularExpression shape(R"(^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$)");
    const QString plain = text.trimmed().replace(',', '.').replace(QChar(0x2212), '-');
    bool ok = false;
    const double value = plain.toDouble(&ok);
    if (!ok || !std::isfinite(value) || !shape.match(plain).hasMatch())
        return std::nullopt;
    return value;
}

void setUserWritesDecimalComma(bool writes)
{
    userWritesDecimalComma = writes;
}

std::optional<double> readAsThousands(const QString &text)
{
    static const QRegularExpression shape(R"(^[+\x{2212}-]?[1-9][0-9]{0,2},[0-9]{3}$)");
    if (userWritesDecimalComma || !shape.match(text.trimmed()).hasMatch())
        return std::nullopt;
    return parseNumber(QString(text).remove(','));
}

std::optional<double> parseWireNumber(const QByteArray &text)
{
    const QByteArray plain = text.trimmed();
    for (const char c : plain) {
        if ((c < '0' || c > '9') && c != '.' && c != '+' && c != '-')
            return std::nullopt;
    }
    bool ok = false;
    const double value = plain.toDouble(&ok);
    return ok ? std::optional(value) : std::nullopt;
}

int decimalsOf(const QByteArray &number)
{
    const QByteArray plain = number.trimmed();
    const qsizetype point = plain.indexOf('.');
    return point < 0 ? 0 : int(plain.size() - point - 1);
}

double roundTo(double value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale;
}

QString withUnit(const QString &number, const QString &unit)
{
    return unit.isEmpty() ? number : QString(number % u' ' % unit);
}

QString formatSpan(qint64 seconds)
{
    const qint64 s = std::abs(seconds);
    if (s < 60)
        return Text::tr("%1 s").arg(s);
    if (s < 3600)
        return Text::tr("%1 min %2 s").arg(s / 60).arg(s % 60);
    if (s < 86400)
        return Text::tr("%1 h %2 min").arg(s / 3600).arg(s / 60 % 60);
    return Text::tr("%1 d %2 h").arg(s / 86400).arg(s / 3600 % 24);
}

QByteArray hexDigits(uint value, int width)
{
    return QByteArray::number(value, 16).toUpper().rightJustified(width, '0');
}

QString toHex(const QByteArray &bytes)
{
    QString text(std::max<qsizetype>(0, 3 * bytes.size() - 1), ' ');
    QChar *digits = text.data();
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        digits[3 * index] = QLatin1Char("0123456789ABCDEF"[quint8(bytes.at(index)) >> 4]);
        digits[3 * index + 1] = QLatin1Char("0123456789ABCDEF"[bytes.at(index) & 0xF]);
    }
    return text;
}

QString toEscaped(const QByteArray &bytes)
{
    QByteArray text;
    for (const char c : bytes) {
        switch (c) {
        case '\r':
            text += "\\r";
            break;
        case '\n':
            text += "\\n";
            break;
        case '\t':
            text += "\\t";
            break;
        case '\x1b':
            text += "\\e";
            break;
        case '\\':
            text += "\\\\";
            break;
        default:
            if (quint8(c) >= 0x20 && quint8(c) < 0x7f)
                text += c;
            else
                text += "\\x" + hexDigits(quint8(c), 2);
        }
    }
    return QString::fromLatin1(text);
}

} // namespace fb
