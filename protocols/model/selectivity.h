#pragma once

#include "protocols/model/value.h"

#include <QStringList>

namespace fb {

/// What decides when a protective device trips.
struct Protection
{
    Values settings;
    double multiple = 6; ///< Its long-time delay is the trip time at this many times its rated current.
};

/// Whether a fault behind one protective device leaves the device that feeds it closed.
struct Selectivity
{
    struct Range
    {
        double from = 0; ///< Amperes.
        double to = 0;
    };

    /// The bands stay apart below the upstream's instantaneous band.
    bool isSelective = false;
    /// Where the bands first meet, in amperes. Nothing if they never do.
    std::optional<double> upTo;
    /// Nothing unless both leakage levels are known.
    std::optional<bool> isLeakageSelective;
    QList<Range> overlaps;
    QString verdict;     ///< A sentence on overcurrent, and one on leakage.
    QStringList reasons; ///< What stands against it.
    QString assumption;
};

} // namespace fb
