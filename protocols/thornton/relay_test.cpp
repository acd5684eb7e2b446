#include "protocols/thornton/relay_test.h"

#include "protocols/model/temporary_change.h"
#include "protocols/procedures/checklist.h"
#include "protocols/thornton/thornton_settings.h"

#include <cmath>

namespace fb::thornton {
namespace {

constexpr int setpointCount = 4;

Setting plantAnswer(bool isMoved)
{
    return {.key = isMoved ? "switched" : "returned",
            .label = isMoved ? RelayTest::tr("The plant saw it switch") : RelayTest::tr("The plant saw it switch back"),
            .choices = yesNo()};
}

/// A level at which the setpoint is sure to do the opposite of what it does at `value`, whatever its hysteresis.
double levelAcross(const Setpoint &setpoint, double value)
{
    const double margin = std::max(0.2 * std::abs(value), setpoint.unit.startsWith(u'°') ? 2.0 : 0.0);
    const double direction = setpoint.isHigh ? -1 : 1; // towards acting
    if (!setpoint.actsAt(value))
        return value + direction * margin;
    const double beyond = value - direction * margin;
    return beyond / (1 + direction * std::copysign(setpoint.hysteresisPercent.value_or(0) / 100, beyond));
}

} // namespace

ProcedureKind RelayTest::kind()
{
    const QList<Choice> setpoints =
        QList<Choice>{{"first", tr("The first with a relay")}} + numericChoices({1, 2, 3, 4}, {});
    return {
        .key = "relay",
        .title = tr("Relay test"),
        .help = tr("Moves a setpoint across the present reading so that its relay switches, asks what the plant "
                   "saw, and puts the setpoint back."),
        .guarded = true,
        .inputs =
            {{{.key = "setpoint", .label = tr("Setpoint"), .choices = setpoints}, "first"},
             {{.key = "hold", .label = tr("Wait beyond the relay's delay"), .unit = "s", .minimum = 0, .maximum = 3600},
              2},
             {.setting = plantAnswer(true), .askedLater = true},
             {.setting = plantAnswer(false), .askedLater = true}},
        .make = [](Instrument &instrument, const Values &given) { return new RelayTest(instrument, given); }};
}

RelayTest::RelayTest(Instrument &instrument, const Values &inputs)
    : Procedure({"relay", tr("Relay test"), "relay_test"}, {&instrument}), m_inputs(inputs)
{
}

Task<Done> RelayTest::perform()
{
    return readSetup()
        .then(this, &RelayTest::chooseSetpoint)
        .then(this, [this] { return instrument().monitor().read(); })
        .then(this, &RelayTest::planMove)
        .then(this, &RelayTest::askToRun)
        .then(this, &RelayTest::move)
        .then(this, [this] { return observe(true); })
        .then(this, &RelayTest::putBack)
        .then(this, [this] { return observe(false); })
        .then(this, &RelayTest::conclude);
}

Task<Values> RelayTest::readSetup()
{
    QStringList keys{"ap_mode", "as_mode", "bp_mode", "bs_mode"};
    for (int number = 1; number <= setpointCount; ++number) {
        for (const char *form : {"sp%1_signal", "sp%1_type", "sp%1_relay", "sp%1_value", "r%1_delay", "r%1_hyster"})
            keys << QString(form).arg(number);
    }
    return instrument().readSettings(keys);
}

Result<Done> RelayTest::chooseSetpoint(const Values &settings)
{
    m_settings = settings;
    if (const Finding *left = findByKey(instrument().checkUp().assessment().findings, "not_put_back"))
        return fail(ErrorKind::Rejected, left->text, tr("Put that back first."));
    const int wanted = m_inputs.value("setpoint").toInt();
    for (int number = 1; number <= setpointCount; ++number) {
        const std::optional<Setpoint> setpoint = Setpoint::in(settings, number);
        if (!setpoint || setpoint->relay == 0 || (wanted != 0 && wanted != number))
            continue;
        m_setpoint = *setpoint;
        m_setting = *findByKey(instrument().settings().table(), valueKey());
        setTitle(tr("Relay test: setpoint %1, relay %2").arg(number).arg(setpoint->relay));
        return instrument().settings().checkNoGap({QString("r%1_delay").arg(setpoint->relay)});
    }
    return fail(ErrorKind::Rejected,
                wanted != 0 ? tr("Setpoint %1 cannot be tested.").arg(wanted) : tr("No setpoint can be tested."),
                tr("It must be of the type high or low, switch a relay, and watch a quantity whose unit is known."));
}

Result<Done> RelayTest::checkNoOtherHolds(const Reading &reading) const
{
    for (int number = 1; number <= setpointCount; ++number) {
        const std::optional<Setpoint> other = Setpoint::in(m_settings, number);
        const std::optional<double> value = other ? other->signalIn(reading) : std::nullopt;
        if (number != m_setpoint.number && value && other->relay == m_setpoint.relay && other->actsAt(*value))
            return fail(ErrorKind::Rejected,
                        tr("Setpoint %1 holds relay %2 now, so it would not switch.").arg(number).arg(other->relay));
    }
    return Done{};
}

Result<Done> RelayTest::planMove(const Reading &reading)
{
    const std::optional<double> value = m_setpoint.signalIn(reading);
    if (!value || (*value == 0 && !m_setpoint.unit.startsWith(u'°')))
        return fail(ErrorKind::Rejected, tr("There is no reading to move setpoint %1 across.").arg(m_setpoint.number),
                    Text::tr("Check the cell, its cable and that it is immersed."));
    m_wasActing = m_setpoint.actsAt(*value);
    const std::optional<double> release = m_setpoint.releasePoint();
    m_wasInHysteresis = !m_wasActing && release && (m_setpoint.isHigh ? value > release : value < release);
    m_moved = m_setpoint;
    m_moved.level = QString::number(levelAcross(m_setpoint, *value), 'g', 3).toDouble();
    const Value original = m_settings.value(valueKey());
    const Result<Value> trial = m_setting.accept(m_moved.level / m_setting.shownScale);
    if (!trial || m_setting.accept(original) != original)
        return fail(ErrorKind::Rejected,
                    tr("%1 could not be put back exactly, so it was not moved.").arg(m_setting.label));
    m_change = temporaryChange(m_setting, original, *trial);
    return checkNoOtherHolds(reading);
}

Task<Done> RelayTest::askToRun()
{
    QString consequence =
        tr("Relay %1 switches, and with it whatever it controls or alarms. Tell the control room first. "
           "Setpoint %2 goes from %3 to %4, and back at the end. Until then it does not guard the process.")
            .arg(m_setpoint.relay)
            .arg(m_setpoint.number)
            .arg(m_setting.display(m_change.from), m_setting.display(m_change.to));
    if (m_wasInHysteresis)
        consequence += '\n' + tr("The reading is within the hysteresis, so the relay may stay in alarm afterwards.");
    return getConsent(consequence);
}

// The confirmation may have been open for minutes.
Task<Done> RelayTest::move()
{
    return instrument().prepare({{valueKey(), m_change.to}}).then(this, [this](const Plan &plan) -> Task<Done> {
        if (plan.changes.value(0).from != m_change.from)
            return fail(ErrorKind::Rejected, tr("%1 was changed meanwhile, so it was not moved.").arg(m_setting.label));
        return Task<Done>(instrument().checkConsent(consent()))
            .then(this, &RelayTest::mayGoOn)
            .then(this, [this] { return instrument().announce(m_change); })
            .then(this,
                  [this, plan](const JournalEntry &entered) {
                      m_change = entered;
                      m_mustPutBack = true;
                      return instrument().apply(plan, {});
                  })
            .then(this, [](const Plan &applied) { return applied.error ? fail(*applied.error) : Result<Done>(); });
    });
}

Task<Done> RelayTest::observe(bool isMoved)
{
    const double seconds = m_setpoint.delaySeconds + *m_inputs.value("hold").number();
    const QString text =
        tr("Waiting %1 for relay %2.").arg(formatSpan(qint64(std::ceil(seconds)))).arg(m_setpoint.relay);
    setLiveText(text);
    progress()->report(isMoved ? 0 : 1, 2, text);
    return wait(Duration(qint64(seconds * 1e6)))
        .then(this, [this] { return instrument().monitor().read(); })
        .then(this, [this, isMoved](const Reading &reading) { return askAndJudge(isMoved, reading); });
}

Task<Done> RelayTest::askAndJudge(bool isMoved, const Reading &reading)
{
    const Setpoint &setpoint = isMoved ? m_moved : m_setpoint;
    const bool shouldAct = isMoved != m_wasActing;
    const std::optional<double> value = setpoint.signalIn(reading);
    const Setting field = plantAnswer(isMoved);
    const Question question{tr("Relay %1").arg(m_setpoint.relay),
                            (shouldAct ? tr("The setpoint is %1 now, so the relay should be in alarm.")
                                       : tr("The setpoint is %1 now, so the relay should have let go."))
                                .arg(setpoint.shown(setpoint.level)),
                            {field},
                            setpoint.signal};
    CheckRow row{.check = field.key,
                 .label = isMoved ? tr("The relay switches") : tr("The relay switches back"),
                 .details = {{"value", value}, {"setpoint", setpoint.level}}};
    const bool isAsIntended = value && setpoint.actsAt(*value) == shouldAct;
    const QString figures =
        value ? tr("It read %1 at a setpoint of %2.").arg(setpoint.shown(*value), setpoint.shown(setpoint.level))
              : QString();
    setLiveText({});
    return (m_inputs.contains(field.key) ? Task<Answer>(Answer{Answer::Kind::Given, m_inputs}) : ask(question))
        .then(this, [=, this](const Answer &answer) mutable {
            const Value seen = answer.values.value(field.key);
            const bool isExcused = m_wasInHysteresis && seen == "no";
            if (isAsIntended && !seen.isNull() && !isExcused)
                row.verdict = passIf(seen == "yes");
            const QString remark = !isAsIntended   ? tr("The reading has moved, so the relay had no reason to switch.")
                                   : seen.isNull() ? tr("Nobody said what the plant saw.")
                                   : isExcused     ? tr("The plant did not see it, which the hysteresis may explain.")
                                   : seen == "yes" ? tr("The plant saw it.")
                                                   : tr("The plant did not see it.");
            row.remark = withUnit(remark, figures);
            addRow(row);
        });
}

Task<bool> RelayTest::awaitMeter(Duration until)
{
    if (instrument().isOnline() || clock().now() >= until)
        return false;
    progress()->report(0, 0, tr("Waiting for the meter, to put the setpoint back"));
    return clock().after(500ms).then(this, [] { return true; });
}

// A poll shows a lost line only after some seconds, so a failure gets a second try.
Task<Done> RelayTest::putBack()
{
    const auto attempt = [this, until = clock().now() + Checklist::scriptPatience] {
        return repeat(this, [this, until] { return awaitMeter(until); })
            .then(this, [this] { return instrument().readSettings({valueKey()}); })
            .then(this, [this](const Values &values) { return writeBack(values.value(valueKey())); });
    };
    return attempt()
        .always(this,
                [this, attempt](const Result<Done> &first) {
                    return first ? Task<Done>(first) : clock().after(3s).then(this, attempt);
                })
        .then(this, [this] {
            m_mustPutBack = false;
            m_change.status = ChangeStatus::Verified;
            m_change.detail = tr("It is back.");
            instrument().settle(m_change);
            setSummary(tr("%1 is back at %2.").arg(m_setting.label, m_setting.display(m_change.from)));
        });
}

// After a lost line, only the trial value shows that this is the same meter.
Task<Done> RelayTest::writeBack(const Value &present)
{
    if (present == m_change.from)
        return Done{};
    if (!isTrialValue(m_change, present) && !instrument().checkConsent(consent()))
        return fail(ErrorKind::WrongInstrument,
                    tr("It reads %1, so this may be another meter.").arg(m_setting.display(present)));
    return instrument().set({{valueKey(), m_change.from}});
}

Task<Done> RelayTest::cleanUp(const Result<Done> &performed)
{
    if (!m_mustPutBack)
        return Done{};
    // If putting it back is what failed, it has had its tries.
    const bool wasTried = !result().rows.isEmpty() && !performed;
    return (wasTried ? Task<Done>(performed) : putBack())
        .always(this, [this](const Result<Done> &back) -> Result<Done> {
            if (back)
                return Done{};
            m_change.status = ChangeStatus::Failed;
            m_change.detail = back.error().message;
            instrument().settle(m_change);
            return fail(ErrorKind::Mismatch,
                        tr("%1 could not be put back, and may still be %2.")
                            .arg(m_setting.label, m_setting.display(m_change.to)),
                        tr("Set it to %1 as soon as you can.").arg(m_setting.display(m_change.from)));
        });
}

} // namespace fb::thornton
