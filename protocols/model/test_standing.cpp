#include "protocols/model/test_standing.h"

namespace fb {
namespace {

/// The names of its rows that have this verdict.
QStringList checksOf(const TestResult &test, const QString &verdict)
{
    const Column *checks = test.details.column("check");
    const Column *verdicts = test.details.column("verdict");
    QStringList names;
    for (qsizetype row = 0; checks && verdicts && row < checks->texts.size(); ++row) {
        if (verdicts->texts.value(row) == verdict)
            names << checks->texts.at(row);
    }
    return names;
}

/// Takes from `earlier` the rows that `later` has judged again. Yields whether a failure is left.
bool failsDespite(TestResult &earlier, const TestResult &later)
{
    const QStringList judged = checksOf(later, Text::tr("Pass")) + checksOf(later, Text::tr("Fail"));
    const Column *checks = earlier.details.column("check");
    QList<qsizetype> rows;
    for (qsizetype row = 0; checks && row < checks->texts.size(); ++row) {
        if (!judged.contains(checks->texts.at(row)))
            rows << row;
    }
    earlier.details = earlier.details.select(rows);
    return !earlier.passed && !checksOf(earlier, Text::tr("Fail")).isEmpty();
}

} // namespace

QList<TestResult> lastVerdicts(const QList<TestResult> &tests)
{
    QList<TestResult> last;
    for (const TestResult &test : tests) {
        if (!test.hasVerdict())
            continue;
        QList<TestResult> standing;
        for (TestResult &earlier : last) {
            if (earlier.key != test.key || earlier.title != test.title || failsDespite(earlier, test))
                standing << earlier;
        }
        last = standing << test;
    }
    return last;
}

QDate DueDate::due() const
{
    return last ? last->time.toLocalTime().date().addDays(last->passed ? test.days : 0) : QDate();
}

QList<DueDate> dueDates(const InstrumentType &type, const Observation &unit)
{
    QMap<QString, TestResult> last;
    const QList<TestResult> tests =
        lastVerdicts((unit.seen.past ? unit.seen.past->tests : QList<TestResult>()) + unit.tests);
    for (const TestResult &test : tests) {
        if (!last.contains(test.key) || last[test.key].passed || !test.passed)
            last[test.key] = test;
    }
    QList<DueDate> dates;
    for (const RoutineTest &test : type.routineTests)
        dates << DueDate{test, last.contains(test.key) ? std::optional(last.value(test.key)) : std::nullopt};
    return dates;
}

QList<Finding> testFindings(const InstrumentType &type, const Observation &unit)
{
    QList<Finding> findings;
    const QList<TestResult> ofThisVisit = lastVerdicts(unit.tests);
    for (const TestResult &test : ofThisVisit) {
        if (!test.passed)
            findings << Finding{.severity = Severity::Fault,
                                .key = "test_failed",
                                .text = Text::tr("“%1” failed %2.").arg(test.title, unit.when(test.time)),
                                .advice = test.summary,
                                .subject = test.key + '@' + QString::number(test.time.toMSecsSinceEpoch())};
    }
    const QList<DueDate> dates = dueDates(type, unit);
    for (const DueDate &date : dates) {
        const auto hasFailed = [&date](const TestResult &test) { return test.key == date.test.key && !test.passed; };
        if (!date.last || std::ranges::any_of(ofThisVisit, hasFailed) || date.due() > unit.now.toLocalTime().date())
            continue;
        const QString last = (date.last->passed ? Text::tr("It last passed %1.") : Text::tr("It last failed %1."))
                                 .arg(unit.when(date.last->time));
        const QString due = Text::tr("“%1” is due.").arg(date.test.title);
        const QString interval = Text::tr("The usual interval is %1 days.").arg(date.test.days);
        findings << Finding{Severity::Warning,
                            "check_due",
                            date.last->passed ? due : due + ' ' + last,
                            date.last->passed ? last + ' ' + interval : interval,
                            {Remedy::Kind::Procedure, date.test.procedure, Text::tr("Go to the test")},
                            date.test.key};
    }
    return findings;
}

} // namespace fb
