#include "ui/logs/download_bar.h"

#include "protocols/model/download_mark.h"
#include "ui/common/banner.h"
#include "ui/common/value_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>

namespace fb {

DownloadBar::DownloadBar(const PageContext &context, LogKind log)
    : m_context(context), m_log(std::move(log)),
      m_download(button("download_" + m_log.key, "download", tr("Download"), [this] { download(); })),
      m_range(comboBox("range", tr("What to download"),
                       {{tr("Everything"), {}}, {tr("The last hours"), {}}, {tr("Since a time"), {}}})),
      m_hours(new ValueField(
          {.key = "hours", .label = tr("The last hours"), .unit = "h", .minimum = 1, .maximum = 1e6, .decimals = 0},
          72)),
      m_since(
          wallTimeEdit("since", tr("Since a time"), WallTime::shownBy(QDate::currentDate().addDays(-1).startOfDay()))),
      m_binary(named(new QCheckBox(tr("Binary (XMODEM)")), "binary", tr("Binary (XMODEM)")))
{
    m_hours->setFixedWidth(130);
    m_range->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QBoxLayout *tools = row({m_download, m_range, m_hours, m_since, m_binary, Stretch{}});
    const QList<Action> actions = context.instrument.type().actions();
    for (const Action &action : actions) {
        if (action.clearsLog == m_log.key)
            tools->addWidget(button(action.key, "trash-2", action.label + "…",
                                    [this, key = action.key] { m_context.actAndReport(key); }));
    }
    fill(this, tools, 0);
    m_range->setHidden(!m_log.ranged);
    m_binary->setHidden(!m_log.hasBinaryForm);
    connect(m_range, &QComboBox::currentIndexChanged, this, &DownloadBar::showRange);
    // Queued, since the mark moves only when the download has ended.
    connect(&context.instrument, &Instrument::downloaded, this, &DownloadBar::offerLastDownload, Qt::QueuedConnection);
    connect(&context.instrument.monitor(), &Monitor::stateChanged, this, &DownloadBar::offerLastDownload);
    showRange();
}

void DownloadBar::showEvent(QShowEvent *)
{
    offerLastDownload();
}

void DownloadBar::offerLastDownload()
{
    const std::optional<WallTime> mark = m_log.ranged ? m_context.downloadMark(m_log.key) : std::nullopt;
    if (!mark)
        return;
    if (m_range->count() == SinceLastDownload) {
        m_range->addItem({});
        m_range->setCurrentIndex(SinceLastDownload);
    }
    m_range->setItemText(SinceLastDownload, tr("Since my last download (%1)").arg(mark->text().chopped(3)));
}

void DownloadBar::showRange()
{
    m_hours->setHidden(m_range->currentIndex() != LastHours);
    m_since->setHidden(m_range->currentIndex() != SinceTime);
}

Result<LogQuery> DownloadBar::query() const
{
    const std::optional<WallTime> mark = m_context.downloadMark(m_log.key);
    LogQuery query = m_range->currentIndex() == SinceLastDownload && mark ? queryAfter(*mark) : LogQuery();
    query.binary = m_binary->isChecked();
    if (m_range->currentIndex() == LastHours && !m_hours->accepted())
        return fail(m_hours->accepted().error());
    if (m_range->currentIndex() == LastHours)
        query.hours = m_hours->value().toInt();
    else if (m_range->currentIndex() == SinceTime)
        query.since = WallTime::shownBy(m_since->dateTime());
    return query;
}

void DownloadBar::download()
{
    const Result<LogQuery> wanted = query();
    if (!wanted)
        return m_context.banner.showError(wanted.error());
    setFocus(); // or it would go on to “Clear”, or to the console
    m_download->setEnabled(false);
    const auto enable = [this](const Result<Table> &table) {
        m_download->setEnabled(true);
        return table;
    };
    m_context.banner.report(
        m_context.download(m_log.key, *wanted).always(this, enable).then(this, &DownloadBar::report));
}

void DownloadBar::report(const Table &table)
{
    if (table.incomplete)
        m_context.banner.showNotice({Severity::Warning,
                                     {},
                                     tr("The log is incomplete.") + ' ' + table.incomplete->message,
                                     table.incomplete->advice});
    else if (!table.note.isEmpty() || table.rowCount() == 0 || table.partial)
        m_context.banner.showNotice(
            {Severity::Info, {}, tr("Entries downloaded: %1.").arg(table.rowCount()), table.note});
}

} // namespace fb
