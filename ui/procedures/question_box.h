#pragma once

#include "protocols/model/instrument.h"
#include "protocols/procedures/attendant.h"
#include "ui/common/widgets.h"

class QFormLayout;

namespace fb {

class ValueField;

/// Shows a procedure's question within the page, so that the rest of the window stays in reach. Hidden while there is
/// none.
class QuestionBox : public Surface
{
    Q_OBJECT

public:
    /// Beside a simulator, it also says what the reference would show.
    QuestionBox(Instrument &instrument, Simulator *simulator);

    Task<Answer> ask(const Question &question);
    void withdraw();

private:
    void submit();
    void answer(const Answer &answer);
    void showLiveValue();

    Instrument &m_instrument;
    QPointer<Simulator> m_simulator;
    QString m_liveChannel;
    Promise<Answer> m_promise;
    QLabel *m_title;
    QLabel *m_text;
    QLabel *m_live;
    QLabel *m_problem;
    QFormLayout *m_form;
    QList<ValueField *> m_fields;
    QPushButton *m_back;
    QPushButton *m_skip;
    QPushButton *m_next;
};

} // namespace fb
