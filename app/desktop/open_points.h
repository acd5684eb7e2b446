#pragma once

#include "ui/checkup/finding_list.h"

namespace fb {

class Banner;
class DesktopHost;
class InstrumentPage;
class JobControls;
class JobRecorder;
class Workspace;

/// Collects all that must be mended or accepted before leaving: of each connected unit, of those that the running jobs
/// have seen earlier, and of the jobs themselves.
class OpenPoints
{
public:
    OpenPoints(Workspace &workspace, DesktopHost &host, JobControls &jobs)
        : m_workspace(workspace), m_host(host), m_jobs(jobs)
    {
    }

    /// Those that are not accepted come first, the gravest at the top. How a remedy ended shows in `outcome`.
    [[nodiscard]] QList<ListedFinding> collect(Banner &outcome) const;

private:
    [[nodiscard]] QList<ListedFinding> ofPage(InstrumentPage &page, Banner &outcome) const;
    [[nodiscard]] QList<ListedFinding> ofJob(JobRecorder &job) const;

    Workspace &m_workspace;
    DesktopHost &m_host;
    JobControls &m_jobs;
};

} // namespace fb
