#pragma once

#include "app/cli/session.h"
#include "protocols/procedures/attendant.h"

namespace fb::cli {

/// Attends a procedure on the command line: consent comes from --yes, and answers from the terminal, if there is one.
class TerminalAttendant : public Attendant
{
    Q_OBJECT

public:
    explicit TerminalAttendant(Session &session) : m_session(session) {}

    [[nodiscard]] bool isPresent() const override;
    Task<QList<Consent>> confirm(const Confirmation &confirmation) override;
    Task<Answer> ask(const Question &question) override;

    void withdraw() override { m_reading.reset(); }

private:
    void prompt();
    void takeLine(const std::optional<QString> &line);

    Session &m_session;
    Settings m_open; ///< The fields that have no answer yet.
    Values m_answers;
    bool m_mayGoBack = false;
    Promise<Answer> m_promise;
    std::unique_ptr<QObject> m_reading;
};

} // namespace fb::cli
