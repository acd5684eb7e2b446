#include "protocols/thornton/thornton_actions.h"

#include "protocols/core/text.h"
#include "protocols/model/driver.h"
#include "protocols/thornton/usp.h"

namespace fb::thornton {

namespace {

constexpr int leaveMenusCode = 0xFF;

} // namespace

ActionHandlers MeterActions::handlers()
{
    using Call = ActionHandler::Call;
    const auto startKeypadTest = [this](const Call &) {
        return acknowledge(m_client.command("Y*"), tr("Press each key on the meter. Leave the menus to end the test."));
    };
    const auto displayMessage = [this](const Call &call) {
        return acknowledge(m_client.command('M' + call.arguments.value("text").toString().toLatin1()),
                           tr("The message is on the display."));
    };
    const auto resetMeasurements = [this](const Call &) {
        return acknowledge(m_client.resetMeasurements(), tr("The measurements were reset."));
    };
    return {
        {"self_test", {[this](const Call &) { return selfTest(); }}},
        {"echo_test", {[this](const Call &call) { return echoTest(call); }}},
        {"keypad_test", {startKeypadTest}},
        {"usp_check", {[this](const Call &) { return uspCheck(); }}},
        {"press_key", {[this](const Call &call) { return pressKey(keypad().codeOf(call.arguments.value("key"))); }}},
        {"leave_menus", {[this](const Call &) { return pressKey(leaveMenusCode); }}},
        {"display_message", {displayMessage}},
        {"set_output", {[this](const Call &call) { return holdOutput(call.arguments); }}},
        {"start_output", {[this](const Call &) { return switchAutomaticOutput(true); }}},
        {"stop_output", {[this](const Call &) { return switchAutomaticOutput(false); }}},
        {"measurement_reset", {resetMeasurements}},
        {"factory_reset", {[this](const Call &) { return factoryReset(); }}}};
}

Task<Outcome> MeterActions::acknowledge(const Task<Done> &sent, const QString &text)
{
    return sent.always(this, [text](const Result<Done> &result) {
        return result ? Result<Outcome>(Outcome{text}) : outcomeUnknown(result.error());
    });
}

Task<Outcome> MeterActions::holdOutput(const Values &arguments)
{
    const QString output = arguments.value("output").toString();
    const QString current = formatNumber(*arguments.value("current").number(), 3);
    const Task<Done> held =
        m_client.command(('O' + output + current).toLatin1()).always(this, [this](const Result<Done> &sent) {
            if (sent || statusAfter(sent.error()) == ChangeStatus::Unknown)
                m_client.setOutputHeld(true);
            return sent;
        });
    return acknowledge(held, tr("Output %1 is held at %2 mA.").arg(output, current));
}

Task<Outcome> MeterActions::switchAutomaticOutput(bool on)
{
    return m_client.command(on ? "B00" : "BFF").always(this, [this, on](const Result<Done> &sent) -> Task<Outcome> {
        return sent || sent.error().replyLost() ? confirmAutomaticOutput(on, 2) : outcomeUnknown(sent.error());
    });
}

Task<Outcome> MeterActions::confirmAutomaticOutput(bool on, int triesLeft)
{
    const auto judge = [this, on, triesLeft](const Result<Values> &now) -> Task<Outcome> {
        if (!now)
            return outcomeUnknown({ErrorKind::Timeout, now.error().message});
        if ((now->value("auto_send") == "on") == on)
            return Outcome{.text = on ? tr("Automatic output is on.") : tr("Automatic output is off."),
                           .verified = true};
        if (triesLeft > 0)
            return confirmAutomaticOutput(on, triesLeft - 1);
        return fail(ErrorKind::Mismatch, tr("The automatic output did not change."));
    };
    const auto readBack = [this] { return m_client.readSetting("auto_send"); };
    return m_client.station().clock().after(1s).then(this, readBack).always(this, judge);
}

Task<Outcome> MeterActions::selfTest()
{
    const auto accept = [](const QByteArray &line) { return line.trimmed() == "OK" || line.startsWith("FAILED"); };
    return m_client
        .exchange("T*", accept, {.effect = Effect::Command, .timeout = m_client.station().connection().timeout + 10s})
        .always(this, [](const Result<QByteArray> &line) -> Result<Outcome> {
            if (!line)
                return outcomeUnknown(line.error());
            const bool passed = !line->startsWith("FAILED");
            const int bits = line->mid(line->indexOf('=') + 1).trimmed().toInt(nullptr, 16);
            return Outcome{.text = passed ? tr("All self-tests passed.")
                                          : tr("Self-test failed: %1.").arg(failedTests(bits).join(", ")),
                           .details = {{"failed_bits", bits}},
                           .test = tr("Self-test"),
                           .passed = passed};
        });
}

Task<Outcome> MeterActions::echoTest(const ActionHandler::Call &call)
{
    m_echoesSent = 0;
    m_echoesSpoilt = 0;
    m_echoTimeout.reset();
    return repeat(this, [this, call] { return echoOnce(call); }).then(this, [this] {
        return Outcome{.text = tr("%1 of %2 patterns did not come back intact.").arg(m_echoesSpoilt).arg(m_echoesSent),
                       .details = {{"sent", m_echoesSent}, {"errors", m_echoesSpoilt}},
                       .test = tr("Echo test"),
                       .passed = m_echoesSpoilt == 0};
    });
}

Task<bool> MeterActions::echoOnce(const ActionHandler::Call &call)
{
    if (call.progress->isCancelled())
        return cancelled();
    const int count = call.arguments.value("count").toInt();
    call.progress->report(m_echoesSent, count, tr("Echo test"));
    // U and j have alternating bits. No pattern holds a command, should the leading E be lost.
    const QByteArray pattern = "jUjU" + QByteArray::number(m_echoesSent).rightJustified(4, '0');
    const QByteArray earlier = "jUjU" + QByteArray::number(m_echoesSent - 1).rightJustified(4, '0');
    const auto echoes = [](QByteArray line, const QByteArray &sent) {
        return line.replace(' ', "") == "E=" + sent + "OK";
    };
    const auto isEcho = [echoes, earlier](const QByteArray &line) {
        return line.startsWith("E=") && !echoes(line, earlier);
    };
    const Request how{
        .attempts = m_echoesSent == 0 ? 3 : 1, .explainsSilence = m_echoesSent == 0, .timeout = m_echoTimeout};
    const Duration askedAt = m_client.station().clock().now();
    return m_client.exchange('E' + pattern, isEcho, how)
        .always(this, [=, this](const Result<QByteArray> &line) -> Result<bool> {
            const Duration took = m_client.station().clock().now() - askedAt;
            if (m_echoesSent == 0 && 2 * took > m_client.station().connection().timeout)
                m_echoTimeout = 2 * took;
            // A meter that does not know the command says nothing about the line.
            if (!line && (!line.error().replyLost() || (m_echoesSent == 0 && line.error().isLack())))
                return fail(line.error());
            m_echoesSpoilt += echoes(line.value_or(""), pattern) ? 0 : 1;
            return ++m_echoesSent < count;
        });
}

Task<Outcome> MeterActions::pressKey(int code)
{
    const auto accept = [code](const QByteArray &line) {
        return decodeDisplay(line) || (code == leaveMenusCode && line == "OK");
    };
    return m_client.exchange('K' + hexDigits(uint(code), 2), accept, {.effect = Effect::Command})
        .always(this, [](const Result<QByteArray> &line) -> Result<Outcome> {
            if (!line)
                return outcomeUnknown(line.error());
            const Display display = decodeDisplay(*line).value_or(Display{});
            return Outcome{tr("Display: “%1”").arg(display.text),
                           {{"display", display.text}, {"cursor", display.cursor}}};
        });
}

Task<Outcome> MeterActions::factoryReset()
{
    return m_client.command("R*", {.effect = Effect::Command, .pauseAfter = 1s})
        .always(this, &MeterActions::findAfterFactoryReset);
}

// The reset may take the line settings along. If the meter is not found under the factory's, the old ones stay.
Task<Outcome> MeterActions::findAfterFactoryReset(const Result<Done> &sent)
{
    if (!sent && !sent.error().replyLost())
        return outcomeUnknown(sent.error());
    if (sent)
        m_client.setOutputHeld(false);
    const Connection old = m_client.station().connection();
    Connection factory = old;
    factory.line = {19200, Parity::Even};
    m_client.station().setConnection(factory);
    m_readings.forget();
    return m_client.identify().always(this, [this, old, sent](const Result<Identity> &found) {
        if (!found)
            m_client.station().setConnection(old);
        return acknowledge(
            sent, tr("The meter has acknowledged the factory reset. Enter its cell constants before you trust it."));
    });
}

// A meter that will not tell a multiplier is judged by its readings alone.
Task<Outcome> MeterActions::uspCheck()
{
    return forEach(this, multiplierKeys(),
                   [this](const QString &key) { return m_client.readSetting(key).always(this, unlessLacking<Values>); })
        .always(&m_readings, &MeterReadings::readUspSetup)
        .then(this, [this] { return m_readings.read(Priority::User); })
        .then(this, [this](const Reading &reading) {
            QStringList unread = uspSetupKeys();
            unread.removeIf([this](const QString &key) { return m_client.known().contains(key); });
            return judgeUsp(reading, unread);
        });
}

} // namespace fb::thornton
