#include "app/cli/commands.h"
#include "app/options/terminal.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"

namespace fb::cli {

namespace {

Result<Table> loadRecords(const Session &session, const DataFileFormat &format)
{
    const QMap<QString, DateOrder> orders{
        {"", DateOrder::Unknown}, {"dmy", DateOrder::DayFirst}, {"mdy", DateOrder::MonthFirst}};
    const QString order = session.options().value("date-order");
    if (!orders.contains(order))
        return unknownKey(order, {"dmy", "mdy"});
    const auto since = session.timeOption("since");
    const auto until = session.timeOption("until");
    if (!since || !until)
        return fail(since ? until.error() : since.error());
    const QString path = session.arguments().constFirst();
    const Result<QByteArray> text = readTextFile(path, format.sizeLimit);
    if (!text)
        return fail(text.error());
    Result<Table> table = format.read(*text, orders.value(order));
    if (!table && table.error().kind == ErrorKind::AmbiguousDate)
        table.error().advice = Text::tr("Say which with --date-order dmy or --date-order mdy.");
    if (!table)
        return fail(inFile(path, table.error()));
    return *since || *until ? table->between(since->value_or(WallTime()).seconds * 1000,
                                             *until ? (*until)->seconds * 1000 : std::numeric_limits<qint64>::max())
                            : table;
}

Task<Exit> runFileTool(const DataFileFormat &format, const FileTool &tool, Session &session)
{
    QMap<QString, QString> given;
    for (const FileTool::Option &option : tool.options) {
        if (session.options().isSet(option.name))
            given[option.name] = option.valueName.isEmpty() ? QString() : session.options().value(option.name);
    }
    const Result<FileTool::Output> output =
        loadRecords(session, format).and_then([&](const Table &records) { return tool.run(records, given); });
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

Command commandFor(const DataFileFormat &format, const FileTool &tool)
{
    Options options;
    for (const FileTool::Option &option : tool.options)
        options << QCommandLineOption(option.name, option.help, option.valueName);
    options << Options{{"since", Text::tr("From this time on."), "TIME"},
                       {"until", Text::tr("Up to this time."), "TIME"},
                       {"date-order", "dmy, mdy", "ORDER"},
                       decimalCommaOption()};
    return {tool.key, "FILE", tool.help, 1, 1, options, std::bind_front(runFileTool, format, tool)};
}

} // namespace

QList<Command> dataFileCommands()
{
    QList<Command> commands;
    for (const InstrumentType &type : catalog()) {
        const DataFileFormat format = type.dataFiles.value_or(DataFileFormat());
        for (const FileTool &tool : format.tools)
            commands << commandFor(format, tool);
    }
    return commands;
}

} // namespace fb::cli
