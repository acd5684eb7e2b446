#include "ui/page/simulator_tab.h"

#include "protocols/simulation/simulated_line.h"
#include "ui/common/banner.h"
#include "ui/common/value_field.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QScrollArea>
#include <QTimer>

namespace fb {
namespace {

QLayout *controlForm(Simulator &simulator, Banner &banner)
{
    auto *form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    for (const Setting &control : simulator.controls()) {
        auto *field = new ValueField(control, simulator.control(control.key));
        form->addRow(label(control.label), field);
        const auto take = [field, &simulator, &banner] {
            if (const auto set = simulator.setControl(field->setting().key, field->value()); !set)
                banner.showError(set.error());
        };
        QObject::connect(field, &ValueField::entered, &simulator, take); // the same value injects once more
        QObject::connect(field, &ValueField::finished, &simulator, [field, &simulator, take] {
            if (field->value() != simulator.control(field->setting().key))
                take();
        });
    }
    return form;
}

QLayout *quirkForm(Simulator &simulator)
{
    auto *form = new QFormLayout;
    const Quirks &quirks = simulator.quirks();
    for (const Quirk &quirk : quirks.named()) {
        auto *box = named(new QCheckBox(quirk.label), "quirk_" + quirk.key, quirk.label);
        box->setChecked(quirks.has(quirk.key));
        form->addRow(box);
        QObject::connect(box, &QCheckBox::toggled, &simulator,
                         [&simulator, key = quirk.key](bool on) { simulator.quirks().set(key, on); });
    }
    const QList<Quirk> kinds = Quirks::kinds();
    for (const Quirk &kind : kinds) {
        Setting subject{.key = "quirk_" + kind.key, .label = kind.label, .choices = {{"none", "—"}}};
        Value chosen = "none";
        for (const QString &name : quirks.subjects()) {
            subject.choices << Choice{name, name};
            chosen = quirks.has(kind.key, {name}) ? name : chosen;
        }
        auto *field = new ValueField(subject, chosen);
        form->addRow(label(kind.label), field);
        QObject::connect(field, &ValueField::finished, &simulator,
                         [&simulator, field, prefix = kind.key + ':', chosen]() mutable {
                             simulator.quirks().set(prefix + std::exchange(chosen, field->value()).toString(), false);
                             simulator.quirks().set(prefix + chosen.toString());
                         });
    }
    return form;
}

QLayout *faultForm(SimulatedLine &line, Banner &banner)
{
    const auto setRate = [&line](Fault fault, double rate) {
        Faults faults = line.faults();
        faults.rates[fault] = rate;
        line.setFaults(faults);
    };
    auto *form = new QFormLayout;
    const QList<FaultKind> kinds = faultKinds();
    for (const FaultKind &kind : kinds) {
        if (kind.steady) {
            auto *box = named(new QCheckBox(kind.label), "fault_" + kind.key, kind.label);
            box->setChecked(line.faults().has(kind.fault));
            form->addRow(box);
            QObject::connect(box, &QCheckBox::toggled, &line,
                             [setRate, fault = kind.fault](bool on) { setRate(fault, on ? 1 : 0); });
            continue;
        }
        auto *field =
            new ValueField({.key = "fault_" + kind.key, .label = kind.label, .unit = "%", .minimum = 0, .maximum = 100},
                           100 * line.faults().rates.value(kind.fault));
        form->addRow(label(kind.label), field);
        QObject::connect(field, &ValueField::finished, &line, [field, setRate, &banner, fault = kind.fault] {
            if (field->number())
                setRate(fault, *field->number() / 100);
            else
                banner.showError(field->accepted().error());
        });
    }
    return form;
}

} // namespace

SimulatorTab::SimulatorTab(SimulatedLine &line, Simulator &simulator, Banner &banner)
{
    auto *plugged = named(new QCheckBox(tr("Adapter plugged in")), "plugged", tr("Adapter plugged in"));
    plugged->setChecked(line.isPlugged());
    connect(plugged, &QCheckBox::toggled, &line, &SimulatedLine::setPlugged);
    QLabel *effects = hint();
    const auto showEffects = [effects, &simulator] {
        QStringList counts;
        for (auto effect = simulator.effects().begin(); effect != simulator.effects().end(); ++effect)
            counts << effect.key() + " × " + QString::number(effect.value());
        effects->setText(tr("Carried out so far: %1").arg(counts.isEmpty() ? "—" : counts.join(", ")));
    };
    connect(&simulator, &Simulator::effectCounted, effects, showEffects);
    showEffects();
    QLabel *reference = hint(simulator.referenceText());
    auto *ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, &simulator, [reference, &simulator] {
        if (reference->isVisible())
            reference->setText(simulator.referenceText());
    });
    ticker->start(500);
    QWidget *world =
        card(tr("The simulated instrument"),
             column({reference, controlForm(simulator, banner),
                     row({plugged, button("restart", "power", tr("Restart it"), [&simulator] { simulator.restart(); }),
                          Stretch{}}),
                     effects, Stretch{}}));
    QWidget *departures = card(tr("Departures from the manual"), column({quirkForm(simulator), Stretch{}}));
    QWidget *faults = card(tr("Faults on the line"), column({faultForm(line, banner), Stretch{}}));
    fill(this, column({scrolling(boxed(row({Grow{boxed(column({world, Grow{departures}}))}, Grow{faults}})))}), 0);
}

} // namespace fb
