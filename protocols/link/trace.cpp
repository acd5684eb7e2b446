#include "protocols/link/trace.h"

#include "protocols/core/text.h"

namespace fb {

QString nameOf(Frame::Role role)
{
    return QStringList{"request", "reply", "unasked", "echo", "noise", "silence"}.at(int(role));
}

bool Frame::isExpectedSilence() const
{
    return role == Role::Silence && dialect && dialect->expectsSilence(request);
}

bool Frame::isError() const
{
    const bool isStrayByte = bytes.size() <= 2 && bytes.count('\0') + bytes.count('\xff') == bytes.size();
    return (role == Role::Noise && !isStrayByte) || (role == Role::Silence && !isExpectedSilence()) ||
           verdict.state == Verdict::Bad;
}

std::optional<int> Frame::address() const
{
    if (!dialect || role == Role::Noise)
        return std::nullopt;
    return dialect->addressOf(request.isEmpty() ? bytes : request);
}

QString Frame::meaning() const
{
    const bool isReadable = role == Role::Request || (role <= Role::Unasked && verdict.state != Verdict::Bad);
    return dialect && isReadable ? dialect->summarize(bytes, role == Role::Request, request) : explain().summary;
}

bool Frame::contains(const QString &words) const
{
    return text().contains(words, Qt::CaseInsensitive) || meaning().contains(words, Qt::CaseInsensitive);
}

Explanation Frame::explain() const
{
    switch (role) {
    case Role::Silence:
        if (isExpectedSilence())
            return {dialect->isBroadcast(request) ? Text::tr("No reply, as expected after a broadcast")
                                                  : Text::tr("No reply, as expected after a wrong checksum")};
        return {Text::tr("No reply within %1 ms").arg(toMilliseconds(replyTime))};
    case Role::Echo:
        return {Text::tr("Echo of the request")};
    case Role::Noise:
        return {Text::tr("Incomplete frame or noise")};
    default:
        break;
    }
    if (!dialect)
        return {};
    Explanation explanation = dialect->explain(bytes, role == Role::Request, request);
    // Whatever a damaged reply seems to say is not a reading.
    if (role != Role::Request && verdict.state == Verdict::Bad)
        return {Text::tr("Damaged frame")};
    return explanation;
}

QString Frame::text() const
{
    return dialect && dialect->isBinary() ? toHex(bytes) : toEscaped(bytes);
}

QString Frame::verdictText() const
{
    switch (verdict.state) {
    case Verdict::Good:
        return Text::tr("OK");
    case Verdict::Bad:
        if (verdict.expected.isEmpty())
            return Text::tr("Bad");
        return Text::tr("Bad: %1, expected %2").arg(toEscaped(verdict.received.toLatin1()), verdict.expected);
    case Verdict::None:
        break;
    }
    return {};
}

QList<Frame> Trace::everything() const
{
    return m_early + QList<Frame>(m_frames.begin(), m_frames.end());
}

void Trace::append(Frame frame)
{
    if (qsizetype(m_frames.size()) == capacity) {
        if (!m_frames.front().polling && m_early.size() < capacity / 10)
            m_early << m_frames.front();
        m_frames.pop_front();
    }
    m_frames.push_back(std::move(frame));
    emit appended(m_frames.back());
}

} // namespace fb
