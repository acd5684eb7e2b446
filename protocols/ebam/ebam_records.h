#pragma once

#include "protocols/core/wall_time.h"
#include "protocols/model/reading.h"
#include "protocols/model/table.h"

/// The E-BAM's data records, their descriptors and their status bits.
namespace fb::ebam {

constexpr quint32 tapeBreak = 1;
constexpr quint32 betaDetector = 2;
constexpr quint32 flowFailure = 16;
constexpr quint32 powerFailure = 128;
constexpr quint32 shortSample = 256;
constexpr quint32 maintenance = 512;
/// For this long after a power failure, concentrations can be garbage under status 0.
constexpr qint64 suspectSeconds = 7200;

/// One field of a record.
struct Descriptor
{
    QByteArray name;
    QByteArray unit;
    int decimals = 0;
    double maximum = 0; ///< Equal to the minimum where there is no range.
    double minimum = 0;

    [[nodiscard]] QString key() const;
    [[nodiscard]] Channel channel() const;
    /// Nothing for a value outside the range, or for the marker of an invalid concentration.
    [[nodiscard]] std::optional<double> valid(std::optional<double> value) const;

    friend bool operator==(const Descriptor &, const Descriptor &) = default;
};

using Descriptors = QList<Descriptor>;

/// "DS 3,ConcHR,CONC,ug/m3,0,S,10000,-15", which must be number `index`.
std::optional<Descriptor> decodeDescriptor(const QByteArray &text, qsizetype index);
/// The range that the manual lists for a field in this unit, for sources that come without descriptors.
Descriptor standardDescriptor(const QByteArray &name, const QByteArray &unit);
/// The manual's fields, the time first.
Descriptors standardDescriptors();
/// The same fields in the order, and with the units of concentration and temperature, of a report's header such as
/// "Time,ConcRT(mg/m3),…". A header with other fields changes nothing.
Descriptors arrangedBy(const QByteArray &header, const Descriptors &descriptors);
/// "ug/m3" as "µg/m³".
QString prettyUnit(const QByteArray &unit);

struct Record
{
    WallTime time;
    QList<std::optional<double>> values; ///< One for each descriptor. That of the time is empty.
};

std::optional<Record> decodeRecord(const QByteArray &text, const Descriptors &descriptors);

/// 0 for a cell that holds none.
quint32 statusBits(double value);
/// "Tape break, Flow failure".
QString statusSummary(quint32 status);
/// The set bits by name, with likely cause and what to check.
QList<Notice> statusNotices(quint32 status);

/// Other Met One models speak the same protocols, with other settings and status bits.
Result<Done> checkModel(const QString &model);

/// Turns live records into readings. It remembers a power failure, to mark what follows as suspect.
class ReadingMaker
{
public:
    Reading make(const Record &record, const Descriptors &descriptors);

private:
    std::optional<WallTime> m_powerFailure;
};

/// Marks a reading as one that was made of a logged record, which is a mean and may be an hour old. Fails if its stamp
/// is further from `now` than any time zone explains.
Result<Reading> asLogged(Reading reading, std::optional<WallTime> stamp, const QDateTime &now);

/// An empty data log with a column for each descriptor but the time.
Table dataTable(const Descriptors &descriptors);
void appendRecord(Table &table, const Record &record, const Descriptors &descriptors);
/// For each row, whether it lies in the two hours after a power failure.
QList<bool> suspectRows(const Table &table);
/// Adds the column that spells out the status and marks suspect rows. For another model's records it stays empty.
void addRemarks(Table &table);

} // namespace fb::ebam
