#include "app/cli/commands.h"
#include "app/cli/profile_choice.h"
#include "app/cli/setting_writer.h"
#include "app/options/terminal.h"
#include "app/records/profile/settings_file.h"
#include "app/records/text_file.h"

#include <QJsonObject>

namespace fb::cli {

namespace {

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

Task<Exit> saveProfile(Session &session, const QString &path)
{
    const auto mayReplace = [path] {
        return checkMayReplace(path, Text::tr("This file is not a profile, so it was not replaced."), looksLikeProfile);
    };
    if (const auto free = mayReplace(); !free)
        return fail(free.error());
    return session.connectForReading()
        .then(&session, [&session](Instrument *instrument) { return instrument->readSettings({}, session.progress()); })
        .then(&session, mayReplace) // it may have become this run's job or capture
        .then(&session, [&session, path] {
            const Instrument &instrument = **session.instrument();
            if (const auto omitted = Profile::omissions(instrument))
                printMessage(*omitted);
            if (Profile::of(instrument).settings.isEmpty() &&
                (!instrument.settings().gaps().isEmpty() || instrument.connection().listenOnly))
                return Result<Exit>(
                    fail(ErrorKind::Unanswered, Text::tr("The unit gave no settings, so no profile was saved.")));
            return writeFile(path, Profile::of(instrument).toJson()).map([](Done) { return Exit::Done; });
        });
}

Task<QList<Difference>> compareWithSession(Session &session, const Profile &profile)
{
    if (const auto fits =
            session.instrument().and_then([&profile](Instrument *idle) { return profile.checkType(idle->type().key); });
        !fits)
        return fail(fits.error());
    return session.connectForReading().then(
        &session, [profile](Instrument *instrument) { return compareWithInstrument(*instrument, profile.settings); });
}

Task<Exit> diffProfile(Session &session, const SettingsFile &file)
{
    if (session.arguments().size() < 3)
        return compareWithSession(session, file.profile).then(&session, [&session](const QList<Difference> &rows) {
            return printDifferences(session, rows, "instrument", "profile");
        });
    return SettingsFile::load(session.arguments().at(2))
        .and_then([&file](const SettingsFile &second) { return compareFiles(file, second); })
        .map([&session](const QList<Difference> &rows) { return printDifferences(session, rows, "first", "second"); });
}

void printLeftAlone(const QList<Difference> &rows, const QStringList &keys)
{
    for (const Difference &row : rows) {
        if (row.differs() && !keys.contains(row.setting.key))
            printMessage((row.belongsToUnit()
                              ? Text::tr("%1 belongs to one unit, and was left alone. --include %1 applies it.")
                              : Text::tr("%1 is unticked in the profile, and was left alone. --include %1 applies it."))
                             .arg(row.setting.key));
    }
}

Task<Exit> applyProfile(Session &session, const Profile &profile)
{
    const Result<QStringList> keys = keysToApply(profile, session.options().values("include").join(','));
    if (!keys)
        return fail(keys.error());
    return compareWithSession(session, profile).then(&session, [&session, keys](const QList<Difference> &rows) {
        printLeftAlone(rows, *keys);
        auto *writer = new SettingWriter(session, valuesToApply(rows, *keys), SettingWriter::Unchanged::Hide);
        return writer->run().then(&session, [lacking = keysLacking(rows, *keys)](Exit exit) {
            if (lacking.isEmpty())
                return exit;
            printMessage(Text::tr("Not applied, since this unit does not give them, or not what they may be: %1.")
                             .arg(lacking.join(", ")));
            return Exit::Failed;
        });
    });
}

Task<Exit> runProfileVerb(Session &session)
{
    const QStringList arguments = session.arguments();
    const QStringList verbs{"save", "diff", "apply"};
    const QString &verb = arguments.at(0);
    if (!verbs.contains(verb))
        return unknownKey(verb, verbs);
    if (arguments.size() > 2 && verb != "diff")
        return fail(ErrorKind::InvalidValue, Text::tr("Only “profile diff” takes two files."));
    if (verb == "save")
        return saveProfile(session, arguments.at(1));
    const Result<SettingsFile> loaded = SettingsFile::load(arguments.at(1));
    if (!loaded)
        return fail(loaded.error());
    if (verb == "apply" && loaded->isReport)
        return fail(
            inFile(arguments.at(1), {ErrorKind::InvalidFile,
                                     Text::tr("This is a settings report, which can be compared but not applied.")}));
    return verb == "apply" ? applyProfile(session, loaded->profile) : diffProfile(session, *loaded);
}

} // namespace

Command profileCommand()
{
    const Options own{
        {"include", Text::tr("apply: also these settings, which are unticked or belong to one unit; or all."), "KEYS"},
        yesOption()};
    return {"profile",
            "save|diff|apply FILE",
            Text::tr("Settings as a file; diff also takes two files, and a unit's own report"),
            2,
            3,
            own + instrumentOptions(),
            runProfileVerb};
}

} // namespace fb::cli
