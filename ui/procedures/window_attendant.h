#pragma once

#include "protocols/procedures/attendant.h"
#include "protocols/procedures/procedure_result.h"

#include <QDialog>

namespace fb {

class QuestionBox;

/// Attends a procedure in the window: consent comes from a dialog, and answers from a QuestionBox.
class WindowAttendant : public Attendant
{
    Q_OBJECT

public:
    /// Without a box, questions are skipped.
    explicit WindowAttendant(QWidget *parent, QuestionBox *box = nullptr)
        : Attendant(parent), m_parent(parent), m_box(box)
    {
    }

    [[nodiscard]] bool isPresent() const override { return m_box != nullptr; }

    Task<QList<Consent>> confirm(const Confirmation &confirmation) override;
    Task<Answer> ask(const Question &question) override;
    void withdraw() override;

private:
    QWidget *m_parent;
    QuestionBox *m_box;
    QPointer<QDialog> m_dialog;
};

/// The verdict, the summary and any error, for a banner.
Notice noticeOf(const ProcedureResult &result);

} // namespace fb
