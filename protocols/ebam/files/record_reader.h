#pragma once

#include "protocols/ebam/files/file_header.h"
#include "protocols/ebam/files/stamp_column.h"

namespace fb::ebam {

/// Reads the records below one header. A bad cell becomes a gap, and a bad line is left out; both are reported.
class RecordReader
{
    Q_DECLARE_TR_FUNCTIONS(fb::ebam::RecordReader)

public:
    enum class Row {
        Taken,
        Spoilt,   ///< It looks like a record, but it, or most of its cells, could not be read.
        NoValues, ///< It has a time, but nothing that a monitor measures.
        Other,
    };

    /// `text` is at the header, or at the line before the first record.
    RecordReader(FileHeader header, const DelimitedText &text, DateEvidence &dates, ProblemList &problems);

    /// Whether it is the line of units, or another that belongs to the header.
    bool takeHeaderLine(DelimitedText &line);
    /// Quietly, and only if it is a whole record.
    bool takeIfSound(DelimitedText &line);
    Row take(DelimitedText &line);

    [[nodiscard]] const FileHeader &header() const { return m_header; }

    [[nodiscard]] const StampColumn &stamps() const { return m_stamps; }

    [[nodiscard]] qsizetype mostlyBadRows() const { return m_mostlyBad; }

    /// Without times. It leaves the reader empty.
    Table takeTable();

private:
    using Fields = DelimitedText::Fields;

    void findDecimalMark(DelimitedText ahead);
    const Fields &fieldsOf(DelimitedText &line) const;
    std::optional<Stamp> stampOf(const Fields &fields);
    [[nodiscard]] std::optional<QString> whyDamaged(const DelimitedText &line, const Fields &fields) const;
    [[nodiscard]] bool hasValues(const Fields &fields) const;
    void append(const Stamp &stamp, const Fields &fields, qsizetype line);
    /// False if it is neither a number nor a usual way to write that there is none.
    bool appendNumber(qsizetype column, std::string_view text);

    FileHeader m_header;
    DateEvidence *m_dates;
    ProblemList *m_problems;
    char m_decimalMark = '.';
    Table m_table;
    StampColumn m_stamps;
    qsizetype m_statusColumn = -1;
    std::string m_stampText;
    size_t m_lastFieldLength = 0; ///< In the record before, if it was padded with zeros.
    int m_headerLines = 0;
    QList<qsizetype> m_blankStatuses; ///< Their rows.
    qsizetype m_mostlyBad = 0;
};

} // namespace fb::ebam
