#include "ui/checkup/unit_findings.h"

#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/settings/draft.h"
#include "ui/settings/review_dialog.h"

namespace fb {

QList<ListedFinding> UnitFindings::listed(Banner &outcome)
{
    QList<ListedFinding> items;
    for (const Finding &finding : m_context.instrument.checkUp().assessment().findings)
        items << listedAs(finding, outcome);
    std::stable_partition(items.begin(), items.end(), std::mem_fn(&ListedFinding::isOpen));
    return items;
}

ListedFinding UnitFindings::listedAs(const Finding &finding, Banner &outcome)
{
    Instrument &instrument = m_context.instrument;
    const QPointer<UnitFindings> self(this);
    const Seen &seen = instrument.checkUp().observation().seen;
    ListedFinding item{.finding = finding, .remark = seen.remarkOn(finding)};
    item.accept = [self, id = seen.acceptanceId(finding)](const QString &remark) {
        if (self)
            self->m_context.instrument.checkUp().accept(id, remark);
    };
    const Remedy &remedy = finding.remedy;
    if (isPossible(remedy))
        item.mend = [self, remedy, &outcome] {
            if (self)
                self->mend(remedy, outcome);
        };
    return item;
}

bool UnitFindings::isPossible(const Remedy &remedy) const
{
    const Instrument &instrument = m_context.instrument;
    if (remedy.kind == Remedy::Kind::Action)
        return instrument.action(remedy.key)
            .and_then([&instrument](const Action &action) { return instrument.mayPerform(action); })
            .has_value();
    return remedy.kind != Remedy::Kind::None && (instrument.isOnline() || remedy.kind != Remedy::Kind::Log);
}

QString UnitFindings::reservation() const
{
    const CheckUp &checkUp = m_context.instrument.checkUp();
    const Observation &unit = checkUp.observation();
    if (unit.seen.reading.samples.isEmpty())
        return m_context.instrument.isOnline() ? tr("Checking…") : tr("Not checked: it has not answered yet.");
    if (!checkUp.isCurrent())
        return tr("As last seen %1.").arg(unit.when(unit.seen.reading.time));
    return checkUp.isComplete() ? QString() : tr("Checking…");
}

void UnitFindings::mend(const Remedy &remedy, Banner &outcome)
{
    if (remedy.kind == Remedy::Kind::Action)
        PageContext{m_context.instrument, m_context.draft, m_context.host, outcome}.actAndReport(remedy.key);
    else if (remedy.kind == Remedy::Kind::Setting && remedy.key.isEmpty())
        write(m_context.draft.staged(), outcome);
    else if (remedy.kind == Remedy::Kind::Setting && !remedy.value.isNull())
        write({{remedy.key, remedy.value}}, outcome);
    else
        emit placeWanted(remedy);
}

void UnitFindings::write(const Values &values, Banner &outcome)
{
    outcome.report(reviewAndApply(outcome.window(), m_context.instrument, values)
                       .then(this, [this, values](const Plan &plan) -> Result<Done> {
                           if (plan.error)
                               return fail(*plan.error);
                           if (values == m_context.draft.staged())
                               m_context.draft.discard();
                           return Done{};
                       }));
}

Task<Done> UnitFindings::confirmTag(const QString &tag)
{
    const CheckUp &checkUp = m_context.instrument.checkUp();
    UnitKey renamed = checkUp.key();
    renamed.tag = tag;
    if (!checkUp.observation().seen.past || renamed.text() == checkUp.key().text())
        return Done{};
    return askQuestion(
               m_context.banner.window(), tr("Tag and name"),
               tr("Earlier visits know this unit as “%1”. Under another tag they no longer count for it: changed "
                  "settings, held outputs and due tests would go unnoticed. To change only what it is called, "
                  "change its name.")
                   .arg(checkUp.key().tag),
               {tr("Change the tag")})
        .ignoreValue();
}

void UnitFindings::rename()
{
    Instrument &instrument = m_context.instrument;
    const auto field = [](const QString &key, const QString &label, const QString &help) {
        return Setting{.key = key,
                       .label = label,
                       .help = help,
                       .pattern = QString(".{0,%1}").arg(Connection::nameLimit),
                       .patternHelp = tr("up to %1 characters").arg(Connection::nameLimit)};
    };
    const Settings fields{
        field("tag", tr("Tag, such as “Mill-Q3”"), tr("Its name in the plant, by which it is known across visits.")),
        field("name", tr("Name"), {})};
    const auto take = [this, &instrument](const Values &values) -> Task<Done> {
        const QString tag = values.value("tag").toString().simplified();
        const QList<Instrument *> others = m_context.host.instruments();
        for (const Instrument *other : others) {
            if (other != &instrument && other->connection().hasTag(tag))
                return fail(ErrorKind::InvalidValue, tr("%1 has this tag already.").arg(other->fullName()));
        }
        return confirmTag(tag).then(
            this, [&instrument, tag, name = values.value("name").toString()] { instrument.rename(name, tag); });
    };
    m_context.banner.report(askValues(m_context.banner.window(), tr("Tag and name"), fields,
                                      {{"tag", instrument.connection().tag}, {"name", instrument.connection().name}})
                                .then(this, take));
}

} // namespace fb
