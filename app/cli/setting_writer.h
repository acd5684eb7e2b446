#pragma once

#include "app/cli/session.h"

namespace fb::cli {

/// Writes values to the session's instrument, with the consent that the options give, and prints what became of each.
class SettingWriter : public QObject
{
    Q_OBJECT

public:
    enum class Unchanged { Show, Hide };

    SettingWriter(Session &session, Values wanted, Unchanged unchanged);

    Task<Exit> run();
    /// What the window's review would add to the values that were asked for.
    static void printConsequences(const Plan &plan);

private:
    Task<Done> attempt();
    Task<Plan> apply(const Plan &plan);
    Result<Done> keep(const Plan &applied);
    Result<Exit> print(const Result<Done> &result);

    Session &m_session;
    Instrument &m_instrument;
    Values m_wanted;
    Unchanged m_unchanged;
    std::optional<Plan> m_applied;
};

} // namespace fb::cli
