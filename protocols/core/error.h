#pragma once

#include <QString>

#include <optional>
#include <tl/expected.hpp>

namespace fb {

enum class ErrorKind {
    PortMissing,
    PortBusy,
    PortForbidden,
    PortLost,
    LineBusy, ///< Something else keeps talking, so the request was never sent.
    Timeout,
    BadChecksum,
    BadReply,
    OtherMaster,    ///< Another master asked the same instrument meanwhile, so the reply could have been to that.
    Unfinished,     ///< The instrument has accepted the request, and is still working on it.
    Unanswered,     ///< The instrument answers other requests, but gives no usable reply to this one.
    Busy,           ///< The instrument has not carried it out, and asks to be asked again.
    Rejected,       ///< The instrument understood and said no, or its state forbids the action.
    Locked,         ///< The instrument wants its password first.
    Mismatch,       ///< A read-back disagreed.
    OutcomeUnknown, ///< Something was sent, and nothing shows whether it took effect.
    WrongInstrument,
    Offline,
    ReadOnly,
    NoConsent, ///< Guarded work was not confirmed, or the confirmation has lapsed.
    InvalidValue,
    InvalidFile,
    AmbiguousDate, ///< A file's day and month could be either way round.
    Storage,
    Cancelled,
};

struct Error
{
    ErrorKind kind = ErrorKind::BadReply;
    QString message; ///< The cause.
    QString advice;  ///< The next step, where there is one.
    int code = 0;    ///< The instrument's own number for it, where it gave one.

    [[nodiscard]] QString text() const { return advice.isEmpty() ? message : message + ' ' + advice; }

    [[nodiscard]] bool concernsPort() const
    {
        return kind == ErrorKind::PortMissing || kind == ErrorKind::PortBusy || kind == ErrorKind::PortForbidden ||
               kind == ErrorKind::PortLost;
    }

    /// The request went out but no usable reply came back, so the instrument may have acted on it.
    [[nodiscard]] bool replyLost() const
    {
        return kind == ErrorKind::Timeout || kind == ErrorKind::BadChecksum || kind == ErrorKind::BadReply ||
               kind == ErrorKind::OtherMaster || kind == ErrorKind::Unfinished || kind == ErrorKind::Unanswered;
    }

    /// The unit is there, but does not give what a read asked for. That must cost only that one thing.
    [[nodiscard]] bool isLack() const
    {
        return kind == ErrorKind::Unanswered || kind == ErrorKind::Rejected || kind == ErrorKind::BadReply;
    }
};

template <class T>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

/// The value of work that yields nothing.
struct Done
{
};

inline Failure fail(Error error)
{
    return Failure(std::move(error));
}

inline Failure fail(ErrorKind kind, QString message, QString advice = {})
{
    return Failure(Error{kind, std::move(message), std::move(advice)});
}

/// Makes nothing of what the unit lacks. Other errors stay.
template <class T>
Result<std::optional<T>> unlessLacking(const Result<T> &result)
{
    if (result || result.error().isLack())
        return result ? std::optional(*result) : std::nullopt;
    return fail(result.error());
}

Failure cancelled();
/// For work that was given up before its write or command, since what it had to read first failed.
Failure nothingSent(const Error &cause);

/// A reply that passed its checksum but does not mean anything here.
Failure unexpectedReply(const QByteArray &reply);

} // namespace fb
