#include "protocols/sierra/span_adjustment.h"

#include "protocols/sierra/sierra_settings.h"

#include <numeric>

namespace fb::sierra {

namespace {

Setting referenceInput(const QString &unit)
{
    return {.key = "reference", .label = SpanAdjustment::tr("Reference"), .unit = unit, .minimum = 0};
}

} // namespace

ProcedureKind SpanAdjustment::kind()
{
    return {
        .key = "span",
        .title = tr("Span"),
        .help = tr("Zero first. Then set a flow near full scale, let it settle, and enter what the "
                   "reference meter reads, for the same gas and standard conditions."),
        .guarded = true,
        .usesStandards = true,
        .inputs = {{.setting = referenceInput({}), .askedLater = true}},
        .make = [](Instrument &instrument, const Values &inputs) { return new SpanAdjustment(instrument, inputs); }};
}

SpanAdjustment::SpanAdjustment(Instrument &instrument, const Values &inputs)
    : Procedure({"span", tr("Span"), "span", false}, {&instrument}), m_reference(inputs.value("reference").number())
{
}

Task<Done> SpanAdjustment::perform()
{
    return getReference()
        .then(this, &SpanAdjustment::readSpan)
        .then(this, [this] { return repeat(this, &SpanAdjustment::sampleFlow); })
        .then(this, &SpanAdjustment::proposeSpan)
        .then(this, &SpanAdjustment::writeSpan);
}

Task<Done> SpanAdjustment::getReference()
{
    if (m_reference)
        return Done{};
    const Question question{tr("Span"),
                            tr("What does the reference meter read?"),
                            {referenceInput(setpointIn(instrument().settings().table()).unit)},
                            "flow"};
    return ask(question).then(this, [this](const Answer &answer) {
        m_reference = answer.values.value("reference").number();
        return m_reference ? Result<Done>()
                           : fail(ErrorKind::InvalidValue, tr("Without a reference, there is no span to work out."));
    });
}

Task<Done> SpanAdjustment::readSpan()
{
    return instrument().readSettings({"span"}).then(this, [this](const Values &values) {
        m_span = values.value("span").number().value_or(1);
        return instrument().settings().checkNoGap({"span"});
    });
}

Task<bool> SpanAdjustment::sampleFlow()
{
    constexpr int samples = 10;
    progress()->report(int(m_flows.size()), samples, tr("Averaging the flow"));
    return wait(100ms)
        .then(this, [this] { return instrument().monitor().read(); })
        .then(this, [this](const Reading &reading) {
            m_flows << *reading.value("flow");
            return m_flows.size() < samples;
        });
}

Result<double> SpanAdjustment::proposeSpan()
{
    const Setting flow = setpointIn(instrument().settings().table());
    const auto [low, high] = std::ranges::minmax(m_flows);
    if (high - low > followBand * flow.maximum)
        return fail(ErrorKind::Rejected,
                    tr("The flow is unsteady, between %1 and %2.").arg(flow.display(low), flow.display(high)),
                    tr("Let it settle first."));
    const double mean = std::accumulate(m_flows.cbegin(), m_flows.cend(), 0.0) / double(m_flows.size());
    return spanFromReference(m_span, mean, *m_reference, flow.maximum).map([&](double span) {
        addRow({.check = "flow",
                .label = tr("Flow before the adjustment"),
                .unit = flow.unit,
                .decimals = flow.decimals,
                .reading = mean,
                .reference = m_reference,
                .details = {{"old_span", m_span}, {"new_span", span}},
                .informative = true});
        return span;
    });
}

Task<Done> SpanAdjustment::writeSpan(double span)
{
    return writeWithConsent({{"span", span}}).then(this, [this, span] {
        setSummary(tr("The span is %1 now, and was %2. Compare with the reference meter again.")
                       .arg(formatNumber(span, 4), formatNumber(m_span, 4)));
    });
}

} // namespace fb::sierra
