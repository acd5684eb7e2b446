#pragma once

#include "protocols/ebam/7500/ebam_client.h"
#include "protocols/model/driver.h"

namespace fb::ebam {

/// Carries out the monitor's actions over the 7500 protocol, and reads its clock.
class DustActions : public QObject
{
    Q_OBJECT

public:
    DustActions(Driver &driver, Station &station, Client &client)
        : m_driver(driver), m_station(station), m_client(client)
    {
    }

    [[nodiscard]] ActionHandlers handlers();
    Task<std::optional<qint64>> readClockDrift();

    /// Of its clock, in seconds, once that has been read.
    [[nodiscard]] std::optional<qint64> utcOffset() const { return m_utcOffset; }

private:
    struct ClockPair
    {
        std::optional<WallTime> shown;
        int zoneMinutes = 0;
        WallTime due;
    };

    Task<ClockPair> readClock();
    Task<QString> describeClockStep(const QString &guard);
    Task<Outcome> setClock(const Result<ClockPair> &time);
    enum class Log {
        HasEntries,
        HasOthers, ///< But not the one that it showed at the first look.
        Empty,
        Silent,
    };
    using LookAtLog = Task<Log> (DustActions::*)();

    /// Sends it once. Yields its reply, or nothing if that was lost.
    Task<std::optional<QByteArray>> command(const QByteArray &text);
    Task<Outcome> didNotFollow();
    Task<Outcome> clearLog(const QByteArray &text, LookAtLog look, const QString &done, const ProgressPtr &progress);
    Task<Outcome> judgeClearing(bool hadEntries, bool acknowledged, const Result<Log> &now, const QString &done);
    /// A moment from now, and again while it still has entries.
    Task<Log> lookAfterClearing(LookAtLog look, Duration until);
    /// `entries` are all that the look has shown.
    Log compareWithFirstLook(const QByteArrayList &entries);
    Task<Log> lookAtDataLog();
    Task<Log> lookAtAlarmLog();
    Task<Outcome> switchSampling(bool start);
    Task<bool> lookAtState(bool start, Duration until);
    Task<Outcome> judgeSwitching(bool start, const QByteArray &before, const Result<Done> &watched);
    Task<Outcome> unlock(const QByteArray &password);
    Task<Outcome> settingsReport(const ProgressPtr &progress);
    Task<Outcome> versions();

    Driver &m_driver;
    Station &m_station;
    Client &m_client;
    std::optional<qint64> m_utcOffset;
    QByteArray m_firstSeen;      ///< An entry of the log that is being cleared.
    QByteArray m_operatingState; ///< The last answer to OP.
};

} // namespace fb::ebam
