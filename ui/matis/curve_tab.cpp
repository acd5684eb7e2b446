#include "ui/matis/curve_tab.h"

#include "protocols/matis/matis_driver.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/matis/curve_editor.h"
#include "ui/settings/settings_form.h"

#include <QComboBox>
#include <QScrollArea>

namespace fb::matis {

CurveTab::CurveTab(const PageContext &context)
    : m_context(context), m_editor(new CurveEditor(context.draft)),
      m_multiple(comboBox("multiple", tr("The delay applies at"), {{"6 × Ir1", 6}, {"2 × Ir1", 2}})),
      m_other(comboBox("compare", tr("Compare with"), {})),
      m_warnings(new Banner("curveWarnings", Banner::Closing::ByOwner))
{
    QBoxLayout *fields = column({m_warnings});
    const QStringList keys = tripKeys();
    for (const QString &key : keys)
        fields->addWidget(new SettingRow(context.draft, key, SettingRow::Form::Compact));
    m_multiple->setCurrentIndex(
        std::max(0, m_multiple->findData(context.host.preference(multiplePreference, 6).toInt())));
    m_multiple->setToolTip(plainTip(
        tr("The manual does not say. Some makers refer the delay to 2 × Ir1, which trips nine times sooner.")));
    m_other->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_other->setMinimumContentsLength(14);
    fields->addLayout(row({Grow{hint(m_multiple->accessibleName())}, m_multiple}));
    fields->addLayout(row({Grow{hint(m_other->accessibleName())}, m_other}));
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
    connect(m_other, &QComboBox::activated, this, &CurveTab::refresh);
    connect(m_multiple, &QComboBox::activated, this, [this] {
        m_context.host.setPreference(multiplePreference, m_multiple->currentData());
        refresh();
    });
}

void CurveTab::showEvent(QShowEvent *)
{
    refresh();
}

void CurveTab::listOthers()
{
    QList<QPointer<Instrument>> others{nullptr};
    const QList<Instrument *> all = m_context.host.instruments();
    for (Instrument *other : all) {
        if (other != &m_context.instrument && &other->type() == &m_context.instrument.type())
            others << other;
    }
    if (others == m_others)
        return;
    const QPointer<Instrument> chosen = m_others.value(m_other->currentIndex());
    m_others = others;
    m_other->clear();
    for (const auto &other : std::as_const(m_others))
        m_other->addItem(other ? other->fullName() : tr("None"));
    m_other->setCurrentIndex(int(std::max<qsizetype>(0, m_others.indexOf(chosen))));
    m_other->setEnabled(m_others.size() > 1);
}

void CurveTab::refresh()
{
    if (!isVisible())
        return;
    listOthers();
    const double multiple = m_multiple->currentData().toDouble();
    const Reading &reading = m_context.instrument.monitor().latest();
    TripPlot plot{.liveCurrent =
                      std::max({reading.value("current_a"), reading.value("current_b"), reading.value("current_c")}),
                  .faultCurrents = faultCurrentsIn(
                      faultTable(qobject_cast<const BreakerDriver *>(&m_context.instrument.driver())->knownFaults()))};
    if (const Instrument *other = m_others.value(m_other->currentIndex()); other && other->isOnline()) {
        if (const auto curve = TripCurve::from(other->settings().values(), multiple))
            plot.other = {*curve, other->name()};
    }
    m_editor->setSurroundings(plot, multiple);
    const QStringList warnings = protectionWarnings(m_context.draft.effective());
    if (warnings.isEmpty())
        m_warnings->clear();
    else
        m_warnings->showNotice({Severity::Warning, {}, warnings.join('\n')});
}

} // namespace fb::matis
