#include "protocols/model/test_standing.h"

#include "protocols/model/unit_history.h"

namespace fb {
namespace {

/// The names of its rows that have this verdict. Of two rows for one check, the last is as left.
QStringList checksOf(const TestResult &test, const QString &verdict)
{
    const Column *checks = test.details.column("check");
    const Column *verdicts = test.details.column("verdict");
    QStringList names;
    for (qsizetype row = 0; checks && verdicts && row < checks->texts.size(); ++row) {
        if (verdicts->texts.value(row) == verdict && checks->texts.lastIndexOf(checks->texts.at(row)) == row)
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

Finding dueFinding(const Observation &unit, const DueDate &date)
{
    const QDate today = unit.now.toLocalTime().date();
    QStringList checks;
    for (auto check = date.checks.begin(); check != date.checks.end(); ++check) {
        if (*check <= today)
            checks << check.key();
    }
    const QString last = (date.last->passed ? Text::tr("It last passed %1.") : Text::tr("It last failed %1."))
                             .arg(unit.when(date.last->time));
    const QString interval = Text::tr("The usual interval is %1 days.").arg(date.test.days);
    Finding finding{Severity::Warning,
                    "check_due",
                    Text::tr("“%1” is due.").arg(date.test.title),
                    interval,
                    {Remedy::Kind::Procedure, date.test.procedure, Text::tr("Go to the test")},
                    date.test.key};
    if (!date.last->passed)
        finding.text += ' ' + last;
    else if (DueDate{date.test, date.last}.due() <= today)
        finding.advice = last + ' ' + interval;
    else
        finding.text += ' ' + Text::tr("The last one left out: %1.").arg(checks.join(", "));
    return finding;
}

/// A pass stands check by check: a later test that leaves a check out does not renew it.
std::optional<Finding> outdatedFinding(const Observation &unit, const RoutineTest &routine)
{
    QList<QStringList> seen;
    QStringList checks;
    QStringList changes;
    for (auto test = unit.tests.crbegin(); test != unit.tests.crend(); ++test) {
        if (test->key != routine.key || !test->hasVerdict())
            continue;
        const QStringList labels = checksOf(*test, Text::tr("Pass"));
        for (qsizetype index = 0; index < test->passedChecks.size(); ++index) {
            const QString &check = test->passedChecks.at(index);
            const QStringList proof = routine.settingsByCheck.value(check, {check});
            if (seen.contains(proof))
                continue;
            seen << proof;
            Values then;
            for (const QString &key : routine.settingsByCheck.value(check, routine.settings))
                then[key] = test->settings.value(key);
            if (const QString text = changesText(unit.table, changesFrom(then, unit.settings)); !text.isEmpty()) {
                checks << (labels.size() == test->passedChecks.size() ? labels.at(index) : check);
                changes << text;
            }
        }
    }
    if (checks.isEmpty())
        return std::nullopt;
    changes.removeDuplicates();
    return Finding{Severity::Warning,
                   "test_outdated",
                   Text::tr("“%1” passed with settings that have been changed since.").arg(routine.title),
                   changes.join("; ") + ". " + Text::tr("Test again: %1.").arg(checks.join("; ")),
                   {Remedy::Kind::Procedure, routine.procedure, Text::tr("Go to the test")},
                   routine.key};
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

void noteChecksPassed(QMap<QString, QDateTime> &passed, const QList<TestResult> &tests)
{
    for (const TestResult &test : tests) {
        for (const QString &check : test.passedChecks)
            passed[test.key + '/' + check] = test.time;
        if (test.passed && test.passedChecks.isEmpty())
            passed[test.key + '/'] = test.time;
    }
}

QMap<QString, QDateTime> checksPassed(const Observation &unit)
{
    QMap<QString, QDateTime> passed = unit.seen.past ? unit.seen.past->checksPassed : QMap<QString, QDateTime>();
    noteChecksPassed(passed, unit.tests);
    return passed;
}

QDate DueDate::due() const
{
    if (!last)
        return {};
    QDate earliest = last->time.toLocalTime().date().addDays(last->passed ? test.days : 0);
    for (const QDate day : checks)
        earliest = std::min(earliest, day);
    return earliest;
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
    const QMap<QString, QDateTime> passed = checksPassed(unit);
    QList<DueDate> dates;
    for (const RoutineTest &test : type.routineTests) {
        DueDate date{test, last.contains(test.key) ? std::optional(last.value(test.key)) : std::nullopt};
        for (auto check = test.checks.begin(); check != test.checks.end(); ++check) {
            const QDateTime time = std::max(passed.value(test.key + '/'), passed.value(test.key + '/' + check.key()));
            if (time.isValid())
                date.checks[check.value()] = time.toLocalTime().date().addDays(test.days);
        }
        dates << date;
    }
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
        if (const QString overdue = test.overdueStandards(); !overdue.isEmpty())
            findings << Finding{.severity = Severity::Warning,
                                .key = "standard_overdue",
                                .text =
                                    Text::tr("“%1” was made with an overdue standard.").arg(test.title) + ' ' + overdue,
                                .advice = Text::tr("Repeat the test with a standard that is in date."),
                                .subject = test.key + '@' + QString::number(test.time.toMSecsSinceEpoch())};
    }
    const QList<DueDate> dates = dueDates(type, unit);
    for (const DueDate &date : dates) {
        const auto hasFailed = [&date](const TestResult &test) { return test.key == date.test.key && !test.passed; };
        if (std::ranges::any_of(ofThisVisit, hasFailed))
            continue;
        if (const std::optional<Finding> outdated = outdatedFinding(unit, date.test))
            findings << *outdated;
        if (date.last && date.due() <= unit.now.toLocalTime().date())
            findings << dueFinding(unit, date);
    }
    return findings;
}

} // namespace fb
