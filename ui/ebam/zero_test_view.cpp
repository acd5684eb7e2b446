#include "ui/ebam/zero_test_view.h"

#include "protocols/core/text.h"
#include "protocols/ebam/analysis/zero_procedure.h"
#include "ui/chart/trend_view.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/common/value_field.h"
#include "ui/procedures/window_attendant.h"

#include <QDateTimeEdit>

namespace fb::ebam {

ZeroTestView::ZeroTestView(DataSet &data, FiledUnit &unit, Host &host,
                           const std::function<Value(qint64 stamp)> &backgroundAt)
    : m_data(data), m_unit(unit), m_host(host),
      m_first(wallTimeEdit("zeroFirst", tr("First record"), {likelyZeroTestStart(data.table()) / 1000})),
      m_last(wallTimeEdit("zeroLast", tr("Last record"), {data.table().times.last() / 1000})),
      m_inForce(new ValueField(backgroundInForce(), backgroundAt(data.table().times.last()))),
      m_chart(new TrendView(m_trend, host, TrendView::Mode::Recorded)),
      m_verdict(new Banner("zeroVerdict", Banner::Closing::ByOwner)),
      m_record(button("recordZero", "briefcase", tr("Record in the job"), [this] { record(); })),
      m_write(button("writeBackground", "send", tr("Write the background…"), [this] { writeBackground(); })),
      m_offer(hint()), m_attendant(new WindowAttendant(this))
{
    m_offer->setObjectName("zeroOffer");
    m_inForce->setFixedWidth(fontMetrics().averageCharWidth() * 22);
    QLayout *inputs = row({label(tr("First record")), m_first, label(tr("Last record")), m_last,
                           label(m_inForce->setting().label), m_inForce, Stretch{}});
    QWidget *head =
        card({}, column({hint(tr("Run the monitor for 72 hours behind a zero filter, and choose those hours here.")),
                         inputs, makeFigures()}));
    fill(this, column({head, Grow{m_chart}, m_verdict, row({m_record, m_write, Grow{m_offer}})}), 0);
    const auto following =
        connect(m_last, &QDateTimeEdit::dateTimeChanged, this, [this, backgroundAt](const QDateTime &last) {
            const QSignalBlocker notTyped(m_inForce);
            m_inForce->setValue(backgroundAt(last.toMSecsSinceEpoch()));
        });
    connect(m_inForce, &ValueField::edited, this, [following] { disconnect(following); });
    connect(m_first, &QDateTimeEdit::dateTimeChanged, this, &ZeroTestView::evaluate);
    connect(m_last, &QDateTimeEdit::dateTimeChanged, this, &ZeroTestView::evaluate);
    connect(m_inForce, &ValueField::edited, this, &ZeroTestView::evaluate);
    connect(&data, &DataSet::changed, this, &ZeroTestView::evaluate);
    evaluate();
}

// The chart refers to the trend, which would otherwise go first.
ZeroTestView::~ZeroTestView()
{
    delete m_chart;
}

QLayout *ZeroTestView::makeFigures()
{
    QList<LayoutItem> figures;
    for (const QString &name :
         {tr("Valid hours"), tr("Mean"), tr("Standard deviation"), tr("Detection limit"), tr("New background")}) {
        m_figures << heading({}, 1.2);
        QBoxLayout *figure = column({hint(name), m_figures.last()});
        figure->setSpacing(0);
        figures << figure;
    }
    m_figures.last()->setObjectName("newBackground");
    return row(figures);
}

void ZeroTestView::showEvent(QShowEvent *)
{
    showOffer();
}

void ZeroTestView::evaluate()
{
    m_period = m_data.table().between(m_first->dateTime().toMSecsSinceEpoch(), m_last->dateTime().toMSecsSinceEpoch());
    m_test = m_inForce->accepted().and_then(
        [this](const Value &inForce) { return zeroTest(m_period, m_data.rule(), *inForce.number()); });
    const auto micro = [](double value) { return formatNumber(value, 2) + " µg/m³"; };
    const QStringList figures =
        m_test ? QStringList{QString::number(m_test->hours), micro(m_test->mean), micro(m_test->sigma),
                             micro(m_test->detectionLimit()), formatNumber(m_test->background, 4) + " mg/m³"}
               : QStringList();
    for (qsizetype index = 0; index < m_figures.size(); ++index)
        m_figures.at(index)->setText(figures.value(index, "—"));
    if (m_test)
        m_verdict->showNotice(noticeOf(m_test->result()));
    else
        m_verdict->showError(m_test.error());
    m_record->setEnabled(m_test.has_value());
    showChart();
    showOffer();
}

void ZeroTestView::showChart()
{
    const Column *hourly = hourlyColumn(m_period);
    loadTrend(m_trend, m_period, m_data.rule(), {"conc_hr", "conc"});
    QList<Threshold> levels;
    if (m_test && hourly) {
        const double scale = (hourly->unit.isEmpty() ? m_data.rule().assumedUnit : hourly->unit) == "mg/m³" ? 0.001 : 1;
        levels << Threshold{hourly->key, scale * m_test->mean, hourly->unit, tr("Mean")};
    }
    m_trend.setThresholds(levels);
    m_chart->showAll();
}

Instrument *ZeroTestView::monitor() const
{
    const QList<Instrument *> instruments = m_host.instruments();
    const auto found = std::ranges::find_if(instruments, [this](const Instrument *each) {
        return each->type().key == m_unit.type() && each->isOnline() &&
               ZeroProcedure::isMonitorOf(*each, m_unit.identity().serial);
    });
    return found == instruments.end() ? nullptr : *found;
}

void ZeroTestView::showOffer()
{
    const QString &serial = m_unit.identity().serial;
    m_write->setEnabled(m_test && m_test->passed() && monitor());
    if (!m_test || !m_test->passed())
        m_offer->setText(tr("Only the background of a test that has passed is written."));
    else if (serial.isEmpty())
        m_offer->setText(tr("The file names no serial number, so enter the background in the monitor's settings."));
    else
        m_offer->setText(monitor() ? monitor()->fullName() : tr("Connect the monitor %1 to write it.").arg(serial));
}

void ZeroTestView::record()
{
    recordZeroTest(m_unit, *m_test, m_period);
    m_record->setEnabled(false);
    Notice notice = noticeOf(m_test->result());
    notice.text += ' ' + tr("It is recorded in the job.");
    m_verdict->showNotice(notice);
}

void ZeroTestView::writeBackground()
{
    showOffer();
    if (!m_write->isEnabled())
        return;
    auto *procedure = new ZeroProcedure(*monitor(), {*m_test, m_unit.identity().serial, m_unit.origin()});
    const auto start = [this, procedure](const ProgressPtr &progress) {
        return procedure->run(*m_attendant, progress);
    };
    m_verdict->report(m_verdict->track(tr("72-hour zero test"), start),
                      [this](const ProcedureResult &result) { m_verdict->showNotice(noticeOf(result)); });
}

} // namespace fb::ebam
