#include "protocols/bare/bare_port.h"

#include "protocols/core/text.h"
#include "protocols/link/checksums.h"
#include "protocols/link/link.h"
#include "protocols/modbus/modbus_dialect.h"
#include "protocols/model/driver.h"

namespace fb::bare {
namespace {

class PlainDialect final : public Dialect
{
public:
    PlainDialect(QString checksum, QByteArray lineEnd) : m_checksum(std::move(checksum)), m_lineEnd(std::move(lineEnd))
    {
    }

    [[nodiscard]] bool isBinary() const override { return m_lineEnd.isEmpty(); }

    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        const qsizetype line = m_lineEnd.isEmpty() ? 0 : lineLength(buffer, m_lineEnd.back());
        return line == 0 && idle ? buffer.size() : line;
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        const QByteArray body = isBinary() ? frame : withoutLineEnd(frame);
        const qsizetype size = checksumOf({}).size();
        if (size == 0 || body.size() <= size)
            return {size == 0 ? Verdict::None : Verdict::Bad};
        const auto shown = [this](const QByteArray &bytes) { return isBinary() ? bytes.toHex(' ').toUpper() : bytes; };
        return Verdict::compare(shown(checksumOf(body.chopped(size))), shown(body.right(size)));
    }

    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int>) const override
    {
        if (payload.size() > 1000)
            return fail(ErrorKind::InvalidValue, Text::tr("A command has 1 to %1 bytes, framing included.").arg(1000));
        return payload + checksumOf(payload) + m_lineEnd;
    }

    [[nodiscard]] Explanation explain(const QByteArray &, bool, const QByteArray &) const override { return {}; }

    // Only a checksum can tell a frame of an unknown device from other text.
    [[nodiscard]] std::optional<Sighting> findIn(const QByteArray &text, std::optional<bool>) const override
    {
        const bool isFrame = !isBinary() && check(text).state == Verdict::Good;
        return isFrame ? std::optional(Sighting{0, text.size(), text + m_lineEnd}) : std::nullopt;
    }

    [[nodiscard]] bool isRead(const QByteArray &) const override { return false; }

    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &) const override { return std::nullopt; }

    // Nothing is known about the device, and whoever opens a bare port has chosen to talk to it freely.
    [[nodiscard]] std::optional<QString> hazard(const QByteArray &) const override { return std::nullopt; }

    [[nodiscard]] QList<Example> examples() const override { return {}; }

private:
    /// Bytes in a binary frame, digits in a line of text.
    [[nodiscard]] QByteArray checksumOf(const QByteArray &body) const
    {
        if (m_checksum == "sum16")
            return isBinary() ? modbus::toBytes({sum16(body)}) : QByteArray::number(sum16(body)).rightJustified(5, '0');
        QByteArray bytes;
        if (m_checksum == "crc16")
            bytes = modbus::withCrc(body).right(2);
        else if (m_checksum != "none")
            bytes += char(m_checksum == "lrc" ? lrc(body) : xor8(body));
        return isBinary() ? bytes : bytes.toHex().toUpper();
    }

    QString m_checksum;
    QByteArray m_lineEnd;
};

const Dialect &dialectFor(const Connection &connection)
{
    // Frames point at their dialect, so each stays for the life of the program.
    static std::map<QString, PlainDialect> dialects;
    const QString checksum = connection.options.value("checksum", "none");
    const QString end = connection.options.value("line-end", "cr");
    if (connection.isModbusTcp() || (checksum == "crc16" && end == "none"))
        return modbus::dialectIn(modbus::framingOf(connection));
    return dialects
        .try_emplace(checksum + end, checksum,
                     QByteArray(end.contains("cr") ? "\r" : "") + (end.contains("lf") ? "\n" : ""))
        .first->second;
}

class BareDriver final : public Driver
{
public:
    using Driver::Driver;

    Task<Identity> identify() override
    {
        return station().link().listen(connection()).then(this, [] { return Identity(); });
    }

    Task<Reading> read(Priority) override
    {
        return clock().after(100ms).then(this, [](Done) { return Reading(); });
    }

    [[nodiscard]] Settings settings(const Values &) const override { return {}; }

    Task<Values> readSetting(const QString &key) override { return unknownKey(key, {}); }

    Task<Done> write(const Setting &setting, const Value &) override { return unknownKey(setting.key, {}); }

    // No frame is known to be a read, so a read-only connection sends none.
    [[nodiscard]] Request rawRequest(const QByteArray &bytes) const override
    {
        Request request = Driver::rawRequest(bytes);
        request.effect = Effect::Command;
        request.mirrored = true; // an echo is shown like any other reply
        return request;
    }
};

} // namespace

InstrumentType type()
{
    return {.key = "bare",
            .name = Text::tr("Other device"),
            .purpose = Text::tr("Console only"),
            .wiring = Text::tr("Nothing is sent but what you type. CRC-16 without a line end is Modbus RTU."),
            .bauds = {9600, 19200, 38400, 57600, 115200, 4800, 2400, 1200},
            .parities = {Parity::None, Parity::Even, Parity::Odd},
            .options = {{.key = "checksum",
                         .label = Text::tr("Checksum"),
                         .help = Text::tr("Added to what is sent, and checked in what comes back."),
                         .choices = {{"none", Text::tr("None")},
                                     {"crc16", "CRC-16"},
                                     {"sum16", Text::tr("16-bit sum")},
                                     {"lrc", "LRC"},
                                     {"xor", Text::tr("Exclusive or")}}},
                        {.key = "line-end",
                         .label = Text::tr("Line end"),
                         .help = Text::tr("Without one, frames are binary and end by silence."),
                         .choices = {{"cr", "CR"}, {"lf", "LF"}, {"crlf", "CR LF"}, {"none", Text::tr("None")}}}},
            .inDemo = false,
            .speaksModbus = true,
            .manual = "troubleshooting",
            .factory = [](const auto &) { return Connection(); },
            .dialect = dialectFor,
            .makeDriver = [](Station &station) { return std::make_unique<BareDriver>(station); }};
}

} // namespace fb::bare
