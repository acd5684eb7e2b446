#pragma once

#include "protocols/core/progress.h"
#include "protocols/ebam/ebam_records.h"
#include "protocols/link/station.h"

namespace fb::ebam {

/// No end-of-report marker is known, so a report of unknown length ends by this much silence.
constexpr Duration reportSilence = 1200ms;

/// On top of the time-out, since a monitor may have to search its log before it begins.
constexpr Duration reportDelay = 6500ms;

/// The same for a log, in which a monitor may pause.
constexpr Duration logSilence = 4s;

/// The lines of a report, without the blank ones.
struct Report
{
    QByteArrayList lines;
    qsizetype unreadable = 0; ///< Lines that have a bad checksum every time.

    bool wentSilent = false; ///< It was sent once, and then no more.

    /// Says so, if there are any.
    [[nodiscard]] std::optional<Error> gap() const;
};

/// Blank lines and the header tell nothing about what follows them.
Match matchInReport(const QByteArray &frame);

/// Exchanges in the 7500 protocol. Every command starts with <Esc>, which also ends terminal mode. Only lines with a
/// good checksum count.
class Client : public QObject
{
    Q_OBJECT
public:
    /// Whether this is the reply's line number `index`, counted from 0.
    using Accept = std::function<bool(const QByteArray &text, qsizetype index)>;

    explicit Client(Station &station);

    [[nodiscard]] QByteArray frameFor(const QByteArray &command) const;
    /// A whole line is good on a connection that ignores checksums.
    [[nodiscard]] Verdict::State stateOf(const QByteArray &frame) const;
    /// For a report that ends by silence. It takes every frame, and is sent once.
    [[nodiscard]] Request reportRequest(const QByteArray &command) const;

    /// A reply of `count` lines.
    Task<QByteArrayList> lines(const QByteArray &command, qsizetype count, const Accept &accept, Request request = {});
    /// The lines of `command`, which `countCommand` numbers. If that is lacking, silence ends them.
    Task<QByteArrayList> countedLines(const QByteArray &countCommand, const QByteArray &command, const Accept &accept,
                                      Priority priority = Priority::User);
    /// A one-line reply that starts with `tag`, which is the command's first word unless given. Yields what follows it.
    Task<QByteArray> value(const QByteArray &command, Request request = {}, QByteArray tag = {});
    /// A report that ends by silence, read until two passes agree. Nothing if the monitor stays silent.
    Task<std::optional<Report>> report(const QByteArray &command, const ProgressPtr &progress);

    /// Why a report may not have come. Silence does not show that a log is empty.
    Task<Error> explainSilence();

    template <class T>
    Task<T> silence()
    {
        return explainSilence().then(this, [](const Error &error) -> Result<T> { return fail(error); });
    }

    [[nodiscard]] const Descriptors &descriptors() const { return m_descriptors; }

    void forgetDescriptors()
    {
        m_descriptors.clear();
        m_descriptorLines.clear();
        m_crc.clear();
    }

    /// Reads the descriptors if their CRC has changed, or the monitor gives none. Yields whether they have changed.
    Task<bool> refreshDescriptors(Priority priority = Priority::User);
    /// The text of the newest record in the log. Empty if the monitor sends none, and nothing if it stays silent.
    Task<std::optional<QByteArray>> lastRecord(int tries = 3);

    [[nodiscard]] Station &station() const { return m_station; }

private:
    [[nodiscard]] Request linesRequest(const QByteArray &command, qsizetype count, const Accept &accept,
                                       Request request) const;
    Task<QByteArrayList> readDescriptorsSingly(Priority priority);
    /// Empty if the monitor does not give it.
    Task<QByteArray> readDescriptor(qsizetype number, Priority priority);
    Task<bool> readDescriptors(Priority priority);
    /// Fails if the monitor has gone.
    Task<Done> checkStillThere();

    Station &m_station;
    Descriptors m_descriptors;
    QByteArrayList m_descriptorLines;
    QByteArray m_crc;
};

} // namespace fb::ebam
