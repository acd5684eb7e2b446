#include "ui/thornton/thornton_panel.h"

#include "ui/common/banner.h"
#include "ui/settings/settings_form.h"
#include "ui/thornton/front_panel.h"

#include <QGridLayout>
#include <QScrollArea>

namespace fb::thornton {

QList<Tab> MeterPanel::tabs()
{
    return {{"setpoints", tr("Setpoints"), [this] { return makeSetpoints(); }},
            {"panel", tr("Front panel"), [this] { return m_frontPanel = new FrontPanel(context()); }}};
}

QList<Tab> MeterPanel::tests()
{
    return {{"meter", tr("Meter"), [this] { return makeMeterTests(); }}};
}

QWidget *MeterPanel::makeSetpointEditor(int number)
{
    using Field = std::pair<QString, QString>;
    Draft *draft = &context().draft;
    const QString prefix = QString("sp%1_").arg(number);
    QBoxLayout *own = column({heading(tr("Setpoint %1").arg(number))});
    for (const auto &[key, title] : {Field{"signal", tr("Signal")},
                                     {"type", tr("Type")},
                                     {"value", tr("Value")},
                                     {"active_on_err", tr("Acts on error")}})
        own->addWidget(new SettingRow(*draft, prefix + key, SettingRow::Form::Compact, title));
    QBoxLayout *relay =
        column({heading(" "), new SettingRow(*draft, prefix + "relay", SettingRow::Form::Compact, tr("Relay"))});
    for (const Field &field : {Field{"delay", tr("Delay")}, {"hyster", tr("Hysteresis")}, {"state", tr("Action")}}) {
        auto *setting = new SettingRow(*draft, "r1_" + field.first, SettingRow::Form::Compact, field.second);
        const auto follow = [draft, setting, prefix, key = field.first] {
            const int chosen = draft->effective().value(prefix + "relay").toInt();
            setting->setEnabled(chosen > 0);
            setting->setKey(chosen > 0 ? QString("r%1_").arg(chosen) + key : QString());
        };
        connect(draft, &Draft::changed, setting, follow);
        follow();
        relay->addWidget(setting);
    }
    own->addStretch(1);
    relay->addStretch(1);
    return card({}, row({Grow{boxed(own)}, Grow{boxed(relay)}, Stretch{}}));
}

QWidget *MeterPanel::makeSetpoints()
{
    QBoxLayout *editors = column({});
    for (int number = 1; number <= 4; ++number)
        editors->addWidget(makeSetpointEditor(number));
    editors->addWidget(hint(tr("Setpoints that share a relay share its delay, hysteresis and action.")));
    editors->addStretch(1);
    return scrolling(boxed(editors));
}

QWidget *MeterPanel::makeMeterTests()
{
    const auto simple = [this](const QString &key, const Values &arguments) {
        const Action action = *context().instrument.action(key);
        auto *result = new Banner(key + "Result", Banner::Closing::ByOwner);
        QPushButton *run = button(key, "play", tr("Run"), [this, key, arguments, result] {
            result->clear();
            context().banner.report(context().act(key, arguments),
                                    [result](const Outcome &outcome) { result->showNotice(noticeOf(outcome)); });
        });
        return card(action.label, column({row({run, Grow{hint(action.help)}}), result, Stretch{}}));
    };
    auto *grid = new QGridLayout;
    grid->addWidget(simple("self_test", {}), 0, 0);
    grid->addWidget(simple("echo_test", {{"count", 100}}), 0, 1);
    grid->addWidget(simple("usp_check", {}), 1, 0);

    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    return scrolling(boxed(column({grid, Stretch{}})));
}

// A meter that has gone must not keep the window open.
Task<Done> MeterPanel::prepareToLeave()
{
    return m_frontPanel ? m_frontPanel->release().always(this, [] {}) : Task<Done>(Done{});
}

} // namespace fb::thornton
