#include "ui/matis/curve_tab.h"

#include "protocols/matis/matis_driver.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/matis/curve_editor.h"
#include "ui/matis/selectivity_box.h"
#include "ui/settings/settings_form.h"

#include <QComboBox>
#include <QScrollArea>

namespace fb::matis {

CurveTab::CurveTab(const PageContext &context)
    : m_context(context), m_editor(new CurveEditor(context.draft)),
      m_multiple(comboBox("multiple", tr("The delay applies at"), {{"6 × Ir1", 6}, {"2 × Ir1", 2}})),
      m_selectivity(new SelectivityBox(context)), m_warnings(new Banner("curveWarnings", Banner::Closing::ByOwner))
{
    QBoxLayout *fields = column({m_warnings});
    const QStringList keys = tripKeys();
    for (const QString &key : keys)
        fields->addWidget(new SettingRow(context.draft, key, SettingRow::Form::Compact));
    fields->addLayout(row({Grow{hint(m_multiple->accessibleName())}, m_multiple}));
    fields->addWidget(m_selectivity);
    fields->addLayout(
        row({button("loadFaults", "download", tr("Show logged faults"),
                    [this] { m_context.banner.report(m_context.download("faults").then(this, &CurveTab::refresh)); }),
             toolButton("saveCurve", "image", tr("Save as PNG"),
                        [this] { m_context.host.saveImage("trip-curve", m_editor->plot().picture()); }),
             Stretch{}}));
    fields->addStretch(1);
    QScrollArea *side = scrolling(card({}, fields));
    side->setFixedWidth(fontMetrics().averageCharWidth() * 56);
    auto *surface = new Surface;
    fill(surface, row({m_editor}), 4);
    fill(this, row({Grow{surface}, side}), 0);

    connect(&context.draft, &Draft::changed, this, &CurveTab::refresh);
    connect(&context.instrument.monitor(), &Monitor::reading, this, &CurveTab::refresh);
    connect(m_selectivity, &SelectivityBox::changed, this, &CurveTab::refresh);
    connect(m_multiple, &QComboBox::activated, this, [this] {
        m_context.instrument.annotations().set(BreakerNotes::chosenCurveKey, m_multiple->currentData().toString());
        refresh();
    });
}

void CurveTab::showEvent(QShowEvent *)
{
    refresh();
}

void CurveTab::refresh()
{
    if (!isVisible())
        return;
    const double multiple = multipleOf(m_context.instrument, m_context.host);
    const bool isMeasured = notesOf(m_context.instrument).measuredMultiple().has_value();
    if (multiple != m_multiple->currentData().toDouble())
        m_multiple->setCurrentIndex(m_multiple->findData(int(multiple)));
    m_multiple->setEnabled(!isMeasured);
    m_multiple->setToolTip(plainTip(
        isMeasured
            ? Text::tr("A trip test has shown that its long-time delay applies at %1 × Ir1.").arg(multiple)
            : tr("The manual does not say. Some makers refer the delay to 2 × Ir1, which trips nine times sooner.")));
    const Reading &reading = m_context.instrument.monitor().latest();
    TripPlot plot{.liveCurrent =
                      std::max({reading.value("current_a"), reading.value("current_b"), reading.value("current_c")}),
                  .faultCurrents = faultCurrentsIn(
                      faultTable(qobject_cast<const BreakerDriver *>(&m_context.instrument.driver())->knownFaults()))};
    m_selectivity->addTo(plot);
    m_editor->setSurroundings(plot, multiple);
    const QStringList warnings = protectionWarnings(m_context.draft.effective());
    if (warnings.isEmpty())
        m_warnings->clear();
    else
        m_warnings->showNotice({Severity::Warning, {}, warnings.join('\n')});
}

} // namespace fb::matis
