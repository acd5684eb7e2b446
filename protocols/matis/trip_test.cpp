#include "protocols/matis/trip_test.h"

#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/matis_settings.h"

namespace fb::matis {
namespace {

/// On a legacy frame whose steps are not tabled, Ir1 is a step number, and Ir2 and Ir3 are multiples such as "x2.5".
Values withIr1(Values settings, double amperes)
{
    settings["ir1"] = amperes;
    for (const char *key : {"ir2", "ir3"}) {
        const QString text = settings.value(key).toString();
        if (const std::optional<double> multiple = text.startsWith('x') ? parseNumber(text.mid(1)) : std::nullopt)
            settings[key] = *multiple * amperes;
    }
    return settings;
}

} // namespace

ProcedureKind TripTest::kind()
{
    const TripLimits usual;
    const QString practice = tr("Usual practice, known at second hand");
    QList<ProcedureInput> inputs{
        {{.key = "curve",
          .label = tr("The delay applies at"),
          .choices = {{"auto", tr("Find out")}, {6, "6 × Ir1"}, {2, "2 × Ir1"}}},
         "auto"},
        {{.key = "ir1", .label = tr("Ir1, if it shows only a step"), .unit = "A", .minimum = 10, .maximum = 2000}},
        ProcedureInput::limit("long_multiple", tr("Long-time test current"), "× Ir1", usual.longMultiple, practice),
        ProcedureInput::limit("short_multiple", tr("Short-time test current"), "× Ir2", usual.shortMultiple, practice),
        ProcedureInput::limit("long_limit", tr("Long-time tolerance"), "%", usual.longPercent,
                              tr("A related breaker with the same ranges")),
        ProcedureInput::limit("short_limit", tr("Short-time tolerance"), "%", usual.shortPercent,
                              ProcedureInput::ownChoice()),
        ProcedureInput::limit("opening_limit", tr("Opening time"), "s", usual.openingSeconds,
                              ProcedureInput::ownChoice())};
    const QList<InjectionPoint> points = tripPoints({.ir1 = 1}, {6}, usual);
    for (const InjectionPoint &point : points)
        inputs << timeInput(point);
    return {.key = "trip",
            .title = tr("Trip test"),
            .help = tr("A sheet for an injection set, from the breaker's settings. You enter the set's times, and the "
                       "fault record shows which stage tripped. Isolate the breaker from supply and load first. "
                       "Fieldbench never closes it."),
            .usesStandards = true,
            .inputs = inputs,
            .make = [](Instrument &instrument, const Values &given) { return new TripTest(instrument, given); }};
}

QStringList TripTest::settingKeys() const
{
    return tripKeys();
}

TripLimits TripTest::limits() const
{
    const auto number = [this](const char *key) { return *inputs().value(key).number(); };
    return {number("long_multiple"), number("short_multiple"), number("long_limit"), number("short_limit"),
            number("opening_limit")};
}

Result<QList<InjectionPoint>> TripTest::pointsFor(const Values &settings)
{
    if (const auto whole = instrument().settings().checkNoGap(tripKeys()); !whole)
        return fail(whole.error());
    const std::optional<double> ir1 = inputs().value("ir1").number();
    if (ir1 && settings.value("ir1").number() && settings.value("ir1") != *ir1)
        return fail(ErrorKind::InvalidValue,
                    tr("The breaker gives its Ir1 itself, as %1 A.").arg(settings.value("ir1").toString()));
    const std::optional<TripCurve> curve = TripCurve::from(ir1 ? withIr1(settings, *ir1) : settings);
    if (!curve)
        return fail(ErrorKind::Rejected, tr("The sheet needs all five settings in amperes and seconds."),
                    tr("If the breaker shows only a step for Ir1, enter its amperes."));
    m_curve = *curve;
    if (!m_multiples) {
        const std::optional<double> chosen = inputs().value("curve").number();
        const std::optional<double> known =
            chosen ? chosen : BreakerNotes(instrument().checkUp().observation().allAnnotations()).measuredMultiple();
        m_multiples = known ? QList<double>{*known} : QList<double>{6, 2};
    }
    QList<InjectionPoint> points = tripPoints(m_curve, m_found ? QList<double>{*m_found} : *m_multiples, limits());
    points.first() = tripPoints(m_curve, *m_multiples, limits()).constFirst(); // a mistyped time can be corrected
    return points;
}

QString TripTest::instruction(const InjectionPoint &point) const
{
    const QString poles = tr("Inject through two poles in series, or the leakage protection trips first.");
    return point.key == "long_time" ? poles + ' ' + tr("Let the breaker cool after an earlier long-time trip.") : poles;
}

void TripTest::learnFrom(const InjectionPoint &point, const Injection &injection, CheckRow &row)
{
    if (point.key != "long_time")
        return;
    const InjectionPoint::Window *window = point.onlyWindowWith(injection.time);
    const InjectionPoint either = tripPoints(m_curve, {6, 2}, limits()).constFirst();
    if (const InjectionPoint::Window *other = either.onlyWindowWith(injection.time); other && !window)
        row.remark +=
            ' ' + tr("It would fit a delay at %1 × Ir1. If that is this breaker's curve, choose it and test again.")
                      .arg(formatNumber(*other->multiple));
    // Only the long-time stage takes that long, so a record without a cause will do.
    const bool isShown =
        window && (row.verdict == Judgement::Pass || (injection.fault && !injection.fault->hasKnownCause()));
    if (!isShown && !m_found)
        return;
    m_found = isShown ? window->multiple : std::nullopt;
    const bool wasKnown = m_multiples->size() == 1 && inputs().value("curve") == "auto";
    if (!wasKnown)
        instrument().annotations().set(BreakerNotes::measuredCurveKey, Value(m_found).toString());
    row.details["curve_multiple"] = m_found;
    setFigure("curve_multiple", m_found);
}

QString TripTest::remarks() const
{
    return m_found ? tr("Its long-time delay applies at %1 × Ir1, which is kept for this breaker.")
                         .arg(formatNumber(*m_found))
                   : QString();
}

} // namespace fb::matis
