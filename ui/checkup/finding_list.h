#pragma once

#include "protocols/model/finding.h"
#include "ui/common/widgets.h"

namespace fb {

/// A finding with what can be done about it.
struct ListedFinding
{
    QString owner; ///< Tells the units of one list apart.
    QString title; ///< The unit's name, where the list has several.
    Finding finding;
    QString remark;                              ///< With which it was accepted.
    std::function<void()> mend;                  ///< Empty if that cannot be done now.
    std::function<void(const QString &)> accept; ///< An empty remark takes it back.

    [[nodiscard]] bool isOpen() const { return finding.isOpenPoint() && remark.isEmpty(); }
};

class FindingRow;

/// Findings below each other. A row stays the same widget while its figures change.
class FindingList : public QWidget
{
    Q_OBJECT

public:
    FindingList();

    void setFindings(const QList<ListedFinding> &findings);

private:
    QBoxLayout *m_rows;
    QHash<QString, FindingRow *> m_byId;
};

} // namespace fb
