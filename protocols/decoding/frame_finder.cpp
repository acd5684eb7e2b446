#include "protocols/decoding/frame_finder.h"

#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/decoding/byte_search.h"
#include "protocols/decoding/pairer.h"
#include "protocols/decoding/presumed_dialect.h"
#include "protocols/decoding/text_search.h"

namespace fb {
namespace {

using namespace decoding;

const Dialect &dialectOver(const InstrumentType &type, const QString &port)
{
    return type.dialect(type.connectionTo(port));
}

Protocols protocolsOf(const Connection &connection)
{
    const InstrumentType &type = **instrumentType(connection.type);
    const Dialect &own = type.dialect(connection);
    Protocols protocols;
    if (!own.isBinary())
        protocols.texts << &own;
    if (type.speaksModbus) {
        const Dialect &serial = dialectOver(type, "sim://");
        protocols.rtu = serial.isBinary() ? &serial : &modbus::dialectIn(modbus::rtu());
        protocols.tcp = &dialectOver(type, "modbus-tcp://");
    }
    return protocols;
}

Protocols everyProtocol()
{
    Protocols protocols{&modbus::dialectIn(modbus::rtu()), &modbus::dialectIn(modbus::tcp())};
    for (const InstrumentType &type : catalog()) {
        if (!type.speaksModbus)
            protocols.texts << &dialectOver(type, "sim://");
    }
    return protocols;
}

QString nameOfProtocol(const Dialect *dialect, const Protocols &protocols)
{
    if (dialect == protocols.rtu || dialect == protocols.tcp)
        return dialect == protocols.rtu ? "Modbus RTU" : "Modbus TCP";
    for (const InstrumentType &type : catalog()) {
        if (&dialectOver(type, "sim://") == dialect)
            return type.name;
    }
    return Text::tr("Text");
}

// Damaged frames come last, since only what no checksum explains is taken for one.
QList<Found> search(const LogText &text, const Protocols &protocols, bool isChosen)
{
    QList<Found> found;
    QSet<int> usedLines;
    // Modbus TCP has no checksum that could tell 10 from 0x10, so the order of these matters.
    QList spellings{Spelling::Escaped, Spelling::Hex, Spelling::Decimal, Spelling::SwappedWords};
    if (looksDecimal(tokensOf(text, Spelling::Hex)))
        spellings.swapItemsAt(1, 2);
    for (const Spelling spelling : std::as_const(spellings)) {
        ByteSearch bytes(text, tokensOf(text, spelling), protocols, usedLines);
        const QList<Found> sound = bytes.soundFrames();
        found << sound;
        if (!sound.isEmpty())
            found << bytes.damagedFrames();
    }
    for (const Dialect *dialect : protocols.texts) {
        if (const TextSearch words(text, *dialect, usedLines); words.isCertain() || isChosen)
            found << words.frames();
    }
    for (const Spelling spelling : {Spelling::Escaped, Spelling::Hex}) {
        if (!found.isEmpty())
            break;
        ByteSearch bytes(text, tokensOf(text, spelling), protocols, usedLines);
        bytes.soundFrames();
        found = bytes.damagedFrames();
    }
    std::ranges::stable_sort(found, {}, [](const Found &each) { return std::pair(each.line, each.column); });
    return found;
}

// Bytes that are no sound frame of one protocol may be the password of another.
void maskUnexplained(QList<Frame> &frames)
{
    const Protocols all = everyProtocol();
    for (Frame &frame : frames) {
        for (const Dialect *dialect : frame.isError() ? all.texts : QList<const Dialect *>()) {
            if (const QByteArray masked = dialect->mask(frame.bytes); masked != frame.bytes)
                frame = {frame.time, frame.role, masked, {frame.verdict.state}, frame.dialect};
        }
    }
}

Failure nothingFound(const LogText &text, bool isChosen)
{
    const Protocols all = everyProtocol();
    const QList<Found> others = isChosen ? search(text, all, false) : QList<Found>();
    if (!others.isEmpty())
        return fail(ErrorKind::InvalidFile, Text::tr("This text has no frames of that instrument."),
                    Text::tr("It has frames of: %1.").arg(nameOfProtocol(others.first().dialect, all)));
    return fail(ErrorKind::InvalidFile, Text::tr("No frames were found in this text."),
                Text::tr("It needs whole frames, as hex, as decimal bytes or as text."));
}

} // namespace

Result<FoundFrames> findFrames(const QString &text, const std::optional<Connection> &connection)
{
    if (text.size() > pastedTextLimit)
        return fail(ErrorKind::InvalidFile,
                    Text::tr("It is larger than the limit of %1 MiB.").arg(pastedTextLimit >> 20));
    const LogText log(text);
    const Protocols protocols = connection ? protocolsOf(*connection) : everyProtocol();
    const QList<Found> found = search(log, protocols, connection.has_value());
    if (found.isEmpty())
        return nothingFound(log, connection.has_value());
    const Pairer pairer(log, found);
    FoundFrames result{.frames = pairer.frames(), .doubts = pairer.doubts()};
    QSet<const Dialect *> named;
    for (const Frame &frame : std::as_const(result.frames)) {
        if (!named.contains(frame.dialect))
            result.protocols << nameOfProtocol(frame.dialect, protocols);
        named << frame.dialect;
    }
    maskUnexplained(result.frames);
    if (!connection)
        presumeInstruments(result.frames);
    return result;
}

} // namespace fb
