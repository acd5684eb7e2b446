#include "protocols/thornton/keypad_test.h"

#include "protocols/thornton/thornton_driver.h"

namespace fb::thornton {

ProcedureKind KeypadTest::kind()
{
    return {.key = "keypad",
            .title = tr("Keypad test"),
            .help = tr("Makes the meter report each key that is pressed on it."),
            .inputs = {{{.key = "seconds",
                         .label = tr("Longest wait"),
                         .unit = "s",
                         .minimum = 1,
                         .maximum = 3600,
                         .decimals = 0},
                        60}},
            .make = [](Instrument &instrument, const Values &inputs) { return new KeypadTest(instrument, inputs); }};
}

KeypadTest::KeypadTest(Instrument &instrument, const Values &inputs)
    : Procedure({"keypad", tr("Keypad test"), "keypad_test"}, {&instrument}),
      m_patience(std::chrono::seconds(inputs.value("seconds").toInt()))
{
}

Task<Done> KeypadTest::perform()
{
    connect(qobject_cast<const MeterDriver *>(&instrument().driver()), &MeterDriver::keyPressed, this,
            &KeypadTest::noteKey);
    const auto noteMode = [this](const Result<Outcome> &started) {
        m_inTestMode = started || statusAfter(started.error()) == ChangeStatus::Unknown;
        return started;
    };
    return instrument()
        .perform("keypad_test")
        .always(this, noteMode)
        .then(this, &KeypadTest::awaitKeys)
        .then(this, &KeypadTest::sumUp);
}

// It ends with the last key, with the attendant's word, or with the time.
Task<Done> KeypadTest::awaitKeys()
{
    showRows(Judgement::None);
    if (isAttended()) {
        ask({tr("Press each key on the meter itself"),
             tr("The test ends with the last key. If you finish before, the keys that were not reported fail.")})
            .finally(this, [this](const Result<Answer> &answer) {
                m_allWerePressed = answer && answer->kind == Answer::Kind::Given;
                if (answer)
                    m_waiting.finish(Done{});
            });
    }
    wait(m_patience).forward(m_waiting);
    return m_waiting.task();
}

void KeypadTest::noteKey(int code)
{
    const Setting keys = keypad();
    if (!m_inTestMode || !keys.choiceFor(keys.valueOfCode(code)))
        return;
    m_seen << code;
    showRows(Judgement::None);
    if (m_seen.size() == keys.choices.size())
        m_waiting.finish(Done{});
}

void KeypadTest::showRows(Judgement ifUnseen)
{
    QList<CheckRow> rows;
    const QList<Choice> keys = keypad().choices;
    for (const Choice &key : keys)
        rows << CheckRow{.check = key.value.toString(),
                         .label = key.label,
                         .verdict = m_seen.contains(key.code) ? Judgement::Pass : ifUnseen};
    setRows(rows);
    progress()->report(int(m_seen.size()), int(keys.size()), tr("Press each key on the meter itself"));
}

// A key that nobody is known to have pressed has not failed.
void KeypadTest::sumUp()
{
    showRows(m_allWerePressed ? Judgement::Fail : Judgement::None);
    setSummary(tr("%1 of %2 keys were reported.").arg(m_seen.size()).arg(keypad().choices.size()));
    conclude();
}

Task<Done> KeypadTest::cleanUp(const Result<Done> &)
{
    if (!std::exchange(m_inTestMode, false))
        return Done{};
    return instrument().perform("leave_menus").always(this, [](const Result<Outcome> &left) {
        return left ? Result<Done>()
                    : fail(ErrorKind::Mismatch, tr("The meter may still be in its keypad test."),
                           tr("Send “Leave the menus” when it answers again."));
    });
}

} // namespace fb::thornton
