#include "protocols/ebam/7500/data_download.h"

#include "protocols/ebam/7500/binary_records.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/xmodem/xmodem_receiver.h"

namespace fb::ebam {
namespace {

constexpr WallTime earliestTime{946684800}; // the clock cannot be set before 2000

WallTime withLead(WallTime time)
{
    return std::max(earliestTime, WallTime{time.seconds - suspectSeconds});
}

/// One second early, since the manual does not say whether "since" includes that second.
QByteArray sinceText(WallTime time)
{
    return std::max(earliestTime, WallTime{time.seconds - 1}).text().toLatin1();
}

} // namespace

DataDownload::DataDownload(Client &client, std::optional<WallTime> since, ProgressPtr progress, QObject *parent)
    : QObject(parent), m_client(client), m_since(withLead(since.value_or(earliestTime))),
      m_progress(std::move(progress))
{
}

Task<Table> DataDownload::run(bool binary)
{
    return m_client.refreshDescriptors()
        .then(this,
              [this](bool) {
                  m_descriptors = m_client.descriptors();
                  return readLast();
              })
        .always(this, [this, binary](const Result<std::optional<QByteArray>> &last) { return runUpTo(last, binary); });
}

Task<std::optional<QByteArray>> DataDownload::readLast()
{
    const Station &station = m_client.station();
    const Duration dueBy = station.clock().now() + station.connection().timeout + reportDelay;
    return m_client.lastRecord().then(this, [this, dueBy](const std::optional<QByteArray> &last) {
        m_lastMayRepeat = m_client.station().clock().now() > dueBy ? 2 : 0;
        return last;
    });
}

Task<Table> DataDownload::runUpTo(const Result<std::optional<QByteArray>> &last, bool binary)
{
    if (!last && (m_descriptors.isEmpty() || !last.error().isLack()))
        return fail(last.error());
    if (!last || !*last)
        return runText();
    m_last = **last;
    if (m_last.isEmpty())
        return tableOf({});
    m_since = std::min(m_since, withLead(recordOf(m_last).time));
    if (!binary)
        return runText();
    return runBinary().always(this, [this](const Result<Table> &table) -> Task<Table> {
        if (table || !(table.error().replyLost() || table.error().kind == ErrorKind::Rejected))
            return table;
        return runText().then(this, [why = table.error().message](Table text) {
            text.note = tr("The binary download failed, so the text form was used.") + ' ' + why;
            return text;
        });
    });
}

Table DataDownload::tableOf(const QList<Record> &records) const
{
    Table table = dataTable(m_descriptors);
    for (const Record &record : records)
        appendRecord(table, record, m_descriptors);
    addRemarks(table);
    return table;
}

Task<Table> DataDownload::runBinary()
{
    const auto isLayout = [](const QByteArray &text, qsizetype index) {
        return text.startsWith(index == 0 ? "XRD 1," : QByteArray::number(index) + ',');
    };
    return m_client.lines("XRD 1", m_descriptors.size() + 1, isLayout)
        .then(this, [this](const QByteArrayList &layout) -> Task<Table> {
            if (fieldsOf(layout.first()).value(2).toInt() != m_descriptors.size())
                return unexpectedReply(layout.first());
            const QByteArray command = m_since == earliestTime ? "XRF 1" : "XRF 1 " + sinceText(m_since);
            return xmodem::receive(m_client.station(), m_client.frameFor(command), m_progress)
                .then(this,
                      [this, layout](const QByteArray &file) { return decodeBinary(file, layout, m_descriptors); })
                .then(this, [this](const QList<Record> &records) -> Result<Table> {
                    // The very last, or the one before if a record was logged in the meantime.
                    const auto agrees = [this](const Record &record) {
                        return sameRecord(record, recordOf(m_last), m_descriptors);
                    };
                    if (std::none_of(records.end() - std::min<qsizetype>(2, records.size()), records.end(), agrees))
                        return fail(ErrorKind::BadReply, tr("Its last record differs from the text form."));
                    return tableOf(records);
                });
        });
}

Task<Table> DataDownload::runText()
{
    const Promise<Table> promise;
    // The monitor cannot be stopped, and must not be spoken to, during a report: Cancel returns at once, and the link
    // hears the report out.
    connect(m_progress.get(), &Progress::cancelRequested, this, [this, promise] {
        Table table = textTable();
        table.incomplete = Error{ErrorKind::Cancelled, tr("Cancelled."),
                                 tr("The monitor answers again once it has sent the rest of its report.")};
        promise.finish(table);
    });
    repeat(this, [this] { return pass(); }).finally(this, [this, promise](const Result<Done> &ended) {
        Table table = textTable();
        table.incomplete = ended ? Report{.unreadable = m_unreadable.size()}.gap() : ended.error();
        promise.finish(table.incomplete && table.rowCount() == 0 ? fail(*table.incomplete) : Result<Table>(table));
    });
    return promise.task();
}

Table DataDownload::textTable() const
{
    QList<Record> records;
    const QByteArrayList lines = chain();
    for (const QByteArray &line : lines)
        records << recordOf(line);
    const bool cameNewestFirst = isNewestFirst(lines);
    if (cameNewestFirst) {
        if (records.at(1).time >= records.last().time)
            std::ranges::reverse(records);
        else
            records.move(0, records.size() - 1);
    }
    Table table = tableOf(records);
    if (m_descriptors != m_client.descriptors())
        table.addNote(tr("The log's header has other units or another order than the monitor's list of fields. The "
                         "header was followed here. Live values follow the list, and may be wrong."));
    if (cameNewestFirst && records.first().time > m_since && table.rowCount() > 0)
        table.addNote(tr("The monitor sends its newest record first, so nothing shows whether it has any before %1.")
                          .arg(records.first().time.text()));
    else if (m_last.isEmpty() && table.rowCount() > 0)
        table.addNote(tr("The monitor does not name its last record, so nothing shows whether it has any after %1.")
                          .arg(records.last().time.text()));
    return table;
}

Task<bool> DataDownload::pass()
{
    if (m_progress->isCancelled())
        return cancelled();
    m_seen.clear();
    m_words.clear();
    m_wasDamaged += std::exchange(m_damaged, {});
    m_previous = m_resumeAt.isEmpty() ? std::optional(QByteArray()) : std::nullopt;
    Request request = m_client.reportRequest(
        m_asksForAll ? "4 0" : "4 " + sinceText(m_resumeAt.isEmpty() ? m_since : recordOf(m_resumeAt).time));
    request.match = [self = QPointer(this)](const QByteArray &frame, qsizetype) {
        return self ? self->onLine(frame) : Match::Part;
    };
    request.pauseAfter = 100ms;
    request.quiet = 2 * logSilence; // the last record ends it sooner, where that is known
    return m_client.station().ask(request).always(this, &DataDownload::afterPass);
}

void DataDownload::onOtherLine(const QByteArray &frame)
{
    const QByteArray text = textOf(frame);
    const Verdict::State state = m_client.stateOf(frame);
    const bool isHeader = text.startsWith("Time,");
    if (state != Verdict::Bad && !text.isEmpty())
        m_words = isHeader ? QByteArray() : text;
    if (state == Verdict::Good && isHeader)
        m_descriptors = arrangedBy(text, m_descriptors);
    const bool isTitle = !text.contains(':') || !text.contains(',');
    if (state != Verdict::Bad && (text.isEmpty() || (state == Verdict::Good && isTitle)))
        return;
    // Damage by the line would not be the same twice.
    if (!isTitle && m_wasDamaged.contains(frame)) {
        m_unreadable << frame;
        return;
    }
    m_damaged << frame;
    m_previous.reset();
}

void DataDownload::link(const QByteArray &text, const Record &record)
{
    if (m_previous && !m_seen.contains(text)) {
        // If two passes disagree about a successor, the later record came after a line that vanished whole.
        const QByteArray known = m_next.value(*m_previous);
        if (known.isEmpty() || record.time < recordOf(known).time)
            m_next[*m_previous] = text;
    }
    m_seen << text;
    m_previous = text;
}

Match DataDownload::onLine(const QByteArray &frame)
{
    const QByteArray text = textOf(frame);
    const std::optional<Record> record =
        m_client.stateOf(frame) == Verdict::Good ? decodeRecord(text, m_descriptors) : std::nullopt;
    if (!record) {
        onOtherLine(frame);
        return matchInReport(frame);
    }
    if (text == m_last && m_seen.isEmpty() && m_lastMayRepeat > 0) {
        --m_lastMayRepeat;
        return Match::Opening;
    }
    link(text, *record);
    const QByteArray first = m_next.value({});
    const qint64 start = first.isEmpty() ? record->time.seconds : recordOf(first).time.seconds;
    const qint64 total = std::max<qint64>(1, m_last.isEmpty() ? 0 : recordOf(m_last).time.seconds - start);
    m_progress->report(int(std::clamp<qint64>(1000 * (record->time.seconds - start) / total, 0, 1000)), 1000,
                       tr("Record of %1").arg(record->time.text()));
    // A report that comes newest first may begin with a record that was logged just now.
    const bool mayGoOn = text == first || (text == m_next.value(first) && record->time.seconds < start);
    return text == m_last && !mayGoOn ? Match::Complete : Match::Part;
}

QList<qint64> DataDownload::timesOf(const QByteArrayList &lines) const
{
    QList<qint64> times;
    for (const QByteArray &line : lines)
        times << recordOf(line).time.seconds;
    return times;
}

bool DataDownload::isNewestFirst(const QByteArrayList &lines) const
{
    return lines.size() > 1 && (lines.first() == m_last || runsBackwards(timesOf(lines)));
}

bool DataDownload::wasResumedAtSetBack(const QByteArrayList &lines) const
{
    const QList<qint64> times = m_resumedAt.isEmpty() ? QList<qint64>() : timesOf(lines);
    for (qsizetype row = 1; row < times.size(); ++row) {
        const auto isNear = [time = times.at(row)](qint64 resumed) { return std::abs(time - resumed) <= 3600; };
        if (times.at(row) <= times.at(row - 1) && std::ranges::any_of(m_resumedAt, isNear))
            return true;
    }
    return false;
}

QByteArrayList DataDownload::chain() const
{
    QByteArrayList lines;
    QSet<QByteArray> visited;
    for (QByteArray line = m_next.value({}); !line.isEmpty() && !visited.contains(line); line = m_next.value(line)) {
        lines << line;
        visited << line;
    }
    return lines;
}

/// The record before a hole in time that no status accounts for.
std::optional<qsizetype> DataDownload::unexplainedGap(const QByteArrayList &lines) const
{
    QList<Record> records;
    for (const QByteArray &line : lines)
        records << recordOf(line);
    const qsizetype status = std::ranges::find(m_descriptors, "status", &Descriptor::key) - m_descriptors.begin();
    const auto interrupted = [&](qsizetype row) {
        return (Value(records.at(row).values.value(status)).toInt() & int(powerFailure | shortSample | maintenance)) !=
               0;
    };
    const auto span = [&](qsizetype row) {
        return row < 0 || row + 1 >= records.size() ? 0
                                                    : records.at(row + 1).time.seconds - records.at(row).time.seconds;
    };
    for (qsizetype row = 0; records.size() > 2 && row + 1 < records.size(); ++row) {
        if (2 * span(row) > 3 * std::max(span(row - 1), span(row + 1)) && !interrupted(row) && !interrupted(row + 1))
            return row;
    }
    return std::nullopt;
}

Task<bool> DataDownload::afterNewestFirst(const Result<Reply> &reply, qsizetype count)
{
    if (!reply || !m_damaged.isEmpty())
        return fail(ErrorKind::BadChecksum,
                    tr("The monitor sends its newest record first, and part of the report arrived damaged."),
                    tr("Check the cable, or download from a later time."));
    // The last record alone may be a cut report, or the answer of a monitor that passes over the time stamp.
    if (count == 1 && !std::exchange(m_asksForAll, true))
        return true;
    // A pulled cable would have ended it in the same way.
    return m_client.value("RV 1", {}, "RV 1").always(this, unlessLacking<QByteArray>).then(this, [] { return false; });
}

Task<bool> DataDownload::afterPass(const Result<Reply> &reply)
{
    if (!reply && !reply.error().replyLost())
        return fail(reply.error());
    const QByteArrayList lines = chain();
    const bool endedCleanly = reply && !reply->isEmpty() && m_previous && !lines.isEmpty() &&
                              lines.last() == *m_previous &&
                              (m_last.isEmpty() || recordOf(lines.last()).time >= recordOf(m_last).time);
    const bool sentNoRecord = reply && m_seen.isEmpty() && m_damaged.isEmpty() && lines.isEmpty();
    if (sentNoRecord && m_fruitless > 0 && !m_last.isEmpty()) {
        if (!std::exchange(m_asksForAll, true))
            return true;
        if (!reply->isEmpty())
            return fail(ErrorKind::Unanswered,
                        tr("The monitor has records, but sends none when its log is asked for."));
    }
    if (reply && lines.isEmpty() && m_fruitless > 0) {
        if (reply->isEmpty())
            return m_client.silence<bool>();
        if (!m_words.isEmpty() && m_seen.isEmpty())
            return unexpectedReply(m_words);
        if (m_last.isEmpty() && m_previous && m_damaged.isEmpty())
            return false; // it has sent a report, with no record in it
    }
    if (isNewestFirst(lines) || lines == QByteArrayList{m_last})
        return afterNewestFirst(reply, lines.size());
    if (lines.contains(m_last) || endedCleanly) {
        if (wasResumedAtSetBack(lines)) {
            m_resumedAt.clear();
            m_resumeAt.clear();
            return true;
        }
        const std::optional<qsizetype> gap = std::exchange(m_gapsChecked, true) ? std::nullopt : unexplainedGap(lines);
        if (gap)
            m_resumeAt = lines.at(*gap);
        return gap.has_value();
    }
    m_fruitless = lines.size() > m_longest ? 0 : m_fruitless + 1;
    m_longest = std::max(m_longest, lines.size());
    m_resumeAt = lines.value(lines.size() - 1);
    if (!lines.isEmpty())
        m_resumedAt << recordOf(m_resumeAt).time.seconds;
    if (m_fruitless < 5)
        return true;
    if (!reply)
        return fail(reply.error());
    return fail(
        ErrorKind::BadChecksum,
        lines.isEmpty()
            ? tr("The report arrived damaged every time.")
            : tr("The download keeps breaking off after the record of %1.").arg(recordOf(lines.last()).time.text()),
        tr("Check the cable, or download from a later time."));
}

} // namespace fb::ebam
