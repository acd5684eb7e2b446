#include "tests/support/visit.h"

#include "protocols/procedures/comparison.h"
#include "tests/support/rig.h"

namespace fb::test {

namespace {

class Visitor
{
public:
    Visitor(const SoakCase &which, const QStringList &quirks)
        : m_which(which), m_rig(which.type, which.options, which.address)
    {
        m_rig.line->setPaced(false);
        std::ignore = m_rig.simulator().setControl("log_records", 3);
        m_rig.addQuirks(quirks.join(','));
    }

    Visit run()
    {
        m_visit.identified = went("identify", m_rig.identify());
        if (m_visit.identified) {
            read();
            get();
            check();
            download();
            applyProfile();
            m_rig.perform("stop_flow"); // for the zero, where there is one
            act();
        }
        return m_visit;
    }

private:
    template <class T>
    bool went(const QString &what, const Result<T> &result)
    {
        if (!result)
            m_visit.gaps[what] = result.error().text();
        if (!result && result.error().kind == ErrorKind::Storage)
            m_visit.untruths << what + " never ended";
        return result.has_value();
    }

    void read()
    {
        const Result<Reading> reading = m_rig.read();
        if (!went("read", reading))
            return;
        for (const Sample &sample : reading->samples) {
            m_visit.readings[sample.channel.key] = sample.value;
            if (!sample.value)
                m_visit.gaps["reading " + sample.channel.key] = sample.note;
        }
    }

    void get()
    {
        const Result<Values> values = m_rig.await(m_rig.instrument->readSettings());
        if (!went("get", values))
            return;
        m_visit.settings = *values;
        for (const auto &[key, error] : m_rig.instrument->settings().gaps().asKeyValueRange())
            m_visit.gaps["setting " + key] = error.text();
    }

    // The simulated plant is sound, but for the alarms in the monitor's log. Gaps may be named.
    void check()
    {
        CheckUp &checkUp = m_rig.instrument->checkUp();
        if (!went("check", m_rig.await(checkUp.run({.logs = true}))))
            return;
        const QList<Finding> points = checkUp.assessment().openPoints();
        for (const Finding &point : points) {
            if (!QStringList{"recent_alarms", "unit_unknown", "values_missing", "state_unknown"}.contains(point.key))
                m_visit.untruths << "check: " + point.text;
        }
    }

    void download()
    {
        const QList<LogKind> logs = m_rig.instrument->driver().logs();
        for (const LogKind &log : logs) {
            const Result<Table> table = m_rig.download(log.key);
            if (went("log " + log.key, table) && table->incomplete)
                m_visit.gaps["log " + log.key] = table->incomplete->text();
            else if (table)
                m_visit.logs[log.key] = *table;
        }
    }

    void applyProfile()
    {
        const Values profile{{m_which.setting, m_which.values.first()}};
        const auto rows = m_rig.await(compareWithInstrument(*m_rig.instrument, profile));
        if (!went("compare", rows) || !keysLacking(*rows, profile.keys()).isEmpty())
            return;
        const Result<Done> written = m_rig.set(valuesToApply(*rows, profile.keys()));
        m_rig.clock.run(20s);
        const Value held = m_rig.simulator().setting(m_which.setting);
        const bool holds = (held.isNull() ? m_rig.simulator().control(m_which.setting) : held) == profile.first();
        if (went("set", written) ? !holds : holds && statusAfter(written.error()) != ChangeStatus::Unknown)
            m_visit.untruths << "set: " + m_visit.gaps.value("set", "verified");
    }

    // Each is one that has something to do when its turn comes, with the effect that the simulator then counts.
    void act()
    {
        const QList<std::pair<QString, QString>> actions{{"stop", "stop"},
                                                         {"start", "start"},
                                                         {"clear_data", "clear_data"},
                                                         {"clear_alarms", "clear_alarms"},
                                                         {"open", "open"},
                                                         {"close", "close"},
                                                         {"start_output", "write"},
                                                         {"stop_output", "write"},
                                                         {"self_test", "self_test"},
                                                         {"zero", "zero"},
                                                         {"reset_zero", "reset_zero"}};
        for (const auto &[key, effect] : actions) {
            if (!m_rig.instrument->action(key))
                continue;
            const int before = m_rig.effects(effect);
            const Result<Outcome> outcome = m_rig.perform(key);
            m_rig.clock.run(20s);
            const int done = m_rig.effects(effect) - before;
            const bool ok = went(key, outcome);
            if (done > 1 || (ok ? outcome->verified && done == 0 && !m_anyUndone
                                : done == 1 && statusAfter(outcome.error()) != ChangeStatus::Unknown))
                m_visit.untruths
                    << QString("%1, done %2 times: %3").arg(key).arg(done).arg(m_visit.gaps.value(key, "verified"));
            m_anyUndone = done == 0; // so the next may find its state there already
        }
    }

    SoakCase m_which;
    Rig m_rig;
    Visit m_visit;
    bool m_anyUndone = false;
};

/// Those that are neither the usual value nor a gap with a reason.
QStringList wrongValues(const Values &seen, const Values &usual, const Visit &visit, const QString &kind,
                        double tolerance)
{
    QStringList wrong;
    for (const auto &[key, value] : seen.asKeyValueRange()) {
        const Value expected = usual.value(key);
        const bool close =
            value.number() && expected.number() &&
            std::abs(*value.number() - *expected.number()) <= tolerance * (1 + std::abs(*expected.number()));
        const bool isMultiple =
            value.toString().startsWith('x') || value.toString().startsWith("step_"); // where amperes are not known
        if (value != expected && !close && !isMultiple &&
            !(value.isNull() && !visit.gaps.value(kind + ' ' + key).isEmpty()))
            wrong << QString("%1 %2 is %3, not %4").arg(kind, key, value.toString(), expected.toString());
    }
    return wrong;
}

} // namespace

Visit visit(const SoakCase &which, const QStringList &quirks)
{
    return Visitor(which, quirks).run();
}

QStringList faultsOf(const Visit &seen, const Visit &usual)
{
    // The simulated world drifts a little while a slow unit is waited for.
    QStringList faults = seen.untruths + wrongValues(seen.readings, usual.readings, seen, "reading", 0.1) +
                         wrongValues(seen.settings, usual.settings, seen, "setting", 0);
    for (const auto &[key, table] : seen.logs.asKeyValueRange()) {
        if (table.rowCount() != usual.logs.value(key).rowCount() && table.note == usual.logs.value(key).note)
            faults << QString("log %1 has %2 rows").arg(key).arg(table.rowCount());
    }
    for (const auto &[what, text] : seen.gaps.asKeyValueRange()) {
        if (text.contains("wiring") || text.contains("the cable") || text.isEmpty())
            faults << what + ": " + text;
    }
    return faults;
}

} // namespace fb::test
