#include "ui/logs/logs_tab.h"

#include "protocols/core/text.h"
#include "ui/common/widgets.h"
#include "ui/logs/download_bar.h"
#include "ui/logs/table_view.h"

namespace fb {
namespace {

QWidget *logPage(const PageContext &context, Panel &panel, const LogKind &log, const QMap<QString, Table> &downloaded)
{
    QWidget *view = panel.makeLogView(log.key);
    if (!view) {
        auto *table = new TableView(context.host, log.key, log.help + '\n' + Text::tr("Press Download to read it."));
        table->setTable(downloaded.value(log.key));
        QObject::connect(&context.instrument, &Instrument::downloaded, table,
                         [table, own = log.key](const QString &key, const Table &rows) {
                             if (key == own) {
                                 table->setEmptyText(Text::tr("No entries."));
                                 table->setTable(rows);
                             }
                         });
        view = table;
    }
    return boxed(column({new DownloadBar(context, log), Grow{view}}));
}

QWidget *eventPage(const PageContext &context)
{
    auto *view = new TableView(context.host, "events", Text::tr("Nothing has happened since it was connected."));
    const auto refresh = [view, instrument = &context.instrument] { view->setTable(instrument->events()); };
    QObject::connect(&context.instrument, &Instrument::noticed, view, refresh);
    refresh();
    return view;
}

} // namespace

QWidget *makeLogsTab(const PageContext &context, Panel &panel, const QMap<QString, Table> &downloaded)
{
    QList<Tab> tabs;
    const QList<LogKind> logs = context.instrument.driver().logs();
    for (const LogKind &log : logs)
        tabs << Tab{log.key, log.label,
                    [context, &panel, log, &downloaded] { return logPage(context, panel, log, downloaded); }};
    tabs << Tab{"events", Text::tr("Events"), [context] { return eventPage(context); }};
    return new LazyTabs("logTabs", tabs);
}

} // namespace fb
