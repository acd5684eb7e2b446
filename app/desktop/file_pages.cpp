#include "app/desktop/file_pages.h"

#include "app/desktop/capture_view.h"
#include "app/records/data_files.h"
#include "ui/common/widgets.h"
#include "ui/panels.h"

#include <QFileInfo>

namespace fb {

FilePage::FilePage(QString path, QString iconName, QString kind, QString topic)
    : m_path(std::move(path)), m_icon(std::move(iconName)), m_kind(std::move(kind)), m_topic(std::move(topic))
{
}

Page::Summary FilePage::summary() const
{
    return {m_icon, QFileInfo(m_path).completeBaseName(), m_kind};
}

void FilePage::arrange(QLayout *tools, const QString &remark, QWidget *content)
{
    auto *title = new ElidedLabel;
    title->setFont(std::unique_ptr<QLabel>(heading({}, 1.45))->font());
    title->showText(summary().title);
    connect(this, &Page::summaryChanged, title, [this, title] { title->showText(summary().title); });
    fill(this, column({row({Grow{title}, tools}), hint(remark), Grow{content}}));
}

void FilePage::setPath(const QString &path)
{
    m_path = path;
    emit summaryChanged();
}

DataFilePage::DataFilePage(const QStringList &paths, DateOrder order, const QString &type, const UnitFiles &files,
                           Host &host)
    : FilePage(paths.first(), "file-text", tr("Data file"), "reading-logs"), m_paths(paths), m_name(files.name),
      m_order(order), m_unit(type, files.identity, originOf(files), files.fingerprint()),
      m_view(lookOf(type).makeFileView(files, m_unit, host))
{
    QStringList facts{m_unit.origin() + '.'};
    if (const Table records = files.logs.value("data"); records.rowCount() > 0)
        facts << tr("%1 records, from %2 to %3.")
                     .arg(records.rowCount())
                     .arg(records.shownTime(0), records.shownTime(records.rowCount() - 1));
    arrange(row({}), facts.join(' '), m_view);
}

// The view refers to the unit, which would otherwise go first.
DataFilePage::~DataFilePage()
{
    delete m_view;
}

Page::Summary DataFilePage::summary() const
{
    Summary shown = FilePage::summary();
    if (!m_unit.identity().serial.isEmpty())
        shown.title = m_unit.identity().serial;
    return shown;
}

CapturePage::CapturePage(const QString &path, const Capture &capture, DesktopHost &host)
    : FilePage(path, "terminal", tr("Capture"), "troubleshooting")
{
    auto *view = new CaptureView(host, std::nullopt);
    view->setCapture(capture);
    connect(view, &CaptureView::replayRequested, this, &CapturePage::replayRequested);
    QStringList connections;
    for (const Connection &connection : capture.connections)
        connections << connection.type + ": " + connection.summary();
    arrange(row({}), connections.mid(0, 8).join(" · "), view);
}

} // namespace fb
