#pragma once

#include "protocols/simulation/simulator.h"

#include <QRegularExpression>

namespace fb::test {

/// One of the numbers that a reference meter or an injection set beside the simulator shows.
inline double referenceOf(Simulator &simulator, int index = 0)
{
    static const QRegularExpression number(R"(\d+\.\d+)");
    QRegularExpressionMatchIterator found = number.globalMatch(simulator.referenceText());
    while (index-- > 0)
        found.next();
    return found.hasNext() ? found.next().captured().toDouble() : 0;
}

} // namespace fb::test
