#include "protocols/sierra/step_test.h"

#include <QRegularExpression>

namespace fb::sierra {

ProcedureKind StepTest::kind()
{
    const StepLimits usual;
    const auto limit = [](const QString &key, const QString &label, const QString &unit, double value) {
        return ProcedureInput{{.key = key, .label = label, .unit = unit, .minimum = 0.01, .maximum = 600}, value};
    };
    const Setting points{.key = "points",
                         .label = tr("Setpoints"),
                         .unit = "% FS",
                         .pattern = R"((100|\d\d?)([ ,]+(100|\d\d?))*)",
                         .patternHelp = tr("whole percentages, with spaces or commas between")};
    return {.key = "step",
            .title = tr("Step test"),
            .help =
                tr("Settling time, overshoot and steady error at several setpoints. It ends with the flow stopped."),
            .guarded = true,
            .inputs = {{points, "25 50 100 25"},
                       limit("dwell", tr("Time at each"), "s", 4),
                       limit("band", tr("Settled within"), "% FS", usual.band),
                       limit("settling", tr("Settling time"), "s", usual.settlingSeconds),
                       limit("overshoot", tr("Overshoot"), "%", usual.overshoot),
                       limit("steady", tr("Steady error"), "% FS", usual.steadyError)},
            .make = [](Instrument &instrument, const Values &inputs) { return new StepTest(instrument, inputs); }};
}

StepTest::StepTest(Instrument &instrument, const Values &inputs)
    : FlowProcedure({"step", tr("Step test"), "step_test"}, instrument),
      m_dwellSeconds(*inputs.value("dwell").number()), m_limits{*inputs.value("band").number(),
                                                                *inputs.value("settling").number(),
                                                                *inputs.value("overshoot").number(),
                                                                *inputs.value("steady").number()}
{
    static const QRegularExpression separator("[ ,]+");
    const QStringList percents = inputs.value("points").toString().split(separator);
    for (const QString &percent : percents)
        m_percents << percent.toInt();
}

double StepTest::flowAt(int percent) const
{
    return roundTo(setpoint().maximum * percent / 100, setpoint().decimals);
}

Task<Done> StepTest::perform()
{
    if (std::ranges::any_of(m_percents, [](int percent) { return percent > 0 && percent < 100 * controlFloor; }))
        return fail(ErrorKind::InvalidValue, tr("The valve stays shut under 5 % of full scale."));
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
    addRow(row);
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
