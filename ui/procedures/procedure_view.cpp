#include "ui/procedures/procedure_view.h"

#include "protocols/procedures/first_contact.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/common/value_field.h"
#include "ui/procedures/question_box.h"
#include "ui/procedures/result_view.h"
#include "ui/procedures/standards_picker.h"
#include "ui/procedures/window_attendant.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace fb {

ProcedureView::ProcedureView(const PageContext &context, ProcedureKind kind, const std::optional<Picture> &picture)
    : m_context(context), m_kind(std::move(kind)), m_editor(picture ? picture->editor : makeForm()),
      m_question(new QuestionBox(context.instrument, context.simulator())),
      m_attendant(new WindowAttendant(this, m_question)), m_verdict(new Banner("verdict", Banner::Closing::ByOwner)),
      m_live(named(heading({}), "liveText", tr("Live"))),
      m_run(button("run", "play", tr("Run") + (m_kind.guarded ? "…" : ""), [this] { run(); })),
      m_pause(button("pause", "pause", tr("Pause"), [this] { m_running->setPaused(!m_running->isPaused()); })),
      m_end(button("end", "square", tr("End it"), [this] { end(); }))
{
    if (picture) {
        m_inputs = picture->inputs;
    } else {
        m_inputs = [this] { return enteredValues(); };
        m_rows = new ResultView(context.host, m_kind.key, tr("The results show here."), TableView::Tools::None);
    }
    m_live->setWordWrap(true);
    QWidget *side = boxed(column({Grow{m_editor}, row({m_run, m_pause, m_end, Stretch{}})}));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 58);
    fill(this,
         row({side, Grow{scrolling(
                        boxed(column({m_question, m_live, m_verdict, Grow{picture ? picture->picture : m_rows}})))}}),
         0);
    connect(&context.instrument, &Instrument::occupantChanged, this, &ProcedureView::refresh);
    connect(&context.instrument, &Instrument::tested, this, [this](const TestResult &test) { m_recorded = test.time; });
    connect(&context.instrument.monitor(), &Monitor::stateChanged, this, &ProcedureView::refresh);
    refresh();
}

QWidget *ProcedureView::makeForm()
{
    auto *form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    for (const ProcedureInput &input : std::as_const(m_kind.inputs)) {
        if (input.askedLater)
            continue;
        const QVariant remembered =
            input.preference.isEmpty() ? QVariant() : m_context.host.preference(input.preference, {});
        const Value initial = input.initialInWindow.isNull() ? input.initial : input.initialInWindow;
        auto *field = new ValueField(input.setting, remembered.isValid() ? Value(remembered.toDouble()) : initial);
        if (auto *line = field->findChild<QLineEdit *>(); line && input.initial.isNull()) {
            line->setPlaceholderText(input.setting.patternHelp);
            line->setMinimumWidth(fontMetrics().horizontalAdvance(input.setting.patternHelp) + 16);
        }
        connect(field, &ValueField::finished, this, [this, field, key = input.preference] {
            if (!key.isEmpty() && field->number())
                m_context.host.setPreference(key, *field->number());
        });
        if (input.initial.isNull() && input.preference.isEmpty() && input.source.isEmpty())
            connect(field, &ValueField::edited, this, [this, field] { m_hasNewFigures = !field->value().isNull(); });
        QLabel *name = label(input.setting.label);
        name->setWordWrap(true);
        name->setFixedWidth(fontMetrics().averageCharWidth() * 21);
        form->addRow(name, field);
        if (!input.source.isEmpty())
            form->addRow(hint(input.initial.isNull() ? input.source
                                                     : input.setting.display(input.initial) + ": " + input.source));
        m_fields << field;
    }
    QBoxLayout *content = column({hint(m_kind.help), form, Stretch{}});
    if (m_kind.usesStandards)
        content->insertWidget(1, m_standards = new StandardsPicker(m_context.host, "standards/" + m_kind.key));
    return scrolling(card({}, content));
}

Values ProcedureView::enteredValues() const
{
    Values values;
    for (const ValueField *field : m_fields) {
        if (!field->value().isNull())
            values[field->setting().key] = field->value();
    }
    return values;
}

