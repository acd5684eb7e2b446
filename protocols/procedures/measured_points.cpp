#include "protocols/procedures/measured_points.h"

#include <cmath>

namespace fb {
namespace {

/// A valve or a cell that has not got to its point by then will not get there.
constexpr Duration reachTime = 8s;

} // namespace

CheckRow TestPoint::judged(std::optional<double> indicated, std::optional<double> actual) const
{
    CheckRow made = row;
    made.reading = indicated;
    made.reference = actual;
    made.limit = "±" + withUnit(formatNumber(roundTo(limit, 6)), inPercent ? "%" : row.unit);
    made.tolerance = toleranceAt(actual.value_or(0));
    if (!indicated)
        made.remark = Text::tr("The instrument gives no valid reading in this unit.");
    else if (!actual || !(made.tolerance > 0))
        made.remark = Text::tr("There is no reference.");
    else
        made.verdict = passIf(std::abs(*made.error()) <= roundTo(*made.tolerance, 9));
    return made;
}

QList<ProcedureInput> MeasuredPoints::timingInputs(double average, double settle)
{
    return {{{.key = "average", .label = tr("Average over"), .unit = "s", .minimum = 0.5, .maximum = 600}, average},
            {{.key = "settle",
              .label = tr("Longest wait for a steady reading"),
              .unit = "s",
              .minimum = 1,
              .maximum = 3600},
             settle}};
}

MeasuredPoints::MeasuredPoints(const Name &name, Instrument &instrument, const Values &inputs)
    : Checklist(name, {&instrument}), m_inputs(inputs)
{
}

Task<Done> MeasuredPoints::approach(int)
{
    return Done{};
}

std::optional<double> MeasuredPoints::liveValue(int index, const Reading &reading) const
{
    return reading.value(m_points.at(index).channel);
}

CheckRow MeasuredPoints::judgePoint(int index, std::optional<double> reading, std::optional<double> reference) const
{
    return m_points.at(index).judged(reading, reference);
}

Task<Done> MeasuredPoints::measure(Pass pass, const QString &meanwhile)
{
    m_pass = pass;
    m_wanted = checks().keys();
    m_wanted.removeIf([this](int index) { return !checks().value(index).isOutdated; });
    return walk(int(m_points.size()), meanwhile);
}

Duration MeasuredPoints::secondsIn(const QString &key) const
{
    return Duration(qint64(m_inputs.value(key).number().value_or(0) * 1e6));
}

std::optional<double> MeasuredPoints::given(const TestPoint::Entry &entry) const
{
    return m_pass == Pass::AsFound ? entry.asFound : entry.asLeft;
}

// With nobody to ask, a point is made only if a figure was given for it.
bool MeasuredPoints::isWanted(int index) const
{
    const TestPoint &point = m_points.at(index);
    return (m_pass == Pass::AsFound || m_wanted.contains(index)) &&
           (isAttended() || given(point.reference) || given(point.reading));
}

Settings MeasuredPoints::missingFields(const TestPoint &point) const
{
    Settings fields;
    if (!point.reference.field.key.isEmpty() && !given(point.reference) && !point.reference.known)
        fields << point.reference.field;
    if (!point.isLive && !given(point.reading))
        fields << point.reading.field;
    return fields;
}

Task<Answer> MeasuredPoints::begin(int index)
{
    if (!isWanted(index))
        return Answer();
    const TestPoint &point = m_points.at(index);
    const Question question{m_pass == Pass::AsLeft ? tr("%1, as left").arg(point.row.label) : point.row.label,
                            point.instruction, missingFields(point), point.channel};
    return approach(index).then(this, [this, index, question]() -> Task<Answer> {
        if (question.fields.isEmpty() || !isAttended())
            return Answer();
        // Where Fieldbench has set the point, the reference is worth reading only once the instrument has got there.
        return (takesOver() ? average(index).ignoreValue() : Task<Done>(Done{})).then(this, [this, question] {
            setLiveText({});
            return askForCheck(question);
        });
    });
}

Task<std::optional<CheckRow>> MeasuredPoints::judge(int index, const Answer &answer)
{
    const TestPoint &point = m_points.at(index);
    const auto figure = [&](const TestPoint::Entry &entry) {
        return given(entry) ? given(entry) : answer.values.value(entry.field.key).number();
    };
    const std::optional<double> typed = figure(point.reading);
    const std::optional<double> entered = figure(point.reference);
    const std::optional<double> reference = entered ? entered : point.reference.known;
    if (!isWanted(index) || !(entered || (typed && (reference || point.reference.field.key.isEmpty()))))
        return std::optional<CheckRow>();
    if (typed || point.channel.isEmpty())
        return std::optional(paired(index, judgePoint(index, typed, reference)));
    // The reading is taken now, while the reference is in place.
    return average(index).then(this, [this, index, reference](const Average &found) {
        CheckRow row = judgePoint(index, found.value, reference);
        if (!found.doubt.isEmpty()) {
            row.verdict = Judgement::None;
            row.remark = found.doubt;
        }
        return std::optional(paired(index, row));
    });
}

CheckRow MeasuredPoints::paired(int index, CheckRow row) const
{
    if (m_pass == Pass::AsLeft) {
        const CheckRow found = checks().value(index).found();
        row.asFound = {found.reading, found.reference, found.verdict, found.remark};
    }
    return row;
}

Task<MeasuredPoints::Average> MeasuredPoints::average(int index)
{
    m_recent = Steadiness(averagingTime());
    m_since = m_lastValid = clock().now();
    return repeat(this, [this, index] { return sample(index); }).then(this, [this] { return m_average; });
}

// A value that the unit will not give costs only this point.
Task<bool> MeasuredPoints::sample(int index)
{
    return instrument()
        .monitor()
        .read()
        .always(this, unlessLacking<Reading>)
        .then(this,
              [this, index](const std::optional<Reading> &reading) {
                  return takeSample(index, reading.value_or(Reading()));
              })
        .then(this, [this](bool goesOn) {
            return wait(goesOn ? std::min<Duration>(averagingTime() / 8, 1s) : 0s).then(this, [goesOn] {
                return goesOn;
            });
        });
}

Result<bool> MeasuredPoints::takeSample(int index, const Reading &reading)
{
    const TestPoint &point = m_points.at(index);
    const Duration now = clock().now();
    const std::optional<double> value = liveValue(index, reading);
    m_recent.add(now, value);
    const bool isLate = now - m_since >= averagingTime() + secondsIn("settle");
    if (!value) {
        m_average = {};
        return !isLate && now - m_lastValid < averagingTime();
    }
    m_lastValid = now;
    const Sample *sample = reading.find(point.channel);
    const int decimals = sample && sample->channel.decimals >= 0 ? sample->channel.decimals : 6;
    const auto shown = [&](double number) { return withUnit(formatNumber(number, decimals), point.row.unit); };
    setLiveText(tr("%1: %2. Waiting for a steady reading.").arg(point.row.label, shown(*value)));

    const double mean = roundTo(*m_recent.mean(), point.row.decimals >= 0 ? point.row.decimals : decimals + 1);
    m_average = {mean};
    if (const std::optional<Error> astray = whyNotReached(index, mean))
        return now - m_since < reachTime ? Result<bool>(true) : fail(*astray);
    if (m_recent.isSteady(point.toleranceAt(mean), std::pow(10.0, -decimals)))
        return false;
    m_average.doubt = tr("The reading did not become steady: it still moved by %1.").arg(shown(m_recent.spread()));
    return !isLate;
}

} // namespace fb
