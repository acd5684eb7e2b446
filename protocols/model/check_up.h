#pragma once

#include "protocols/core/progress.h"
#include "protocols/model/action.h"
#include "protocols/model/finding.h"
#include "protocols/model/unit_history.h"

namespace fb {

class Instrument;

/// Keeps what is known of one connected unit in this visit, and its findings. It only ever reads.
class CheckUp : public QObject
{
    Q_OBJECT

public:
    /// A reading, the clock, the driver's survey and the settings that this visit has written are always read.
    struct Depth
    {
        bool settings = false; ///< All of them.
        bool logs = false;     ///< The recent part of a log, where reading that changes nothing.
    };

    explicit CheckUp(Instrument &instrument);

    /// Checks after each connection and each command, and twice a minute.
    void keepChecking();
    /// Fails if the line does. What the unit lacks becomes a finding.
    Task<Done> run(Depth depth, const ProgressPtr &progress = {});

    /// While the unit is not connected, these are as it was last seen.
    [[nodiscard]] const Observation &observation() const { return m_unit; }

    [[nodiscard]] const Assessment &assessment() const { return m_assessment; }

    /// Whether it has come to its end since the unit was last connected. Until then, no finding proves nothing.
    [[nodiscard]] bool isComplete() const { return m_complete; }

    /// Whether the findings rest on a reading that is not stale.
    [[nodiscard]] bool isCurrent() const;

    /// An empty remark takes it back.
    void accept(const QString &findingId, const QString &remark);
    /// What a job has of this visit so far. A new job has nothing, so no finding is accepted any more.
    void recall(const Observation &recorded);

    [[nodiscard]] UnitKey key() const;

    /// Nothing until someone has looked for its earlier visits.
    [[nodiscard]] const std::optional<UnitHistory> &history() const { return m_history; }

    void setHistory(const std::optional<UnitHistory> &history);

    void setPeers(std::function<QList<Peer>()> peers) { m_unit.peers = std::move(peers); }

    void noteChange(const JournalEntry &entry);
    void noteClockStep(const ClockStep &step);

    /// The job has a unit with this tag at the same place, so this one, while it has none, may be the same.
    void suggestTag(const QString &tag) { m_likelyTag = tag; }

signals:
    /// The observation, and perhaps the assessment.
    void updated();
    void historyChanged();

private:
    void onStateChanged();
    void onDue();
    void takeReading(const Reading &reading);
    void takeClock();
    Task<Done> readSettings(Depth depth, const ProgressPtr &progress);
    Task<Done> readClock();
    Task<Done> readValues();
    Task<bool> watchOnce(Duration until);
    void keepSettingsOfLastEvent();
    void update();

    Instrument &m_instrument;
    Observation m_unit;
    Assessment m_assessment;
    std::optional<UnitHistory> m_history;
    QStringList m_clockGap;
    QString m_likelyTag;
    bool m_keepsChecking = false;
    bool m_complete = false;
    bool m_fellSilent = false; ///< In the last run. Without polling, nothing else would notice.
    int m_running = 0;
    Timer m_timer;
};

} // namespace fb
