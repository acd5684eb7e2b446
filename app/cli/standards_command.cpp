#include "app/cli/standards_command.h"

#include "app/cli/terminal_attendant.h"
#include "app/options/terminal.h"
#include "app/records/standards_file.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {
namespace {

QCommandLineOption standardsFileOption()
{
    return {"standards", Text::tr("The list of reference standards, if it is not the window's."), "FILE"};
}

QString standardsPath(const Session &session)
{
    return session.options().isSet("standards") ? session.options().value("standards") : StandardsFile::usualPath();
}

/// What is not given stays as it is in a standard that the list has.
Result<Standards> withSet(Standards standards, const QString &serial, const QStringList &assignments)
{
    const Result<Values> given = parseAssignments(assignments);
    if (!given)
        return fail(given.error());
    const auto old = std::ranges::find_if(standards, [&serial](const auto &each) { return each.hasSerial(serial); });
    Values values = old == standards.end() ? Values{{"serial", serial}} : old->values();
    values.insert(*given);
    return ReferenceStandard::from(values).map([&](const ReferenceStandard &standard) {
        if (old == standards.end())
            standards << standard;
        else
            *old = standard;
        return standards;
    });
}

Result<Standards> edited(Standards standards, const QStringList &arguments)
{
    if (arguments.first() == "set" && arguments.size() > 2)
        return withSet(standards, arguments.at(1), arguments.mid(2));
    if (arguments.first() != "remove" || arguments.size() != 2)
        return fail(ErrorKind::InvalidValue,
                    Text::tr("Usage: %1").arg("fieldbench-cli standards " + standardsCommand().usage));
    return standardsWith(standards, {arguments.at(1)}).map([&standards](const Standards &found) {
        standards.removeOne(found.first());
        return standards;
    });
}

Task<Exit> manageStandards(Session &session)
{
    const QString path = standardsPath(session);
    Result<Standards> standards = StandardsFile::load(path);
    if (standards && !session.arguments().isEmpty())
        standards = edited(*standards, session.arguments()).and_then([&path](const Standards &next) {
            return StandardsFile::save(path, next).map([&next](Done) { return next; });
        });
    if (!standards)
        return fail(standards.error());
    QJsonArray json;
    for (const ReferenceStandard &standard : std::as_const(*standards)) {
        QJsonObject object = standardsJson({standard}).first().toObject();
        object["overdue"] = standard.isOverdueOn(QDate::currentDate());
        json << object;
    }
    session.print(json, standards->isEmpty() ? Text::tr("No entries.")
                                             : alignedTable(standardsTable(*standards, QDate::currentDate())));
    return Exit::Done;
}

} // namespace

Options standardOptions()
{
    return {
        {"standard", Text::tr("The serial number of a reference standard that is used. It may be repeated."), "SERIAL"},
        standardsFileOption()};
}

Result<Standards> chosenStandards(const Session &session)
{
    const QStringList serials = session.options().values("standard");
    if (serials.isEmpty())
        return Standards();
    return StandardsFile::load(standardsPath(session))
        .and_then([&serials](const Standards &all) { return standardsWith(all, serials); })
        .map([](const Standards &chosen) {
            if (const QString overdue = overdueWarning(chosen, QDate::currentDate()); !overdue.isEmpty())
                printMessage(overdue);
            return chosen;
        });
}

Command standardsCommand()
{
    return {"standards",
            "[set SERIAL KEY=VALUE… | remove SERIAL]",
            Text::tr("The reference standards; keys: model, certificate, due, accuracy"),
            0,
            Command::anyNumber,
            {standardsFileOption()},
            manageStandards};
}

} // namespace fb::cli
