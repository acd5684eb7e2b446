#include "app/cli/rollout_setup.h"

#include "app/cli/profile_choice.h"
#include "app/options/connection_options.h"
#include "protocols/procedures/rollout.h"

namespace fb::cli {

namespace {

/// "1-4,7".
Result<QList<int>> addressesIn(const QString &text)
{
    QList<int> addresses;
    const QStringList ranges = text.split(',');
    for (const QString &range : ranges) {
        const Result<int> first = parseWhole("addresses", range.section('-', 0, 0), 0, 255);
        const Result<int> last =
            first ? parseWhole("addresses", range.section('-', range.contains('-') ? 1 : 0), *first, 255) : first;
        if (!last)
            return fail(last.error());
        for (int address = *first; address <= *last; ++address) {
            if (!addresses.contains(address))
                addresses << address;
        }
    }
    return addresses;
}

Result<Done> addInstruments(Session &session, const Values &inputs)
{
    if (!inputs.contains("addresses"))
        return session.instrument().map([](Instrument *) { return Done{}; });
    const Result<QList<int>> addresses = addressesIn(inputs.value("addresses").toString());
    if (!addresses)
        return fail(addresses.error());
    for (const int address : *addresses) {
        Connection connection = *session.connection();
        connection.address = address;
        if (const auto added = session.addInstrument(connection); !added)
            return fail(added.error());
    }
    return Done{};
}

Result<Values> chosenSettings(const Session &session, const Values &inputs)
{
    if (!inputs.contains("profile"))
        return fail(ErrorKind::InvalidValue, Text::tr("The profile is missing."), Text::tr("Give it as profile=FILE."));
    const Result<Profile> profile = Profile::load(inputs.value("profile").toString());
    if (!profile)
        return fail(profile.error());
    return profile->checkType((*session.type())->key)
        .and_then([&](Done) { return keysToApply(*profile, inputs.value("include").toString()); })
        .map([&profile](const QStringList &keys) {
            Values settings;
            for (const QString &key : keys)
                settings[key] = profile->settings.value(key);
            return settings;
        });
}

} // namespace

ProcedureKind rolloutKind()
{
    const auto text = [](const QString &key, const QString &label, const QString &allowed) {
        return ProcedureInput{{.key = key, .label = label, .pattern = ".+", .patternHelp = allowed}};
    };
    return {
        .key = "rollout",
        .title = Text::tr("Apply the profile"),
        .help = Text::tr("Checks every instrument, then writes the profile's differences to each."),
        .inputs = {
            text("profile", Text::tr("Profile"), Text::tr("a file")),
            text("addresses", Text::tr("Addresses on the port"), Text::tr("such as 1-4,7")),
            text("include", Text::tr("Unticked settings to apply too"), Text::tr("keys with commas between, or all")),
            {{.key = "partial", .label = Text::tr("Write to the others if one is not ready"), .choices = offOn()},
             "off"}}};
}

Task<Procedure *> setUpRollout(Session &session, const Values &inputs)
{
    const Result<Values> settings = chosenSettings(session, inputs);
    const Result<QList<Rollout::Target>> targets =
        settings.and_then([&](const Values &) { return addInstruments(session, inputs); }).and_then([&](Done) {
            return Rollout::targetsFor(session.bench().instruments(), *settings);
        });
    if (const auto ready = targets.and_then([&session](const auto &) { return session.startRecords(); }); !ready)
        return fail(ready.error());
    const auto identify = [&session](Instrument *instrument) {
        return instrument->monitor().identify().always(&session, [] {});
    };
    const auto ifUnready =
        inputs.value("partial") == "on" ? Rollout::IfUnready::WriteTheOthers : Rollout::IfUnready::WriteNone;
    return forEach(&session, session.bench().instruments(), identify)
        .then(&session, [targets, ifUnready]() -> Procedure * { return new Rollout(*targets, ifUnready); });
}

} // namespace fb::cli
