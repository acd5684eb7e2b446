#include "ui/matis/selectivity_box.h"

#include "protocols/matis/matis_settings.h"
#include "ui/common/banner.h"
#include "ui/common/host.h"
#include "ui/settings/draft.h"

#include <QComboBox>

namespace fb::matis {
namespace {

QStringList namesOf(const Instrument &breaker)
{
    return namesOfBreaker(breaker.monitor().identity().value_or(Identity()), breaker.connection());
}

void setFeeding(Instrument &upstream, Instrument &downstream, bool feeds)
{
    if (feeds != notesOf(downstream).isFedBy(namesOf(upstream)))
        downstream.annotations().set(BreakerNotes::feederKey, feeds ? namesOf(upstream).constFirst() : "none");
}

} // namespace

BreakerNotes notesOf(const Instrument &breaker)
{
    return BreakerNotes(breaker.checkUp().observation().allAnnotations());
}

double multipleOf(const Instrument &breaker, const Host &host)
{
    return notesOf(breaker).multiple(host.preference(multiplePreference, 6).toInt() == 2 ? 2 : 6);
}

SelectivityBox::SelectivityBox(const PageContext &context)
    : m_context(context), m_other(comboBox("compare", tr("Compare with"), {})),
      m_relation(comboBox("relation", tr("Which feeds which"),
                          {{tr("Neither"), QVariant()},
                           {tr("It feeds this one"), int(Position::Downstream)},
                           {tr("This one feeds it"), int(Position::Upstream)}})),
      m_verdict(new Banner("selectivity", Banner::Closing::ByOwner)),
      m_propose(button("propose", "check", tr("Stage the nearest selective settings"), [this] { propose(); }))
{
    m_other->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_other->setMinimumContentsLength(14);
    fill(this,
         column({row({Grow{hint(m_other->accessibleName())}, m_other}),
                 row({Grow{hint(m_relation->accessibleName())}, m_relation}), m_propose, m_verdict}),
         0);
    connect(m_other, &QComboBox::activated, this, [this] {
        m_wasChosen = true;
        emit changed();
    });
    connect(m_relation, &QComboBox::activated, this, &SelectivityBox::keepRelation);
}

Instrument *SelectivityBox::other() const
{
    return m_others.value(m_other->currentIndex());
}

std::optional<Position> SelectivityBox::positionTo(const Instrument &breaker) const
{
    if (notesOf(m_context.instrument).isFedBy(namesOf(breaker)))
        return Position::Downstream;
    return notesOf(breaker).isFedBy(namesOf(m_context.instrument)) ? std::optional(Position::Upstream) : std::nullopt;
}

Protection SelectivityBox::own() const
{
    return {m_context.draft.effective(), multipleOf(m_context.instrument, m_context.host)};
}

void SelectivityBox::listOthers()
{
    QList<QPointer<Instrument>> others{nullptr};
    QPointer<Instrument> chosen = other();
    const QList<Instrument *> all = m_context.host.instruments();
    for (Instrument *each : all) {
        if (each == &m_context.instrument || &each->type() != &m_context.instrument.type())
            continue;
        others << each;
        if (!m_wasChosen && !chosen && positionTo(*each))
            chosen = each;
    }
    if (std::exchange(m_others, others) != others) {
        m_other->clear();
        for (const auto &each : std::as_const(m_others))
            m_other->addItem(each ? each->fullName() : tr("None"));
    }
    m_other->setCurrentIndex(int(std::max<qsizetype>(0, m_others.indexOf(chosen))));
    m_other->setEnabled(m_others.size() > 1);
}

void SelectivityBox::keepRelation()
{
    const QVariant position = m_relation->currentData();
    if (Instrument *breaker = other()) {
        // The check-up knows no preferences, and must go by the same curves.
        for (Instrument *each : {breaker, &m_context.instrument}) {
            if (const double shown = multipleOf(*each, m_context.host); shown != notesOf(*each).multiple())
                each->annotations().set(BreakerNotes::chosenCurveKey, formatNumber(shown));
        }
        setFeeding(*breaker, m_context.instrument, position == int(Position::Downstream));
        setFeeding(m_context.instrument, *breaker, position == int(Position::Upstream));
    }
    emit changed();
}

void SelectivityBox::addTo(TripPlot &plot)
{
    listOthers();
    const Instrument *breaker = other();
    const std::optional<Position> position = breaker ? positionTo(*breaker) : std::nullopt;
    const bool areOnline = breaker && breaker->isOnline() && m_context.instrument.isOnline();
    m_relation->setEnabled(breaker);
    if (const int index = position ? m_relation->findData(int(*position)) : 0; index != m_relation->currentIndex())
        m_relation->setCurrentIndex(index);
    const Protection theirs =
        areOnline ? Protection{breaker->settings().values(), multipleOf(*breaker, m_context.host)} : Protection();
    if (const auto curve = TripCurve::from(theirs.settings, theirs.multiple))
        plot.other = {*curve, breaker->name()};
    plot.isOtherUpstream = position == Position::Downstream;
    const Result<Selectivity> verdict =
        plot.isOtherUpstream ? judgeSelectivity(theirs, own()) : judgeSelectivity(own(), theirs);
    m_propose->setVisible(position && verdict);
    if (!position)
        return m_verdict->clear();
    if (!verdict)
        return m_verdict->showNotice(
            {Severity::Warning, {}, areOnline ? verdict.error().text() : tr("Both must be connected.")});
    plot.selectivity = *verdict;
    m_propose->setEnabled(!verdict->reasons.isEmpty());
    m_verdict->showNotice(
        {verdict->reasons.isEmpty() ? Severity::Good : Severity::Fault,
         {},
         verdict->verdict,
         withUnit(verdict->isSelective ? QString() : verdict->reasons.first(), verdict->assumption).trimmed()});
}

void SelectivityBox::propose()
{
    const Instrument *breaker = other();
    const std::optional<Position> position = breaker ? positionTo(*breaker) : std::nullopt;
    if (!position)
        return;
    const Driver &driver = m_context.instrument.driver();
    const Result<Values> changes =
        nearestSelective(own(), *position, {breaker->settings().values(), multipleOf(*breaker, m_context.host)},
                         [&driver](const Values &values) { return driver.settings(values); });
    if (!changes)
        return m_context.banner.showError(changes.error());
    const QStringList keys = tripKeys() << "leakage_level";
    for (const QString &key : keys) {
        if (changes->contains(key))
            m_context.draft.stage(key, changes->value(key));
    }
    m_context.banner.showNotice({Severity::Info,
                                 {},
                                 changes->isEmpty()
                                     ? tr("No leakage level that this breaker offers is selective.")
                                     : tr("Staged, not written. Fieldbench knows neither cable nor load: "
                                          "compare it with the protection study first.")});
}

} // namespace fb::matis
