#include "protocols/thornton/thornton_client.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/change.h"
#include "protocols/thornton/thornton_codec.h"
#include "protocols/thornton/thornton_dialect.h"

namespace fb::thornton {

namespace {

constexpr int invalidCommand = 1;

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

Task<QByteArray> MeterClient::exchange(const QByteArray &command, const Accept &accept, Request request)
{
    if (m_resetInDoubt && command != "M")
        return defuseReset().then(this, [=, this] { return exchange(command, accept, request); });
    request.bytes = command + '\r';
    request.match = [this, accept, effect = request.effect](const QByteArray &frame, qsizetype) -> Result<Match> {
        const QByteArray line = lineOf(frame);
        if (const auto code = decodeError(line)) {
            emit errorReplied(*code);
            // A read is valid as sent, so the meter heard it wrongly or had leftovers in its input: it is worth a
            // retry.
            return fail({effect == Effect::Read ? ErrorKind::BadReply : ErrorKind::Rejected, errorText(*code),
                         *code == invalidCommand ? QString() : tr("Check baud rate and parity, then the cable."),
                         *code});
        }
        return accept(line).map([](bool ours) { return ours ? Match::Complete : Match::Unrelated; });
    };
    return m_station.ask(std::move(request)).then(this, [](const Reply &reply) { return lineOf(reply.first()); });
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
    const auto isOk = [](const QByteArray &line) { return line.trimmed() == "OK"; };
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
        if (!reply && reply.error().kind != ErrorKind::BadReply) // an error reply is an answer too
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
    const auto isGreeting = [](const QByteArray &line) { return decodeGreeting(line).has_value(); };
    return readConfirmed("AT", isGreeting).then(this, [this](const QByteArray &line) {
        m_known.clear();
        const Greeting banner = *decodeGreeting(line);
        return Identity{"Thornton 2000 (" + banner.model + ')', {}, banner.version};
    });
}

Task<QByteArray> MeterClient::readParameter(const Parameter &row)
{
    const QByteArray request = 'G' + hexDigits(uint(row.code), 2);
    const auto isReply = [request, row](const QByteArray &line) -> Result<bool> {
        if (line.left(4).toUpper() != request + '=')
            return false;
        return row.decode(line.mid(4)) ? Result<bool>(true) : unexpectedReply(row.setting.secret ? request : line);
    };
    return readConfirmed(request, isReply).always(this, [](Result<QByteArray> line) {
        if (!line && line.error().code == invalidCommand)
            line.error().kind = ErrorKind::Rejected; // also when it was asked again
        return line.map([](const QByteArray &text) { return text.mid(4); });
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
