#pragma once

#include "ui/logs/table_view.h"
#include "ui/panel/panel.h"

namespace fb::sierra {

/// All the controllers on one port, with their flows. A setpoint can be typed into its cell.
class BusTable : public TableView
{
    Q_OBJECT
public:
    explicit BusTable(const PageContext &context);

private:
    [[nodiscard]] QList<Instrument *> controllers() const;
    void refresh();
    void setFlow(qsizetype row, const QString &text);

    PageContext m_context;
    Banner *m_outcome; ///< Below the table, so that no row moves under the pointer.
};

} // namespace fb::sierra
