#include "ui/procedures/window_attendant.h"

#include "ui/common/dialogs.h"
#include "ui/procedures/question_box.h"

namespace fb {

Task<QList<Consent>> WindowAttendant::confirm(const Confirmation &confirmation)
{
    // Several recipients are named by the columns of the table.
    QStringList paragraphs{confirmation.requests.size() == 1 ? confirmation.requests.first().recipient : QString()};
    for (const ConsentRequest &request : confirmation.requests)
        paragraphs << request.consequence.split('\n');
    paragraphs << confirmation.warnings.join('\n');
    paragraphs.removeDuplicates();
    paragraphs.removeAll(QString());
    QWidget *changes = confirmation.changes.rowCount() > 0 ? makeDialogTable("changes", confirmation.changes) : nullptr;
    m_dialog =
        makeQuestion(m_parent->window(), confirmation.title, paragraphs.join("\n\n"), {confirmation.accept}, changes);
    return showDialog(m_dialog).then(this, [requests = confirmation.requests] {
        QList<Consent> consents;
        for (const ConsentRequest &request : requests)
            consents << request.grant();
        return consents;
    });
}

Task<Answer> WindowAttendant::ask(const Question &question)
{
    return m_box->ask(question);
}

void WindowAttendant::withdraw()
{
    if (m_dialog && m_dialog->isVisible())
        m_dialog->reject();
    if (m_box)
        m_box->withdraw();
}

Notice noticeOf(const ProcedureResult &result)
{
    const Judgement verdict = result.verdict();
    const bool judged = result.isTest || verdict == Judgement::Fail;
    const Error error = result.error.value_or(Error());
    QStringList sentences{judged ? result.verdictText() + '.' : QString(), result.summary, error.text()};
    sentences.removeAll(QString());
    Severity severity = Severity::Good;
    if (verdict == Judgement::Fail || (result.error && error.kind != ErrorKind::Cancelled))
        severity = Severity::Fault;
    else if (result.error || (judged && verdict == Judgement::None))
        severity = Severity::Warning;
    else if (verdict == Judgement::None && !result.rows.isEmpty())
        severity = Severity::Info;
    return {severity, {}, sentences.join(' ')};
}

} // namespace fb
