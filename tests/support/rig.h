#pragma once

#include "protocols/bench.h"
#include "protocols/link/link.h"
#include "protocols/simulation/simulated_line.h"
#include "tests/support/agreeing.h"

#include <QCoreApplication>

namespace fb::test {

/// Time that jumps from one timer to the next, so that hours pass in moments and every run is the same.
class VirtualClock final : public Clock
{
public:
    [[nodiscard]] Duration now() const override { return m_now; }

    [[nodiscard]] QDateTime utc() const override
    {
        return QDateTime::fromMSecsSinceEpoch(1'772'373'600'000 + (m_now + m_jump) / 1ms, Qt::UTC);
    } // from 2026-03-01 14:00

    /// False if the limit passed first.
    bool runUntil(const std::function<bool()> &done, Duration limit);

    void run(Duration duration)
    {
        runUntil([] { return false; }, duration);
    }

    /// Moves UTC alone, as a sleeping laptop does.
    void jump(Duration by) { m_jump += by; }

    template <class T>
    Result<T> await(const Task<T> &task)
    {
        const QObject context;
        std::optional<Result<T>> result;
        task.finally(&context, [&result](const Result<T> &ended) { result = ended; });
        return runUntil([&result] { return result.has_value(); }, 3h)
                   ? *result
                   : fail(ErrorKind::Storage, "the task never ended");
    }

private:
    Duration m_now = 0s;
    Duration m_jump = 0s;
};

/// Sits between the line and a simulator, notes every request, and can change or drop requests and replies.
class Tap : public Simulator
{
public:
    Tap(Clock &clock, const Connection &connection);

    void receive(const QByteArray &bytes) override;

    void restart() override { inner->restart(); }

    [[nodiscard]] QByteArray asOtherAddress(const QByteArray &reply) const override
    {
        return inner->asOtherAddress(reply);
    }

    void say(const QByteArray &bytes) { emit transmitted(bytes); }

    [[nodiscard]] qsizetype count(const QByteArray &part) const;

    std::unique_ptr<Simulator> inner;
    QByteArrayList requests;
    /// Answers to these exact requests, in place of the simulator's.
    QMap<QByteArray, QByteArray> script;
    std::function<bool(const QByteArray &request)> isHeard;
    std::function<QByteArray(const QByteArray &request, const QByteArray &reply)> alter;
};

/// One instrument and its simulator, in virtual time. Its user agrees to everything.
struct Rig
{
    explicit Rig(const QString &type, const QMap<QString, QString> &options = {}, std::optional<int> address = {});
    explicit Rig(const Connection &connection);

    template <class T>
    Result<T> await(const Task<T> &task)
    {
        return clock.await(task);
    }

    Result<Identity> identify() { return await(instrument->monitor().identify()); }

    Result<Reading> read() { return await(instrument->monitor().read()); }

    /// Nothing if it cannot be read.
    Value get(const QString &key) { return await(instrument->readSettings({key})).value_or(Values()).value(key); }

    Result<Done> set(const Values &values) { return await(setAgreed(*instrument, values)); }

    Result<Plan> apply(const Plan &plan) { return await(applyAgreed(*instrument, plan)); }

    Result<Reply> sendRaw(const QByteArray &bytes) { return await(sendAgreed(*instrument, bytes)); }

    /// What the user is told before the action.
    QString consequence(const QString &key) { return await(instrument->consentForAction(key)).value().consequence; }

    Task<ProcedureResult> start(const QString &procedure, const Values &inputs = {})
    {
        return attendant.run(*instrument, procedure, inputs);
    }

    ProcedureResult run(const QString &procedure, const Values &inputs = {})
    {
        return await(start(procedure, inputs)).value();
    }

    /// Polls each second, from now on.
    void goOnline();

    Result<Outcome> perform(const QString &key, const Values &arguments = {})
    {
        return await(performAgreed(*instrument, key, arguments));
    }

    Result<Table> download(const QString &log, const LogQuery &query = {})
    {
        return await(instrument->download(log, query));
    }

    void control(const QString &key, const Value &value) const;

    /// Makes the unit take one request after the other, and this long over each that holds `part`.
    void slowDown(const QByteArray &part, Duration delay);
    /// With commas between.
    void addQuirks(const QString &keys) const;

    void setFaults(const QString &faults) const { line->setFaults(Faults::parse(faults).value()); }

    [[nodiscard]] Simulator &simulator() const { return *tap->inner; }

    [[nodiscard]] int effects(const QString &kind) const { return simulator().effects().value(kind); }

    /// The kinds in the instrument's event log.
    [[nodiscard]] QStringList events() const { return instrument->events().columns.first().texts; }

    VirtualClock clock;
    ScriptedAttendant attendant;
    std::shared_ptr<SimulatedLine> line = std::make_shared<SimulatedLine>(clock);
    Bench bench{clock};
    Tap *tap = nullptr;
    Instrument *instrument = nullptr;
};

Connection factoryConnection(const QString &type, const QMap<QString, QString> &options = {},
                             std::optional<int> address = {}, const QString &port = "sim://test");

inline Connection listening(Connection connection)
{
    connection.listenOnly = true;
    return connection;
}

} // namespace fb::test
