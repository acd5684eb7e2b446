#include "protocols/thornton/thornton_client.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/change.h"
#include "protocols/thornton/thornton_codec.h"
#include "protocols/thornton/thornton_dialect.h"

namespace fb::thornton {

namespace {

constexpr int invalidCommand = 1;
constexpr int overrun = 2;

Error errorReply(int code, Effect effect)
{
    const int number = code == 0 ? -1 : code; // an Error without a code was not answered at all
    if (code == overrun)
        return {ErrorKind::Busy, errorText(code), {}, number};
    const QString advice =
        code == invalidCommand ? QString() : MeterClient::tr("Check baud rate and parity, then the cable.");
    if (effect != Effect::Read)
        return {ErrorKind::Rejected, errorText(code), advice, number};
    // A read is valid as sent, so the meter may have heard it wrongly or had leftovers in its input: it is worth a
    // retry.
    return {code == invalidCommand ? ErrorKind::BadReply : ErrorKind::BadChecksum, errorText(code), advice, number};
}

bool isDataLine(const QByteArray &line)
{
    return decodeData(line).has_value();
}

/// Anything in words that is none of the lines that the meter sends unasked.
bool mayBeBanner(const QByteArray &line)
{
    const auto isPrintable = [](char c) { return c >= ' ' || c < 0; };
    return line.size() > 5 && !line.startsWith('D') && !line.contains('=') && std::ranges::all_of(line, isPrintable);
}

} // namespace

Values fieldsIn(int code, const QByteArray &text)
{
    Values values;
    for (const Parameter &row : parameters()) {
        if (row.code == code)
            values[row.setting.key] = row.decode(text).value_or(Value());
    }
    return values;
}

MeterClient::MeterClient(Station &station) : m_station(station)
{
    station.repertoire().setFirstWitness([this] { return requestFor("D01", isDataLine, {.acceptsDamaged = true}); });
}

Request MeterClient::requestFor(const QByteArray &command, const Accept &accept, Request request)
{
    request.bytes = command + '\r';
    request.match = [this, accept, effect = request.effect](const QByteArray &frame, qsizetype) -> Result<Match> {
        const QByteArray line = lineOf(frame);
        if (const auto code = decodeError(line)) {
            emit errorReplied(*code);
            return fail(errorReply(*code, effect));
        }
        return accept(line).map([](bool ours) { return ours ? Match::Complete : Match::Unrelated; });
    };
    return request;
}

Task<QByteArray> MeterClient::exchange(const QByteArray &command, const Accept &accept, Request request)
{
    if (m_resetInDoubt && command != "M")
        return defuseReset().then(this, [=, this] { return exchange(command, accept, request); });
    return m_station.ask(requestFor(command, accept, std::move(request))).then(this, [](const Reply &reply) {
        return lineOf(reply.first());
    });
}

// These replies have no checksum, so one counts only when the next is the same.
Task<QByteArray> MeterClient::readConfirmed(const QByteArray &command, const Accept &accept)
{
    const auto replies = std::make_shared<QByteArrayList>();
    const auto needsAnother = [replies](const QByteArray &line) -> Result<bool> {
        if (replies->endsWith(line))
            return false;
        *replies << line;
        if (replies->size() < 6)
            return true;
        return fail(ErrorKind::BadChecksum, tr("The meter's replies differ each time."),
                    tr("Check baud rate and parity, then the cable."));
    };
    return repeat(this, [=, this] { return exchange(command, accept).then(this, needsAnother); }).then(this, [replies] {
        return replies->last();
    });
}

Task<Done> MeterClient::command(const QByteArray &text, Request request)
{
    const auto isOk = [](const QByteArray &line) { return line.trimmed().toUpper() == "OK"; };
    return exchange(text, isOk, std::move(request)).ignoreValue();
}

// If "R*M" was cut short, the meter holds "R*", which is a factory reset. The next line that it hears must therefore be
// an M: that completes a measurement reset, and on its own only blanks the display for a moment. Until an M has been
// answered, nothing else is sent.
Task<Done> MeterClient::defuseReset()
{
    if (!m_resetInDoubt)
        return Done{};
    return command("M", {.priority = Priority::Exclusive}).always(this, [this](const Result<Done> &reply) {
        if (!reply && reply.error().code == 0) // an error reply is an answer too
            return reply;
        m_resetInDoubt = false;
        return Result<Done>();
    });
}

Task<Done> MeterClient::resetMeasurements()
{
    const std::shared_ptr<void> reservation = m_station.link().reserve();
    return command("R*M", {.effect = Effect::Command, .priority = Priority::Exclusive})
        .always(this, [this, reservation](const Result<Done> &sent) {
            if (sent)
                m_outputHeld = false;
            m_resetInDoubt = !sent && statusAfter(sent.error()) == ChangeStatus::Unknown;
            return defuseReset().always(this, [this, reservation, sent](const Result<Done> &defused) {
                if (!defused)
                    m_station.dropQueued(defused.error());
                return sent;
            });
        });
}

Task<Identity> MeterClient::identify()
{
    return readConfirmed("AT", mayBeBanner)
        .always(this, unlessLacking<QByteArray>)
        .then(this, [this](const std::optional<QByteArray> &line) -> Task<Identity> {
            m_known.clear();
            if (const std::optional<Greeting> banner = decodeGreeting(line.value_or(QByteArray())))
                return Identity{"Thornton 2000 (" + banner->model + ')', {}, banner->version};
            return identifyByData(line);
        });
}

// No other device sends its data line, whatever this one calls itself.
Task<Identity> MeterClient::identifyByData(const std::optional<QByteArray> &banner)
{
    return exchange("D01", isDataLine, {.acceptsDamaged = true}).then(this, [banner] {
        return Identity{"Thornton 2000", {}, QString::fromLatin1(banner.value_or(QByteArray()).trimmed().left(80))};
    });
}

Task<QByteArray> MeterClient::readParameter(const Parameter &row)
{
    const QByteArray request = 'G' + hexDigits(uint(row.code), 2);
    const auto isReply = [request, row](const QByteArray &spaced) -> Result<bool> {
        const QByteArray line = QByteArray(spaced).replace(" =", "=");
        if (line.left(4).toUpper() != request + '=')
            return false;
        return row.decode(line.mid(4)) ? Result<bool>(true) : unexpectedReply(row.setting.secret ? request : line);
    };
    return readConfirmed(request, isReply).always(this, [](Result<QByteArray> line) {
        if (!line && line.error().code == invalidCommand)
            line.error().kind = ErrorKind::Rejected; // also when it was asked again
        return line.map([](const QByteArray &text) { return text.mid(text.indexOf('=') + 1); });
    });
}

Task<Values> MeterClient::readSetting(const QString &key)
{
    const Parameter row = rowOf(parameters(), key);
    return readParameter(row).then(this, [this, row](const QByteArray &text) {
        Values values = fieldsIn(row.code, text);
        if (!row.setting.secret)
            m_known.insert(values);
        return values;
    });
}

} // namespace fb::thornton
