#include "protocols/matis/injection_test.h"

#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/matis_driver.h"

namespace fb::matis {
namespace {

/// An older fault is not taken for that of a time that is given beforehand.
constexpr qint64 recentTripSeconds = 15LL * 60;

const BreakerDriver &breakerOf(const Instrument &instrument)
{
    return *qobject_cast<const BreakerDriver *>(&instrument.driver());
}

} // namespace

ProcedureInput InjectionTest::timeInput(const InjectionPoint &point)
{
    return {.setting = {.key = point.key,
                        .label = tr("%1: trip time").arg(point.label),
                        .unit = point.timeUnit,
                        .minimum = 0,
                        .maximum = 100'000},
            .askedLater = true};
}

Task<Done> InjectionTest::perform()
{
    return readPoints()
        .then(this, &InjectionTest::readBreaker)
        .then(this, &InjectionTest::takeEarlierTrip)
        .then(this, [this] { return walk(int(m_points.size())); })
        .then(this, &InjectionTest::sumUp);
}

Task<Done> InjectionTest::readPoints()
{
    return instrument().readSettings(settingKeys()).then(this, [this](const Values &settings) -> Result<Done> {
        const bool isUnderWay = m_unjudged || !std::ranges::all_of(checks(), &CheckRow::informative);
        if (const QList<SettingChange> changes = changesFrom(m_settings, settings); isUnderWay && !changes.isEmpty())
            return fail(ErrorKind::Rejected, tr("The test has ended, since the settings were changed: %1.")
                                                 .arg(changesText(instrument().settings().table(), changes)));
        m_settings = settings;
        setSummary(settingsText());
        return pointsFor(settings).map([this](const QList<InjectionPoint> &points) {
            m_points = points;
            return Done{};
        });
    });
}

QString InjectionTest::settingsText() const
{
    QStringList parts;
    for (const Setting &setting : instrument().settings().table()) {
        if (m_settings.contains(setting.key))
            parts << setting.label.section(',', 0, 0) + ": " + setting.display(m_settings.value(setting.key));
    }
    return parts.join("; ") + '.';
}

// The reading goes first: a change of state tells a new fault from an old one.
Task<Done> InjectionTest::readBreaker()
{
    return instrument().monitor().read().then(this, [this](const Reading &reading) {
        m_isClosed = reading.value("state") == stateClosed;
        return instrument().survey(Driver::Reach::State);
    });
}

Task<Done> InjectionTest::takeEarlierTrip()
{
    m_earlierFaults = breakerOf(instrument()).knownFaults();
    QStringList given = keysOf(m_points);
    given.removeIf([this](const QString &key) { return !m_inputs.contains(key); });
    if (given.size() > 1)
        return fail(ErrorKind::InvalidValue, tr("Give one time for each run: the breaker shows only its last fault."),
                    tr("Or give none, and enter each at the terminal after its injection."));
    const std::optional<FaultRecord> newest = breakerOf(instrument()).newestFault();
    const auto index = int(keysOf(m_points).indexOf(given.value(0)));
    if (index >= 0 && !m_points.at(index).obstacle.isEmpty())
        return fail(ErrorKind::Rejected, m_points.at(index).label + ": " + m_points.at(index).obstacle);
    if (index < 0 || !newest || !newest->time || fault::isOnPurpose(newest->type))
        return Done{};
    return instrument().monitor().readClockDrift().then(this, [=, this](std::optional<qint64> drift) {
        const qint64 age =
            WallTime::shownBy(clock().utc().toLocalTime()).seconds + drift.value_or(0) - newest->time->seconds;
        const QString usedFor = BreakerNotes(instrument().checkUp().observation().allAnnotations())
                                    .checkThatTripped(newest->time->seconds * 1000);
        if (drift && age >= -5 && age <= recentTripSeconds && (usedFor.isEmpty() || usedFor == given.first()))
            m_faults[index] = *newest;
    });
}

// The settings are read before and after each injection, since they can be changed at the breaker.
Task<Answer> InjectionTest::begin(int index)
{
    return readPoints().then(this, [this, index]() -> Task<Answer> {
        Checks sheet = checks();
        for (int each = 0; each < m_points.size(); ++each) {
            if (!sheet.contains(each) || sheet.value(each).informative)
                sheet[each] = m_points.at(each).row();
        }
        setChecks(sheet);
        const InjectionPoint &point = m_points.at(index);
        if (!point.obstacle.isEmpty())
            return Answer();
        if (m_unjudged)
            return *m_unjudged;
        if (m_inputs.contains(point.key))
            return Answer{Answer::Kind::Given, m_inputs};
        return askForCheck(
            {tr("%1: inject %2").arg(point.label, point.currentText()),
             tr("Close the breaker yourself if it is open.") + ' ' + instruction(point) + '\n' +
                 tr("Expected: %1. Enter the set's time, or 0 if it did not trip.").arg(point.expectation()),
             {timeInput(point).setting},
             "state"});
    });
}

std::optional<FaultRecord> InjectionTest::takeNewFault()
{
    const BreakerDriver &breaker = breakerOf(instrument());
    const std::optional<FaultRecord> newest = breaker.newestFault();
    const bool isNew = newest && !m_earlierFaults.contains(*newest);
    m_earlierFaults += breaker.knownFaults();
    return isNew ? newest : std::nullopt;
}

Task<std::optional<CheckRow>> InjectionTest::judge(int index, const Answer &answer)
{
    const std::optional<double> time = answer.values.value(m_points.at(index).key).number();
    if (!time && !isAttended())
        return std::optional<CheckRow>();
    m_unjudged = answer;
    return readPoints()
        .then(this, &InjectionTest::readBreaker)
        .then(this, [this, index, time]() -> std::optional<CheckRow> {
            m_unjudged.reset();
            // Also for a point that is skipped, or its fault would count for the next.
            if (const std::optional<FaultRecord> fault = takeNewFault())
                m_faults[index] = *fault;
            const InjectionPoint &point = m_points.at(index);
            const Injection injection{time.value_or(0),
                                      m_faults.contains(index) ? std::optional(m_faults.value(index)) : std::nullopt,
                                      m_isClosed};
            if (!time)
                return std::nullopt;
            CheckRow row = point.judge(injection);
            // A fault from before the test may be the plant's, and the breaker may show another than its last.
            const bool isFromBefore = m_inputs.contains(point.key);
            if (injection.fault && *time > 0 && (!isFromBefore || point.couldHaveCaused(*injection.fault)))
                noteTestTrip(point, *injection.fault);
            if (injection.fault && isFromBefore &&
                instrument().driver().surveyed().facts.value("last_fault_is_certain") != 1)
                row.remark += ' ' + Text::tr("Its log may hold a later one.");
            learnFrom(point, injection, row);
            return row;
        });
}

void InjectionTest::noteTestTrip(const InjectionPoint &point, const FaultRecord &fault)
{
    const BreakerNotes notes(instrument().checkUp().observation().allAnnotations());
    if (fault.time)
        instrument().annotations().set(BreakerNotes::testTripsKey,
                                       notes.withTestTrip(fault.time->seconds * 1000, point.key));
}

TestPlot InjectionTest::plotOf(const QList<CheckRow> &rows) const
{
    using Style = TestPlot::Trace::Style;
    TestPlot plot{.yTitle = Column{.label = tr("Trip time"), .unit = m_points.first().timeUnit}.title(),
                  .logarithmic = m_points.first().timeUnit == "s",
                  .traces = {{tr("Measured"), Style::Dots}, {Text::tr("Fail"), Style::Crosses}}};
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const InjectionPoint &point = m_points.at(index);
        const CheckRow &row = rows.at(index);
        if (!point.obstacle.isEmpty() || point.windows.isEmpty())
            continue;
        const auto x = double(plot.names.size());
        plot.names << point.label + ", " + point.currentText();
        for (const InjectionPoint::Window &window : point.windows)
            plot.bands << TestPlot::Band{x - 0.3, x + 0.3, window.earliest, window.latest};
        if (row.reading)
            plot.traces.first().points << QPointF(x, *row.reading);
        if (row.reading && row.verdict == Judgement::Fail)
            plot.traces.last().points << QPointF(x, *row.reading);
    }
    return plot;
}

void InjectionTest::sumUp()
{
    const qsizetype made = checks().size() - std::ranges::count(checks(), true, &CheckRow::informative);
    setSummary(tr("%1 of %2 points were tested.").arg(made).arg(checks().size()));
    setExtent(made, checks().size());
    addToSummary(settingsText());
    addToSummary(remarks());
    if (!m_isClosed)
        addToSummary(tr("The breaker is not closed. Fieldbench leaves that to you."));
    // A protection that is dead does not trip at half its level either.
    if (std::ranges::any_of(checks(), [](const CheckRow &row) { return row.reading.has_value(); }))
        conclude();
}

} // namespace fb::matis
