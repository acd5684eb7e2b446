#include "app/cli/terminal_attendant.h"

#include "app/options/terminal.h"

namespace fb::cli {

bool TerminalAttendant::isPresent() const
{
    return platform::inputIsTerminal();
}

Task<QList<Consent>> TerminalAttendant::confirm(const Confirmation &confirmation)
{
    if (confirmation.changes.rowCount() > 0)
        printMessage(alignedTable(confirmation.changes));
    for (const QString &warning : confirmation.warnings)
        printMessage(warning);
    QStringList recipients;
    for (const ConsentRequest &request : confirmation.requests)
        recipients << request.recipient;
    QList<Consent> consents;
    QStringList consequences;
    for (ConsentRequest request : confirmation.requests) {
        request.recipient = recipients.join('\n'); // --yes is for all of them
        const Result<Consent> consent = m_session.consent(request);
        if (!consent)
            return fail(consent.error());
        consents << *consent;
        if (request.isNeeded() && !consequences.contains(request.consequence))
            consequences << request.consequence;
    }
    for (const QString &consequence : std::as_const(consequences))
        printMessage(consequence);
    return m_session.unlockIfPasswordIsGiven().then(this, [consents] { return consents; });
}

Task<Answer> TerminalAttendant::ask(const Question &question)
{
    if (question.isReview)
        return Answer{Answer::Kind::Given};
    printMessage('\n' + question.title + '\n' + question.text);
    m_open = question.fields;
    m_answers.clear();
    m_mayGoBack = question.mayGoBack;
    m_promise = {};
    prompt();
    return m_promise.task();
}

void TerminalAttendant::prompt()
{
    const Setting field = m_open.value(0);
    const QString name =
        Column{.label = field.label, .unit = field.choices.isEmpty() ? field.unit : field.allowed()}.title();
    printMessage(m_open.isEmpty() ? tr("Press Enter to finish.")
                 : m_mayGoBack    ? tr("%1? Enter alone skips it, and < goes back.").arg(name)
                                  : tr("%1? Enter alone skips it.").arg(name));
    m_reading = platform::awaitLine([this](const std::optional<QString> &line) { takeLine(line); });
}

void TerminalAttendant::takeLine(const std::optional<QString> &line)
{
    if (!line || (line->isEmpty() && !m_open.isEmpty()))
        return m_promise.finish(Answer{Answer::Kind::Skipped});
    if (m_mayGoBack && line == "<")
        return m_promise.finish(Answer{Answer::Kind::Back});
    if (!m_open.isEmpty()) {
        if (const Result<Value> value = m_open.first().accept(*line))
            m_answers[m_open.takeFirst().key] = *value;
        else
            printMessage(value.error().text());
    }
    if (m_open.isEmpty())
        m_promise.finish(Answer{Answer::Kind::Given, m_answers});
    else
        prompt();
}

} // namespace fb::cli
