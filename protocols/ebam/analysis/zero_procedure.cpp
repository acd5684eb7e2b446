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
                        "off"}},
            .make = [](Instrument &instrument, const Values &inputs) { return new ZeroProcedure(instrument, inputs); }};
}

ZeroProcedure::ZeroProcedure(Instrument &instrument, const Values &inputs)
    : Procedure({"zero", tr("72-hour zero test"), "zero_test"}, {&instrument}), m_inputs(inputs),
      m_background(inputs.value("background").number())
{
}

Task<Done> ZeroProcedure::perform()
{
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
    Result<ZeroTest> test =
        zeroTest(log.between(m_since ? m_since->seconds * 1000 : zeroTestStart(last), last), *m_background);
    if (!test)
        return fail(ErrorKind::Rejected, test.error().message, test.error().advice);
    const auto figure = [](const QString &check, const QString &label, const QString &unit, int decimals,
                           double value) {
        return CheckRow{
            .check = check, .label = label, .unit = unit, .decimals = decimals, .reading = value, .informative = true};
    };
    setRows({{.check = "hours",
              .label = tr("Valid hours"),
              .reading = test->hours,
              .limit = QString("≥ %1").arg(ZeroTest::hoursNeeded),
              .verdict = passIf(test->hours >= ZeroTest::hoursNeeded)},
             {.check = "sigma",
              .label = tr("Standard deviation"),
              .unit = "µg/m³",
              .decimals = 2,
              .reading = test->sigma,
              .limit = "< " + formatNumber(ZeroTest::sigmaLimit) + " µg/m³",
              .verdict = passIf(test->sigma < ZeroTest::sigmaLimit)},
             figure("mean", tr("Mean"), "µg/m³", 2, test->mean),
             figure("detection_limit", tr("Detection limit"), "µg/m³", 2, test->detectionLimit()),
             figure("background_in_force", tr("Background during the test"), "mg/m³", 4, test->backgroundInForce),
             {.check = "background",
              .label = tr("New background"),
              .unit = "mg/m³",
              .decimals = 4,
              .reading = test->background,
              .limit = "±" + formatNumber(ZeroTest::backgroundLimit) + " mg/m³",
              .verdict = passIf(test->hasUsableBackground())}});
    setSummary(test->summary());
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
    return writeWithConsent({{"background", roundTo(test.background, 4)}}, warnings).then(this, [this] {
        setSummary(result().summary + ' ' + tr("The new background was written and verified."));
    });
}

} // namespace fb::ebam
