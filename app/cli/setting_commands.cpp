#include "app/cli/commands.h"
#include "app/options/terminal.h"
#include "app/records/profile/profile.h"
#include "app/records/text_file.h"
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
    return session.connectInstrument()
        .then(&session,
              [&session, keys](Instrument *instrument) { return instrument->readSettings(keys, session.progress()); })
        .then(&session, [&session, idle](const Values &values) {
            QJsonObject json;
            QList<QStringList> rows;
            for (const Setting &setting : (*idle)->settings().table()) {
                if (!values.contains(setting.key))
                    continue;
                json[setting.key] = values.value(setting.key).toJson();
                rows << QStringList{setting.key, asTyped(setting, values.value(setting.key))};
            }
            session.print(json, aligned(rows));
            return Exit::Done;
        });
}

Task<Exit> listSettings(Session &session)
{
    const Task<Instrument *> ready =
        session.options().isSet("port")
            ? session.connectInstrument().then(&session,
                                               [&session](Instrument *instrument) {
                                                   return instrument->readSettings().then(
                                                       &session, [instrument](const Values &) { return instrument; });
                                               })
            : Task<Instrument *>(session.instrument(false));
    return ready.then(&session, [&session](Instrument *instrument) {
        QJsonArray json;
        QList<QStringList> rows;
        for (const Setting &setting : instrument->settings().table()) {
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

void printPlan(const Session &session, const Plan &plan, const Values &held, bool withUnchanged)
{
    QJsonObject json;
    QList<QStringList> rows;
    for (const Change &change : plan.changes) {
        if (change.status == ChangeStatus::Unchanged && !withUnchanged)
            continue;
        const Setting &setting = change.setting;
        const Value to = change.status == ChangeStatus::Verified ? held.value(setting.key, change.to) : change.to;
        json[setting.key] = QJsonObject{{"old", change.from.toJson()},
                                        {"new", setting.secret ? QJsonValue() : to.toJson()},
                                        {"now", held.value(setting.key).toJson()},
                                        {"status", nameOf(change.status)}};
        rows << QStringList{setting.key,
                            change.fromText(),
                            "→",
                            setting.display(to),
                            labelOf(change.status),
                            change.status == ChangeStatus::Verified ? change.detail : QString()};
    }
    session.print(json, aligned(rows));
}

/// What the window's review would add to the values that were asked for.
void printConsequences(const Plan &plan)
{
    for (const Change &change : plan.changes) {
        if (change.implied && change.from != change.to)
            printMessage(Text::tr("%1 changes along, from %2 to %3.")
                             .arg(change.setting.label, change.fromText(), change.setting.display(change.to)));
    }
    for (const QString &warning : plan.warnings)
        printMessage(warning);
}

Result<Done> checkServiceGuard(const Session &session, const Setting &setting)
{
    if (!setting.service || session.options().isSet("service"))
        return Done{};
    return fail(ErrorKind::InvalidValue, setting.label + ": " + setting.guard,
                Text::tr("Nothing was written. It needs --service as well as --yes."));
}

Task<Exit> applyValues(Session &session, Instrument *instrument, const Values &wanted, bool withUnchanged)
{
    const auto applied = std::make_shared<std::optional<Plan>>();
    const auto attempt = [=, &session] {
        return instrument->prepare(wanted)
            .then(&session,
                  [=, &session](const Plan &plan) -> Task<Plan> {
                      for (const Plan::Step &step : plan.steps) {
                          if (const auto allowed =
                                  checkServiceGuard(session, *findByKey(instrument->settings().table(), step.key));
                              !allowed)
                              return fail(allowed.error());
                      }
                      printConsequences(plan);
                      if (const auto agreed = session.confirm(plan.guards().join(' ')); !agreed)
                          return fail(agreed.error());
                      return instrument->apply(plan, session.progress());
                  })
            .then(&session, [applied](const Plan &plan) {
                *applied = plan;
                return plan.error ? fail(*plan.error) : Result<Done>();
            });
    };
    return session.withUnlock(attempt).always(&session, [=, &session](const Result<Done> &result) -> Result<Exit> {
        if (!*applied)
            return fail(result.error());
        printPlan(session, **applied, instrument->settings().values(), withUnchanged);
        if (!result)
            printMessage(result.error().text());
        return result ? Exit::Done : Exit::Failed;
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
    QStringList guards;
    for (const Setting &setting : (*idle)->settings().table()) {
        if (!wanted->contains(setting.key))
            continue;
        if (const auto allowed = checkServiceGuard(session, setting); !allowed)
            return fail(allowed.error());
        if (!setting.provisional && !guards.contains(setting.guard))
            guards << setting.guard;
    }
    // Without --yes, the instrument is asked only so that the refusal can say what would happen.
    if (const auto agreed = session.confirm(guards.join(' ').trimmed()); !agreed)
        return session.connectInstrument()
            .then(&session, [wanted](Instrument *instrument) { return instrument->prepare(*wanted); })
            .always(&session, [agreed](const Result<Plan> &plan) -> Result<Exit> {
                if (!plan && plan.error().kind == ErrorKind::InvalidValue)
                    return fail(plan.error());
                printConsequences(plan.value_or(Plan()));
                return fail(agreed.error());
            });
    return session.connectInstrument().then(&session, [&session, wanted](Instrument *instrument) {
        return applyValues(session, instrument, *wanted, true);
    });
}

Exit listActions(const Session &session, const Instrument &instrument)
{
    QJsonArray json;
    QList<QStringList> rows;
    const QList<Action> actions = instrument.driver().actions();
    for (const Action &action : actions) {
        QString usage = action.key;
        for (const Setting &parameter : action.parameters)
            usage += parameter.secret ? QString() : ' ' + parameter.key + "=…";
        json << QJsonObject{{"key", action.key},
                            {"help", action.help},
                            {"guarded", !action.guard.isEmpty()},
                            {"parameters", QJsonArray::fromStringList(keysOf(action.parameters))}};
        rows << QStringList{usage, action.help, action.guard.isEmpty() ? QString() : "--yes"};
    }
    session.print(json, aligned(rows));
    return Exit::Done;
}

Task<Exit> doAction(Session &session)
{
    const Result<Instrument *> idle = session.instrument(!session.arguments().isEmpty());
    if (!idle)
        return fail(idle.error());
    if (session.arguments().isEmpty())
        return listActions(session, **idle);
    const Result<Action> action = (*idle)->action(session.arguments().constFirst());
    Result<Values> arguments = parseAssignments(session.arguments().mid(1));
    if (!action || !arguments)
        return fail(action ? arguments.error() : action.error());
    for (const Setting &parameter : action->parameters) {
        if (!arguments->contains(parameter.key))
            arguments->insert(parameter.key, parameter.secret ? session.password().value_or("") : QString());
    }
    if (const auto valid = acceptAll(action->parameters, *arguments); !valid)
        return fail(valid.error());

    // Without --yes, the instrument is asked only so that the refusal can say what would happen.
    const bool confirmed = session.confirm(action->guard).has_value();
    const auto outcome = std::make_shared<Outcome>();
    const auto recordSettings = [&session, wanted = confirmed && action->changesSettings] {
        return wanted ? session.recordSettings() : Task<Done>(Done{});
    };
    return session.connectInstrument()
        .then(&session, [recordSettings](Instrument *) { return recordSettings(); })
        .then(&session, [idle, action](Done) { return (*idle)->consequence(action->key); })
        .always(&session,
                [=, &session](const Result<QString> &consequence) -> Task<Done> {
                    if (!confirmed)
                        return session.confirm(consequence.value_or(action->guard));
                    if (!consequence)
                        return fail(consequence.error());
                    if (!consequence->isEmpty())
                        printMessage(*consequence);
                    const auto perform = [=, &session] {
                        return (*idle)
                            ->perform(action->key, *arguments, session.progress())
                            .then(&session, [outcome](const Outcome &result) { *outcome = result; });
                    };
                    return action->effect == Effect::Read || action->key == "unlock" ? perform()
                                                                                     : session.withUnlock(perform);
                })
        .then(&session, [recordSettings](Done) { return recordSettings(); })
        .then(&session, [&session, outcome, action](Done) {
            QJsonObject details;
            for (auto entry = outcome->details.cbegin(); entry != outcome->details.cend(); ++entry)
                details[entry.key()] = entry.value().toJson();
            session.print(QJsonObject{{"action", action->key},
                                      {"text", outcome->text},
                                      {"verified", outcome->verified},
                                      {"passed", outcome->passed},
                                      {"details", details}},
                          outcome->text);
            return outcome->passed ? Exit::Done : Exit::Failed;
        });
}

Exit printDifferences(const Session &session, const QList<Difference> &all, const QString &leftName,
                      const QString &rightName)
{
    QJsonObject json;
    QList<QStringList> rows{{"", leftName, rightName}};
    for (const Difference &row : all) {
        if (row.left == row.right)
            continue;
        json[row.setting.key] = QJsonObject{
            {leftName, row.left.toJson()}, {rightName, row.right.toJson()}, {"per_unit", row.belongsToUnit()}};
        rows << QStringList{row.setting.key, row.setting.display(row.left), row.setting.display(row.right),
                            row.belongsToUnit() ? Text::tr("belongs to one unit") : QString()};
    }
    session.print(json, json.isEmpty() ? QString() : aligned(rows));
    return json.isEmpty() ? Exit::Done : Exit::Differences;
}

Task<Exit> applyProfile(Session &session, Instrument *instrument, const QList<Difference> &rows)
{
    const QStringList included = session.options().values("include").join(',').split(',', Qt::SkipEmptyParts);
    QStringList known{"all"};
    QStringList keys;
    for (const Difference &row : rows) {
        known << row.setting.key;
        if (!row.belongsToUnit() || included.contains(row.setting.key) || included.contains("all"))
            keys << row.setting.key;
        else if (row.differs())
            printMessage(
                Text::tr("%1 belongs to one unit, and was left alone. --include %1 applies it.").arg(row.setting.key));
    }
    for (const QString &key : included) {
        if (!known.contains(key))
            return unknownKey(key, known);
    }
    return applyValues(session, instrument, valuesToApply(rows, keys), false);
}

Task<Exit> profile(Session &session)
{
    const QStringList arguments = session.arguments();
    const QString &verb = arguments.at(0);
    if (!QStringList{"save", "diff", "apply"}.contains(verb))
        return unknownKey(verb, {"save", "diff", "apply"});
    if (arguments.size() > 2 && verb != "diff")
        return fail(ErrorKind::InvalidValue, Text::tr("Only “profile diff” takes two files."));
    if (verb == "save") {
        if (const auto free = checkIsNoJob(arguments.at(1)); !free)
            return fail(free.error());
        return session.connectInstrument().then(&session, [&session, path = arguments.at(1)](Instrument *instrument) {
            return instrument->readSettings({}, session.progress()).then(&session, [instrument, path](const Values &) {
                if (const auto omitted = Profile::omissions(*instrument))
                    printMessage(*omitted);
                return writeFile(path, Profile::of(*instrument).toJson()).map([](Done) { return Exit::Done; });
            });
        });
    }
    const Result<Profile> loaded = Profile::load(arguments.at(1));
    if (!loaded)
        return fail(loaded.error());
    if (arguments.size() > 2)
        return Profile::load(arguments.at(2))
            .and_then([&loaded](const Profile &second) { return compareProfiles(*loaded, second); })
            .map([&session](const auto &rows) { return printDifferences(session, rows, "first", "second"); });
    const Result<Instrument *> idle = session.instrument();
    const Task<Instrument *> ready = idle && (*idle)->type().key == loaded->type
                                         ? session.connectInstrument()
                                         : Task<Instrument *>(idle); // a wrong type is refused unconnected
    return ready
        .then(&session, [loaded](Instrument *instrument) { return compareWithInstrument(*instrument, *loaded); })
        .then(&session, [&session, idle, verb](const QList<Difference> &rows) {
            return verb == "diff" ? Task<Exit>(printDifferences(session, rows, "instrument", "profile"))
                                  : applyProfile(session, *idle, rows);
        });
}

} // namespace

QList<Command> settingCommands()
{
    constexpr qsizetype any = 1000;
    return {
        {"settings", "", Text::tr("The keys of the settings, and what each allows"), 0, 0, listSettings},
        {"get", "[KEY…]", Text::tr("Read settings"), 0, any, getSettings},
        {"set", "KEY=VALUE…", Text::tr("Validate, write and read back"), 1, any, setSettings},
        {"do", "[ACTION [KEY=VALUE…]]", Text::tr("Carry out an action, or list them"), 0, any, doAction},
        {"profile", "save|diff|apply FILE", Text::tr("Settings as a file; diff also takes two files"), 2, 3, profile}};
}

} // namespace fb::cli
