#include "protocols/sierra/flow_programme.h"

#include <cmath>

namespace fb::sierra {

ProcedureKind FlowProgramme::kind()
{
    const Setting rows{.key = "rows",
                       .label = tr("Rows"),
                       .pattern = "(?s).*",
                       .patternHelp = tr("SETPOINT:RAMP:HOLD, with spaces between the rows; times in seconds")};
    return {
        .key = "programme",
        .title = tr("Programme"),
        .help = tr("Steps and ramps of the setpoint. The last one stays on."),
        .guarded = true,
        .inputs = {{rows, "20%:0:10 50%:15:10 0:10:0"},
                   {{.key = "repeat", .label = tr("Number of runs"), .minimum = 1, .maximum = 1000, .decimals = 0}, 1},
                   {{.key = "name",
                     .label = tr("Name"),
                     .pattern = R"(\P{Cc}{0,60})",
                     .patternHelp = tr("up to 60 characters")}}},
        .make = [](Instrument &instrument, const Values &inputs) { return new FlowProgramme(instrument, inputs); }};
}

FlowProgramme::FlowProgramme(Instrument &instrument, const Values &inputs)
    : FlowProcedure({"programme", tr("Programme"), "programme", false}, instrument),
      m_rows(inputs.value("rows").toString()), m_runs(inputs.value("repeat").toInt())
{
    if (const QString name = inputs.value("name").toString(); !name.isEmpty())
        setTitle(tr("Programme “%1”").arg(name));
}

Task<Done> FlowProgramme::perform()
{
    const Result<QList<Segment>> segments = parseSegments(m_rows, setpoint(), m_runs);
    if (!segments)
        return fail(segments.error());
    m_segments = *segments;
    return readInitialSetpoint()
        .then(this, &FlowProgramme::askToRun)
        .then(this, [this] { return repeat(this, &FlowProgramme::tick); })
        .then(this, [this] { return repeat(this, &FlowProgramme::awaitLastFlow); })
        .then(this, [this] {
            const QString astray = result().rows.isEmpty() ? QString() : result().rows.first().remark + ' ';
            setSummary(astray +
                       tr("The programme has finished. The setpoint stays at %1.").arg(setpoint().display(m_sent)));
            addToSummary(m_total.text());
            setFigure("total", m_total.total());
        });
}

Task<Done> FlowProgramme::cleanUp(const Result<Done> &performed)
{
    return performed && m_sent > 0 ? Task<Done>(Done{}) : FlowProcedure::cleanUp(performed);
}

// A last setpoint of zero is checked by the stop that follows.
Task<bool> FlowProgramme::awaitLastFlow()
{
    if (m_sent < controlFloor * setpoint().maximum)
        return false;
    return wait(200ms)
        .then(this, [this] { return instrument().monitor().read(); })
        .then(this, [this](const Reading &reading) {
            const double flow = *reading.value("flow");
            if (std::abs(flow - *m_sent) <= followBand * setpoint().maximum)
                return false;
            if (clock().now() - m_lastTick < followTime)
                return true;
            noteAstray(flow, *m_sent);
            return false;
        });
}

void FlowProgramme::plotReading(const Reading &reading)
{
    using Style = TestPlot::Trace::Style;
    constexpr double mostPoints = 1500;
    TestPlot plot = result().plot;
    if (plot.isEmpty()) {
        plot = {.xTitle = tr("Time (s)"),
                .yTitle = Column{.label = tr("Flow"), .unit = setpoint().unit}.title(),
                .traces = {{tr("Flow"), Style::Line}, {tr("Setpoint"), Style::Dashed}}};
        m_plotStep = lengthOf(m_segments) / mostPoints;
    } else if (elapsedSeconds() <= plot.traces.constFirst().points.last().x() + m_plotStep) {
        return;
    }
    plot.traces.first().points << QPointF(elapsedSeconds(), reading.value("flow").value_or(std::nan("")));
    plot.traces.last().points << QPointF(elapsedSeconds(), reading.value("setpoint").value_or(std::nan("")));
    setPlot(plot);
}

void FlowProgramme::noteReading(const Reading &reading)
{
    if (m_sent) {
        m_total.add(clock().now(), reading, 2 * instrument().monitor().interval() + 3s);
        plotReading(reading);
    }
    if (m_sent && reading.value("setpoint") == m_sent && findByKey(reading.conditions, "not_following"))
        noteAstray(*reading.value("flow"), *m_sent);
}

void FlowProgramme::noteAstray(double flow, double due)
{
    if (result().rows.isEmpty())
        addRow({.check = "flow",
                .label = tr("Flow"),
                .unit = setpoint().unit,
                .decimals = setpoint().decimals,
                .reading = flow,
                .reference = due,
                .verdict = Judgement::Fail,
                .remark = tr("The flow does not follow the setpoint.")});
}

Task<Done> FlowProgramme::readInitialSetpoint()
{
    connect(&instrument().monitor(), &Monitor::reading, this, &FlowProgramme::noteReading);
    return instrument().readSettings({"setpoint"}).then(this, [this](const Values &values) {
        m_initial = values.value("setpoint").number().value_or(0);
        return instrument().settings().checkNoGap({"setpoint"});
    });
}

Task<Done> FlowProgramme::askToRun()
{
    const double highest =
        std::max(setpointAt(m_segments, m_initial, 0), std::ranges::max(m_segments, {}, &Segment::setpoint).setpoint);
    return getConsent(tr("Gas flows at up to %1 for %2, and then stays at %3.")
                          .arg(setpoint().display(highest), formatSpan(qint64(lengthOf(m_segments))),
                               setpoint().display(m_segments.last().setpoint)))
        .then(this, [this] { m_lastTick = clock().now(); });
}

Task<bool> FlowProgramme::tick()
{
    const auto goOn = [] { return true; };
    const Duration passed = clock().now() - std::exchange(m_lastTick, clock().now());
    if (isPaused())
        return wait(100ms).then(this, goOn);
    // After a stall the programme goes on from where it was, rather than leaping over rows.
    m_elapsed += std::min<Duration>(passed, 900ms);
    const double length = lengthOf(m_segments);
    progress()->report(int(elapsedSeconds()), int(length),
                       tr("Programme: %1 of %2").arg(formatSpan(qint64(elapsedSeconds())), formatSpan(qint64(length))));
    emit changed();

    const double due = roundTo(setpointAt(m_segments, m_initial, elapsedSeconds()), setpoint().decimals);
    if (due == m_sent)
        return elapsedSeconds() >= length ? Task<bool>(false) : wait(100ms).then(this, goOn);
    m_sent = due;
    // The pause leaves the line to polling for a moment.
    return setFlow(due).then(this, [this] { return wait(150ms); }).then(this, goOn);
}

} // namespace fb::sierra
