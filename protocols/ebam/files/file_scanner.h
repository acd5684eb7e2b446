#pragma once

#include "protocols/ebam/files/record_reader.h"
#include "protocols/ebam/files/settings_report.h"

namespace fb::ebam {

/// Whose records, alarms or settings these are, as far as the file tells.
struct Owner
{
    QString serial;
    QString place; ///< A location's number or a site's name.
    bool isOtherModel = false;
};

/// One report within a file.
struct FilePart
{
    enum class Kind { Records, Alarms, Settings };

    Kind kind = Kind::Records;
    QString file;
    Owner owner;
    Table table; ///< Without times.
    StampColumn stamps;
    DateOrder order = DateOrder::DayFirst;
    bool isUtc = false;
    SettingsReport report;
    QString printed; ///< When the report was made, as its title says.
};

/// Finds the monitor's three reports in a text, whatever stands around them, as in a terminal's log of a whole visit.
class FileScanner
{
    Q_DECLARE_TR_FUNCTIONS(fb::ebam::FileScanner)

public:
    static constexpr size_t lineLimit = 16384;
    static constexpr qsizetype partLimit = 5000;

    FileScanner(const SourceFile &file, ProblemList &problems)
        : m_name(file.name), m_line(file.text), m_problems(problems)
    {
    }

    /// Fails if the text has none, or so many bad lines that it must be something else.
    Result<QList<FilePart>> scan(DateOrder order);

private:
    enum class Section { None, Records, Alarms, Settings };

    void takeLine();
    bool takeHeader();
    void changeOwner(const Owner &owner);
    bool takeTitle(const QByteArrayList &fields);
    bool takeAlarm(const QByteArrayList &fields);
    bool takeSetting(const QByteArrayList &fields);
    bool takeDescriptor();
    bool takeUnitChange(const QByteArrayList &fields);
    void takeRecord();
    void beginRecords(const FileHeader &header);
    /// For records in computer mode, which come without one.
    [[nodiscard]] std::optional<FileHeader> headerElsewhere();
    FilePart &begin(FilePart::Kind kind, Section section);
    void endRecords();
    [[nodiscard]] Result<Done> checkPlausible(qsizetype problemsBefore) const;

    QString m_name;
    DelimitedText m_line;
    ProblemList &m_problems;
    DateEvidence m_dates;
    QList<FilePart> m_parts;
    std::optional<RecordReader> m_records;
    qsizetype m_recordsPart = 0;
    Section m_section = Section::None;
    Owner m_owner;
    QString m_printed;
    Descriptors m_descriptors;
    bool m_fromLogger = false;
    bool m_inTitle = false;
    bool m_afterLiveRequest = false; ///< What follows RQ is a reading, not a record of the log.
    bool m_lookedAhead = false;
    qsizetype m_good = 0;
    qsizetype m_bad = 0;
};

} // namespace fb::ebam
