#include "ui/page/instrument_page.h"

#include "protocols/core/text.h"
#include "protocols/diagnosis/line_doctor.h"
#include "protocols/link/link.h"
#include "protocols/simulation/simulated_line.h"
#include "ui/checkup/check_up_tab.h"
#include "ui/checkup/finding_strip.h"
#include "ui/checkup/history_tab.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/common/theme.h"
#include "ui/console/line_tab.h"
#include "ui/console/modem_lines.h"
#include "ui/console/traffic_tab.h"
#include "ui/logs/logs_tab.h"
#include "ui/page/live_tab.h"
#include "ui/page/simulator_tab.h"
#include "ui/procedures/procedure_view.h"
#include "ui/settings/settings_form.h"
#include "ui/settings/settings_tab.h"
#include "ui/support/sequence_tab.h"
#include "ui/support/trigger_tab.h"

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
    auto *strip = new FindingStrip(m_context, m_findings);
    connect(strip, &FindingStrip::allWanted, this, [this] { m_tabs->showTab("check"); });
    fill(this, column({makeHeader(), strip, m_stateBanner, m_alarm, m_banner, Grow{m_tabs},
                       new ApplyBar(m_draft, *m_banner)}));
    strip->setHidden(!instrument.type().assess);
    connect(monitor, &Monitor::reading, this, [this](const Reading &reading) { m_trend.append(reading); });
    connect(&instrument.checkUp(), &CheckUp::updated, this, &Page::summaryChanged);
    connect(&m_findings, &UnitFindings::placeWanted, this, &InstrumentPage::showPlace);
    connect(&instrument, &Instrument::renamed, this, &InstrumentPage::showState);
    connect(&instrument, &Instrument::occupantChanged, this, &Page::summaryChanged);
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
    const bool listens = instrument().connection().listenOnly;
    QLabel *listening = named(heading(tr("LISTENING ONLY"), 0.9), "listening", tr("Listen only"));
    listening->setForegroundRole(QPalette::Link);
    listening->setToolTip(plainTip(tr("Nothing is sent. Values come from another master's traffic.")));
    (listens ? static_cast<QWidget *>(readOnly) : listening)->hide();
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
    if (menu->isEmpty() || listens)
        actions->hide();
    m_details->setForegroundRole(QPalette::PlaceholderText);
    m_age->setForegroundRole(QPalette::PlaceholderText);
    m_simulated->setForegroundRole(QPalette::Link);
    m_rename = button("rename", "pencil", tr("Tag and name") + "…", [this] { m_findings.rename(); });
    QBoxLayout *header = column({row({m_title, m_rename, m_simulated, Stretch{}, listening, readOnly, actions}),
                                 row({Grow{m_details}, m_age})});
    header->setSpacing(1);
    return header;
}

QList<Tab> InstrumentPage::makeTabs()
{
    QList<Tab> tabs;
    const bool listens = instrument().connection().listenOnly;
    const Tab lineTab{"line", tr("Line"), [this, listens]() -> QWidget * {
                          if (listens)
                              return new TrafficTab(instrument(), m_context.host, *m_banner);
                          return new LineTab(instrument(), *m_banner);
                      }};
    if (instrument().settings().table().isEmpty() && listens) {
        tabs << lineTab << Tab{"logs", tr("Logs"), [this] { return makeLogsTab(m_context, *m_panel, m_downloaded); }};
    } else if (instrument().settings().table().isEmpty()) {
        tabs << Tab{"about", tr("Live"), [this] { return makeBareTab(); }};
    } else {
        tabs << Tab{"live", tr("Live"),
                    [this, listens] {
                        return new LiveTab(m_context, m_trend, listens ? nullptr : m_panel->makeLiveControls());
                    }}
             << Tab{"settings", tr("Settings"), [this] { return new SettingsTab(m_draft, *m_banner); }};
        tabs << m_panel->tabs()
             << Tab{"logs", tr("Logs"), [this] { return makeLogsTab(m_context, *m_panel, m_downloaded); }};
        if (!listens && !makeTests().isEmpty())
            tabs << Tab{"tests", tr("Tests"), [this] { return new LazyTabs("testTabs", makeTests()); }};
        tabs << lineTab << Tab{"check", tr("Check-up"), [this] { return new CheckUpTab(m_context, m_findings); }}
             << Tab{"history", tr("History"), [this] { return new HistoryTab(m_context, m_findings); }};
    }
    if (!listens)
        tabs << Tab{"sequences", tr("Sequences"), [this] { return new SequenceTab(instrument(), m_context.host); }};
    tabs << Tab{"triggers", tr("Triggers"), [this] { return new TriggerTab(instrument(), m_context.host); }};
    SimulatedLine *line = m_context.host.simulatedLine(instrument());
    if (Simulator *simulator = m_context.simulator())
        tabs << Tab{"simulator", tr("Simulator"),
                    [this, line, simulator] { return new SimulatorTab(*line, *simulator, *m_banner); }};
    return tabs;
}

