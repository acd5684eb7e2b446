#pragma once

#include "protocols/procedures/procedure_kind.h"
#include "ui/panel/panel.h"

class QLabel;
class QPushButton;

namespace fb {

class QuestionBox;
class ResultView;
class StandardsPicker;
class ValueField;
class WindowAttendant;

/// Runs any procedure: a form for its inputs, its questions, and its rows and verdict.
class ProcedureView : public QWidget
{
    Q_OBJECT

public:
    /// Takes the place of the form and of the table.
    struct Picture
    {
        QWidget *editor;
        std::function<Values()> inputs;
        QWidget *picture;
    };

    ProcedureView(const PageContext &context, ProcedureKind kind, const std::optional<Picture> &picture = {});

    /// Nothing unless it is running, or figures have been typed into it since it last ran.
    [[nodiscard]] std::optional<Finding> unfinishedWork() const;

    /// As its button does. Where the frames are what matters, they are offered even for a unit that is not identified.
    void start();

private:
    QWidget *makeForm();
    [[nodiscard]] Values enteredValues() const;
    void run();
    void end();
    void showResult(const ProcedureResult &result);
    void refresh();

    PageContext m_context;
    ProcedureKind m_kind;
    std::function<Values()> m_inputs;
    QPointer<Procedure> m_running;
    QList<ValueField *> m_fields;
    StandardsPicker *m_standards = nullptr;
    QDateTime m_recorded; ///< When the last run went into the job.
    QWidget *m_editor;
    QuestionBox *m_question;
    WindowAttendant *m_attendant;
    Banner *m_verdict;
    QLabel *m_live;
    ResultView *m_rows = nullptr;
    QPushButton *m_run;
    QPushButton *m_pause;
    QPushButton *m_end;
    bool m_hasNewFigures = false;
};

} // namespace fb
