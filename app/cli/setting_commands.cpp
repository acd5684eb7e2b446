#include "app/cli/commands.h"
#include "app/cli/setting_writer.h"
#include "protocols/core/text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

/// In the unit that `set` takes, followed by the one that people think in where that differs.
QString asTyped(const Setting &setting, const Value &value)
{
    if (setting.shownUnit.isEmpty() || !value.number())
        return setting.display(value);
    return withUnit(formatNumber(*value.number()), setting.unit) + " (" + setting.display(value) + ')';
}

Task<Exit> getSettings(Session &session)
{
    const Result<Instrument *> idle = session.instrument();
    if (!idle)
        return fail(idle.error());
    const QStringList keys = session.arguments();
    for (const QString &key : keys) {
        if (!findByKey((*idle)->settings().table(), key))
            return unknownKey(key, keysOf((*idle)->settings().table()));
    }
    return session.connectForReading()
        .then(&session,
              [&session, keys](Instrument *instrument) { return instrument->readSettings(keys, session.progress()); })
        .then(&session, [&session, idle, keys](const Values &values) {
            QJsonObject json;
            QList<QStringList> rows;
            for (const Setting &setting : (*idle)->settings().table()) {
                if (!values.contains(setting.key))
                    continue;
                json[setting.key] = values.value(setting.key).toJson();
                rows << QStringList{setting.key, asTyped(setting, values.value(setting.key))};
            }
            session.print(json, aligned(rows));
            const auto isGap = [&idle](const QString &key) { return (*idle)->settings().gaps().contains(key); };
            return !keys.isEmpty() && std::ranges::all_of(keys, isGap) ? Exit::Failed : Exit::Done;
        });
}

/// Exact with a port, and otherwise as far as the type alone tells.
Task<Settings> settingsTable(Session &session)
{
    if (!session.options().isSet("port"))
        return session.type().map([](const InstrumentType *type) { return type->settings({}); });
    return session.connectInstrument()
        .then(&session, [](Instrument *instrument) { return instrument->readSettings(); })
        .then(&session, [&session] { return (*session.instrument())->settings().table(); });
}

Task<Exit> listSettings(Session &session)
{
    return settingsTable(session).then(&session, [&session](const Settings &table) {
        QJsonArray json;
        QList<QStringList> rows;
        for (const Setting &setting : table) {
            const QString allowed = setting.readOnly ? Text::tr("read only") : setting.allowed();
            json << QJsonObject{
                {"key", setting.key},
                {"label", setting.label},
                {"group", setting.group},
                {"help", setting.help},
                {"unit", setting.unit},
                {"allowed", allowed},
                {"guarded", !setting.guard.isEmpty()},
                {"per_unit", setting.scope == Setting::Scope::Unit || setting.scope == Setting::Scope::Line}};
            rows << QStringList{setting.key, setting.label, allowed};
        }
        session.print(json, aligned(rows));
        return Exit::Done;
    });
}

/// What the table alone says about writing these settings.
ConsentRequest requestBeforeConnecting(const Instrument &instrument, const Values &wanted)
{
    QStringList guards;
    bool service = false;
    for (const Setting &setting : instrument.settings().table()) {
        if (!wanted.contains(setting.key))
            continue;
        service = service || setting.service;
        if (!setting.guard.isEmpty() && (!setting.provisional || setting.service))
            guards << setting.guard;
    }
    guards.removeDuplicates();
    ConsentRequest request = instrument.consentForWorks(guards.join(' '), {});
    request.needsService = service;
    return request;
}

/// The instrument is asked only so that the refusal can say what would happen.
Task<Exit> refuseWithConsequences(Session &session, const Values &wanted, const Error &refusal)
{
    return session.connectInstrument()
        .then(&session, [wanted](Instrument *instrument) { return instrument->prepare(wanted); })
        .always(&session, [refusal](const Result<Plan> &plan) -> Result<Exit> {
            if (!plan && plan.error().kind == ErrorKind::InvalidValue)
                return fail(plan.error());
            SettingWriter::printConsequences(plan.value_or(Plan()));
            return fail(refusal);
        });
}

Task<Exit> setSettings(Session &session)
{
    const Result<Instrument *> idle = session.instrument();
    const Result<Values> wanted = parseAssignments(session.arguments());
    if (!idle || !wanted)
        return fail(idle ? wanted.error() : idle.error());
    // What can be refused without the instrument is refused before the port is opened.
    if (const auto valid = (*idle)->settings().validate(*wanted); !valid)
        return fail(valid.error());
    const ConsentRequest request = requestBeforeConnecting(**idle, *wanted);
    if (const auto agreed = session.consent(request); !agreed)
        return request.needsService ? fail(agreed.error()) : refuseWithConsequences(session, *wanted, agreed.error());
    return session.connectInstrument().then(&session, [&session, wanted] {
        return (new SettingWriter(session, *wanted, SettingWriter::Unchanged::Show))->run();
    });
}

} // namespace

QList<Command> settingCommands()
{
    return {{"settings", "", Text::tr("The keys of the settings, and what each allows"), 0, 0, instrumentOptions(),
             listSettings},
            {"get", "[KEY…]", Text::tr("Read settings"), 0, Command::anyNumber, instrumentOptions(), getSettings},
            {"set", "KEY=VALUE…", Text::tr("Validate, write and read back"), 1, Command::anyNumber,
             Options{yesOption(), serviceOption()} + instrumentOptions(), setSettings}};
}

} // namespace fb::cli
