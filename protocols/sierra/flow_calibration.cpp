#include "protocols/sierra/flow_calibration.h"

#include "protocols/sierra/sierra_settings.h"

#include <cmath>

namespace fb::sierra {
namespace {

constexpr qsizetype mostCalibrationPoints = 21;

Setting referencesInput(const QString &key, const QString &label)
{
    return {.key = key,
            .label = label,
            .pattern = R"([-+.,;\d\seE]{1,1000})",
            .patternHelp = FlowCalibration::tr("a flow for each setpoint, in the controller's unit")};
}

} // namespace

ProcedureKind FlowCalibration::kind()
{
    const QList<ProcedureInput> own{
        {percentsInput(), "25 50 100 50 25"},
        {.setting = referencesInput("references", tr("References as found")), .askedLater = true},
        {.setting = referencesInput("references_left", tr("References as left")), .askedLater = true},
        adjustInput(),
        {gasInput(), "same"},
        {conditionsInput(), "same"},
        ProcedureInput::limit("limit", tr("Largest error"), "% FS", 1.5, ProcedureInput::ownChoice())};
    return {
        .key = "flow_calibration",
        .title = tr("Calibration"),
        .help = tr("Compares several flows, up and down, with a reference meter in series. Let the controller warm up "
                   "for 15 minutes first. It ends with the flow stopped."),
        .guarded = true,
        .usesStandards = true,
        .inputs = own + timingInputs(2, 20),
        .make = [](Instrument &instrument, const Values &inputs) { return new FlowCalibration(instrument, inputs); }};
}

FlowCalibration::FlowCalibration(Instrument &instrument, const Values &inputs)
    : Calibration({"flow_calibration", tr("Flow calibration"), "flow_calibration"}, instrument, inputs),
      m_valve(instrument)
{
    connect(&instrument, &Instrument::consentLapsed, this, [this] { m_hasConsent = false; });
}

Task<Done> FlowCalibration::setUp()
{
    return instrument()
        .prepare({{"setpoint", 0}}) // it fails on a meter
        .then(this, [this] { return instrument().readSettings({"gas"}); })
        .then(this, &FlowCalibration::makePoints)
        .then(this, &FlowCalibration::askToRun);
}

Result<QList<double>> FlowCalibration::referencesIn(const QString &key) const
{
    if (!inputs().contains(key))
        return QList<double>();
    Result<QList<double>> flows = parseFlows(inputs().value(key).toString());
    if (flows && flows->size() != m_percents.size())
        return fail(ErrorKind::InvalidValue,
                    tr("There are %1 setpoints, but %2 references.").arg(m_percents.size()).arg(flows->size()));
    return flows;
}

Result<Done> FlowCalibration::makePoints(const Values &settings)
{
    const Setting flow = m_valve.setpoint();
    const Result<QList<int>> percents = percentsIn(inputs().value("points"));
    m_percents = percents.value_or(QList<int>());
    const Result<QList<double>> found = referencesIn("references");
    const Result<QList<double>> left = referencesIn("references_left");
    const Result<FlowConversion> conversion = FlowConversion::of(inputs().value("gas"), inputs().value("conditions"),
                                                                 settings.value("gas").toString(), flow.unit);
    if (!percents || !found || !left || !conversion)
        return fail(!percents ? percents.error() : !found ? found.error() : !left ? left.error() : conversion.error());
    if (m_percents.size() > mostCalibrationPoints)
        return fail(ErrorKind::InvalidValue, tr("A calibration has at most %1 points.").arg(mostCalibrationPoints));
    m_conversion = *conversion;
    setSummary(
        withUnit(tr("Full scale: %1.").arg(withUnit(flow.display(flow.maximum), settings.value("gas").toString())),
                 m_conversion.explanation));

    QList<TestPoint> list;
    QStringList labels;
    for (qsizetype index = 0; index < m_percents.size(); ++index) {
        const int percent = m_percents.at(index);
        const bool isFalling = percent < m_percents.value(index - 1);
        labels << (isFalling ? tr("%1 %, down") : tr("%1 %, up")).arg(percent);
        const qsizetype repeats = labels.count(labels.last());
        const auto at = [index](const QList<double> &flows) {
            return flows.isEmpty() ? std::nullopt : std::optional(flows.at(index));
        };
        list << TestPoint{
            .row = {.check = QString::number(percent),
                    .label = labels.last() + (repeats > 1 ? QString(" (%1)").arg(repeats) : QString()),
                    .unit = flow.unit,
                    .decimals = flow.decimals,
                    .details = {{"percent", percent}, {"direction", isFalling ? "down" : "up"}},
                    .showsPercent = true},
            .instruction = tr("Gas flows at a setpoint of %1. Enter what the reference meter reads.")
                               .arg(flow.display(m_valve.flowAt(percent))),
            .channel = "flow",
            .reference =
                {{.key = "reference", .label = tr("Reference"), .unit = flow.unit, .minimum = 0, .maximum = 1e9},
                 at(*found),
                 at(*left)},
            .limit = *inputs().value("limit").number() / 100 * flow.maximum};
    }
    setPoints(list);
    return Done{};
}

Task<Done> FlowCalibration::askToRun()
{
    const QString highest = m_valve.setpoint().display(m_valve.flowAt(std::ranges::max(m_percents)));
    const QString consequence =
        tr("Gas flows at up to %1, and once more after an adjustment. The flow is stopped at the end.").arg(highest);
    return getConsent(m_valve.wasMoved() ? tr("The controller is back, and the test can go on.") + '\n' + consequence
                                         : consequence)
        .then(this, [this] { m_hasConsent = true; });
}

Task<Done> FlowCalibration::approach(int index)
{
    setLiveText(tr("Going to %1").arg(points().at(index).row.label));
    return (m_hasConsent ? Task<Done>(Done{}) : askToRun())
        .then(this, &FlowCalibration::mayGoOn)
        .then(this, [this, index] { return m_valve.set(m_valve.flowAt(m_percents.at(index))); })
        .then(this, [this] { return wait(2s); }); // the settling time that the maker gives
}

Task<Done> FlowCalibration::rest()
{
    return m_valve.wasMoved() && mayGoOn() ? m_valve.set(0) : Task<Done>(mayGoOn());
}

void FlowCalibration::onInterrupted(const Error &reason)
{
    if (instrument().isOnline())
        endEarly(m_valve.noteInterruption(reason));
    else
        Calibration::onInterrupted(reason);
}

// Without gas, every point would pass for a failed calibration.
std::optional<Error> FlowCalibration::whyNotReached(int index, double mean) const
{
    const Setting flow = m_valve.setpoint();
    const double due = m_valve.flowAt(m_percents.at(index));
    if (std::abs(mean - due) <= std::max(0.15 * due, followBand * flow.maximum) || due == 0)
        return std::nullopt;
    return Error{ErrorKind::Rejected,
                 Text::tr("The flow is %1 at a setpoint of %2.").arg(flow.display(mean), flow.display(due)),
                 tr("Is the gas supply on, and is the unit configured for digital control?")};
}

CheckRow FlowCalibration::judgePoint(int index, std::optional<double> reading, std::optional<double> reference) const
{
    if (!reference || m_conversion.explanation.isEmpty())
        return Calibration::judgePoint(index, reading, reference);
    const Setting flow = m_valve.setpoint();
    CheckRow row =
        Calibration::judgePoint(index, reading, roundTo(*reference * m_conversion.factor, flow.decimals + 3));
    row.details["entered_reference"] = reference;
    if (row.remark.isEmpty())
        row.remark = tr("Entered: %1").arg(flow.display(*reference));
    return row;
}

std::optional<FlowFit> FlowCalibration::fit(Pass pass) const
{
    QList<FlowPoint> measured;
    for (const CheckRow &latest : checks()) {
        const CheckRow row = pass == Pass::AsFound ? latest.found() : latest;
        if (row.verdict != Judgement::None && (pass == Pass::AsFound || (latest.asFound && !latest.isOutdated)))
            measured << FlowPoint{row.details.value("percent").toInt(), row.details.value("direction") == "down",
                                  *row.reading, *row.reference};
    }
    return FlowFit::of(measured, m_valve.setpoint().maximum);
}

bool FlowCalibration::isOffZero(const FlowFit &line) const
{
    return std::abs(line.zero.value_or(0)) > zeroBand * m_valve.setpoint().maximum;
}

Result<std::optional<Adjustment>> FlowCalibration::propose(int) const
{
    const Setting flow = m_valve.setpoint();
    const std::optional<FlowFit> line = fit(Pass::AsFound);
    const std::optional<double> span = constants().value("span").number();
    if (!span)
        return fail(ErrorKind::Rejected, tr("The controller does not give its span."));
    if (!line || !largestError())
        return fail(ErrorKind::Rejected, tr("It needs a steady reading and a reference at every point that was made."));
    if (largestError() < negligible)
        return fail(ErrorKind::Rejected, tr("The errors are too small to improve on."));
    double highest = 0;
    for (const CheckRow &row : checks()) {
        highest = std::max(highest, *row.reading);
        if (*row.reading >= controlFloor * flow.maximum &&
            (*row.reference > 2 * *row.reading || *row.reference < *row.reading / 2))
            return fail(ErrorKind::Rejected,
                        Text::tr("The reference differs from the reading by more than a factor of two."),
                        Text::tr("Check its unit, its gas and its standard conditions."));
    }
    const Result<double> proposed = spanFromReference(*span, highest, highest * line->slope, flow.maximum);
    if (!proposed)
        return fail(proposed.error());
    return warningsOn(*line).map([&](const QStringList &warnings) {
        return std::optional(
            Adjustment{.settings = std::abs(line->slope - 1) < 0.001 ? Values() : Values{{"span", *proposed}},
                       .warnings = warnings});
    });
}

// What a person would be warned of stops a script, which cannot weigh it.
Result<QStringList> FlowCalibration::warningsOn(const FlowFit &line) const
{
    const double limit = points().first().limit;
    double expected = 0; // the largest error with the new span alone
    for (const CheckRow &row : checks())
        expected = std::max(expected, std::abs(*row.reading * line.slope - *row.reference));
    QStringList warnings;
    if (line.linearity > limit)
        warnings << tr("The points do not lie on a line, so no span will bring them all within the limit. "
                       "Check the references that were entered.");
    else if (expected / limit > std::max(*largestError(), 2 * negligible))
        warnings << tr("Without zeroing, the new span would make the errors larger. Zeroing needs the gas shut off.");
    if (!warnings.isEmpty() && !isAttended())
        return fail(ErrorKind::Rejected, warnings.first());
    if (isOffZero(line))
        warnings << tr("The zero is off too, which the span cannot correct.");
    if (std::abs(std::abs(std::log(line.slope)) - std::log(1.077)) < 0.01 && inputs().value("conditions") == "same")
        warnings << Text::tr("Standard and normal litres differ by 7.7 %. Look up which the reference meter shows.");
    return warnings;
}

// Only a person can shut the gas off.
Task<bool> FlowCalibration::adjustOtherwise()
{
    const std::optional<FlowFit> line = fit(Pass::AsFound);
    if (!line || !isOffZero(*line))
        return false;
    const Question question{tr("Zero"),
                            tr("By the fit, it reads %1 at no flow. To zero it, shut off the gas before and after it.")
                                .arg(m_valve.setpoint().display(roundTo(*line->zero, m_valve.setpoint().decimals))),
                            {{.key = "shut", .label = tr("The gas is shut off"), .choices = yesNo()}},
                            "flow"};
    progress()->report(0, 0, question.title);
    return ask(question).then(this, [this](const Answer &answer) -> Task<bool> {
        if (answer.values.value("shut") == "yes")
            return zero();
        addToSummary(tr("It was not zeroed. Shut off the gas, zero it, and calibrate again."));
        return false;
    });
}

Task<bool> FlowCalibration::zero()
{
    const Question reopen{tr("Zero"),
                          tr("Open the gas again, for the points as left."),
                          {{.key = "open", .label = tr("The gas is on"), .choices = yesNo().mid(0, 1)}}};
    return wait(2s)
        .then(this, [this] { return instrument().consentForAction("zero"); })
        .then(this,
              [this](const ConsentRequest &request) {
                  return confirm({tr("Zero"), {request}, tr("Zero")});
              })
        .then(this, [this] { return instrument().perform("zero", {}, consent(), progress()); })
        .always(this, [this, reopen](const Result<Outcome> &zeroed) {
            addToSummary(zeroed ? zeroed->text : tr("Zeroing did not succeed.") + ' ' + zeroed.error().text());
            const bool mayHaveActed = zeroed || zeroed.error().kind == ErrorKind::Mismatch ||
                                      zeroed.error().kind == ErrorKind::OutcomeUnknown;
            return ask(reopen).always(this, [mayHaveActed] { return mayHaveActed; });
        });
}

void FlowCalibration::report(Pass pass)
{
    const std::optional<FlowFit> line = fit(pass);
    if (!line)
        return;
    QStringList parts;
    const auto add = [&](const QString &key, const QString &text, std::optional<double> percent) {
        if (!percent)
            return;
        setFigure(pass == Pass::AsFound ? key : key + "_left", roundTo(*percent, 4));
        parts << text.arg(formatNumber(*percent, 2));
    };
    const auto ofScale = [full = m_valve.setpoint().maximum](std::optional<double> flow) {
        return flow ? std::optional(100 * *flow / full) : std::nullopt;
    };
    add("span_error", tr("span error %1 %"), 100 * (1 / line->slope - 1));
    add("zero_error", tr("zero error %1 % FS"), ofScale(line->zero));
    add("linearity", tr("linearity %1 % FS"), ofScale(line->linearity));
    add("hysteresis", tr("hysteresis %1 % FS"), ofScale(line->hysteresis));
    addToSummary((pass == Pass::AsFound ? tr("As found: %1.") : tr("As left: %1.")).arg(parts.join(", ")));
}

bool FlowCalibration::sumUp()
{
    report(Pass::AsFound);
    report(Pass::AsLeft);
    if (const std::optional<double> span = instrument().settings().values().value("span").number())
        addToSummary(tr("Span as left: %1.").arg(formatNumber(*span, 4)));
    if (checks().size() < points().size())
        addToSummary(tr("%1 of %2 points were measured.").arg(checks().size()).arg(points().size()));
    return checks().size() == points().size();
}

} // namespace fb::sierra
