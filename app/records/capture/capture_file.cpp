#include "app/records/capture/capture_file.h"

#include "app/options/connection_options.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/link/payload.h"
#include "protocols/link/station.h"

#include <QRegularExpression>
#include <QUrl>

namespace fb {
namespace {

/// By Frame::Role.
constexpr QLatin1StringView roleMarks("><~=?-");

/// A comment, so that earlier releases pass over it.
constexpr QLatin1StringView offsetComment("# utc-offset-minutes ");

Result<Connection> parseConnection(const QString &text)
{
    ConnectionFields fields;
    const QStringList words = text.simplified().split(' ');
    for (const QString &word : words)
        fields[word.section('=', 0, 0)] = QUrl::fromPercentEncoding(word.section('=', 1).toUtf8());
    return connectionFrom(fields);
}

Result<Frame> parseFrame(const QString &line)
{
    static const QRegularExpression shape(R"re(^(\S+)\s+([><~=?-])(p?)(?:\s+(?:"(.*)"|(.*)))?$)re");
    const auto match = shape.match(line);
    const QDateTime time = QDateTime::fromString(match.captured(1), Qt::ISODateWithMs);
    if (!time.isValid())
        return fail(ErrorKind::InvalidFile, Text::tr("A frame needs a time, a direction and its bytes."));
    const Result<QByteArray> bytes =
        match.capturedLength(4) > 0 ? parseEscaped(match.captured(4)) : parseHex(match.captured(5));
    if (!bytes)
        return fail(bytes.error());
    return Frame{.time = time.toMSecsSinceEpoch(),
                 .role = Frame::Role(roleMarks.indexOf(match.captured(2))),
                 .bytes = *bytes,
                 .polling = match.capturedLength(3) > 0};
}

struct Speaker
{
    const Dialect *dialect;
    Connection connection;
};

/// On a mixed bus, a request belongs to the dialect whose framing it has, and among those to the one at its address.
const Dialect *dialectOf(const QByteArray &request, const QList<Speaker> &speakers)
{
    const Speaker *fitting = nullptr;
    for (const Speaker &speaker : speakers) {
        const Verdict::State state = speaker.dialect->check(request).state;
        if (state != (speaker.connection.isModbusTcp() ? Verdict::None : Verdict::Good))
            continue;
        if (speaker.dialect->addressOf(request) == speaker.connection.address)
            return speaker.dialect;
        fitting = fitting ? fitting : &speaker;
    }
    if (!fitting)
        return speakers.first().dialect;
    // Another master also asks devices that are none of ours.
    const bool isForeign = fitting->connection.listenOnly && !fitting->dialect->isBroadcast(request);
    return isForeign ? &fitting->dialect->ofOtherDevices() : fitting->dialect;
}

} // namespace

QByteArray captureHeader(const QList<Connection> &connections, std::optional<int> utcOffset)
{
    QByteArray text = "fieldbench-capture " + QByteArray::number(captureVersion) + '\n';
    for (const Connection &connection : connections) {
        text += "connection";
        ConnectionFields fields = fieldsOf(connection);
        fields.remove("tag"); // the format does not have it, and a replay is not that unit
        for (auto field = fields.begin(); field != fields.end(); ++field)
            text += ' ' + field.key().toUtf8() + '=' + QUrl::toPercentEncoding(field.value(), "/:\\");
        text += '\n';
    }
    if (utcOffset)
        text += offsetComment.latin1() + QByteArray::number(*utcOffset / 60) + '\n';
    return text + "# > sent, < reply, ~ unasked, = echo, ? noise, - no reply; p polling\n";
}

QByteArray captureLine(const Frame &frame)
{
    const bool binary = frame.dialect && frame.dialect->isBinary();
    const QString bytes = frame.bytes.isEmpty() ? QString() : binary ? frame.text() : '"' + frame.text() + '"';
    return (QDateTime::fromMSecsSinceEpoch(frame.time, Qt::UTC).toString(Qt::ISODateWithMs) + ' ' +
            roleMarks.at(int(frame.role)) + (frame.polling ? "p " : "  ") + bytes)
               .trimmed()
               .toLatin1() +
           '\n';
}

QByteArray captureComments(const QStringList &lines)
{
    QByteArray text;
    for (const QString &line : lines)
        text += "# " + line.simplified().toUtf8() + '\n';
    return text;
}

QByteArray captureText(const Capture &capture)
{
    QByteArray text = captureHeader(capture.connections, capture.utcOffset);
    for (const Frame &frame : capture.frames)
        text += captureLine(frame);
    return text;
}

Result<Capture> parseCapture(const QByteArray &text)
{
    Capture capture;
    bool begun = false;
    qsizetype number = 0;
    const QByteArrayList lines = QByteArray(text).replace("\r\n", "\n").replace('\r', '\n').split('\n');
    for (const QByteArray &raw : lines) {
        ++number;
        const auto atLine = [number](const Error &error) {
            return fail(ErrorKind::InvalidFile, Text::tr("Line %1: %2").arg(number).arg(error.message), error.advice);
        };
        const QString line = QString::fromUtf8(raw).trimmed();
        if (line.size() > 16384)
            return atLine({ErrorKind::InvalidFile, Text::tr("It is longer than %1 bytes.").arg(16384)});
        if (line.startsWith(offsetComment))
            capture.utcOffset = utcOffsetIn(line.mid(offsetComment.size()));
        if (line.isEmpty() || line.startsWith('#') || line.startsWith("```"))
            continue;
        if (!std::exchange(begun, true)) {
            const int version = line.startsWith("fieldbench-capture") ? QStringView(line).mid(18).trimmed().toInt() : 0;
            if (version < 1)
                return fail(ErrorKind::InvalidFile,
                            Text::tr("This is not a capture: it does not start with “fieldbench-capture”."));
            if (version > captureVersion)
                return newerFormat(version, captureVersion);
        } else if (line.startsWith("connection")) {
            const Result<Connection> connection = parseConnection(line.mid(10));
            if (!connection)
                return atLine(connection.error());
            if (capture.connections.size() < 256)
                capture.connections << *connection;
        } else {
            const Result<Frame> frame = parseFrame(line);
            if (!frame)
                return atLine(frame.error());
            capture.frames << *frame;
        }
    }
    if (capture.connections.isEmpty())
        return fail(ErrorKind::InvalidFile, Text::tr("The capture does not say what was connected."));
    completeFrames(capture);
    return capture;
}

Capture captureOf(Link &link)
{
    Capture capture{.frames = link.trace().everything(), .utcOffset = localUtcOffset()};
    for (const Station *station : link.stations()) {
        capture.connections << station->connection();
        capture.utcOffset = station->replyMoment().offsetFromUtc();
    }
    return capture;
}

bool looksLikeCapture(const QByteArray &text)
{
    static const QRegularExpression start(R"(\A(\s*(#|```)[^\r\n]*[\r\n])*\s*fieldbench-capture)");
    return start.match(QString::fromUtf8(text.left(4096))).hasMatch();
}

Result<Capture> loadCapture(const QString &path)
{
    return readTextFile(path, captureLimit).and_then([&path](const QByteArray &text) {
        return parseCapture(text).map_error([&path](const Error &error) { return inFile(path, error); });
    });
}

void completeFrames(Capture &capture)
{
    QList<Speaker> speakers;
    for (const Connection &connection : std::as_const(capture.connections))
        speakers << Speaker{&(*instrumentType(connection.type))->dialect(connection), connection};
    Frame request{.dialect = speakers.first().dialect};
    for (Frame &frame : capture.frames) {
        if (frame.role == Frame::Role::Request) {
            request = frame;
            request.dialect = dialectOf(frame.bytes, speakers);
        } else if (frame.role == Frame::Role::Reply || frame.role == Frame::Role::Silence) {
            frame.request = request.bytes;
            frame.replyTime = std::chrono::milliseconds(std::clamp<qint64>(frame.time - request.time, 0, 86'400'000));
        }
        frame.dialect = request.dialect;
        frame.overheard = speakers.first().connection.listenOnly;
        const bool masked = frame.dialect->concernsSecret(request.bytes) && frame.bytes.contains('#');
        if (frame.role <= Frame::Role::Unasked && !masked)
            frame.verdict = frame.dialect->check(frame.bytes);
    }
}

} // namespace fb
