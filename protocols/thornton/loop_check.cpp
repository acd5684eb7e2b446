#include "protocols/thornton/loop_check.h"

#include "protocols/link/link.h"
#include "protocols/thornton/thornton_settings.h"

#include <array>

namespace fb::thornton {

namespace {

constexpr std::array<int, 3> testCurrents{4, 12, 20};

Setting measuredAt(int current)
{
    return {.key = QString("measured_%1").arg(current),
            .label = LoopCheck::tr("Measured at %1 mA").arg(current),
            .unit = "mA",
            .minimum = 0,
            .maximum = 30};
}

} // namespace

ProcedureKind LoopCheck::kind()
{
    QList<ProcedureInput> inputs{
        {{.key = "output", .label = tr("Output"), .choices = numericChoices({1, 2}, {})}, 1},
        {.setting = {.key = "tolerance", .label = tr("Tolerance"), .unit = "mA", .minimum = 0.001, .maximum = 4},
         .initial = 0.05,
         .source = ProcedureInput::ownChoice()},
        {{.key = "hold", .label = tr("Least time at each current"), .unit = "s", .minimum = 0, .maximum = 3600}, 1}};
    for (const int current : testCurrents)
        inputs << ProcedureInput{.setting = measuredAt(current), .askedLater = true};
    return {.key = "loop",
            .title = tr("Loop check"),
            .help = tr(
                "Drives an analog output to 4, 12 and 20 mA. Put a meter in the loop, or watch the receiving input."),
            .guarded = true,
            .usesStandards = true,
            .inputs = inputs,
            .make = [](Instrument &instrument, const Values &given) { return new LoopCheck(instrument, given); }};
}

LoopCheck::LoopCheck(Instrument &instrument, const Values &inputs)
    : Checklist({"loop", tr("Loop check: output %1").arg(inputs.value("output").toString()), "loop_check"},
                {&instrument}),
      m_inputs(inputs), m_prefix("aout" + inputs.value("output").toString() + '_')
{
    connect(
        &instrument.checkUp(), &CheckUp::updated, this,
        [this] {
            if (m_driven && !this->instrument().driver().leftOn())
                endEarly({ErrorKind::Cancelled, tr("The check has ended: the output was released.")});
        },
        Qt::QueuedConnection);
    connect(&instrument, &Instrument::consentLapsed, this, [this] {
        endEarly({ErrorKind::NoConsent,
                  tr("The check has ended: the meter was away or has restarted, so it may be another one.")});
    });
}

Task<Done> LoopCheck::perform()
{
    const Value output = m_inputs.value("output");
    const QString consequence =
        tr("This drives the plant's 4–20 mA signal on output %1 to 4, 12 and 20 mA: whatever it controls or alarms "
           "will react. "
           "Put the loop in manual first. At the end the measurements are reset, so outputs and relays may jump.");
    return getConsent(consequence.arg(output.toString()),
                      {Work::action("set_output", {{"output", output}}), Work::action("measurement_reset")})
        .then(this, &LoopCheck::readScale)
        .then(this, &LoopCheck::keepPolling)
        .then(this, [this] { return walk(testCurrents.size(), tr("The output stays at 20 mA until then.")); })
        .then(this, &LoopCheck::sumUp);
}

// The check goes on without it.
Task<Done> LoopCheck::readScale()
{
    return instrument()
        .readSettings({m_prefix + "signal", m_prefix + "min", m_prefix + "max"})
        .then(this,
              [this](const Values &values) {
                  m_scale = values;
                  const QString signal = values.value(m_prefix + "signal").toString();
                  return signal.contains("ary") ? instrument().readSettings({modeKeyOf(signal)})
                                                : Task<Values>(Values());
              })
        .always(this, [this](const Result<Values> &mode) { m_scale.insert(mode.value_or(Values())); });
}

std::optional<double> LoopCheck::processValueAt(int current) const
{
    const std::optional<double> low = m_scale.value(m_prefix + "min").number();
    const std::optional<double> high = m_scale.value(m_prefix + "max").number();
    if (!low || !high || low == high || m_scale.value(m_prefix + "signal") == "none")
        return std::nullopt;
    return *low + (*high - *low) * (current - 4) / 16;
}

QString LoopCheck::expectationAt(int current) const
{
    const Settings table = settingsFor(m_scale);
    const Setting &scale = *findByKey(table, m_prefix + "min");
    const std::optional<double> value = processValueAt(current);
    if (!value)
        return tr("No scale is known for this output, so there is no process value.");
    return (scale.unit.isEmpty() ? tr("The control room should see %1, in the unit in which the meter stores it.")
                                 : tr("The control room should see %1."))
        .arg(scale.display(*value));
}

// Only the polls can show that the meter was away.
void LoopCheck::keepPolling()
{
    Link &link = instrument().link();
    link.setPollingPaused(false);
    connect(
        &link, &Link::pollingPausedChanged, this, [&link] { link.setPollingPaused(false); }, Qt::QueuedConnection);
}

// The cable may have been moved while someone was at the far end of the loop.
Task<Answer> LoopCheck::begin(int index)
{
    const int current = testCurrents.at(index);
    return checkSameMeter()
        .then(this, &LoopCheck::mayGoOn)
        .then(this, [this, current] { return drive(current); })
        .then(this, [this] { return wait(Duration(qint64(*m_inputs.value("hold").number() * 1e6))); })
        .then(this, [this, current] { return getMeasured(current); });
}

// A meter has no serial number, but hardly two have the same cell constants.
Task<Done> LoopCheck::checkSameMeter()
{
    const auto compare = [this](const Result<Values> &constants) -> Result<Done> {
        if (!constants)
            return m_cellConstants ? fail(constants.error()) : Result<Done>();
        m_cellConstants = m_cellConstants.value_or(*constants);
        if (*constants == m_cellConstants)
            return Done{};
        return fail(ErrorKind::WrongInstrument,
                    tr("The check has ended: the cell constants have changed, so this may be another meter."));
    };
    return instrument().monitor().checkIdentity().then(this, [this, compare] {
        return instrument().readSettings({"a_sig1_mult", "b_sig1_mult"}).always(this, compare);
    });
}

Task<Done> LoopCheck::drive(int current)
{
    return instrument()
        .perform("set_output", {{"output", m_inputs.value("output")}, {"current", current}}, consent())
        .ignoreValue()
        .always(this, [this](const Result<Done> &sent) {
            m_driven = m_driven || sent || statusAfter(sent.error()) == ChangeStatus::Unknown;
            return sent;
        });
}

Task<Answer> LoopCheck::getMeasured(int current)
{
    const Setting measured = measuredAt(current);
    if (m_inputs.contains(measured.key))
        return Answer{Answer::Kind::Given, m_inputs};
    return askForCheck({tr("Output %1 is held at %2 mA").arg(m_inputs.value("output").toString()).arg(current),
                        tr("The plant is not getting the measurement. Enter what you read in the loop.") + ' ' +
                            expectationAt(current),
                        {measured}});
}

Task<std::optional<CheckRow>> LoopCheck::judge(int index, const Answer &answer)
{
    const int current = testCurrents.at(index);
    const double tolerance = *m_inputs.value("tolerance").number();
    CheckRow row{.check = measuredAt(current).key,
                 .label = QString("%1 mA").arg(current),
                 .unit = "mA",
                 .decimals = 3,
                 .reading = answer.values.value(measuredAt(current).key).number(),
                 .reference = current,
                 .limit = "±" + formatNumber(tolerance) + " mA",
                 .remark = expectationAt(current),
                 .details = {{"process_value", processValueAt(current)}},
                 .tolerance = tolerance};
    if (!row.reading)
        return std::optional<CheckRow>();
    row.verdict = passIf(std::abs(*row.error()) <= tolerance);
    return std::optional(row);
}

void LoopCheck::sumUp()
{
    if (result().rows.size() == testCurrents.size())
        conclude();
    setSummary(tr("%1 of 3 currents were measured.").arg(result().rows.size()));
}

Task<Done> LoopCheck::cleanUp(const Result<Done> &)
{
    if (!std::exchange(m_driven, false))
        return Done{};
    const auto reset = [this] { return instrument().perform("measurement_reset", {}, consent()); };
    return Task<Done>(instrument().checkConsent(consent()))
        .then(this, &LoopCheck::checkSameMeter)
        .then(this, reset)
        .always(this, [this](const Result<Outcome> &outcome) -> Result<Done> {
            if (!outcome)
                return fail(ErrorKind::Mismatch, tr("The output that was driven may still be at a test current."),
                            tr("Reset the measurements of that meter, or switch it off and on."));
            setSummary((result().summary + ' ' +
                        tr("The measurements were reset. Check that the output follows them again; if it does not, "
                           "switch the meter off and on."))
                           .trimmed());
            return Done{};
        });
}

} // namespace fb::thornton
