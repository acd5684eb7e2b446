#include "protocols/model/consent.h"

namespace fb {

Work Work::action(const QString &key, const Values &arguments)
{
    return {JournalEntry::Kind::Action, key, arguments};
}

Work Work::frame(const QByteArray &bytes)
{
    return {JournalEntry::Kind::Frame, QString::fromLatin1(bytes.toHex())};
}

QList<Work> Work::of(const Plan &plan)
{
    QList<Work> works;
    for (const Plan::Step &step : plan.steps)
        works << Work{JournalEntry::Kind::Setting, step.key, {{step.key, step.value}}};
    return works;
}

bool Work::includes(const Work &other) const
{
    const QStringList fixed = values.keys();
    return kind == other.kind && key == other.key && std::ranges::all_of(fixed, [&](const QString &name) {
               return values.value(name) == other.values.value(name);
           });
}

Consent ConsentRequest::grant(Consent::Level level) const
{
    Consent consent = m_consent;
    consent.m_level = level;
    return consent;
}

ConsentRequest Gate::request(const QString &recipient, const QString &consequence, const Demand &demand) const
{
    ConsentRequest request;
    request.recipient = recipient;
    request.consequence = consequence;
    request.needsService = demand.service;
    request.m_consent.m_connection = m_connection;
    request.m_consent.m_stops = m_stops;
    request.m_consent.m_works = demand.works;
    return request;
}

Result<Done> Gate::admit(const Consent &consent, const Demand &demand) const
{
    const auto isCovered = [&consent](const Work &work) {
        return std::ranges::any_of(consent.m_works, [&work](const Work &agreed) { return agreed.includes(work); });
    };
    if (!std::ranges::all_of(demand.works, isCovered))
        return fail(ErrorKind::NoConsent, tr("This has not been confirmed, so nothing was sent."));
    if (consent.m_connection.lock() != m_connection)
        return fail(ErrorKind::NoConsent,
                    tr("Not sent: since this was confirmed, the instrument was away or has restarted, so it may be "
                       "another one."),
                    tr("Check which one is connected, and confirm again."));
    if (!demand.urgent && consent.m_stops != m_stops)
        return fail(ErrorKind::NoConsent,
                    tr("Not sent: since this was confirmed, the work on this instrument was stopped."),
                    tr("Confirm again if you still want it."));
    if (demand.service && consent.m_level != Consent::Level::Service)
        return fail(ErrorKind::NoConsent, tr("This is for service staff only, so nothing was sent."));
    return Done{};
}

} // namespace fb
