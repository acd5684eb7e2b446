#pragma once

#include "protocols/core/error.h"
#include "protocols/link/connection.h"

#include <QByteArray>
#include <QList>

namespace fb {

/// What a request does to the instrument. Only reads are ever repeated.
enum class Effect { Read, Write, Command };

struct Verdict
{
    enum State { None, Good, Bad };

    State state = None; ///< None: this frame has no checksum by design.
    QString expected;
    QString received;

    static Verdict compare(const QByteArray &expected, const QByteArray &received)
    {
        return {expected.compare(received, Qt::CaseInsensitive) == 0 ? Good : Bad, QString::fromLatin1(expected),
                QString::fromLatin1(received)};
    }
};

/// A frame in the instrument's terms.
struct Explanation
{
    struct Field
    {
        qsizetype offset;
        qsizetype length;
        QString name;
        QString value;
    };

    QString summary;
    QList<Field> fields;
    bool isRefusal = false; ///< The instrument says that it did not carry out the request.
};

/// A payload that the console offers for completion.
struct Example
{
    QString payload;
    QString meaning;
};

/// A frame of a text protocol that stands in other text.
struct Sighting
{
    qsizetype at = 0;
    qsizetype length = 0;
    QByteArray frame;     ///< With the start and the line end that it has on the wire.
    bool isVague = false; ///< It may as well be an ordinary word, such as "OK".
};

/// How a frame relates to a request, by their contents alone.
enum class Pairing {
    None,
    Part, ///< More may follow.
    Whole,
    NobodyThere, ///< A gateway says that the unit has not answered.
};

/// What the link and the console need to know about a protocol's frames. Stateless.
class Dialect
{
public:
    Dialect() = default;
    virtual ~Dialect() = default;
    Q_DISABLE_COPY_MOVE(Dialect)

    /// Whether payloads are typed and shown as hex.
    [[nodiscard]] virtual bool isBinary() const { return false; }

    /// Long enough to notice that more is arriving.
    [[nodiscard]] virtual Duration minimumGap(const LineSettings &line) const { return line.wireTime(2); }

    /// The length of the first received frame in `buffer`, or 0 while it is incomplete. Noise may come back as a frame
    /// of its own. `idle` says that nothing more has come for a while.
    [[nodiscard]] virtual qsizetype split(const QByteArray &buffer, bool idle) const = 0;
    [[nodiscard]] virtual Verdict check(const QByteArray &frame) const = 0;

    /// Adds framing and checksum to a typed payload.
    [[nodiscard]] virtual Result<QByteArray> complete(const QByteArray &payload, std::optional<int> address) const = 0;

    /// `request` is empty for a frame that was sent or that came unasked.
    [[nodiscard]] virtual Explanation explain(const QByteArray &frame, bool sent, const QByteArray &request) const = 0;

    /// The summary of explain(), which some protocols can give much faster alone.
    [[nodiscard]] virtual QString summarize(const QByteArray &frame, bool sent, const QByteArray &request) const
    {
        return explain(frame, sent, request).summary;
    }

    /// For a text protocol: its first frame, sound or damaged, in a line of a log. `sent` is what the log says of it.
    [[nodiscard]] virtual std::optional<Sighting> findIn(const QByteArray &, std::optional<bool> /*sent*/) const
    {
        return std::nullopt;
    }

    /// Whether the bytes are exactly one well-formed read, with nothing before or after it. Its checksum may be wrong.
    [[nodiscard]] virtual bool isRead(const QByteArray &bytes) const = 0;
    /// The consequence of a write or command that is recognised anywhere in the bytes.
    [[nodiscard]] virtual std::optional<QString> knownHarm(const QByteArray &bytes) const = 0;
    /// What these bytes can do to an instrument of this kind. Nothing only if they are a read.
    [[nodiscard]] virtual std::optional<QString> hazard(const QByteArray &bytes) const;

    /// Whether a sound frame that was received is a request, and so from another master.
    [[nodiscard]] virtual bool isRequest(const QByteArray &) const { return false; }

    /// Whether it is one unless it answers the request before it. Some requests look like their replies.
    [[nodiscard]] virtual bool mayBeRequest(const QByteArray &frame) const { return isRequest(frame); }

    /// Whether another master's request sets or operates something.
    [[nodiscard]] virtual bool isWrite(const QByteArray &request) const { return !isRead(request); }

    /// Whether a frame whose request was not heard shows that there was a write.
    [[nodiscard]] virtual bool acknowledgesWrite(const QByteArray &) const { return false; }

    /// For a frame that is not damaged.
    [[nodiscard]] virtual Pairing answerTo(const QByteArray &, const QByteArray &) const { return Pairing::None; }

    /// The same protocol without this instrument's names, for the other devices on its bus.
    [[nodiscard]] virtual const Dialect &ofOtherDevices() const { return *this; }

    /// Whether every instrument on the bus carries this request out, and none answers.
    [[nodiscard]] virtual bool isBroadcast(const QByteArray &) const { return false; }

    /// Whether no instrument should answer this request: it is a broadcast, or its checksum is wrong.
    [[nodiscard]] bool expectsSilence(const QByteArray &request) const;

    /// The number that ties a reply to its request, in a protocol that has one.
    [[nodiscard]] virtual std::optional<quint16> transactionOf(const QByteArray &) const { return std::nullopt; }

    [[nodiscard]] virtual QByteArray withTransaction(const QByteArray &frame, quint16) const { return frame; }

    /// Whether a 00 or FF before a frame is passed over. An RS-485 driver often makes one as it turns on.
    [[nodiscard]] virtual bool skipsStrayBytes() const { return false; }

    /// The bus address that a request names. On Modbus, 0 is every instrument.
    [[nodiscard]] virtual std::optional<int> addressOf(const QByteArray &) const { return std::nullopt; }

    /// The frame with any password, and the checksum that would betray it, overwritten by '#'.
    [[nodiscard]] virtual QByteArray mask(const QByteArray &frame) const { return frame; }

    [[nodiscard]] virtual bool hasSecrets() const { return false; }

    /// Whether the reply to this request may hold a password, which mask() would miss once it is damaged.
    [[nodiscard]] virtual bool concernsSecret(const QByteArray &) const { return false; }

    [[nodiscard]] virtual QList<Example> examples() const = 0;

    /// Useful bytes that are sent as they are, without framing.
    [[nodiscard]] virtual QList<Example> literals() const { return {}; }
};

/// The harm of a write about which no more is known.
QString uncheckedWrite();

/// The length of the first line, including `terminator`; 0 if there is none yet.
inline qsizetype lineLength(const QByteArray &buffer, char terminator)
{
    return buffer.indexOf(terminator) + 1;
}

/// The same, where the other line end will do as well once nothing follows it.
inline qsizetype lineLength(const QByteArray &buffer, char terminator, bool idle)
{
    const qsizetype length = lineLength(buffer, terminator);
    return length == 0 && idle ? lineLength(buffer, terminator == '\n' ? '\r' : '\n') : length;
}

/// The line without the CR and LF at its end.
inline QByteArray withoutLineEnd(QByteArray line)
{
    while (line.endsWith('\r') || line.endsWith('\n'))
        line.chop(1);
    return line;
}

} // namespace fb
