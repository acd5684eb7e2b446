#pragma once

#include "protocols/model/reference_standard.h"

#include <QDialog>

namespace fb {

class Banner;
class Host;
class TableView;

/// The user's reference standards. Each change is saved at once.
class StandardsDialog : public QDialog
{
    Q_OBJECT

public:
    StandardsDialog(Host &host, QWidget *parent);

private:
    void refresh();
    /// Without one, it adds a standard.
    void edit(const std::optional<ReferenceStandard> &old, const Values &initial);
    void editCurrent();
    void removeCurrent();
    Result<Done> replace(const std::optional<ReferenceStandard> &old, const std::optional<ReferenceStandard> &next);

    Host &m_host;
    Standards m_standards;
    TableView *m_table;
    Banner *m_banner;
};

} // namespace fb
