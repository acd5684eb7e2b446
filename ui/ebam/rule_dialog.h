#pragma once

#include "protocols/core/task.h"
#include "protocols/ebam/analysis/data_rule.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QLineEdit;
class QTreeWidget;

namespace fb {
class Banner;
}

namespace fb::ebam {

/// Shows and edits which hours count.
class RuleDialog : public QDialog
{
    Q_OBJECT

public:
    /// `suggested` is what the form for an exclusion starts with. `asksUnit` is for records that name none.
    static Task<DataRule> ask(QWidget *parent, const DataRule &rule, const Exclusion &suggested, bool asksUnit);

private:
    RuleDialog(QWidget *parent, DataRule rule, const Exclusion &suggested, bool asksUnit);

    QLayout *makeStatuses();
    QLayout *makeExclusions();
    void showStatuses(const DataRule &rule);
    void showExclusions();
    bool addExclusion();
    void removeExclusion();
    void accept() override;

    DataRule m_rule;
    QList<QCheckBox *> m_statuses; ///< By bit.
    QCheckBox *m_suspect;
    QComboBox *m_unit;
    QTreeWidget *m_exclusions;
    QDateTimeEdit *m_first;
    QDateTimeEdit *m_last;
    QLineEdit *m_reason;
    Banner *m_banner;
    bool m_hasNewPeriod = false;
};

} // namespace fb::ebam
