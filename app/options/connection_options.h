#pragma once

#include "protocols/link/connection.h"

#include <QCommandLineParser>

namespace fb {

/// A connection as named values: the command line's options, and how captures and saved connections spell it.
using ConnectionFields = QMap<QString, QString>;

ConnectionFields fieldsOf(const Connection &connection);
/// What is not given is the factory setting. The port may be missing.
Result<Connection> connectionFrom(const ConnectionFields &fields);

/// Only what needs no type: the port, data bits, DTR, RTS and whether it only listens.
Result<Connection> portSettingsFrom(const ConnectionFields &fields);

QList<QCommandLineOption> connectionOptions();
/// --verbose, which all three programs take.
QCommandLineOption verboseOption();
ConnectionFields connectionFields(const QCommandLineParser &parser);

/// Decimal, or hex after 0x.
Result<int> parseWhole(const QString &name, const QString &text, int minimum, int maximum);

} // namespace fb
