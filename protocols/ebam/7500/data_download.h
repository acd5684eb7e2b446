#pragma once

#include "protocols/ebam/7500/ebam_client.h"

#include <QHash>
#include <QSet>

namespace fb::ebam {

/// Downloads the data log with `4 <time>`, which leaves the "new data" pointer alone.
///
/// Each pass records which record followed which without damage in between. The result is the unbroken chain from the
/// first record to the last, and the next pass starts where that chain breaks off.
class DataDownload : public QObject
{
    Q_OBJECT
public:
    /// It begins two hours before `since`, or before the last record if that is earlier. That shows a power failure
    /// which makes the first records suspect, and a clock that was set back.
    DataDownload(Client &client, std::optional<WallTime> since, ProgressPtr progress, QObject *parent);

    /// Tries XMODEM first if `binary`, and falls back to text unless its last record equals the text form's.
    Task<Table> run(bool binary);

private:
    Task<std::optional<QByteArray>> readLast();
    Task<Table> runUpTo(const Result<std::optional<QByteArray>> &last, bool binary);
    Task<Table> runBinary();
    Task<Table> runText();
    Task<bool> pass();
    Match onLine(const QByteArray &frame);
    void onOtherLine(const QByteArray &frame);
    void link(const QByteArray &text, const Record &record);
    Task<bool> afterPass(const Result<Reply> &reply);
    [[nodiscard]] QByteArrayList chain() const;
    [[nodiscard]] QList<qint64> timesOf(const QByteArrayList &lines) const;
    /// Only silence ends such a report.
    [[nodiscard]] bool isNewestFirst(const QByteArrayList &lines) const;
    Task<bool> afterNewestFirst(const Result<Reply> &reply, qsizetype count);
    /// A pass from a time stamp leaves out what was logged later with an earlier one.
    [[nodiscard]] bool wasResumedAtSetBack(const QByteArrayList &lines) const;
    [[nodiscard]] std::optional<qsizetype> unexplainedGap(const QByteArrayList &lines) const;

    [[nodiscard]] Record recordOf(const QByteArray &line) const { return *decodeRecord(line, m_descriptors); }

    [[nodiscard]] Table tableOf(const QList<Record> &records) const;
    [[nodiscard]] Table textTable() const;

    Client &m_client;
    WallTime m_since;
    ProgressPtr m_progress;
    Descriptors m_descriptors;
    QByteArray m_last;  ///< Empty if the monitor would not tell.
    QByteArray m_words; ///< The last line of this pass that was no record.
    /// The record after each. The empty key leads to the first.
    QHash<QByteArray, QByteArray> m_next;
    QByteArray m_resumeAt;                ///< Empty for the very start.
    std::optional<QByteArray> m_previous; ///< In this pass. Nothing after damage.
    QSet<QByteArray> m_seen;              ///< In this pass.
    QList<qint64> m_resumedAt;
    qsizetype m_longest = 0;
    int m_fruitless = 0;
    bool m_gapsChecked = false;
    bool m_asksForAll = false;     ///< The monitor sends nothing for a time stamp.
    QSet<QByteArray> m_damaged;    ///< In this pass.
    QSet<QByteArray> m_wasDamaged; ///< In earlier passes.
    QSet<QByteArray> m_unreadable; ///< The same again, so the line is not to blame.
    /// The monitor was slow to send its last record, and may send it once more for each time that it was asked.
    int m_lastMayRepeat = 0;
};

} // namespace fb::ebam
