#include "app/cli/setting_writer.h"

#include "app/options/terminal.h"

#include <QJsonObject>

namespace fb::cli {

SettingWriter::SettingWriter(Session &session, Values wanted, Unchanged unchanged)
    : QObject(&session), m_session(session), m_instrument(**session.instrument()), m_wanted(std::move(wanted)),
      m_unchanged(unchanged)
{
}

Task<Exit> SettingWriter::run()
{
    return m_session.withUnlock([this] { return attempt(); }).always(this, &SettingWriter::print);
}

Task<Done> SettingWriter::attempt()
{
    return m_instrument.prepare(m_wanted).then(this, &SettingWriter::apply).then(this, &SettingWriter::keep);
}

void SettingWriter::printConsequences(const Plan &plan)
{
    for (const Change &change : plan.changes) {
        if (change.implied && change.from != change.to)
            printMessage(tr("%1 changes along, from %2 to %3.")
                             .arg(change.setting.label, change.fromText(), change.setting.display(change.to)));
    }
    for (const QString &warning : plan.warnings)
        printMessage(warning);
}

Task<Plan> SettingWriter::apply(const Plan &plan)
{
    printConsequences(plan);
    const Result<Consent> consent = m_session.consent(m_instrument.consentForPlan(plan));
    if (!consent)
        return fail(consent.error());
    return m_instrument.apply(plan, *consent, m_session.progress());
}

Result<Done> SettingWriter::keep(const Plan &applied)
{
    m_applied = applied;
    return applied.error ? fail(*applied.error) : Result<Done>();
}

Result<Exit> SettingWriter::print(const Result<Done> &result)
{
    if (!m_applied)
        return fail(result.error());
    const Values &held = m_instrument.settings().values();
    QJsonObject json;
    QList<QStringList> rows;
    for (const Change &change : std::as_const(m_applied->changes)) {
        if (change.status == ChangeStatus::Unchanged && m_unchanged == Unchanged::Hide)
            continue;
        const Setting &setting = change.setting;
        const bool verified = change.status == ChangeStatus::Verified;
        const Value to = verified ? held.value(setting.key, change.to) : change.to;
        json[setting.key] = QJsonObject{{"old", change.from.toJson()},
                                        {"new", setting.secret ? QJsonValue() : to.toJson()},
                                        {"now", held.value(setting.key).toJson()},
                                        {"status", nameOf(change.status)}};
        rows << QStringList{setting.key,         change.fromText(),      "→",
                            setting.display(to), labelOf(change.status), verified ? change.detail : QString()};
    }
    m_session.print(json, aligned(rows));
    if (!result)
        printMessage(result.error().text());
    return result ? Exit::Done : Exit::Failed;
}

} // namespace fb::cli
