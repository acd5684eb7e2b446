#include "ui/matis/matis_panel.h"

#include "ui/common/widgets.h"
#include "ui/matis/curve_tab.h"
#include "ui/matis/fault_log_view.h"

#include <QProgressBar>

namespace fb::matis {

QWidget *BreakerPanel::makeLiveControls()
{
    QBoxLayout *controls = row({});
    for (const auto &[key, iconName] :
         {std::pair<QString, QString>{"open", "power"}, {"close", "plug-zap"}, {"reset", "rotate-ccw"}})
        controls->addWidget(button(key, iconName, context().instrument.action(key)->label + "…",
                                   [this, action = key] { context().actAndReport(action); }));
    auto *load = named(new QProgressBar, "load", tr("Load, of Ir1"));
    load->setMaximumWidth(260);
    controls->addStretch(1);
    controls->addLayout(row({label(load->accessibleName()), load}));
    const auto showLoad = [load](const Reading &reading) {
        const Sample *sample = reading.find("load");
        load->setValue(sample ? std::min(100, Value(sample->value).toInt()) : 0);
        load->setFormat(sample && sample->value ? sample->text() + " %" : "—");
    };
    connect(&context().instrument.monitor(), &Monitor::reading, load, showLoad);
    showLoad(context().instrument.monitor().latest());
    return boxed(controls);
}

QWidget *BreakerPanel::makeLogView(const QString &)
{
    return new FaultLogView(context());
}

QList<Tab> BreakerPanel::tabs()
{
    return {{"curve", tr("Trip curve"), [this] { return new CurveTab(context()); }}};
}

} // namespace fb::matis
