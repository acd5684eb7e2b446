#pragma once

#include "protocols/link/connection.h"

#include <QStringList>

namespace fb {

struct NamedUnit
{
    QString name;
    QString serial;
    Connection connection;
};

/// Their names. Those that are alike get what tells them apart: the address, the serial number, the port, or a number.
QStringList distinctNames(const QList<NamedUnit> &units);

} // namespace fb
