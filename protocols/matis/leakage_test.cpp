#include "protocols/matis/leakage_test.h"

namespace fb::matis {
namespace {

/// In milliseconds.
struct LeakageLimit
{
    int multiple;
    double plain;
    double delayed;

    [[nodiscard]] Setting setting() const
    {
        return {.key = QString("x%1_limit").arg(multiple),
                .label = LeakageTest::tr("Longest time at %1 × the level").arg(multiple),
                .unit = "ms",
                .minimum = 1,
                .maximum = 10'000};
    }

    [[nodiscard]] QString source() const
    {
        return LeakageTest::tr("Usual practice, known at second hand: %1 ms, or %2 ms if delayed")
            .arg(plain)
            .arg(delayed);
    }
};

constexpr std::array<LeakageLimit, 3> leakageLimits{{{1, 300, 500}, {2, 150, 200}, {5, 40, 150}}};

} // namespace

ProcedureKind LeakageTest::kind()
{
    QList<ProcedureInput> inputs{{{.key = "delayed", .label = tr("It is a delayed type"), .choices = yesNo()}, "no"}};
    for (const LeakageLimit &limit : leakageLimits)
        inputs << ProcedureInput{.setting = limit.setting(), .source = limit.source()};
    const QList<InjectionPoint> points = leakagePoints(1, {});
    for (const InjectionPoint &point : points)
        inputs << timeInput(point);
    return {.key = "leakage",
            .title = tr("Residual current test"),
            .help = tr("A sheet for a residual current tester, from the breaker's level. You enter the tester's times, "
                       "and the fault record shows why it tripped. Fieldbench never closes the breaker."),
            .usesStandards = true,
            .inputs = inputs,
            .make = [](Instrument &instrument, const Values &given) { return new LeakageTest(instrument, given); }};
}

LeakageTest::LeakageTest(Instrument &instrument, const Values &inputs)
    : InjectionTest({"leakage", tr("Residual current test"), "leakage"}, instrument, inputs)
{
    for (size_t index = 0; index < leakageLimits.size(); ++index) {
        const LeakageLimit &limit = leakageLimits.at(index);
        const double usual = inputs.value("delayed") == "yes" ? limit.delayed : limit.plain;
        m_limits.at(index) = inputs.value(limit.setting().key).number().value_or(usual);
        addLimit(limit.setting(), m_limits.at(index), usual, limit.source());
    }
}

QStringList LeakageTest::settingKeys() const
{
    const bool hasType = findByKey(instrument().settings().table(), "leakage_type") != nullptr;
    return hasType ? QStringList{"leakage_type", "leakage_level"} : QStringList{"leakage_level"};
}

Result<QList<InjectionPoint>> LeakageTest::pointsFor(const Values &settings)
{
    if (const auto whole = instrument().settings().checkNoGap({"leakage_level"}); !whole)
        return fail(whole.error());
    const Value level = settings.value("leakage_level");
    if (settings.value("leakage_type") == "off" || level == "off")
        return fail(ErrorKind::Rejected, Text::tr("Leakage protection is off."));
    if (!level.number())
        return fail(ErrorKind::Rejected, tr("The sheet needs the leakage level in milliamperes."));
    m_tracks = settings.value("leakage_type").toString().startsWith("auto");
    return leakagePoints(*level.number(), m_limits);
}

QString LeakageTest::instruction(const InjectionPoint &) const
{
    return withUnit(tr("Disconnect the load, whose own leakage would add to the tester's."), remarks());
}

QString LeakageTest::remarks() const
{
    return m_tracks ? tr("Its level tracks the standing leakage, so it may not be the one that is set.") : QString();
}

} // namespace fb::matis
