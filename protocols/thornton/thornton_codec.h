#pragma once

#include "protocols/core/error.h"

#include <QByteArray>
#include <QList>

#include <array>
#include <optional>

/// The lines of the Thornton 2000. None of these functions takes or adds the closing CR.
namespace fb::thornton {

/// The manual names an XOR, but its own example is a two's complement sum. A meter may use either.
enum class Rule { Sum, Xor };

QByteArray checksum(const QByteArray &text, Rule rule);
/// The rules that a data line satisfies.
QList<Rule> rulesFitting(const QByteArray &line);

struct Measurement
{
    char flag = ' ';
    QByteArray number; ///< Stars where there is no value.
    QByteArray unit;
};

/// A primary, A secondary, B primary, B secondary.
using Measurements = std::array<Measurement, 4>;

/// Does not check the checksum. The fields need not be padded to their columns, as they are not in the manual's
/// examples.
std::optional<Measurements> decodeData(const QByteArray &line);
QByteArray encodeData(const Measurements &measurements, Rule rule);

/// A measurement in a unit that auto-ranging does not change.
struct Quantity
{
    std::optional<double> value;
    QString unit;
    int decimals = 0;
};

Quantity steadyQuantity(const Measurement &measurement);

/// At most eight characters and a multiplier: 0.001125 is "1.125000m".
Result<QByteArray> encodeNumber(double value);
std::optional<double> decodeNumber(const QByteArray &text);
/// What the last digit of an encoded number is worth.
double lastDigitOf(const QByteArray &text);

/// The code in "ERROR #01" or "ERROR #1".
std::optional<int> decodeError(const QByteArray &line);
QString errorText(int code);

struct Greeting
{
    QString model;
    QString version;
};

std::optional<Greeting> decodeGreeting(const QByteArray &line);

struct Display
{
    QString text;
    int cursor = 1;
};

/// The reply to a key press.
std::optional<Display> decodeDisplay(const QByteArray &line);

/// The parts that a self-test result names as failed.
QStringList failedTests(int bits);

/// USP <645> stage 1: the limit of uncompensated conductivity in µS/cm. Nothing outside the table.
std::optional<double> uspLimit(double celsius);

} // namespace fb::thornton
