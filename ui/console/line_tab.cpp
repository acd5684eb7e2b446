#include "ui/console/line_tab.h"

#include "protocols/diagnosis/line_doctor.h"
#include "protocols/link/link.h"
#include "ui/common/banner.h"
#include "ui/console/modem_lines.h"

#include <QGridLayout>
#include <QProgressBar>
#include <QScrollArea>

namespace fb {

LineTab::LineTab(Instrument &instrument, Banner &banner)
    : m_instrument(instrument), m_finding(new Banner("finding", Banner::Closing::ByOwner))
{
    auto *counts = new QGridLayout;
    counts->addWidget(hint(tr("This instrument")), 0, 1, Qt::AlignRight);
    counts->addWidget(hint(tr("Whole port")), 0, 2, Qt::AlignRight);
    for (const QString &name : {tr("Requests"), tr("Time-outs"), tr("Bad checksums"), tr("Retries")}) {
        const int line = counts->rowCount();
        counts->addWidget(label(name), line, 0);
        for (int side = 1; side <= 2; ++side) {
            m_counts << label();
            counts->addWidget(m_counts.last(), line, side, Qt::AlignRight);
        }
    }
    counts->setRowStretch(counts->rowCount(), 1);
    auto *times = new QGridLayout;
    times->setVerticalSpacing(2);
    times->addWidget(hint(tr("This instrument")), 0, 1);
    times->addWidget(hint(tr("Whole port")), 0, 2);
    for (size_t index = 0; index <= LineCounters::classLimits.size(); ++index) {
        const bool open = index == LineCounters::classLimits.size();
        const QString name =
            (open ? "> " : "≤ ") + QString::number(LineCounters::classLimits.at(index - size_t(open))) + " ms";
        times->addWidget(label(name), int(index) + 1, 0, Qt::AlignRight);
        for (int side = 1; side <= 2; ++side) {
            m_bars << named(new QProgressBar, {}, name);
            m_bars.last()->setFixedHeight(fontMetrics().height() + 2);
            times->addWidget(m_bars.last(), int(index) + 1, side);
        }
    }
    QPushButton *test = button("lineTest", "stethoscope", tr("Run the line test"), [this, &banner] {
        m_before = m_instrument.station().counters();
        banner.report(banner.track(tr("Line test"), std::bind_front(runLineTest, std::ref(m_instrument)))
                          .then(this, &LineTab::refresh));
    });
    fill(this,
         column({scrolling(boxed(column(
             {m_finding, row({test, Grow{hint(tr("It only reads. The diagnosis starts afresh with each test."))}}),
              row({Grow{card(tr("Counters"), counts)}, Grow{card(tr("Reply times"), times)}}),
              instrument.connection().setsLine() ? new ModemLines(instrument, banner) : nullptr, Stretch{}})))}),
         0);
    connect(&m_timer, &QTimer::timeout, this, &LineTab::refresh);
    // Failures from before the instrument was reached, or successes from before it was lost, say nothing about now.
    const auto startAfresh = [this] { m_before = m_instrument.station().countersAtChange(); };
    connect(&instrument.monitor(), &Monitor::stateChanged, this, startAfresh);
    startAfresh();
}

void LineTab::showEvent(QShowEvent *)
{
    refresh();
    m_timer.start(500);
}

void LineTab::hideEvent(QHideEvent *)
{
    m_timer.stop();
}

void LineTab::refresh()
{
    const LineCounters &own = m_instrument.station().counters();
    qsizetype side = 0;
    for (const LineCounters &counters : {own, m_instrument.link().counters()}) {
        qsizetype at = side;
        for (const qint64 count : {counters.requests(), counters.timeouts(), counters.damaged(), counters.retries}) {
            m_counts.at(at)->setText(QString::number(count));
            at += 2;
        }
        at = side++;
        for (const qint64 count : counters.replyTimes) {
            m_bars.at(at)->setValue(int(100 * count / std::max<qint64>(1, counters.answers())));
            m_bars.at(at)->setFormat(QString::number(count));
            at += 2;
        }
    }
    const std::optional<Error> &error = m_instrument.monitor().error();
    m_finding->showNotice(error && (error->concernsPort() || error->kind == ErrorKind::LineBusy)
                              ? Notice{Severity::Fault, {}, error->message, error->advice}
                              : diagnose(own.since(m_before), m_instrument.station()));
}

} // namespace fb
