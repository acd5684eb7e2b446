#pragma once

#include "protocols/link/dialect.h"

#include <QDateTime>
#include <QObject>

#include <deque>

namespace fb {

/// One thing that happened on the line. Passwords are masked before a frame gets here.
struct Frame
{
    enum class Role {
        Request,
        Reply,
        Unasked, ///< Not the reply to the request in flight, if there was one.
        Echo,    ///< The adapter returned what was sent.
        Noise,   ///< Bytes that never became a frame.
        Silence, ///< A request timed out. No bytes.
    };

    qint64 time = 0; ///< Milliseconds since the epoch, UTC.
    Role role = Role::Request;
    QByteArray bytes;
    Verdict verdict;
    const Dialect *dialect = nullptr;
    QByteArray request;      ///< What a reply answers.
    Duration replyTime = 0s; ///< Since the request was handed to the port.
    bool polling = false;
    bool overheard = false; ///< A request is then another master's.
    bool typed = false;     ///< Part of an exchange that came from the console or from a sequence.

    [[nodiscard]] bool isExpectedSilence() const;
    [[nodiscard]] bool isError() const;
    /// On the bus, of the instrument that it comes from or goes to.
    [[nodiscard]] std::optional<int> address() const;
    [[nodiscard]] Explanation explain() const;
    /// The summary of explain().
    [[nodiscard]] QString meaning() const;
    /// In its text or its meaning, whatever the case.
    [[nodiscard]] bool contains(const QString &words) const;
    /// As hex or as escaped text, whichever suits the protocol.
    [[nodiscard]] QString text() const;
    [[nodiscard]] QString verdictText() const;
};

/// "request", "reply" and so on: the name in JSON and in the log.
QString nameOf(Frame::Role role);

/// The most recent frames of one port.
class Trace : public QObject
{
    Q_OBJECT
public:
    static constexpr qsizetype capacity = 20'000;

    void append(Frame frame);

    [[nodiscard]] const std::deque<Frame> &frames() const { return m_frames; }

    /// Also the earlier frames that were not polling, as far as they were kept: a replay needs the identification.
    [[nodiscard]] QList<Frame> everything() const;

signals:
    void appended(const fb::Frame &frame);

private:
    std::deque<Frame> m_frames;
    QList<Frame> m_early;
};

} // namespace fb
