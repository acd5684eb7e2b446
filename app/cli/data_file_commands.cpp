#include "app/cli/commands.h"
#include "app/options/terminal.h"
#include "app/records/data_files.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"

namespace fb::cli {

namespace {

Result<UnitFiles> theOnlyOne(const OpenedFiles &opened)
{
    if (opened.units.size() == 1)
        return opened.units.first();
    QStringList units;
    for (const UnitFiles &unit : opened.units)
        units << unit.description();
    return fail(ErrorKind::InvalidFile,
                Text::tr("The records are of %1 monitors, which may share their stamps: %2.")
                    .arg(units.size())
                    .arg(units.join("; ")),
                Text::tr("Choose one, as with --serial \"%1\".").arg(opened.units.first().name));
}

Result<UnitFiles> loadFiles(const Session &session, const QString &type)
{
    const QMap<QString, DateOrder> orders{
        {"", DateOrder::Unknown}, {"dmy", DateOrder::DayFirst}, {"mdy", DateOrder::MonthFirst}};
    const QString order = session.options().value("date-order");
    if (!orders.contains(order))
        return unknownKey(order, {"dmy", "mdy"});
    Result<UnitFiles> files =
        readDataFiles(session.arguments(), {orders.value(order), session.options().value("serial")}, type)
            .and_then(theOnlyOne);
    if (!files && files.error().kind == ErrorKind::AmbiguousDate)
        files.error().advice = Text::tr("Say which with --date-order dmy or --date-order mdy.");
    return files;
}

Result<UnitFiles> withinPeriod(const Session &session, UnitFiles files)
{
    const auto since = session.timeOption("since");
    const auto until = session.timeOption("until");
    if (!since || !until)
        return fail(since ? until.error() : since.error());
    if (!*since && !*until)
        return files;
    for (Table &log : files.logs)
        log = log.between(since->value_or(WallTime()).seconds * 1000,
                          *until ? (*until)->seconds * 1000 : std::numeric_limits<qint64>::max());
    return files;
}

Task<Exit> runFileTool(const QString &type, const FileTool &tool, Session &session)
{
    FileTool::Options given;
    for (const FileTool::Option &option : tool.options) {
        if (session.options().isSet(option.name))
            given[option.name] = option.valueName.isEmpty() ? QStringList() : session.options().values(option.name);
    }
    const Result<UnitFiles> whole = loadFiles(session, type);
    const Result<UnitFiles> files =
        whole.and_then([&session](const UnitFiles &all) { return withinPeriod(session, all); });
    if (!files)
        return fail(files.error());
    for (const QString &note : files->notes)
        printMessage(note);
    FiledUnit unit(type, files->identity, originOf(*files), whole->fingerprint());
    session.record(unit);
    const Result<FileTool::Output> output = tool.run(*files, given, unit);
    if (!output)
        return fail(output.error());
    if (output->table)
        session.print(*output->table);
    else
        session.print(output->figures, aligned(output->lines));
    if (!output->remark.isEmpty())
        printMessage(output->remark);
    return Exit::Done;
}

Command commandFor(const QString &type, const FileTool &tool)
{
    Options options;
    for (const FileTool::Option &option : tool.options)
        options << QCommandLineOption(option.name, option.help, option.valueName);
    options << Options{{"since", Text::tr("From this time on."), "TIME"},
                       {"until", Text::tr("Up to this time."), "TIME"},
                       {"date-order", "dmy, mdy", "ORDER"},
                       {"serial", Text::tr("Which one to read, of files from several."), "NAME"},
                       {"job", Text::tr("Record into this job file."), "FILE"},
                       decimalCommaOption()};
    return {
        tool.key, "FILE|FOLDER…", tool.help, 1, Command::anyNumber, options, std::bind_front(runFileTool, type, tool)};
}

} // namespace

QList<Command> dataFileCommands()
{
    QList<Command> commands;
    for (const InstrumentType &type : catalog()) {
        const DataFileFormat format = type.dataFiles.value_or(DataFileFormat());
        for (const FileTool &tool : format.tools)
            commands << commandFor(type.key, tool);
    }
    return commands;
}

} // namespace fb::cli
