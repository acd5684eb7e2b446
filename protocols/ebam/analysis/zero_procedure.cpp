#include "protocols/ebam/analysis/zero_procedure.h"

namespace fb::ebam {

ProcedureKind ZeroProcedure::kind()
{
    const auto stamp = [](const QString &key, const QString &label) {
        return ProcedureInput{{.key = key,
                               .label = label,
                               .pattern = R"(\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d)?)?)",
                               .patternHelp = "YYYY-MM-DD HH:MM"}};
    };
    Setting background = backgroundInForce();
    background.key = "background";
    return {.key = "zero",
            .title = tr("72-hour zero test"),
            .help = tr("Run the monitor for 72 hours behind a zero filter first. Unless you enter others, its last 72 "
                       "hours and its present background are used."),
            .inputs = {stamp("since", tr("First record")),
                       stamp("until", tr("Last record")),
                       {background},
                       {{.key = "adjust",
                         .label = tr("Write the new background"),
                         .choices = {{"off", tr("No")},
                                     {"on", tr("If the test passes")},
                                     {"always", tr("Even if it fails")}}},
                        "off"},
                       ProcedureInput::limit("sigma_limit", tr("Largest standard deviation"), "µg/m³",
                                             ZeroTest::usualSigmaLimit, tr("One operator's audit form"))},
            .make = [](Instrument &instrument, const Values &inputs) { return new ZeroProcedure(instrument, inputs); }};
}

ZeroProcedure::ZeroProcedure(Instrument &instrument, const Values &inputs)
    : Procedure({"zero", tr("72-hour zero test"), "zero_test"}, {&instrument}), m_inputs(inputs),
      m_background(inputs.value("background").number())
{
}

ZeroProcedure::ZeroProcedure(Instrument &instrument, FromFiles files)
    : ZeroProcedure(instrument, Values{{"adjust", "on"}})
{
    m_files = std::move(files);
}

bool ZeroProcedure::isMonitorOf(const Instrument &instrument, const QString &serial)
{
    return !serial.isEmpty() &&
           serial.compare(instrument.monitor().identity().value_or(Identity()).serial, Qt::CaseInsensitive) == 0;
}

Task<ZeroTest> ZeroProcedure::checkFiles()
{
    if (!isMonitorOf(instrument(), m_files->serial))
        return fail(ErrorKind::Rejected,
                    tr("These records are not known to be of this monitor, so nothing was written."));
    return instrument().readSettings({"background"}).then(this, [this](const Values &settings) {
        const Value present = settings.value("background");
        if (present != m_files->test.backgroundInForce)
            m_warnings << tr("The monitor's background is %1 now. If the records were taken under that one, cancel and "
                             "enter it.")
                              .arg(backgroundInForce().display(present));
        return m_files->test;
    });
}

Task<Done> ZeroProcedure::perform()
{
    // From files, the rows come last, so that a write that is cancelled leaves no second record of the test.
    if (m_files)
        return checkFiles().then(this, &ZeroProcedure::adjust).then(this, [this] {
            const QString written = result().summary;
            show(m_files->test);
            setSummary(result().summary + ' ' + Text::tr("Worked out from %1.").arg(m_files->origin) + written);
        });
    return Task<Done>(readPeriod())
        .then(this, &ZeroProcedure::findBackground)
        .then(this, &ZeroProcedure::download)
        .then(this, &ZeroProcedure::evaluate)
        .then(this, &ZeroProcedure::adjust);
}

Result<Done> ZeroProcedure::readPeriod()
{
    for (const auto &[key, time] : {std::pair{"since", &m_since}, {"until", &m_until}}) {
        *time = WallTime::parse(m_inputs.value(key).toString());
        if (!*time && m_inputs.contains(key))
            return fail(ErrorKind::InvalidValue,
                        tr("“%1” is not a date and time.").arg(m_inputs.value(key).toString()));
    }
    if (m_until && !m_since)
        m_since = WallTime{zeroTestStart(m_until->seconds * 1000) / 1000};
    return Done{};
}

Task<Done> ZeroProcedure::findBackground()
{
    return m_background ? Task<Done>(Done{})
                        : instrument().readSettings({"background"}).then(this, &ZeroProcedure::takeBackground);
}

// Once the background has been changed, the records may be from under either one.
Task<Done> ZeroProcedure::takeBackground(const Values &settings)
{
    const Value present = settings.value("background");
    const Value found = instrument().settings().asFound().value("background");
    if (present.number() && present == found) {
        m_background = present.number();
        return Done{};
    }
    const Setting field = backgroundInForce();
    const QString doubt =
        tr("The monitor's background is %1 now, and no longer %2. Enter the one under which these records were taken.")
            .arg(field.display(present), field.display(found));
    return ask({result().title, doubt, {field}}).then(this, [this, doubt, key = field.key](const Answer &answer) {
        m_background = answer.values.value(key).number();
        return m_background ? Result<Done>() : fail(ErrorKind::InvalidValue, doubt);
    });
}

Task<Table> ZeroProcedure::download()
{
    return instrument().download("data", m_since ? LogQuery{.since = m_since} : LogQuery{.hours = 96}, progress());
}

Result<ZeroTest> ZeroProcedure::evaluate(const Table &log)
{
    if (log.incomplete)
        return fail(log.incomplete->kind, tr("The log is incomplete.") + ' ' + log.incomplete->message,
                    log.incomplete->advice);
    const qint64 last = m_until ? m_until->seconds * 1000 : log.times.value(log.rowCount() - 1);
    const DataRule rule = DataRule::of(instrument().annotations().all(), {});
    Result<ZeroTest> test =
        zeroTest(log.between(m_since ? m_since->seconds * 1000 : zeroTestStart(last), last), rule, *m_background);
    if (test)
        test->sigmaLimit = *m_inputs.value("sigma_limit").number();
    return test ? Result<ZeroTest>(show(*test)) : fail(ErrorKind::Rejected, test.error().message, test.error().advice);
}

ZeroTest ZeroProcedure::show(const ZeroTest &test)
{
    setRows(test.result().rows);
    setSummary(test.summary());
    conclude();
    return test;
}

Task<Done> ZeroProcedure::adjust(const ZeroTest &test)
{
    if (m_inputs.value("adjust") == "off")
        return Done{};
    if (!test.passed() && m_inputs.value("adjust") != "always") {
        setSummary(result().summary + ' ' + tr("The background was not written."));
        return Done{};
    }
    QStringList warnings{tr("This holds only if the records were taken behind a zero filter, under a background of %1.")
                             .arg(backgroundInForce().display(test.backgroundInForce))};
    if (!test.passed())
        warnings
            << tr("The zero test has failed, so a background from these records may falsify every concentration.") +
                   ' ' + test.summary();
    return writeWithConsent({{"background", roundTo(test.background, 4)}}, warnings + m_warnings).then(this, [this] {
        setSummary(result().summary + ' ' + tr("The new background was written and verified."));
    });
}

} // namespace fb::ebam
