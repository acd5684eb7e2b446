#pragma once

#include "protocols/link/connection.h"
#include "protocols/model/setting.h"
#include "protocols/simulation/quirks.h"

#include <QHash>
#include <QObject>
#include <QRandomGenerator>

namespace fb {

/// An instrument that speaks bytes, keeps state and behaves physically. It knows nothing of pacing or line faults.
class Simulator : public QObject
{
    Q_OBJECT
public:
    Simulator(Clock &clock, const Connection &connection);

    virtual void receive(const QByteArray &bytes) = 0;
    /// As after a power cut.
    virtual void restart() = 0;

    /// A reply as another instrument on the bus would send it, with other values. Empty where there are no addresses.
    [[nodiscard]] virtual QByteArray asOtherAddress(const QByteArray &) const { return {}; }

    [[nodiscard]] const LineSettings &line() const { return m_line; }

    [[nodiscard]] std::optional<int> address() const { return m_address; }

    /// Of a replay: when what it has said last was recorded, in the zone of that place.
    [[nodiscard]] virtual std::optional<QDateTime> recordedMoment() const { return std::nullopt; }

    /// What it really holds, by the driver's key. Nothing for what it does not keep.
    [[nodiscard]] virtual Value setting(const QString &) const { return {}; }

    /// What a reference meter or an injection set beside it would show, in sentences. May be empty.
    virtual QString referenceText() { return {}; }

    /// The world around the instrument, such as its load or its gas supply.
    [[nodiscard]] const Settings &controls() const { return m_controls; }

    [[nodiscard]] Value control(const QString &key) const { return m_values.value(key); }

    Result<Done> setControl(const QString &key, const Value &value);

    [[nodiscard]] Quirks &quirks() { return m_quirks; }

    [[nodiscard]] const Quirks &quirks() const { return m_quirks; }

    /// How often it has carried out something other than a read, by kind.
    [[nodiscard]] const QMap<QString, int> &effects() const { return m_effects; }

signals:
    void transmitted(const QByteArray &bytes);
    void effectCounted(const QString &kind, int count);

protected:
    enum class Misreply { Refusal, Words, Busy };

    /// Carries a request out and transmits the reply, as far as the quirks of its subjects allow.
    void serve(const QByteArray &request, const QStringList &subjects, const std::function<QByteArray()> &answer,
               Duration delay = 0s);

    /// What it says in place of carrying a request out. Empty for silence.
    [[nodiscard]] virtual QByteArray misreply(Misreply, const QByteArray &) const { return {}; }

    [[nodiscard]] virtual QByteArray inOtherForm(const QByteArray &reply) const { return reply; }

    /// Brings the physical state up to the present. It is called before a control changes.
    virtual void advance() {}

    virtual void controlChanged(const QString &) {}

    void addControl(const Setting &control, const Value &initial);

    [[nodiscard]] double level(const QString &key) const { return m_values.value(key).number().value_or(0); }

    void countEffect(const QString &kind) { emit effectCounted(kind, ++m_effects[kind]); }

    void setLine(const LineSettings &line) { m_line = line; }

    void setAddress(int address) { m_address = address; }

    /// Seeded, from -`amplitude` to `amplitude`, and scaled by the "noise" control.
    double noise(double amplitude);

    [[nodiscard]] Clock &clock() const { return m_clock; }

private:
    QByteArray answerWithLag(const QByteArray &request, const std::function<QByteArray()> &answer);

    Clock &m_clock;
    Duration m_hostTimeout;
    Quirks m_quirks;
    QHash<QByteArray, QByteArray> m_earlierReplies;
    Duration m_lagsUntil = 0s;
    int m_requests = 0;
    LineSettings m_line;
    std::optional<int> m_address;
    Settings m_controls;
    Values m_values;
    QMap<QString, int> m_effects;
    QRandomGenerator m_random{1};
};

} // namespace fb