std::optional<Finding> ProcedureView::unfinishedWork() const
{
    if (!m_running && !m_hasNewFigures)
        return std::nullopt;
    return Finding{Severity::Warning,
                   "test_not_recorded",
                   (m_running ? tr("“%1” is still running, and is not in the record yet.")
                              : tr("Figures were typed into “%1”, but it was not run."))
                           .arg(m_kind.title) +
                       (m_running && !m_running->leftIfEnded().isEmpty() ? ' ' + m_running->leftIfEnded() : QString()),
                   m_running ? tr("Quitting ends it, puts back what it has switched on, and records how far it got.")
                             : QString(),
                   {Remedy::Kind::Procedure, m_kind.key, Text::tr("Go to the test")},
                   m_kind.key};
}

void ProcedureView::start()
{
    const Monitor &monitor = m_context.instrument.monitor();
    if (!m_kind.savesCapture || m_context.instrument.isOnline())
        return m_run->click();
    const QString why = monitor.error().value_or(Error()).text();
    m_verdict->showNotice(
        {Severity::Warning,
         {},
         tr("It has not been identified, so nothing more can be asked. The frames show how it answers."),
         why});
    m_verdict->offer(tr("Save with the frames…"),
                     [this, why] { m_context.host.saveCapture(m_context.instrument.link(), {why}); });
}

void ProcedureView::run()
{
    const Result<Values> inputs = m_kind.accept(m_inputs());
    if (!inputs)
        return m_verdict->showError(inputs.error());
    const Result<Standards> standards = m_standards ? m_standards->chosen() : Standards();
    if (!standards)
        return m_verdict->showError(standards.error());
    m_verdict->clear();
    m_recorded = {};
    m_hasNewFigures = false;
    setFocus(); // or the button that is disabled next hands it to the console
    m_running = m_kind.create(m_context.instrument, *inputs, *standards);
    connect(m_running, &Procedure::liveTextChanged, this, [this] {
        m_live->setText(m_running ? m_running->liveText() : QString());
        m_live->setHidden(m_live->text().isEmpty());
    });
    connect(m_running, &Procedure::changed, this, &ProcedureView::refresh);

    const auto start = [this](const ProgressPtr &progress) { return m_running->run(*m_attendant, progress); };
    m_context.banner.track(m_kind.title, start).then(this, &ProcedureView::showResult).detach();
}

void ProcedureView::end()
{
    setFocus();
    m_running->cancel();
}

void ProcedureView::showResult(const ProcedureResult &result)
{
    m_running = nullptr;
    refresh();
    if (result.error && !result.agreed && result.rows.isEmpty())
        return m_verdict->showError(*result.error);
    Notice notice = noticeOf(result);
    if (const QString overdue = overdueWarning(result.standards, QDate::currentDate()); !overdue.isEmpty())
        notice = {std::max(notice.severity, Severity::Warning), {}, notice.text + ' ' + overdue};
    m_verdict->showNotice(notice);
    if (m_recorded.isValid())
        m_verdict->offer(tr("Certificate…"),
                         [this, time = m_recorded] { m_context.host.saveCertificate(m_context.instrument, time); });
    if (m_kind.savesCapture)
        m_verdict->offer(tr("Save with the frames…"), [this, comments = findingsAsText(result)] {
            m_context.host.saveCapture(m_context.instrument.link(), comments);
        });
    if (isVisible())
        return;
    notice.text = result.title + ": " + notice.text;
    m_context.banner.showNotice(notice);
}

void ProcedureView::refresh()
{
    const bool running = !m_running.isNull();
    m_editor->setEnabled(!running);
    m_run->setEnabled(!m_context.instrument.occupant() && m_context.instrument.isOnline());
    m_end->setEnabled(running);
    m_pause->setVisible(running && m_running->canPause());
    m_pause->setText(running && m_running->isPaused() ? tr("Resume") : tr("Pause"));
    m_live->setVisible(running && !m_running->liveText().isEmpty());
    if (running && m_rows)
        m_rows->setResult(m_running->result().table(), m_running->result().plot);
}

} // namespace fb
