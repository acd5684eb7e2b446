#pragma once

#include <QCoreApplication>
#include <QString>

#include <optional>

namespace fb {

/// The translation context of code that is not part of a QObject.
struct Text
{
    Q_DECLARE_TR_FUNCTIONS(fb::Text)
};

/// Writes a number with a decimal point in every locale. Negative `decimals` means as many as it needs.
QString formatNumber(double value, int decimals = -1);

/// Reads a typed number. A point and a comma are both decimal marks; digit grouping is refused.
std::optional<double> parseNumber(const QString &text);

/// Says whether the user's language writes a decimal comma. Until then, it is taken not to.
void setUserWritesDecimalComma(bool writes);
/// What a typed "1,500" means if its comma separates thousands. Nothing where the user would not write it so.
std::optional<double> readAsThousands(const QString &text);
/// Reads a plain decimal number off the wire: a sign, digits and at most one point, nothing else.
std::optional<double> parseWireNumber(const QByteArray &text);

/// How many digits follow the decimal point.
int decimalsOf(const QByteArray &number);

double roundTo(double value, int decimals);

/// "12.5 A", or the text alone where there is no unit.
QString withUnit(const QString &number, const QString &unit);

/// "3 min 20 s", in the two largest units.
QString formatSpan(qint64 seconds);

/// Upper-case hex digits, padded with zeros to `width`.
QByteArray hexDigits(uint value, int width);

/// "01 03 C4".
QString toHex(const QByteArray &bytes);

/// Printable ASCII as it is, everything else as \r, \n, \e, \t or \xNN.
QString toEscaped(const QByteArray &bytes);

} // namespace fb
