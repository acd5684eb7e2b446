#pragma once

#include "protocols/procedures/rollout.h"

namespace fb {

class Banner;
class WindowAttendant;

/// Takes the user through a roll-out: which instruments, the review, the result for each, and the ways on from an
/// incomplete one.
class ProfileRollout : public QObject
{
    Q_OBJECT

public:
    /// Progress shows in the banner.
    ProfileRollout(QWidget *page, Banner &banner);

    Task<Done> run(const QList<Instrument *> &candidates, const Values &settings);
    /// Asks whether to end one that is running, and waits until its result has been seen.
    Task<Done> end();

private:
    Task<QList<Instrument *>> choose(const QList<Instrument *> &candidates);
    Task<Done> write(QList<Rollout::Target> targets, Rollout::Purpose purpose);
    Task<Done> showResult(const ProcedureResult &result);

    QWidget *m_page;
    Banner &m_banner;
    WindowAttendant *m_attendant;
    QPointer<Rollout> m_running;
    std::optional<Promise<Done>> m_ending; ///< For the page, which is closing.
};

} // namespace fb
