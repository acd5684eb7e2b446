#include "tests/support/rig.h"
#include "tests/support/testing.h"
#include "tests/support/visit.h"

#include <QRandomGenerator>

namespace fb::test {

/// A whole visit to each simulator with each quirk: every result is the right value or a named gap.
class QuirksTest : public QObject
{
    Q_OBJECT

    static void eachCase()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < soakCases().size(); ++index)
            QTest::newRow(qPrintable(soakCases().at(index).name)) << index;
    }

    static SoakCase currentCase()
    {
        QFETCH(int, index);
        return soakCases().at(index);
    }

    /// Short of those that change the plant itself, or leave no unit to talk to. They have tests of their own.
    static QStringList quirksOf(const SoakCase &which)
    {
        const Rig rig(which.type, which.options, which.address);
        QStringList keys = keysOf(rig.simulator().quirks().all());
        for (const char *own : {"meter", "analog_control", "dead_gateway", "other_checksum", "ignores_op"})
            keys.removeAll(own);
        return keys;
    }

    /// What no driver can do without.
    static bool isEssential(const SoakCase &which, const QString &quirk)
    {
        const QString subject = quirk.section(':', 1);
        const int input = subject.startsWith('I') ? subject.mid(1).toInt(nullptr, 16) : -1;
        const bool namesModelOrOrder = (input >= 0 && input < 6) || (input >= 206 && input < 212);
        return QStringList{"RV", "RQ", "DS", "D01", "Flow"}.contains(subject) ||
               (which.type == "ebam-modbus" && namesModelOrOrder);
    }

private slots:

    void withoutQuirksNothingIsMissing_data() { eachCase(); }

    void withoutQuirksNothingIsMissing()
    {
        const Visit usual = visit(currentCase(), {});
        QCOMPARE(usual.gaps.values() + usual.untruths, QStringList());
    }

    void eachAloneCostsOnlyItself_data() { eachCase(); }

    void eachAloneCostsOnlyItself()
    {
        const SoakCase which = currentCase();
        const Visit usual = visit(which, {});
        QStringList faults;
        const QStringList quirks = quirksOf(which);
        for (const QString &quirk : quirks) {
            const Visit seen = visit(which, {quirk});
            QStringList found = faultsOf(seen, usual);
            const bool lostWhole = !seen.identified || seen.gaps.contains("read") || seen.gaps.contains("get");
            const qsizetype most =
                quirk.endsWith(":UN") || quirk.endsWith(":G44") ? 11 : 6; // these serve many settings
            if (!isEssential(which, quirk) && (lostWhole || seen.gaps.size() > most))
                found << "it costs " + seen.gaps.keys().join(", ") + ": " + seen.gaps.first();
            if (!found.isEmpty())
                faults << quirk + ": " + found.first();
        }
        for (const QString &fault : faults.mid(0, 12))
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    void combinationsGiveNothingWrong_data() { eachCase(); }

    void combinationsGiveNothingWrong()
    {
        const SoakCase which = currentCase();
        const Visit usual = visit(which, {});
        QStringList quirks = quirksOf(which);
        quirks.removeIf([&which](const QString &quirk) { return isEssential(which, quirk); });
        const qsizetype namedCount =
            std::ranges::count_if(quirks, [](const QString &quirk) { return !quirk.contains(':'); });
        QRandomGenerator random(13);
        QStringList faults;
        for (int round = 0; round < 30; ++round) {
            QStringList chosen{quirks.at(random.bounded(namedCount))};
            for (int count = 0; count < 3; ++count)
                chosen << quirks.at(random.bounded(quirks.size()));
            if (const QStringList found = faultsOf(visit(which, chosen), usual); !found.isEmpty())
                faults << chosen.join(',') + ": " + found.first();
        }
        for (const QString &fault : faults.mid(0, 8))
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }
};

FB_TEST(QuirksTest)

} // namespace fb::test

#include "quirks_test.moc"