QWidget *InstrumentPage::makeBareTab()
{
    QPushButton *console = button("showConsole", "terminal", tr("Go to the console"), [this] { emit consoleWanted(); });
    return boxed(
        column({hint(instrument().type().wiring), row({console, Stretch{}}),
                instrument().connection().setsLine() ? new ModemLines(instrument(), *m_banner) : nullptr, Stretch{}}));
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

// A procedure that the panel shows itself has a tab of its key.
QWidget *InstrumentPage::showProcedure(const QString &key)
{
    m_tabs->showTab(m_panel->ownProcedures().contains(key) ? key : "tests");
    if (auto *tests = m_tabs->currentWidget()->findChild<LazyTabs *>("testTabs")) {
        tests->showTab(key);
        return tests->currentWidget();
    }
    return m_tabs->currentWidget();
}

void InstrumentPage::runProcedure(const QString &key)
{
    if (auto *view = showProcedure(key)->findChild<ProcedureView *>())
        view->start();
}

void InstrumentPage::showPlace(const Remedy &remedy)
{
    emit selectionWanted();
    if (remedy.kind == Remedy::Kind::Setting) {
        showSetting(remedy.key);
    } else if (remedy.kind == Remedy::Kind::Procedure) {
        showProcedure(remedy.key);
    } else {
        m_tabs->showTab("logs");
        m_tabs->findChild<LazyTabs *>("logTabs")->showTab(remedy.key);
        if (auto *download = m_tabs->findChild<QPushButton *>("download_" + remedy.key))
            download->click();
    }
}

QList<Finding> InstrumentPage::unfinishedWork() const
{
    QList<Finding> open;
    QStringList edits;
    for (const Setting &setting : m_draft.table()) {
        if (m_draft.staged().contains(setting.key))
            edits << setting.label + ' ' + setting.display(m_draft.staged().value(setting.key));
    }
    if (!edits.isEmpty())
        open << Finding{Severity::Warning,
                        "staged_edits",
                        tr("Staged, but not written: %1.").arg(edits.join(", ")),
                        tr("They are lost when Fieldbench ends."),
                        {Remedy::Kind::Setting, {}, tr("Review and apply…")},
                        edits.join(',')};
    if (const auto *sequences = m_tabs->findChild<SequenceTab *>(); sequences && sequences->hasUnsavedSteps())
        open << Finding{Severity::Warning, "sequence_not_saved",
                        tr("The steps on the Sequences tab are not saved under a name."),
                        tr("They are lost when Fieldbench ends.")};
    const QList<ProcedureView *> views = m_tabs->findChildren<ProcedureView *>();
    for (const ProcedureView *view : views) {
        if (const std::optional<Finding> work = view->unfinishedWork())
            open << *work;
    }
    if (const Procedure *running = Procedure::runningOn(instrument()); running && !findByKey(open, "test_not_recorded"))
        open << Finding{
            Severity::Warning, "test_not_recorded",
            ProcedureView::tr("“%1” is still running, and is not in the record yet.").arg(running->result().title)};
    return open;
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

void InstrumentPage::showSequence(const QString &name, const QString &text)
{
    m_tabs->showTab("sequences");
    if (auto *tab = m_tabs->findChild<SequenceTab *>())
        tab->load(name, text);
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
    parts << telnetNotice(instrument().link()).value_or(Notice()).text;
    parts.removeAll(QString());
    m_details->showText(parts.join(" · "));
    parts.clear();
    if (const qsizetype triggers = TriggerWatch::of(instrument()).armed().size())
        parts << tr("triggers armed: %1").arg(triggers);
    if (monitor.clockError())
        parts << tr("clock: %1").arg(monitor.clockError()->text());
    if (const auto age = monitor.age(); age && !monitor.latest().samples.isEmpty())
        parts << (*age < 2s ? tr("data is current") : tr("data is %1 old").arg(formatSpan(*age / 1s)));
    m_age->setText(parts.join(" · "));
    m_simulated->setHidden(!instrument().isSimulated());
    m_title->setText(instrument().name());
    const bool needsTag =
        monitor.identity() && instrument().type().assess && instrument().checkUp().key().text().isEmpty();
    m_rename->setText(needsTag ? tr("No serial number: give it a tag…") : QString());
    m_rename->setToolTip(tr("Tag and name"));
    m_rename->setFlat(!needsTag);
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
        m_stateBanner->showNotice(
            {Severity::Info,
             {},
             instrument().connection().listenOnly ? tr("Waiting for another master to ask it…") : tr("Connecting…")});
    } else {
        m_stateBanner->clear();
    }
    showDetails();
    emit summaryChanged();
}

// A fault that is no lasting condition, such as a trip, stays up until someone has seen it.
void InstrumentPage::onNotice(const Notice &notice)
{
    if (notice.key == "foreign_write")
        m_trend.addEventMark({instrument().station().clock().utc().toMSecsSinceEpoch(), notice.text});
    if (notice.key == TriggerWatch::noticeKey)
        m_trend.addMark({instrument().station().clock().utc().toMSecsSinceEpoch(), notice.text});
    if (!notice.announce)
        return;
    m_banner->clearOutdated();
    m_alarm->showNotice(notice);
    QApplication::alert(window());
    emit summaryChanged();
}

Page::Summary InstrumentPage::summary() const
{
    const Monitor &monitor = instrument().monitor();
    Summary summary{m_icon, instrument().name(),
                    instrument().connection().listenOnly ? tr("Listening")
                    : instrument().isSimulated()         ? tr("Simulated")
                                                         : tr("Connected"),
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
        worsen(Severity::Fault, instrument().connection().listenOnly && !monitor.error()->concernsPort()
                                    ? tr("Not heard")
                                : instrument().isOnline() ? tr("No valid reply")
                                                          : tr("Not connected"));
    if (!m_alarm->isHidden())
        worsen(Severity::Fault, tr("New fault"));
    const CheckUp &checkUp = instrument().checkUp();
    for (const Finding &finding : checkUp.assessment().findings)
        worsen(finding.severity, finding.text);
    if (instrument().link().isPollingPaused())
        worsen(Severity::Warning, tr("Polling is paused"));
    if (summary.severity == Severity::Good && instrument().type().assess && !checkUp.isComplete())
        summary = {summary.icon, summary.title, tr("Checking…"), Severity::Info};
    if (const Procedure *running = Procedure::runningOn(instrument())) {
        summary.icon = "play";
        if (summary.severity < Severity::Warning)
            summary.state = tr("Running: %1").arg(running->result().title);
    }
    const QList<Sample> &samples = monitor.latest().samples;
    if (!samples.isEmpty())
        summary.headline = withUnit(samples.first().text(), samples.first().channel.unit);
    return summary;
}

QString InstrumentPage::helpTopic() const
{
    const QMap<QString, QString> general{
        {"logs", "reading-logs"},    {"check", "check-up"},        {"history", "check-up"},
        {"line", "troubleshooting"}, {"about", "troubleshooting"}, {"simulator", "simulators"},
        {"tests", "procedures"},     {"sequences", "sequences"},   {"triggers", "triggers"}};
    return general.value(m_tabs->currentKey(), instrument().type().manual);
}

Task<Done> InstrumentPage::prepareToClose()
{
    return showFailure(m_leaveTaking.run());
}

Task<Done> InstrumentPage::prepareToQuit()
{
    return showFailure(m_leaveTaking.runAfterList());
}

Task<Done> InstrumentPage::showFailure(const Task<Done> &leaving)
{
    return leaving.always(this, [this](const Result<Done> &left) {
        if (!left)
            m_banner->showError(left.error());
        return left;
    });
}

} // namespace fb
