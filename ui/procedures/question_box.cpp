#include "ui/procedures/question_box.h"

#include "protocols/core/text.h"
#include "protocols/simulation/simulator.h"
#include "ui/common/value_field.h"

#include <QFormLayout>

namespace fb {

QuestionBox::QuestionBox(Instrument &instrument, Simulator *simulator)
    : m_instrument(instrument), m_simulator(simulator), m_title(named(heading({}), "askedTitle", tr("Question"))),
      m_text(label()), m_live(named(hint(), "askedLive", tr("Live"))),
      m_problem(named(label(), "askedProblem", tr("Remarks"))), m_form(new QFormLayout),
      m_back(button("back", "arrow-left", tr("Back"), [this] { answer({Answer::Kind::Back}); })),
      m_skip(button("skip", {}, tr("Skip"), [this] { answer({Answer::Kind::Skipped}); })),
      m_next(button("next", "check", tr("Next"), [this] { submit(); }))
{
    m_text->setWordWrap(true);
    m_problem->setWordWrap(true);
    fill(this, column({m_title, m_text, m_live, m_form, m_problem, row({m_next, m_skip, m_back, Stretch{}})}), 10);
    connect(&instrument.monitor(), &Monitor::reading, this, &QuestionBox::showLiveValue);
    hide();
}

Task<Answer> QuestionBox::ask(const Question &question)
{
    m_title->setText(question.title);
    m_text->setText(question.text);
    m_problem->hide();
    m_liveChannel = question.liveChannel;
    showLiveValue();
    m_fields.clear();
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);
    for (const Setting &setting : question.fields) {
        m_fields << new ValueField(setting);
        m_fields.last()->setFixedWidth(200);
        m_form->addRow(label(setting.label), m_fields.last());
        // Queued, since the next question deletes the field.
        connect(m_fields.last(), &ValueField::entered, this, &QuestionBox::submit, Qt::QueuedConnection);
    }
    m_back->setVisible(question.mayGoBack);
    m_skip->setVisible(!m_fields.isEmpty());
    m_next->setText(m_fields.isEmpty() ? tr("Finish") : tr("Next"));
    show();
    orderTabsByLayout(this);
    if (isVisible())
        (m_fields.isEmpty() ? static_cast<QWidget *>(m_next) : m_fields.first())->setFocus();
    m_promise = {};
    return m_promise.task();
}

void QuestionBox::withdraw()
{
    if (isAncestorOf(window()->focusWidget()))
        parentWidget()->setFocus(); // or the next Enter would go to the console
    hide();
}

void QuestionBox::submit()
{
    Values values;
    for (ValueField *field : std::as_const(m_fields)) {
        const Result<Value> value = field->accepted();
        if (!value) {
            m_problem->setText(value.error().text());
            m_problem->setHidden(field->value().isNull());
            return field->setFocus();
        }
        values[field->setting().key] = *value;
    }
    answer({Answer::Kind::Given, values});
}

void QuestionBox::answer(const Answer &answer)
{
    withdraw();
    m_promise.finish(answer);
}

void QuestionBox::showLiveValue()
{
    const Sample *sample = m_instrument.monitor().latest().find(m_liveChannel);
    m_live->setHidden(!sample);
    if (sample)
        m_live->setText(withUnit(tr("The instrument reads %1 now.").arg(withUnit(sample->text(), sample->channel.unit)),
                                 m_simulator ? m_simulator->referenceText() : QString()));
}

} // namespace fb
