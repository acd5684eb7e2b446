#pragma once

#include "protocols/link/overheard.h"
#include "protocols/model/observation.h"

namespace fb {

/// What one overheard exchange has told.
struct Gleaning
{
    /// If it brought a live value. It has every channel, and those that are not current are Sample::lacking().
    std::optional<Reading> reading;
    /// A null takes back a value that may no longer hold.
    Values settings;
    std::optional<ClockError> clock;
    /// Why live values that it brought cannot be used. ErrorKind::WrongInstrument says that none ever can.
    std::optional<Error> hindrance;
    std::optional<Notice> event;
    /// Hardly any other kind of device would have had this exchange.
    bool isTypical = false;

    /// For a typical exchange.
    static Gleaning of(const Result<Reading> &reading)
    {
        return reading ? Gleaning{.reading = *reading, .isTypical = true}
                       : Gleaning{.hindrance = reading.error(), .isTypical = true};
    }
};

/// Makes sense of what one instrument tells another master. It never sends.
class Listener
{
public:
    Listener() = default;
    virtual ~Listener() = default;
    Q_DISABLE_COPY_MOVE(Listener)

    virtual Gleaning take(const Overheard &exchange) = 0;
    /// As far as it has been heard.
    [[nodiscard]] virtual Identity identity() const = 0;
};

} // namespace fb
