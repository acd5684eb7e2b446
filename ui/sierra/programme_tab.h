#pragma once

#include "protocols/sierra/flow_programme.h"
#include "ui/panel/panel.h"

class QPushButton;
class QTableWidget;

namespace fb::sierra {

class ProgrammePreview;

/// A table of steps and ramps, its preview, and the buttons that run it.
class ProgrammeTab : public QWidget
{
    Q_OBJECT
public:
    ProgrammeTab(const PageContext &context, FlowProgramme &programme);

private:
    void addRow(const QStringList &cells);
    [[nodiscard]] Result<QList<Segment>> segments() const;
    void keepEdits();
    void refresh();
    void run();

    PageContext m_context;
    FlowProgramme &m_programme;
    QTableWidget *m_table;
    ProgrammePreview *m_preview;
    Banner *m_problem;
    QWidget *m_editing;
    QPushButton *m_run;
    QPushButton *m_pause;
    QPushButton *m_abort;
};

} // namespace fb::sierra
