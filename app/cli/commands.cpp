#include "app/cli/commands.h"

#include "app/options/connection_options.h"
#include "app/options/language.h"
#include "app/records/job/job_reader.h"

namespace fb::cli {

Options generalOptions()
{
    return {{"json", Text::tr("Print JSON.")}, {"language", languageCodes().join(", "), "CODE"}, verboseOption()};
}

Options instrumentOptions()
{
    Options options = connectionOptions() + Options{{"capture", Text::tr("Write the frames to this file."), "FILE"},
                                                    {"job", Text::tr("Record into this job file."), "FILE"}};
    const Settings fields = jobDetailFields();
    for (const Setting &field : fields)
        options << QCommandLineOption(field.key, "--job: " + field.label, "TEXT");
    return options;
}

QCommandLineOption yesOption()
{
    return {"yes", Text::tr("Confirm a guarded write or command.")};
}

QCommandLineOption serviceOption()
{
    return {"service", Text::tr("Allow settings that are for service staff.")};
}

QCommandLineOption decimalCommaOption()
{
    return {"decimal-comma", Text::tr("CSV with semicolons and decimal commas.")};
}

QList<Command> allCommands()
{
    return lineCommands() << detectCommand() << listenCommand() << frameCommands() << sequenceCommand()
                          << readingCommands() << checkCommands() << settingCommands() << actionCommand()
                          << testCommand() << standardsCommand() << profileCommand() << selectivityCommand()
                          << dataFileCommands() << jobCommands();
}

} // namespace fb::cli
