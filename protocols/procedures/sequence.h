#pragma once

#include "protocols/core/clock.h"
#include "protocols/link/payload.h"

#include <QCoreApplication>

namespace fb {

/// Frames to send and replies to expect, as a .fbseq file has them. docs/sequences.md describes the format.
struct Sequence
{
    Q_DECLARE_TR_FUNCTIONS(fb::Sequence)
public:
    static constexpr qint64 sizeLimit = qint64(1) << 20;
    static constexpr int endless = 0;

    struct Step
    {
        enum class Kind { Send, Expect, Require, Silence, Wait, Repeat, End };

        Kind kind = Kind::Send;
        int line = 0;   ///< 0 for the loop that repeated() adds.
        QString source; ///< The line without its comment.
        QString text;   ///< What is sent or expected.
        bool hex = false;
        Framing framing = Framing::Complete;
        Duration time = 0s; ///< Of a wait; or from the start of one round to that of the next.
        int rounds = 1;

        [[nodiscard]] bool isExpectation() const
        {
            return kind == Kind::Expect || kind == Kind::Require || kind == Kind::Silence;
        }
    };

    QString instrument; ///< The type that it is for. Empty if it does not say.
    QList<Step> steps;

    /// An error names the line.
    static Result<Sequence> parse(const QString &text);
    /// The line that sends this.
    static QString sendLine(const QString &payload, bool hex, Framing framing);

    /// All of it, so many times.
    [[nodiscard]] Sequence repeated(int rounds, Duration interval) const;
    [[nodiscard]] bool isEndless() const;
    /// The bytes of each step, which are empty unless it sends. Fails if it is for another type.
    [[nodiscard]] Result<QByteArrayList> framesFor(const Dialect &dialect, const Connection &connection) const;
};

} // namespace fb
