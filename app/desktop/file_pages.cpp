#include "app/desktop/file_pages.h"

#include "ui/common/widgets.h"
#include "ui/console/frame_browser.h"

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

DataFilePage::DataFilePage(const QString &path, const Table &table, QWidget *view)
    : FilePage(path, "file-text", tr("Data file"), "reading-logs")
{
    arrange(row({}),
            tr("%1 records, from %2 to %3.")
                    .arg(table.rowCount())
                    .arg(table.shownTime(0), table.shownTime(table.rowCount() - 1)) +
                ' ' + table.note,
            view);
}

CapturePage::CapturePage(const QString &path, const Capture &capture)
    : FilePage(path, "terminal", tr("Capture"), "troubleshooting")
{
    auto *browser = new FrameBrowser;
    browser->setFrames(capture.frames);
    QStringList connections;
    for (const Connection &connection : capture.connections)
        connections << connection.type + ": " + connection.summary();
    arrange(row({button("replay", "play", tr("Replay as an instrument"),
                        [this, capture] { emit replayRequested(capture); })}),
            connections.mid(0, 8).join(" · "), browser);
}

} // namespace fb
