#include "ui/ebam/zero_test_view.h"

#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/procedures/procedure_result.h"
#include "ui/common/banner.h"
#include "ui/common/value_field.h"

#include <QDateTimeEdit>
#include <QFormLayout>
#include <QScrollArea>

namespace fb::ebam {

namespace {

QDateTimeEdit *wallTimeEdit(const QString &name, const QString &description, qint64 time)
{
    auto *edit = named(new QDateTimeEdit, name, description);
    edit->setTimeSpec(Qt::UTC);
    edit->setDisplayFormat("yyyy-MM-dd HH:mm");
    edit->setCalendarPopup(true);
    edit->setDateTime(QDateTime::fromMSecsSinceEpoch(time, Qt::UTC));
    return edit;
}

} // namespace

ZeroTestView::ZeroTestView(Table records)
    : m_records(std::move(records)), m_inForce(new ValueField(backgroundInForce(), 0)),
      m_verdict(new Banner("zeroVerdict", Banner::Closing::ByOwner))
{
    const qint64 last = m_records.times.value(m_records.rowCount() - 1);
    m_first = wallTimeEdit("zeroFirst", tr("First record"), std::max(m_records.times.value(0), zeroTestStart(last)));
    m_last = wallTimeEdit("zeroLast", tr("Last record"), last);
    auto *inputs = new QFormLayout;
    inputs->addRow(tr("First record"), m_first);
    inputs->addRow(tr("Last record"), m_last);
    inputs->addRow(m_inForce->setting().label, m_inForce);
    auto *results = new QFormLayout;
    for (const QString &name :
         {tr("Valid hours"), tr("Mean"), tr("Standard deviation"), tr("Detection limit"), tr("New background")}) {
        m_figures << heading({}, 1);
        results->addRow(name, m_figures.last());
    }
    m_figures.last()->setObjectName("newBackground");
    QWidget *period =
        card(tr("Period"),
             column({hint(tr("Run the monitor for 72 hours behind a zero filter, and choose those hours here.")),
                     inputs, Stretch{}}));
    QWidget *result = card(tr("Result"), column({results, m_verdict, Stretch{}}));
    fill(this, column({scrolling(boxed(column({row({Grow{period}, Grow{result}}), Stretch{}})))}), 0);

    connect(m_first, &QDateTimeEdit::dateTimeChanged, this, &ZeroTestView::evaluate);
    connect(m_last, &QDateTimeEdit::dateTimeChanged, this, &ZeroTestView::evaluate);
    connect(m_inForce, &ValueField::edited, this, &ZeroTestView::evaluate);
    evaluate();
}

void ZeroTestView::evaluate()
{
    const Table period =
        m_records.between(m_first->dateTime().toMSecsSinceEpoch(), m_last->dateTime().toMSecsSinceEpoch());
    const Result<ZeroTest> test =
        m_inForce->accepted().and_then([&period](const Value &inForce) { return zeroTest(period, *inForce.number()); });
    const auto micro = [](double value) { return formatNumber(value, 2) + " µg/m³"; };
    const QStringList figures =
        test ? QStringList{QString::number(test->hours), micro(test->mean), micro(test->sigma),
                           micro(test->detectionLimit()), formatNumber(test->background, 4) + " mg/m³"}
             : QStringList();
    for (qsizetype index = 0; index < m_figures.size(); ++index)
        m_figures.at(index)->setText(figures.value(index, "—"));
    if (test)
        m_verdict->showNotice({test->passed() ? Severity::Good : Severity::Fault,
                               {},
                               labelOf(passIf(test->passed())) + '.',
                               test->summary()});
    else
        m_verdict->showError(test.error());
}

} // namespace fb::ebam
