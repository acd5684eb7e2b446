#include "ui/page/instrument_page.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/simulation/simulated_line.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/common/theme.h"
#include "ui/console/line_tab.h"
#include "ui/logs/logs_tab.h"
#include "ui/page/live_tab.h"
#include "ui/page/simulator_tab.h"
#include "ui/procedures/procedure_view.h"
#include "ui/settings/settings_form.h"
#include "ui/settings/settings_tab.h"

#include <QApplication>
#include <QCheckBox>
#include <QMenu>

namespace fb {

InstrumentPage::InstrumentPage(Instrument &instrument, Host &host, const TypeLook &look)
    : m_icon(look.icon), m_draft(instrument), m_banner(new Banner("banner")),
      m_stateBanner(new Banner("stateBanner", Banner::Closing::ByOwner)), m_context{instrument, m_draft, host,
                                                                                    *m_banner},
      m_panel(look.makePanel(m_context)), m_details(named(new ElidedLabel, "details", tr("Details"))),
      m_simulated(heading(tr("SIMULATED"), 0.9)), m_age(label()), m_alarm(new Banner("alarmBanner"))
{
    Monitor *monitor = &instrument.monitor();
    m_tabs = new LazyTabs("tabs", makeTabs());
    fill(this,
         column({makeHeader(), m_stateBanner, m_alarm, m_banner, Grow{m_tabs}, new ApplyBar(m_draft, *m_banner)}));
    connect(monitor, &Monitor::reading, this, [this](const Reading &reading) {
        m_trend.append(reading);
        emit summaryChanged();
    });
    connect(monitor, &Monitor::stateChanged, this, &InstrumentPage::showState);
    connect(monitor, &Monitor::errorChanged, this, &InstrumentPage::showState);
    connect(&instrument.link(), &Link::pollingPausedChanged, this, &InstrumentPage::showState);
    connect(&instrument, &Instrument::noticed, this, &InstrumentPage::onNotice);
    connect(&instrument, &Instrument::changeAdvanced, m_banner, &Banner::clearOutdated);
    connect(&instrument, &Instrument::downloaded, this,
            [this](const QString &key, const Table &table) { m_downloaded[key] = table; });
    connect(&instrument.settings(), &SettingStore::changed, this, [this, &instrument] {
        m_trend.setThresholds(instrument.driver().thresholds(instrument.settings().values()));
    });
    connect(&m_ticker, &QTimer::timeout, this, &InstrumentPage::showDetails);
    showState();
}

// The tabs refer to the members, which would otherwise go first.
InstrumentPage::~InstrumentPage()
{
    delete m_tabs;
}

QLayout *InstrumentPage::makeHeader()
{
    auto *readOnly = named(new QCheckBox(tr("Read-only")), "readOnly", tr("Read-only"));
    readOnly->setToolTip(plainTip(tr("Block every write.")));
    readOnly->setChecked(instrument().connection().readOnly);
    connect(readOnly, &QCheckBox::toggled, this, [this](bool on) {
        instrument().setReadOnly(on);
        emit summaryChanged();
    });
    QPushButton *actions = button("actions", {}, tr("Actions"));
    auto *menu = new QMenu(actions);
    menu->setToolTipsVisible(true);
    actions->setMenu(menu);
    const QList<Action> all = instrument().type().actions();
    for (const Action &action : all) {
        const auto run = [this, key = action.key] { m_context.actAndReport(key); };
        if (action.inMenu) {
            QAction *item = menu->addAction(
                action.label + (action.guard.isEmpty() && action.parameters.isEmpty() ? "" : "…"), this, run);
            item->setObjectName(action.key);
            item->setToolTip(plainTip(action.help));
        }
    }
    if (menu->isEmpty())
        actions->hide();
    m_details->setForegroundRole(QPalette::PlaceholderText);
    m_age->setForegroundRole(QPalette::PlaceholderText);
    m_simulated->setForegroundRole(QPalette::Link);
    QBoxLayout *header = column({row({heading(instrument().name(), 1.45), m_simulated, Stretch{}, readOnly, actions}),
                                 row({Grow{m_details}, m_age})});
    header->setSpacing(1);
    return header;
}

QList<Tab> InstrumentPage::makeTabs()
{
    QList<Tab> tabs;
    if (instrument().settings().table().isEmpty()) {
        tabs << Tab{"about", tr("Live"), [this] {
                        return boxed(
                            column({hint(instrument().type().wiring + ' ' + tr("Use the console below.")), Stretch{}}));
                    }};
    } else {
        tabs << Tab{"live", tr("Live"), [this] { return new LiveTab(m_context, m_trend, m_panel->makeLiveControls()); }}
             << Tab{"settings", tr("Settings"), [this] { return new SettingsTab(m_draft, *m_banner); }};
        tabs << m_panel->tabs()
             << Tab{"logs", tr("Logs"), [this] { return makeLogsTab(m_context, *m_panel, m_downloaded); }};
        if (!makeTests().isEmpty())
            tabs << Tab{"tests", tr("Tests"), [this] { return new LazyTabs("testTabs", makeTests()); }};
        tabs << Tab{"line", tr("Line"), [this] { return new LineTab(instrument(), *m_banner); }};
    }
    SimulatedLine *line = m_context.host.simulatedLine(instrument());
    for (size_t index = 0; line && index < line->simulators().size(); ++index) {
        Simulator *simulator = line->simulators().at(index).get();
        if (simulator->address() == instrument().connection().address)
            tabs << Tab{"simulator", tr("Simulator"),
                        [this, line, simulator] { return new SimulatorTab(*line, *simulator, *m_banner); }};
    }
    return tabs;
}

QList<Tab> InstrumentPage::makeTests()
{
    QList<Tab> tests = m_panel->tests();
    const QList<ProcedureKind> kinds = proceduresOf(instrument().type());
    for (const ProcedureKind &kind : kinds) {
        if (!m_panel->ownProcedures().contains(kind.key))
            tests << Tab{kind.key, kind.title, [this, kind] { return new ProcedureView(m_context, kind); }};
    }
    return tests;
}

void InstrumentPage::runProcedure(const QString &key)
{
    m_tabs->showTab("tests");
    auto *tests = m_tabs->findChild<LazyTabs *>("testTabs");
    if (!tests)
        return;
    tests->showTab(key);
    if (auto *view = tests->currentWidget()->findChild<ProcedureView *>())
        view->start();
}

void InstrumentPage::hideWhatIsNotOffered()
{
    const auto isNotOffered = [this](const QString &key) {
        return instrument().driver().whyNotOffered(key).has_value();
    };
    m_tabs->hideTabsIf(isNotOffered);
    if (auto *tests = m_tabs->findChild<LazyTabs *>("testTabs"))
        tests->hideTabsIf(isNotOffered);
    const QList<QAction *> items = findChild<QPushButton *>("actions")->menu()->actions();
    for (QAction *item : items)
        item->setVisible(!isNotOffered(item->objectName()));
}

void InstrumentPage::showSetting(const QString &key)
{
    m_tabs->showTab("settings");
    m_tabs->findChild<SettingsTab *>()->search(key);
}

void InstrumentPage::showEvent(QShowEvent *)
{
    showDetails();
    m_ticker.start(1000);
}

void InstrumentPage::hideEvent(QHideEvent *)
{
    m_ticker.stop();
}

void InstrumentPage::showDetails()
{
    hideWhatIsNotOffered();
    const Monitor &monitor = instrument().monitor();
    const Identity identity = monitor.identity().value_or(Identity());
    QStringList parts{identity.model,
                      identity.serial.isEmpty() ? QString() : tr("serial number %1").arg(identity.serial),
                      identity.firmware.isEmpty() ? QString() : tr("firmware %1").arg(identity.firmware),
                      instrument().connection().summary()};
    for (const Notice &condition : monitor.latest().conditions) {
        if (condition.severity == Severity::Info)
            parts << condition.text;
    }
    parts.removeAll(QString());
    m_details->showText(parts.join(" · "));
    parts.clear();
    if (const auto drift = monitor.clockDrift())
        parts << (std::abs(*drift) <= 2
                      ? tr("clock on time")
                      : (*drift > 0 ? tr("clock %1 ahead") : tr("clock %1 behind")).arg(formatSpan(*drift)));
    if (const auto age = monitor.age(); age && !monitor.latest().samples.isEmpty())
        parts << (*age < 2s ? tr("data is current") : tr("data is %1 old").arg(formatSpan(*age / 1s)));
    m_age->setText(parts.join(" · "));
    m_simulated->setHidden(!instrument().isSimulated());
}

void InstrumentPage::showState()
{
    Monitor &monitor = instrument().monitor();
    if (const std::optional<Error> &error = monitor.error()) {
        m_stateBanner->showNotice({Severity::Fault, {}, error->message, error->advice});
        if (error->kind == ErrorKind::WrongInstrument && monitor.identity())
            m_stateBanner->offer(tr("Accept this instrument"), [this] { emit replacementAccepted(); });
        else if (!instrument().connection().isSimulated())
            m_stateBanner->offer(tr("Edit the connection…"), [this] { emit editRequested(); });
    } else if (instrument().link().isPollingPaused()) {
        m_stateBanner->showNotice({Severity::Warning, {}, tr("Polling is paused")});
        m_stateBanner->offer(tr("Resume"), [this] { instrument().link().setPollingPaused(false); });
    } else if (monitor.state() == Monitor::State::Connecting) {
        m_stateBanner->showNotice({Severity::Info, {}, tr("Connecting…")});
    } else {
        m_stateBanner->clear();
    }
    showDetails();
    emit summaryChanged();
}

// A fault that is no lasting condition, such as a trip, stays up until someone has seen it.
void InstrumentPage::onNotice(const Notice &notice)
{
    if (!notice.announce)
        return;
    m_alarm->showNotice(notice);
    QApplication::alert(window());
    emit summaryChanged();
}

Page::Summary InstrumentPage::summary() const
{
    const Monitor &monitor = instrument().monitor();
    Summary summary{m_icon, instrument().name(), instrument().isSimulated() ? tr("Simulated") : tr("Connected"),
                    Severity::Good};
    const auto worsen = [&summary](Severity severity, const QString &text) {
        if (severity > *summary.severity) {
            summary.severity = severity;
            summary.state = text;
        }
    };
    if (monitor.state() == Monitor::State::Connecting)
        return {summary.icon, summary.title, tr("Connecting…"), Severity::Info};
    if (monitor.error())
        worsen(Severity::Fault, instrument().isOnline() ? tr("No valid reply") : tr("Not connected"));
    if (!m_alarm->isHidden())
        worsen(Severity::Fault, tr("New fault"));
    for (const Notice &condition : monitor.latest().conditions)
        worsen(condition.severity, condition.text);
    if (instrument().link().isPollingPaused())
        worsen(Severity::Warning, tr("Polling is paused"));
    const QList<Sample> &samples = monitor.latest().samples;
    if (!samples.isEmpty())
        summary.headline = withUnit(samples.first().text(), samples.first().channel.unit);
    return summary;
}

QString InstrumentPage::helpTopic() const
{
    const QMap<QString, QString> general{{"logs", "reading-logs"},
                                         {"line", "troubleshooting"},
                                         {"about", "troubleshooting"},
                                         {"simulator", "simulators"}};
    return general.value(m_tabs->currentKey(), instrument().type().manual);
}

Task<Done> InstrumentPage::prepareToClose()
{
    return m_leaveTaking.run().always(this, [this](const Result<Done> &left) {
        if (!left)
            m_banner->showError(left.error());
        return left;
    });
}

} // namespace fb
