#include "ui/support/sequence_tab.h"

#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/logs/table_view.h"
#include "ui/procedures/window_attendant.h"

#include <QComboBox>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

namespace fb {

SequenceTab::SequenceTab(Instrument &instrument, Host &host)
    : m_instrument(instrument), m_host(host), m_library(host, instrument),
      m_names(comboBox("sequenceNames", tr("Saved frames and sequences"), {})),
      m_editor(named(new QPlainTextEdit, "sequenceText", tr("Steps"))),
      m_rounds(named(new QSpinBox, "rounds", tr("How often to run it"))),
      m_interval(named(new QSpinBox, "roundInterval", tr("From the start of one run to that of the next"))),
      m_run(button("runSequence", "play", tr("Run"), [this] { run(); })),
      m_stop(button("stopSequence", "square", tr("Stop"), [this] { m_running->cancel(); })),
      m_verdict(new Banner("sequenceVerdict", Banner::Closing::ByOwner)),
      m_rows(
          new TableView(host, "sequence",
                        tr("One step a line: send, expect, require, silence, wait, repeat … end. F1 explains them. The "
                           "console's list button records what you have typed."),
                        TableView::Tools::None))
{
    const QString example =
        examplesFor(instrument.station().dialect(), instrument.connection()).value(0, {"…", {}}).payload;
    m_editor->setPlaceholderText(QString("repeat 10 every 500\n  send %1\n  expect …\nend").arg(example));
    m_editor->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_editor->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_editor->setTabChangesFocus(true);
    m_editor->setMinimumHeight(50);
    m_rounds->setRange(Sequence::endless, 1'000'000);
    m_rounds->setValue(1);
    m_rounds->setPrefix("× ");
    m_rounds->setSpecialValueText(tr("Until stopped"));
    m_rounds->setToolTip(plainTip(tr("How often to run it; 0 is until it is stopped")));
    m_interval->setRange(0, 86'400'000);
    m_interval->setValue(1000);
    m_interval->setPrefix(tr("every") + ' ');
    m_interval->setSuffix(" ms");
    m_interval->setToolTip(plainTip(m_interval->accessibleName()));
    QWidget *side =
        boxed(column({makeLibraryTools(), Grow{m_editor}, row({m_run, m_stop, m_rounds, Grow{m_interval}})}));
    side->setMaximumWidth(fontMetrics().averageCharWidth() * 76);
    fill(this, row({side, Grow{boxed(column({m_verdict, Grow{m_rows}}))}}), 0);

    m_redraw.setSingleShot(true);
    m_redraw.setInterval(400);
    connect(&m_redraw, &QTimer::timeout, this, &SequenceTab::showTally);
    connect(m_names, &QComboBox::activated, this,
            [this] { load(m_names->currentText(), m_library.text(m_names->currentText())); });
    connect(m_rounds, &QSpinBox::valueChanged, this, &SequenceTab::enableControls);
    connect(&instrument, &Instrument::occupantChanged, this, &SequenceTab::enableControls);
    enableControls();
}

QLayout *SequenceTab::makeLibraryTools()
{
    const auto openFile = [this] {
        m_verdict->report(m_host.askForText(this, tr("Sequence") + " (*.fbseq *.txt)", Sequence::sizeLimit),
                          [this](const NamedText &file) { load(file.name, file.text); });
    };
    m_names->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return row(
        {Grow{m_names}, toolButton("saveSequence", "save", tr("Save under a name"), [this] { save(); }),
         toolButton("removeSequence", "trash-2", tr("Remove the saved sequence"), [this] { removeSaved(); }),
         toolButton("openSequence", "folder-open", tr("Open a file…"), openFile),
         toolButton("exportSequence", "file-down", tr("Save as a file, for a colleague"), [this] { saveAsFile(); })});
}

void SequenceTab::showEvent(QShowEvent *)
{
    listNames();
}

void SequenceTab::listNames()
{
    m_names->clear();
    m_names->addItems(m_library.names());
    m_names->setPlaceholderText(m_names->count() > 0 ? m_names->accessibleName() : tr("Nothing is saved yet"));
    m_names->setCurrentIndex(m_names->findText(m_name));
}

bool SequenceTab::hasUnsavedSteps() const
{
    return m_editor->document()->isModified() && !m_editor->document()->isEmpty();
}

void SequenceTab::load(const QString &name, const QString &text)
{
    if (m_running) {
        listNames();
        return;
    }
    const auto replace = [this, name, text] {
        m_name = name;
        m_editor->setPlainText(text);
        m_editor->document()->setModified(name.isEmpty());
        m_verdict->clear();
        m_rows->setTable({});
    };
    (hasUnsavedSteps() ? askQuestion(this, tr("Discard the steps?"), tr("The steps in the editor have not been saved."),
                                     {tr("Discard")})
                       : Task<int>(0))
        .then(this, replace)
        .finally(this, &SequenceTab::listNames);
}

void SequenceTab::save()
{
    m_verdict->report(m_library.askAndSave(this, m_editor->toPlainText(), m_name), [this](const QString &name) {
        m_name = name;
        m_editor->document()->setModified(false);
        listNames();
    });
}

// Its steps stay in the editor, so that a slip loses nothing.
void SequenceTab::removeSaved()
{
    m_library.remove(m_names->currentText());
    m_editor->document()->setModified(true);
    listNames();
}

void SequenceTab::saveAsFile()
{
    QString text = m_editor->toPlainText().trimmed() + '\n';
    if (const Result<Done> allowed = m_library.checkMayKeep(text); !allowed)
        return m_verdict->showError(allowed.error());
    if (Sequence::parse(text)->instrument.isEmpty())
        text.prepend("instrument " + m_instrument.type().key + '\n');
    m_host.saveText(m_name.isEmpty() ? "sequence" : m_name, text, tr("Sequence") + " (*.fbseq)");
}

void SequenceTab::run()
{
    const auto create = [this](const Sequence &once) {
        const Sequence whole = once.repeated(m_rounds->value(), std::chrono::milliseconds(m_interval->value()));
        m_isEndless = whole.isEndless();
        return SequenceRun::create(m_instrument, whole, m_name);
    };
    const Result<SequenceRun *> created = Sequence::parse(m_editor->toPlainText()).and_then(create);
    if (!created)
        return m_verdict->showError(created.error());
    m_verdict->clear();
    m_rows->setTable({});
    setFocus(); // or the button that is disabled next hands it to the console
    m_running = *created;
    connect(m_running, &Procedure::changed, this, [this] {
        if (!m_redraw.isActive())
            m_redraw.start();
    });
    auto *attendant = new WindowAttendant(this);
    deleteAfter(attendant, m_running->run(*attendant)).then(this, &SequenceTab::showResult).detach();
}

void SequenceTab::showTally()
{
    if (!m_running)
        return;
    const SequenceTally &tally = m_running->tally();
    QList<Severity> severities;
    for (const StepTally &step : tally.steps) {
        if (!step.source.isEmpty())
            severities << (step.failures > 0 ? Severity::Fault : Severity::Info);
    }
    m_rows->setTable(tally.table(), severities);
    m_verdict->showNotice(
        {tally.failures() > 0 ? Severity::Warning : Severity::Info, {}, tr("Running.") + ' ' + tally.summary()});
}

void SequenceTab::showResult(ProcedureResult result)
{
    if (result.error && result.summary.isEmpty()) {
        m_verdict->showError(*result.error);
    } else {
        showTally();
        // Stopping is the proper end of an endless run.
        if (m_isEndless && result.error && result.error->text() == cancelled().value().text()) {
            result.error.reset();
            result.concluded = true;
        }
        m_verdict->showNotice(noticeOf(result));
        m_verdict->offer(tr("Export CSV…"), [this] { m_host.exportTable("sequence", m_rows->shown()); });
    }
    m_running = nullptr;
    enableControls();
}

void SequenceTab::enableControls()
{
    m_editor->setReadOnly(m_running);
    m_names->setEnabled(!m_running);
    m_rounds->setEnabled(!m_running);
    m_interval->setEnabled(!m_running && m_rounds->value() != 1);
    m_run->setEnabled(!m_instrument.occupant());
    m_stop->setEnabled(m_running);
}

} // namespace fb
