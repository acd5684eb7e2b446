#pragma once

#include "protocols/core/error.h"
#include "protocols/model/reading.h"

#include <QCoreApplication>

namespace fb {

/// Something to wait for on a running instrument.
struct Trigger
{
    Q_DECLARE_TR_FUNCTIONS(fb::Trigger)
public:
    enum class Kind { Finding, Above, Below, LineError, Frame };

    Kind kind = Kind::LineError;
    QString subject; ///< A finding's key, or none for any; a channel's key; or the text that a frame must contain.
    double limit = 0;
    QString unit; ///< Of the limit. Empty until a reading has shown it.

    /// "finding", "finding:KEY", "line-error", "frame:TEXT", "KEY>NUMBER" or "KEY<NUMBER", optionally with a unit.
    static Result<Trigger> parse(const QString &text);
    /// As parse() takes it.
    [[nodiscard]] QString text() const;
    /// For people. `reading` gives the channel's name.
    [[nodiscard]] QString label(const Reading &reading) const;

    [[nodiscard]] bool isOnValue() const { return kind == Kind::Above || kind == Kind::Below; }

    /// Fails if it is on a value that the reading does not have, or has in another unit.
    [[nodiscard]] Result<Done> checkAgainst(const Reading &reading) const;

    friend bool operator==(const Trigger &, const Trigger &) = default;
};

} // namespace fb
