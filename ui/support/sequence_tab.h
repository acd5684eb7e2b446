#pragma once

#include "protocols/procedures/sequence_run.h"
#include "ui/console/sequence_library.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;

namespace fb {

class Banner;
class TableView;

/// Edits, keeps and runs the sequences of one instrument.
class SequenceTab : public QWidget
{
    Q_OBJECT
public:
    SequenceTab(Instrument &instrument, Host &host);

    /// Puts it into the editor. It asks first if that would lose an edit.
    void load(const QString &name, const QString &text);
    [[nodiscard]] bool hasUnsavedSteps() const;

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeLibraryTools();
    void listNames();
    void save();
    void removeSaved();
    void saveAsFile();
    void run();
    void showTally();
    void showResult(ProcedureResult result);
    void enableControls();

    Instrument &m_instrument;
    Host &m_host;
    SequenceLibrary m_library;
    QString m_name;
    QComboBox *m_names;
    QPlainTextEdit *m_editor;
    QSpinBox *m_rounds;
    QSpinBox *m_interval;
    QPushButton *m_run;
    QPushButton *m_stop;
    Banner *m_verdict;
    TableView *m_rows;
    QPointer<SequenceRun> m_running;
    bool m_isEndless = false;
    QTimer m_redraw;
};

} // namespace fb
