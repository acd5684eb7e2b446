#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/ebam/files/delimited_text.h"

namespace fb::ebam {

constexpr std::array separators{',', ';', '\t', '|'};

/// The line above a file's records: where their time is, and what the other fields are.
struct FileHeader
{
    char separator = ',';
    std::vector<size_t> timeFields;    ///< One, or a date and a time.
    std::optional<size_t> offsetField; ///< Has the time's offset from UTC.
    std::vector<size_t> fields;        ///< Of each column.
    Descriptors descriptors;
    size_t width = 0;
    bool isUtc = false;      ///< The time column says so.
    bool fromLogger = false; ///< Campbell's TOA5.
    bool endsInNote = false; ///< Rows without one may lack its separator too.

    /// Nothing unless the line has a time and a field of a dust monitor.
    static std::optional<FileHeader> in(DelimitedText line, bool fromLogger);
    static std::optional<FileHeader> of(const Descriptors &descriptors);

    /// Takes the units from a line right below the header, if that is what the line is.
    bool takeUnits(const DelimitedText::Fields &cells);
    void setConcentrationUnit(const QByteArray &unit);
    /// Whether its columns are not those of an E-BAM PLUS.
    [[nodiscard]] bool isOfOtherModel() const;
    /// Empty. Columns that no dust monitor has are kept as text, and a name that occurs twice gets a number.
    [[nodiscard]] Table table() const;
};

/// Whether a column with this key has the time's offset from UTC.
bool isOffsetKey(const QString &key);

/// Gives a column whose key is taken by an earlier one a number, as in "at_2".
void numberRepeatedKeys(Table &table);

} // namespace fb::ebam
