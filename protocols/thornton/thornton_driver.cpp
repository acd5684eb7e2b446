#include "protocols/thornton/thornton_driver.h"

#include "protocols/core/text.h"
#include "protocols/thornton/meter_listener.h"
#include "protocols/thornton/setpoint.h"
#include "protocols/thornton/thornton_dialect.h"

#include <cmath>

namespace fb::thornton {

MeterDriver::MeterDriver(Station &station) : Driver(station), m_client(station)
{
    connect(&station, &Station::unasked, this, &MeterDriver::onUnasked);
    connect(&m_client, &MeterClient::errorReplied, this, &MeterDriver::noteErrorReply);
    connect(&m_readings, &MeterReadings::noticed, this, &Driver::noticed);
}

Task<Identity> MeterDriver::identify()
{
    m_greetingExpectedUntil = clock().now() + 3s;
    return m_client.identify().then(this, [this](const Identity &identity) {
        m_readings.forget();
        return identity;
    });
}

void MeterDriver::onUnasked(const QByteArray &frame)
{
    const QByteArray line = lineOf(frame);
    if (line.startsWith('D')) {
        if (const std::optional<Reading> reading = m_readings.takeUnasked(line))
            emit streamed(*reading);
    } else if (line.size() == 3 && line.startsWith('K')) {
        emit keyPressed(line.mid(1).toInt(nullptr, 16));
    } else if (const auto code = decodeError(line)) {
        noteErrorReply(*code);
    } else if ((line == "Ready" || (decodeGreeting(line) && clock().now() >= m_greetingExpectedUntil)) &&
               clock().now() >= m_restartNotedUntil) {
        m_restartNotedUntil = clock().now() + 2s; // both lines tell of the one restart
        emit noticed({Severity::Warning, "restart", tr("The meter has restarted."), tr("Check its supply.")});
        m_client.setOutputHeld(false);
        emit restarted();
        emit settingsOutdated();
    }
}

void MeterDriver::noteErrorReply(int code)
{
    emit noticed({Severity::Info, "error_reply", errorText(code)});
}

QList<Inquiry> MeterDriver::inquiries() const
{
    return {
        {"AT", R"(Thornton Associates\D+68\d\d Ver)"}, {"D01", "D.{56}01[0-9A-F]{2}"}, {"E12345678", "E=12345678OK"}};
}

std::unique_ptr<Listener> MeterDriver::makeListener()
{
    return std::make_unique<MeterListener>(m_readings, std::bind_front(&MeterDriver::onUnasked, this));
}

std::optional<LeftOn> MeterDriver::leftOn() const
{
    if (!m_client.isOutputHeld())
        return std::nullopt;
    return LeftOn{tr("An output is still at a test current"), tr("The plant is not getting the measurement."),
                  "measurement_reset"};
}

Task<Values> MeterDriver::readForReview(const Values &wanted)
{
    QList<int> numbers;
    for (int number = 1; number <= 4; ++number) {
        const auto isOwn = [prefix = QString("sp%1_").arg(number)](const QString &key) {
            return key.startsWith(prefix);
        };
        if (std::any_of(wanted.keyBegin(), wanted.keyEnd(), isOwn))
            numbers << number;
    }
    m_reviewed = {};
    if (numbers.isEmpty())
        return Values();
    const auto found = std::make_shared<Values>();
    const auto readOne = [this, found](const QString &key) {
        return readSetting(key)
            .then(this, [found](const Values &values) { found->insert(values); })
            .always(this, unlessLacking<Done>);
    };
    const auto readSetpoint = [this, wanted, readOne](int number) {
        return readOne(QString("sp%1_type").arg(number)).then(this, [=, this] {
            Values after = m_client.known();
            after.insert(wanted);
            QStringList keys = Setpoint::keysFor(m_client.known(), number) + Setpoint::keysFor(after, number);
            keys.removeDuplicates();
            return forEach(this, keys, readOne);
        });
    };
    // Without a reading, the review says that it cannot tell.
    return forEach(this, numbers, readSetpoint).then(this, [this, found] {
        return read(Priority::User).always(this, [this, found](const Result<Reading> &reading) {
            m_reviewed = reading.value_or(Reading());
            return *found;
        });
    });
}

void MeterDriver::refine(Plan &plan, const Values &current) const
{
    Values before = m_client.known();
    before.insert(current);
    Values after = before;
    for (const Change &change : std::as_const(plan.changes))
        after[change.setting.key] = change.to;
    refinePlan(plan, current);
    for (int number = 4; number >= 1; --number) {
        const auto isOwn = [prefix = QString("sp%1_").arg(number)](const Change &change) {
            return change.setting.key.startsWith(prefix);
        };
        if (std::ranges::any_of(plan.changes, isOwn))
            plan.warnings = relayWarnings(before, after, number, m_reviewed) + plan.warnings;
    }
}

Task<Done> MeterDriver::write(const Setting &setting, const Value &value)
{
    const Parameter row = rowOf(parameters(), setting.key);
    const Task<QByteArray> present = row.bits > 0 ? m_client.readParameter(row) : Task<QByteArray>(QByteArray());
    Task<Done> sent = present.always(this, [this, row, value](const Result<QByteArray> &packed) -> Task<Done> {
        return packed ? writeField(row, value, *packed) : nothingSent(packed.error());
    });
    if (setting.scope != Setting::Scope::Line)
        return sent;
    return sent.always(this, std::bind_front(&MeterDriver::activateLineSetting, this, setting.key, value));
}

Task<Done> MeterDriver::writeField(const Parameter &row, const Value &value, const QByteArray &packed)
{
    const Result<QByteArray> text = row.encode(value, decodeWhole(packed, row.format).value_or(0));
    if (!text)
        return fail(text.error());
    m_written = row.bits > 0 ? fieldsIn(row.code, *text) : Values();
    return m_client.command('S' + hexDigits(uint(row.code), 2) + '=' + *text, {.effect = Effect::Write});
}

// Line settings take effect at the reset, which must not follow a value that arrived garbled.
Task<Done> MeterDriver::activateLineSetting(const QString &key, const Value &value, const Result<Done> &sent)
{
    if (!sent && !sent.error().replyLost())
        return sent;
    return clock()
        .after(1s)
        .then(this, [this, key] { return readSetting(key); })
        .then(this, [this, key, value, sent](const Values &stored) {
            return stored.value(key) == value ? m_client.resetMeasurements() : Task<Done>(sent);
        });
}

// A command has no checksum, so it can arrive with the wanted field intact and its neighbour changed.
std::optional<Setting> MeterDriver::spoiltField() const
{
    for (auto field = m_written.begin(); field != m_written.end(); ++field) {
        if (m_client.known().value(field.key()) != field.value())
            return rowOf(parameters(), field.key()).setting;
    }
    return std::nullopt;
}

Task<Error> MeterDriver::explainRefusal(const Error &error)
{
    const std::optional<Setting> field = spoiltField();
    if (!field)
        return error;
    return Error{error.kind,
                 tr("%1 reads %2 instead of %3.")
                     .arg(field->label, field->display(m_client.known().value(field->key)),
                          field->display(m_written.value(field->key))),
                 error.advice};
}

bool MeterDriver::agrees(const Setting &setting, const Value &wanted, const Value &found) const
{
    if (m_written.contains(setting.key) && spoiltField())
        return false;
    if (!setting.quantise || !found.number() || !wanted.number())
        return wanted == found;
    // The meter stores a binary float, so the last of the eight characters may differ by one.
    const Result<QByteArray> text = encodeNumber(*wanted.number());
    return std::abs(*found.number() - *wanted.number()) <=
           (!text || *wanted.number() == 0 ? 0 : 1.01 * lastDigitOf(*text));
}

Connection MeterDriver::connectionAfter(const QString &key, const Value &value) const
{
    Connection moved = connection();
    if (key == "baud_rate")
        moved.line.baud = value.toInt();
    else if (key == "parity_enable")
        moved.line.parity = *parityNamed(value.toString());
    return moved;
}

} // namespace fb::thornton
