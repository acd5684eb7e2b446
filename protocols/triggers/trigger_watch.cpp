#include "protocols/triggers/trigger_watch.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/instrument.h"

namespace fb {
namespace {

// Without its grade, which creeps with the figure.
QString lastingIdOf(const Finding &finding)
{
    return finding.key + '|' + finding.subject + '|' + nameOf(finding.severity);
}

} // namespace

TriggerWatch::TriggerWatch(Instrument &instrument) : QObject(&instrument), m_instrument(instrument) {}

TriggerWatch &TriggerWatch::of(Instrument &instrument)
{
    auto *existing = instrument.findChild<TriggerWatch *>(QString(), Qt::FindDirectChildrenOnly);
    return existing ? *existing : *new TriggerWatch(instrument);
}

Result<Done> TriggerWatch::add(const Trigger &trigger)
{
    const Reading &latest = m_instrument.monitor().latest();
    if (auto known = trigger.checkAgainst(latest); !known && !latest.samples.isEmpty())
        return known;
    if (trigger.kind == Trigger::Kind::Finding && !m_instrument.type().assess)
        return fail(ErrorKind::InvalidValue, tr("%1 has no findings.").arg(m_instrument.type().name));
    if (const QByteArray text = trigger.subject.toLatin1(); m_instrument.station().dialect().mask(text) != text)
        return fail(ErrorKind::InvalidValue, tr("Passwords are masked in frames, so no trigger can match one."));
    if (m_armed.size() == mostTriggers)
        return fail(ErrorKind::InvalidValue, tr("An instrument has at most %1 triggers.").arg(mostTriggers));
    if (m_armed.isEmpty())
        listen();
    if (std::ranges::find(m_armed, trigger, &Armed::trigger) == m_armed.end())
        m_armed << Armed{trigger};
    emit armedChanged();
    return Done{};
}

void TriggerWatch::remove(qsizetype index)
{
    m_armed.removeAt(index);
    if (m_armed.isEmpty())
        m_listening.reset();
    emit armedChanged();
}

void TriggerWatch::listen()
{
    m_listening = std::make_unique<QObject>();
    const QObject *context = m_listening.get();
    connect(&m_instrument.monitor(), &Monitor::reading, context,
            [this](const Reading &reading) { takeReading(reading); });
    connect(&m_instrument.checkUp(), &CheckUp::updated, context, [this] { takeFindings(); });
    connect(&m_instrument.link().trace(), &Trace::appended, context, [this](const Frame &frame) { takeFrame(frame); });
    connect(&m_instrument.link(), &Link::lost, context, [this](const Error &error) { takeLoss(error); });
    takeFindings();
}

// A gap neither passes a limit nor comes back within it.
void TriggerWatch::takeReading(const Reading &reading)
{
    for (Armed &armed : m_armed) {
        Trigger &trigger = armed.trigger;
        const Sample *sample = trigger.isOnValue() ? reading.find(trigger.subject) : nullptr;
        if (!sample || !sample->value)
            continue;
        if (trigger.unit.isEmpty())
            trigger.unit = sample->channel.unit;
        // Where the unit has changed, someone must be told that the limit no longer applies.
        const Result<Done> comparable = trigger.checkAgainst(reading);
        const bool holds = !comparable || (trigger.kind == Trigger::Kind::Above ? *sample->value > trigger.limit
                                                                                : *sample->value < trigger.limit);
        if (!std::exchange(armed.holds, holds) && holds)
            fire(armed, comparable ? withUnit(sample->text(), sample->channel.unit) : comparable.error().message);
    }
}

void TriggerWatch::takeFindings()
{
    const QList<Finding> findings = m_instrument.checkUp().assessment().findings;
    QSet<QString> standing;
    for (const Finding &finding : findings)
        standing << lastingIdOf(finding);
    const QSet<QString> before = std::exchange(m_findings, standing);
    for (const Finding &finding : findings) {
        for (Armed &armed : m_armed) {
            const QString &key = armed.trigger.subject;
            const bool isWanted = key.isEmpty() ? finding.severity >= Severity::Warning : key == finding.key;
            if (armed.trigger.kind == Trigger::Kind::Finding && isWanted && !before.contains(lastingIdOf(finding)))
                fire(armed, finding.text);
        }
    }
}

void TriggerWatch::takeFrame(const Frame &frame)
{
    for (Armed &armed : m_armed) {
        const Trigger &trigger = armed.trigger;
        const bool isOwnDoing = frame.typed && frame.role == Frame::Role::Request;
        if ((trigger.kind == Trigger::Kind::LineError && frame.isError() && !isOwnDoing) ||
            (trigger.kind == Trigger::Kind::Frame && frame.contains(trigger.subject)))
            fire(armed,
                 withUnit(frame.meaning(), frame.bytes.isEmpty() ? QString() : '(' + frame.text().left(80) + ')'));
    }
}

void TriggerWatch::takeLoss(const Error &error)
{
    for (Armed &armed : m_armed) {
        if (armed.trigger.kind == Trigger::Kind::LineError)
            fire(armed, error.message);
    }
}

void TriggerWatch::fire(Armed &armed, const QString &cause)
{
    const Clock &clock = m_instrument.station().clock();
    const bool isNewIncident = armed.hits++ == 0 || clock.now() - armed.hitAt > margin;
    armed.hitAt = clock.now();
    armed.lastHit = clock.utc();
    armed.lastCause = cause.trimmed();
    emit hit(armed.lastHit);
    if (!isNewIncident)
        return;
    const Notice notice{Severity::Warning, noticeKey,
                        armed.trigger.label(m_instrument.monitor().latest()) + ": " + armed.lastCause};
    m_instrument.note(notice);
    emit incidentBegan(notice);
}

} // namespace fb
