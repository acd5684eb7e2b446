#include "app/desktop/open_points.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/job_controls.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/workspace.h"
#include "app/records/job/job_format.h"
#include "protocols/model/unit_names.h"
#include "protocols/simulation/playback.h"
#include "ui/page/instrument_page.h"

namespace fb {

QList<ListedFinding> OpenPoints::collect(Banner &outcome) const
{
    QList<InstrumentPage *> pages = m_workspace.instrumentPages();
    pages.removeIf([](const InstrumentPage *page) { return isReplay(page->instrument().connection()); });
    QList<NamedUnit> units;
    for (const InstrumentPage *page : std::as_const(pages))
        units << NamedUnit{page->instrument().name(), page->instrument().checkUp().key().identity.serial,
                           page->instrument().connection()};
    const QStringList names = distinctNames(units);
    QList<ListedFinding> points;
    for (qsizetype index = 0; index < pages.size(); ++index) {
        QList<ListedFinding> own = ofPage(*pages.at(index), outcome);
        for (ListedFinding &point : own)
            point.owner = point.title = names.at(index);
        points += own;
    }
    for (JobRecorder *job : {m_host.jobs().job(false), m_host.jobs().job(true)})
        points += job ? ofJob(*job) : QList<ListedFinding>();
    points.removeIf([](const ListedFinding &point) { return !point.finding.isOpenPoint(); });
    std::ranges::stable_sort(points, std::greater(), [](const ListedFinding &point) {
        return std::pair(point.isOpen(), point.finding.severity);
    });
    return points;
}

QList<ListedFinding> OpenPoints::ofPage(InstrumentPage &page, Banner &outcome) const
{
    Instrument &instrument = page.instrument();
    const QPointer<InstrumentPage> alive(&page);
    QList<ListedFinding> points = page.findings().listed(outcome);
    for (ListedFinding &point : points) {
        if (!instrument.checkUp().isCurrent())
            point.finding.advice = withUnit(page.findings().reservation(), point.finding.advice);
    }
    // The report knows nothing of the window, so what is accepted of its work goes into the job as a note.
    const QList<Finding> unfinished = page.unfinishedWork();
    for (const Finding &work : unfinished) {
        ListedFinding &point = points.emplace_back(page.findings().listedAs(work, outcome));
        point.accept = [accept = point.accept, alive, host = &m_host, text = work.text](const QString &remark) {
            accept(remark);
            if (alive && !remark.isEmpty())
                host->pinNote(alive->instrument(), QDateTime::currentMSecsSinceEpoch(),
                              text + ' ' + Text::tr("Accepted: %1").arg(remark));
        };
    }
    if (instrument.monitor().identity() && instrument.type().assess && instrument.checkUp().key().text().isEmpty() &&
        !instrument.isSimulated()) {
        const Finding noTag{.key = "no_tag",
                            .text = Text::tr("It has neither a serial number nor a tag."),
                            .advice = Text::tr("The next visit will not know it again."),
                            .remedy = {.label = Text::tr("Give it a tag…")},
                            .goesOn = true};
        points.emplace_back(page.findings().listedAs(noTag, outcome)).mend = [alive] {
            if (alive)
                alive->findings().rename();
        };
    }
    return points;
}

QList<ListedFinding> OpenPoints::ofJob(JobRecorder &job) const
{
    const QPointer<JobRecorder> alive(&job);
    QList<ListedFinding> points;
    const QList<RecordedUnit> absent = job.absentUnits();
    for (const RecordedUnit &unit : absent) {
        const QList<Finding> findings = unit.assessment().openPoints();
        for (Finding finding : findings) {
            finding.remedy = {};
            finding.advice = withUnit(Text::tr("It is no longer connected."), finding.advice);
            const auto accept = [alive, id = unit.instrument.id,
                                 findingId = unit.observation.seen.acceptanceId(finding)](const QString &remark) {
                if (alive)
                    alive->checks().accept(id, findingId, remark);
            };
            points << ListedFinding{
                unit.instrument.id, unit.instrument.name, finding, unit.observation.seen.remarkOn(finding), {}, accept};
        }
    }
    if (!job.details().value("site").isEmpty())
        return points;
    const Finding noSite{Severity::Warning,
                         "no_site",
                         Text::tr("The job names no site."),
                         Text::tr("The report and the job's file are named after it."),
                         {.label = Text::tr("Site and engineer…")}};
    const auto edit = [alive, jobs = &m_jobs] {
        if (alive)
            jobs->editDetails(*alive);
    };
    const auto accept = [alive](const QString &remark) {
        if (alive)
            alive->setDetails({{job::acceptedKey("site"), remark}});
    };
    const bool isDemo = job.details().value("demo") == "yes";
    return points << ListedFinding{job.path(), isDemo ? Text::tr("Demo") : QString(),
                                   noSite,     job.details().value(job::acceptedKey("site")),
                                   edit,       accept};
}

} // namespace fb
