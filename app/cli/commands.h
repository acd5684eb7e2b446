#pragma once

#include "app/cli/session.h"

namespace fb::cli {

using Options = QList<QCommandLineOption>;

/// One command, with everything that its --help shows.
struct Command
{
    static constexpr qsizetype anyNumber = 1000;

    QString key;
    QString usage;
    QString help;
    qsizetype fewestArguments = 0;
    qsizetype mostArguments = 0;
    Options options;
    std::function<Task<Exit>(Session &)> run;
};

// Options that many commands share. A command that has no use for one of these lets it pass, so that a script can give
// the same ones to all.

Options generalOptions();
/// The connection, --job with its details, and --capture.
Options instrumentOptions();
QCommandLineOption yesOption();
QCommandLineOption serviceOption();
QCommandLineOption decimalCommaOption();

QCommandLineOption historyOption();
/// With --history, gives the instrument its earlier visits.
Result<Done> addHistory(const Session &session, Instrument &instrument);

/// In the order of --help.
QList<Command> allCommands();

QList<Command> lineCommands();
Command detectCommand();
Command listenCommand();
QList<Command> frameCommands();
Command sequenceCommand();
QList<Command> readingCommands();

QList<Command> checkCommands();
QList<Command> settingCommands();
Command actionCommand();
Command testCommand();
Command standardsCommand();
Command profileCommand();
Command selectivityCommand();
QList<Command> dataFileCommands();
QList<Command> jobCommands();

} // namespace fb::cli
