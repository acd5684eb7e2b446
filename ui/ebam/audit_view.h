#pragma once

#include "protocols/ebam/data_analysis.h"
#include "ui/panel/panel.h"

class QLabel;

namespace fb {
class ValueField;
}

namespace fb::ebam {

/// A field audit: for each check, the monitor's reading against a reference, judged by a limit that can be edited.
class AuditView : public QWidget
{
    Q_OBJECT
public:
    explicit AuditView(const PageContext &context);

    [[nodiscard]] bool hasUnrecordedEntries() const { return m_unrecorded; }

private:
    struct Line
    {
        AuditCheck check;
        ValueField *indicated;
        ValueField *reference;
        ValueField *limit;
        QLabel *error;
        QLabel *verdict;
    };

    [[nodiscard]] static std::optional<AuditCheck::Verdict> judge(const Line &line);
    void takeLive(const Line &line);
    void evaluate();
    void record();

    PageContext m_context;
    QList<Line> m_lines;
    bool m_unrecorded = false;
};

} // namespace fb::ebam
