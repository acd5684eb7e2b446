#pragma once

#include "app/records/history/history.h"

#include <QTimer>

namespace fb {

class Bench;
class Instrument;
class JobKeeper;

/// Looks for the earlier visits to the instruments on the bench, in the background, and hands them to their check-ups.
class HistoryKeeper : public QObject
{
    Q_OBJECT

public:
    HistoryKeeper(Bench &bench, JobKeeper &jobs);

private:
    /// Everything that the result depends on.
    [[nodiscard]] QString questionFor(const Instrument &instrument) const;
    void lookForAll();
    void lookFor(const QList<Instrument *> &instruments, bool demo);

    Bench &m_bench;
    JobKeeper &m_jobs;
    QHash<const Instrument *, QString> m_asked;
    QTimer m_soon; ///< Units that connect together share one pass over the folder.
};

} // namespace fb
