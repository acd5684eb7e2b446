#pragma once

#include "protocols/model/table.h"
#include "tests/support/soak.h"

namespace fb::test {

/// What a whole visit has shown of a simulator: it identifies, reads, gets all settings, applies a profile, downloads
/// each log and carries out each action.
struct Visit
{
    bool identified = false;
    Values readings;
    Values settings;
    QMap<QString, Table> logs;
    /// What was missing or failed, in the words that the user gets.
    QMap<QString, QString> gaps;
    /// Statements that the simulator's own state contradicts.
    QStringList untruths;
};

Visit visit(const SoakCase &which, const QStringList &quirks);

/// What is wrong with a visit, given one to the same simulator without quirks.
QStringList faultsOf(const Visit &seen, const Visit &usual);

} // namespace fb::test
