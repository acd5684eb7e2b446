#pragma once

#include "protocols/core/progress.h"
#include "protocols/link/station.h"
#include "protocols/model/action.h"
#include "protocols/model/change.h"
#include "protocols/model/listener.h"
#include "protocols/model/observation.h"
#include "protocols/model/reading.h"
#include "protocols/model/table.h"

namespace fb {

/// One read, and what Fieldbench takes its reply to be like.
struct Inquiry
{
    QByteArray payload;  ///< Without framing.
    QString pattern;     ///< A regular expression that the reply matches. Empty if any reply but a refusal will do.
    bool isOpen = false; ///< Nothing is assumed, not even a reply.
};

/// What is particular to one kind of instrument. Validation, read-back, retries, reconnection and the journal are not
/// its business: Instrument adds them, and is the only caller of the functions that talk.
class Driver : public QObject
{
    Q_OBJECT
public:
    explicit Driver(Station &station) : m_station(station) {}

    /// Also learns whatever the other functions need. It must only read.
    virtual Task<Identity> identify() = 0;

    /// The serial number again, as cheaply as possible. Only for a unit whose identity has one.
    virtual Task<QString> readSerial(Priority) { return QString(); }

    /// The reading's time is filled in by the caller.
    virtual Task<Reading> read(Priority priority) = 0;

    /// The settings table, as it is while the instrument holds `values`. A row may depend on earlier rows only.
    [[nodiscard]] virtual Settings settings(const Values &values) const = 0;

    /// Yields this setting, those that its validation depends on, and any others that come in the same reply.
    virtual Task<Values> readSetting(const QString &key) = 0;
    /// Sends one validated value.
    virtual Task<Done> write(const Setting &setting, const Value &value) = 0;

    /// The same, for a step to which refine() has given other settings to take along.
    virtual Task<Done> writeAlong(const Setting &setting, const Value &value, const Values &)
    {
        return write(setting, value);
    }

    /// Whether a read-back confirms a write, at the instrument's own precision.
    [[nodiscard]] virtual bool agrees(const Setting &, const Value &wanted, const Value &found) const
    {
        return wanted == found;
    }

    /// Reads whatever else refine() needs for these values, and gives the settings among it. The plan goes ahead
    /// without what the unit lacks.
    virtual Task<Values> readForReview(const Values &) { return Values(); }

    /// Reorders the steps, and adds side effects and warnings.
    virtual void refine(Plan &, const Values &) const {}

    /// How the instrument is reached once this setting has this value.
    [[nodiscard]] virtual Connection connectionAfter(const QString &, const Value &) const { return connection(); }

    /// Looks for a better reason why a write did not take.
    virtual Task<Error> explainRefusal(const Error &error) { return error; }

    /// Fails with that better reason, or else with `error`.
    template <class T>
    Task<T> refusal(const Error &error)
    {
        return explainRefusal(error).always(
            this, [error](const Result<Error> &better) -> Result<T> { return fail(better.value_or(error)); });
    }

    [[nodiscard]] virtual QList<Threshold> thresholds(const Values &) const { return {}; }

    /// One for each of the type's actions. An action that has none fails, and sends nothing.
    [[nodiscard]] virtual ActionHandlers handlers() { return {}; }

    /// Why this unit cannot do that action or procedure, once it has shown that it cannot.
    [[nodiscard]] virtual std::optional<QString> whyNotOffered(const QString &) const { return std::nullopt; }

    /// The manual's reads that the identity, the readings and the settings do not cover.
    [[nodiscard]] virtual QList<Inquiry> inquiries() const { return {}; }

    /// As far as the last readings and writes tell.
    [[nodiscard]] virtual std::optional<LeftOn> leftOn() const { return std::nullopt; }

    enum class Reach { State, Logs };

    /// Reads what the type's findings need beyond a reading and the settings. It must only read.
    virtual Task<Done> survey(Reach) { return Done{}; }

    /// As far as it is known now.
    [[nodiscard]] virtual Survey surveyed() const { return {}; }

    /// Whether the last reading leaves a doubt that a few more seconds of them will settle.
    [[nodiscard]] virtual bool needsWatching() const { return false; }

    [[nodiscard]] virtual QList<LogKind> logs() const { return {}; }

    virtual Task<Table> download(const QString &key, const LogQuery &query, const ProgressPtr &progress);

    [[nodiscard]] virtual bool hasClock() const { return false; }

    /// Seconds by which the instrument's clock is ahead. Nothing if it has no clock, or an invalid date in it.
    virtual Task<std::optional<qint64>> readClockDrift() { return std::optional<qint64>(); }

    /// Reads the clock back after it has been set. `step` is nothing if it could not be read before.
    Task<Outcome> confirmClock(const std::optional<ClockStep> &step, const Result<Done> &sent);

    /// How to wait for the reply to bytes from the console.
    [[nodiscard]] virtual Request rawRequest(const QByteArray &bytes) const;

    /// For a connection that only listens. Null if nothing is known about the device.
    [[nodiscard]] virtual std::unique_ptr<Listener> makeListener() { return nullptr; }

    /// How long the last reading is current at least, where its pace is not ours.
    [[nodiscard]] virtual Duration readingLifetime() const { return 0s; }

signals:
    /// Something happened that belongs in the event log.
    void noticed(const fb::Notice &notice);
    /// A reading that the instrument sent unasked.
    void streamed(const fb::Reading &reading);
    /// The settings may have changed behind the program's back.
    void settingsOutdated();
    /// It has just been switched on, so it may be another unit.
    void restarted();

protected:
    [[nodiscard]] Station &station() const { return m_station; }

    [[nodiscard]] Clock &clock() const { return m_station.clock(); }

    [[nodiscard]] const Connection &connection() const { return m_station.connection(); }

private:
    Task<Outcome> readClockBack(int triesLeft);

    Station &m_station;
};

/// The error for a command whose reply was lost and whose effect cannot be seen. Other errors pass through.
Failure outcomeUnknown(const Error &cause);

} // namespace fb
