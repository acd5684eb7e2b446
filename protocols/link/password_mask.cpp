#include "protocols/link/password_mask.h"

#include "protocols/link/station.h"

namespace fb {

Frame PasswordMask::apply(Frame frame, const QList<Station *> &stations, Duration now) const
{
    const QByteArray original = frame.bytes;
    const bool ours = frame.role == Frame::Role::Request || frame.role == Frame::Role::Echo;
    const bool otherAnswer = frame.role == Frame::Role::Reply && frame.verdict.state == Verdict::None &&
                             !frame.dialect->concernsSecret(frame.request);
    for (const Station *station : stations) {
        frame.bytes = station->dialect().mask(frame.bytes);
        frame.request = station->dialect().mask(frame.request);
    }
    // Damage can hide a password from the dialect, so for a while no digit is shown that no checksum vouches for. The
    // exception is the plain answer to another question.
    // What is overheard without its request may be the rest of a password, or one that is being typed.
    const bool isUnexplained = frame.overheard && frame.role != Frame::Role::Reply && frame.dialect->hasSecrets();
    if ((now < m_secretUntil || isUnexplained) && !ours && !otherAnswer && frame.verdict.state != Verdict::Good) {
        const qsizetype tag = frame.bytes == original ? 0 : std::min<qsizetype>(4, frame.bytes.indexOf('#'));
        std::replace_if(
            frame.bytes.begin() + tag, frame.bytes.end(), [](char c) { return c >= '0' && c <= '9'; }, '#');
    }
    if (frame.bytes != original)
        frame.verdict = {frame.verdict.state};
    return frame;
}

} // namespace fb
