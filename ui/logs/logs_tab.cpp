#include "ui/logs/logs_tab.h"

#include "protocols/core/text.h"
#include "ui/common/banner.h"
#include "ui/common/value_field.h"
#include "ui/logs/table_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>

namespace fb {
namespace {

enum LogRange { WholeLog, LastHours, SinceTime };

void startDownload(const PageContext &context, const QString &key, const LogQuery &query, QPushButton *trigger)
{
    trigger->parentWidget()->setFocus(); // or it would go on to “Clear”, or to the console
    trigger->setEnabled(false);
    const Task<Table> download = context.download(key, query).always(trigger, [trigger](const Result<Table> &table) {
        trigger->setEnabled(true);
        return table;
    });
    context.banner.report(download, [banner = &context.banner](const Table &table) {
        if (table.incomplete)
            banner->showNotice({Severity::Warning,
                                {},
                                Text::tr("The log is incomplete.") + ' ' + table.incomplete->message,
                                table.incomplete->advice});
        else if (!table.note.isEmpty() || table.rowCount() == 0)
            banner->showNotice(
                {Severity::Info, {}, Text::tr("Entries downloaded: %1.").arg(table.rowCount()), table.note});
    });
}

QLayout *downloadTools(const PageContext &context, const LogKind &log)
{
    QComboBox *range =
        comboBox("range", Text::tr("What to download"),
                 {{Text::tr("Everything"), {}}, {Text::tr("The last hours"), {}}, {Text::tr("Since a time"), {}}});
    auto *hours = new ValueField(
        {.key = "hours", .label = Text::tr("The last hours"), .unit = "h", .minimum = 1, .maximum = 1e6, .decimals = 0},
        72);
    hours->setFixedWidth(130);
    auto *since = named(new QDateTimeEdit, "since", Text::tr("Since a time"));
    since->setTimeSpec(Qt::UTC); // the instrument's clock has no zone
    since->setDisplayFormat("yyyy-MM-dd HH:mm");
    since->setDateTime(QDateTime(QDate::currentDate().addDays(-1), QTime(0, 0), Qt::UTC));
    since->setCalendarPopup(true);
    auto *binary = named(new QCheckBox(Text::tr("Binary (XMODEM)")), "binary", Text::tr("Binary (XMODEM)"));
    QPushButton *download = button("download_" + log.key, "download", Text::tr("Download"));
    QBoxLayout *tools = row({download, range, hours, since, binary, Stretch{}});
    const auto showRange = [=] {
        hours->setHidden(range->currentIndex() != LastHours);
        since->setHidden(range->currentIndex() != SinceTime);
    };
    hours->hide();
    since->hide();
    if (!log.ranged)
        range->hide();
    if (!log.hasBinaryForm)
        binary->hide();
    QObject::connect(range, &QComboBox::currentIndexChanged, range, showRange);
    QObject::connect(download, &QPushButton::clicked, download, [=] {
        if (range->currentIndex() == LastHours && !hours->accepted())
            return context.banner.showError(hours->accepted().error());
        LogQuery query{.binary = binary->isChecked()};
        if (range->currentIndex() == LastHours)
            query.hours = hours->value().toInt();
        else if (range->currentIndex() == SinceTime)
            query.since = WallTime::shownBy(since->dateTime());
        startDownload(context, log.key, query, download);
    });
    const QList<Action> actions = context.instrument.type().actions();
    for (const Action &action : actions) {
        if (action.clearsLog == log.key)
            tools->addWidget(button(action.key, "trash-2", action.label + "…",
                                    [context, key = action.key] { context.actAndReport(key); }));
    }
    return tools;
}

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
    return boxed(column({downloadTools(context, log), Grow{view}}));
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
