#include "protocols/sierra/step_test.h"

namespace fb::sierra {

ProcedureKind StepTest::kind()
{
    const StepLimits usual;
    const QString maker = tr("Sierra's instruction manual");
    const QString own = ProcedureInput::ownChoice();
    return {.key = "step",
            .title = tr("Step test"),
            .help =
                tr("Settling time, overshoot and steady error at several setpoints. It ends with the flow stopped."),
            .guarded = true,
            .inputs = {{percentsInput(), "25 50 100 25"},
                       {{.key = "dwell", .label = tr("Time at each"), .unit = "s", .minimum = 0.01, .maximum = 600}, 4},
                       ProcedureInput::limit("band", tr("Settled within"), "% FS", usual.band, maker),
                       ProcedureInput::limit("settling", tr("Settling time"), "s", usual.settlingSeconds, maker),
                       ProcedureInput::limit("overshoot", tr("Overshoot"), "%", usual.overshoot, own),
                       ProcedureInput::limit("steady", tr("Steady error"), "% FS", usual.steadyError, own)},
            .make = [](Instrument &instrument, const Values &inputs) { return new StepTest(instrument, inputs); }};
}

StepTest::StepTest(Instrument &instrument, const Values &inputs)
    : FlowProcedure({"step", tr("Step test"), "step_test"}, instrument), m_points(inputs.value("points")),
      m_dwellSeconds(*inputs.value("dwell").number()), m_limits{*inputs.value("band").number(),
                                                                *inputs.value("settling").number(),
                                                                *inputs.value("overshoot").number(),
                                                                *inputs.value("steady").number()}
{
}

Task<Done> StepTest::perform()
{
    const Result<QList<int>> percents = percentsIn(m_points);
    if (!percents)
        return fail(percents.error());
    m_percents = *percents;
    const QString consequence = tr("Gas flows at up to %1. The flow is stopped at the end.")
                                    .arg(setpoint().display(flowAt(std::ranges::max(m_percents))));
    return instrument()
        .prepare({{"setpoint", 0}}) // it fails on a meter
        .then(this, [this, consequence] { return getConsent(consequence); })
        .then(this, &StepTest::readStartingFlow)
        .then(this, [this] { return forEach(this, m_percents, &StepTest::step); })
        .then(this, &StepTest::sumUp);
}

Task<Done> StepTest::readStartingFlow()
{
    connect(&instrument(), &Instrument::changeAdvanced, this, &StepTest::noteWrite);
    return instrument().monitor().read().then(this,
                                              [this](const Reading &reading) { m_level = *reading.value("flow"); });
}

void StepTest::noteWrite(const Change &change)
{
    if (change.status != ChangeStatus::Sending)
        return;
    m_steppedAt = clock().now();
    if (change.to != std::exchange(m_ownStep, {}))
        endEarly({ErrorKind::Rejected, tr("Something else was written during the step test, so the test was ended.")});
}

Task<Done> StepTest::step(int percent)
{
    progress()->report(int(result().rows.size()), int(m_percents.size()),
                       tr("Step to %1").arg(setpoint().display(flowAt(percent))));
    m_samples.clear();
    m_ownStep = flowAt(percent);
    return setFlow(flowAt(percent))
        .then(this, [this] { return repeat(this, &StepTest::sample); })
        .then(this, [this, percent] { judgeStep(percent); });
}

Task<bool> StepTest::sample()
{
    if (const auto allowed = mayGoOn(); !allowed)
        return fail(allowed.error());
    // At polling's own priority, so that the chart and the other controllers on the bus stay alive.
    return instrument().monitor().read(Priority::Poll).then(this, [this](const Reading &reading) {
        const double seconds = toSeconds(clock().now() - m_steppedAt);
        if (m_samples.isEmpty())
            m_latestFirstSample = std::max(m_latestFirstSample, seconds);
        else
            m_widestGap = std::max(m_widestGap, seconds - m_samples.last().seconds);
        m_samples << FlowSample{seconds, *reading.value("flow")};
        return seconds < m_dwellSeconds;
    });
}

void StepTest::judgeStep(int percent)
{
    const Setting flow = setpoint();
    const double to = flowAt(percent);
    const StepResponse response = analyseStep(m_samples, std::exchange(m_level, to), to, flow.maximum, m_limits);
    CheckRow row{.check = QString::number(percent),
                 .label = tr("Step to %1").arg(QString("%1 %").arg(percent)),
                 .unit = flow.unit,
                 .decimals = flow.decimals,
                 .reading = roundTo(to + response.steadyError * flow.maximum / 100, flow.decimals + 1),
                 .reference = to,
                 .verdict = passIf(response.passed),
                 .details = {{"settling_time", response.settlingSeconds},
                             {"overshoot", response.overshoot},
                             {"steady_error", response.steadyError}}};
    const QString overshoot = formatNumber(response.overshoot, 1);
    row.remark =
        response.settlingSeconds
            ? tr("Settled after %1 s, overshoot %2 %").arg(formatNumber(*response.settlingSeconds, 2), overshoot)
            : tr("Not settled, overshoot %1 %").arg(overshoot);
    // A failure needs a sample from after the time allowed that was still outside the band.
    const bool watchedTooBriefly = m_samples.last().seconds < m_limits.settlingSeconds;
    const bool firstSampleTooLate = response.settlingSeconds == m_samples.first().seconds &&
                                    response.settlingSeconds > m_limits.settlingSeconds &&
                                    std::abs(response.steadyError) <= m_limits.steadyError;
    if (!response.passed && response.overshoot <= m_limits.overshoot && (watchedTooBriefly || firstSampleTooLate)) {
        row.verdict = Judgement::None;
        row.remark += ". " + tr("The samples do not cover the time that is allowed for settling.");
    }
    plotStep(to);
    addRow(row);
}

void StepTest::plotStep(double to)
{
    using Style = TestPlot::Trace::Style;
    constexpr qsizetype mostPoints = 200;
    TestPlot plot = result().plot;
    if (!m_firstStepAt) {
        m_firstStepAt = m_steppedAt;
        plot = {.xTitle = tr("Time (s)"),
                .yTitle = Column{.label = tr("Flow"), .unit = setpoint().unit}.title(),
                .traces = {{tr("Flow"), Style::Line}, {tr("Setpoint"), Style::Dashed}}};
    }
    const double start = toSeconds(m_steppedAt - *m_firstStepAt);
    const double end = start + m_samples.last().seconds;
    const double band = m_limits.band / 100 * setpoint().maximum;
    // Of each group of samples, the one farthest from the setpoint, so that no overshoot is lost.
    const qsizetype group = m_samples.size() / mostPoints + 1;
    for (qsizetype first = 0; first < m_samples.size(); first += group) {
        const FlowSample farthest = std::ranges::max(m_samples.mid(first, group), {},
                                                     [to](const FlowSample &each) { return std::abs(each.flow - to); });
        plot.traces.first().points << QPointF(start + farthest.seconds, farthest.flow);
    }
    plot.traces.last().points << QPointF(start, to) << QPointF(end, to);
    plot.bands << TestPlot::Band{std::min(end, start + m_limits.settlingSeconds), end, to - band, to + band};
    setPlot(plot);
}

void StepTest::sumUp()
{
    setSummary(tr("Limits: within ±%1 % of full scale after %2 s, overshoot %3 %, steady error %4 % of full "
                  "scale. Samples were at most %5 ms apart; the first came up to %6 ms after each step.")
                   .arg(formatNumber(m_limits.band), formatNumber(m_limits.settlingSeconds),
                        formatNumber(m_limits.overshoot), formatNumber(m_limits.steadyError),
                        formatNumber(1000 * m_widestGap, 0), formatNumber(1000 * m_latestFirstSample, 0)));
    conclude();
}

} // namespace fb::sierra
