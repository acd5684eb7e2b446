#include "protocols/ebam/files/data_file.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/ebam_records.h"
#include "protocols/ebam/files/delimited_text.h"
#include "protocols/ebam/files/stamp_reader.h"

#include <QRegularExpression>

#include <array>
#include <cmath>
#include <numeric>

namespace fb::ebam {
namespace {

using Fields = DelimitedText::Fields;

constexpr size_t lineLimit = 16384;
constexpr size_t columnLimit = 100;

QString stringOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

struct Header
{
    char separator = ',';
    std::vector<size_t> timeFields; ///< One, or a date and a time.
    std::vector<size_t> fields;     ///< Of each column.
    Descriptors descriptors;
    size_t width = 0;
};

/// "ConcHR (µg/m³)", "AT(C)", "conc_hr [ug/m3]".
Descriptor descriptorFor(std::string_view title)
{
    static const QRegularExpression shape(R"(^(.*?)\s*(?:[(\[（]\s*(.*?)\s*[)\]）])?$)",
                                          QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression micro("^[^ -~].?(?=g/m)"); // in any code page
    static const QRegularExpression cubed(R"((?<=g/m)(\^3|[^ -~]+|\?)$)");
    static const QRegularExpression degree("^[^ -~]+(?=[CF]?$)");
    const auto match = shape.match(stringOf(title).simplified());
    QString unit = match.captured(2).replace(micro, "u").replace(cubed, "3");
    if (unit.contains(degree))
        unit = unit.remove(degree).isEmpty() ? "Deg" : unit;
    const QByteArray name = match.captured(1).toUtf8();
    return standardDescriptor(
        name.toLower().startsWith("conc") ? QByteArray(name).replace(' ', "").replace('-', "") : name, unit.toUtf8());
}

bool isStandard(const Descriptor &descriptor)
{
    return std::ranges::any_of(standardDescriptors(),
                               [key = descriptor.key()](const Descriptor &standard) { return standard.key() == key; });
}

std::optional<Header> headerOf(const Fields &titles, char separator)
{
    if (titles.size() < 2 || titles.size() > columnLimit)
        return std::nullopt;
    Header header{separator};
    for (size_t field = 0; field < titles.size(); ++field) {
        if (titles[field].empty() || titles[field].starts_with('*'))
            continue;
        const Descriptor descriptor = descriptorFor(titles[field]);
        const QString key = descriptor.key();
        header.width = field + 1;
        if (QStringList{"time", "date", "date_time", "datetime", "timestamp", "time_stamp"}.contains(key))
            header.timeFields.insert(key == "date" ? header.timeFields.begin() : header.timeFields.end(), field);
        else if (key != "remarks") {
            header.fields.push_back(field);
            header.descriptors << descriptor;
        }
    }
    return !header.timeFields.empty() && std::ranges::any_of(header.descriptors, isStandard) ? std::optional(header)
                                                                                             : std::nullopt;
}

constexpr std::array separators{',', ';', '\t', '|'};

class FileReader
{
public:
    explicit FileReader(const QByteArray &text) : m_rows(text) {}

    Result<Table> read(DateOrder order)
    {
        if (auto found = findHeader(); !found)
            return fail(found.error());
        findDecimalMark();
        while (m_rows.nextLine()) {
            if (auto taken = takeRow(); !taken)
                return fail(taken.error());
        }
        if (m_table.times.isEmpty())
            return fail(ErrorKind::InvalidFile, Text::tr("The file has a header, but no records."));
        if (auto settled = settleDates(order); !settled)
            return fail(settled.error());
        sortRows();
        addRemarks(m_table);
        if (m_skipped > 0)
            m_table.note =
                (m_table.note + ' ' +
                 Text::tr("Lines between the records that hold no values were passed over: %1.").arg(m_skipped))
                    .trimmed();
        return m_table;
    }

private:
    [[nodiscard]] Failure atLine(const QString &message) const
    {
        return fail(ErrorKind::InvalidFile, Text::tr("Line %1: %2").arg(m_rows.lineNumber()).arg(message));
    }

    Result<Done> findHeader()
    {
        while (m_header.width == 0 && m_rows.lineNumber() < 500 && m_rows.nextLine() &&
               m_rows.line().size() <= lineLimit) {
            for (const char separator : separators) {
                if (const auto header = headerOf(m_rows.split(separator), separator))
                    m_header = *header;
            }
        }
        if (m_header.width == 0)
            return fail(
                ErrorKind::InvalidFile, Text::tr("No header was found in the first 500 lines."),
                Text::tr("An E-BAM data file has a line like Time,ConcRT(ug/m3),ConcHR(ug/m3),… above its records."));
        m_table = dataTable(m_header.descriptors);
        for (qsizetype index = 0; index < m_table.columns.size(); ++index) {
            Column &column = m_table.columns[index];
            column.isText = !isStandard(m_header.descriptors.at(index)); // other columns are kept as they are
            if (!column.isText && m_table.column(column.key) != &column)
                return atLine(Text::tr("The column “%1” is there twice.")
                                  .arg(QString::fromUtf8(m_header.descriptors.at(index).name)));
        }
        return Done{};
    }

    void findDecimalMark()
    {
        DelimitedText ahead = m_rows;
        for (int lines = 0; lines < 5000 && ahead.nextLine() && ahead.line().size() <= lineLimit; ++lines) {
            const Fields &fields = ahead.split(m_header.separator);
            for (size_t index = 0; fields.size() >= m_header.width && index < m_header.fields.size(); ++index) {
                const auto mark = m_table.columns.at(qsizetype(index)).isText
                                      ? std::nullopt
                                      : provenDecimalMark(fields[m_header.fields[index]]);
                if (mark) {
                    m_decimalMark = *mark;
                    return;
                }
            }
        }
        m_decimalMark = m_header.separator == ';' ? ',' : '.';
    }

    Result<Done> takeRow()
    {
        if (m_rows.line().size() > lineLimit)
            return atLine(Text::tr("It is longer than %1 bytes.").arg(lineLimit));
        const Fields &fields = m_rows.split(m_header.separator);
        const auto filled =
            size_t(std::ranges::count_if(fields, [](std::string_view field) { return !field.empty(); }));
        if (filled == 0)
            return Done{};
        std::string stampText;
        for (const size_t field : m_header.timeFields)
            stampText.append(stampText.empty() ? "" : " ").append(field < fields.size() ? fields[field] : "");
        const std::optional<Stamp> stamp = readStamp(stampText);
        if (fields.size() == 1 && isHeaderWithOtherSeparator())
            return anotherHeader();
        // A spreadsheet pads the date under a report's title with separators.
        if (!stamp || fields.size() == 1 || (m_inTitle && filled <= m_header.timeFields.size()))
            return passOver(fields, filled, stampText);
        m_inTitle = false;

        const bool hasChecksum = fields.back().starts_with('*');
        if (hasChecksum && m_header.separator == ',' && m_rows.line().find(",+") != std::string_view::npos &&
            checkLine(stringOf(m_rows.line()).toLatin1()).state == Verdict::Bad)
            return atLine(Text::tr("Its checksum is wrong, so the record is damaged."));
        const auto last = fields.end() - int(hasChecksum);
        if (fields.size() < m_header.width + size_t(hasChecksum) ||
            std::any_of(fields.begin() + qsizetype(m_header.width), last,
                        [](std::string_view field) { return !field.empty(); }))
            return atLine(Text::tr("It has %1 fields, but the header has %2.").arg(fields.size()).arg(m_header.width));
        for (size_t index = 0; index < m_header.fields.size(); ++index) {
            if (auto taken = takeCell(qsizetype(index), fields[m_header.fields[index]]); !taken)
                return taken;
        }
        m_table.times << (stamp->dayFirst ? stamp->dayFirst->seconds * 1000 : Table::noTime);
        m_monthFirst << (stamp->monthFirst ? stamp->monthFirst->seconds * 1000 : Table::noTime);
        if (!stamp->dayFirst && m_notDayFirst == 0)
            m_notDayFirst = m_rows.lineNumber();
        if (!stamp->monthFirst && m_notMonthFirst == 0)
            m_notMonthFirst = m_rows.lineNumber();
        if (stamp->dayFirst != stamp->monthFirst && m_example.isEmpty())
            m_example = Text::tr("Line %1: %2")
                            .arg(m_rows.lineNumber())
                            .arg(Text::tr("“%1” can be read day first or month first.").arg(stringOf(stampText)));
        return Done{};
    }

    [[nodiscard]] bool isHeaderWithOtherSeparator() const
    {
        DelimitedText line = m_rows;
        return std::ranges::any_of(
            separators, [&line](char separator) { return headerOf(line.split(separator), separator).has_value(); });
    }

    [[nodiscard]] Failure anotherHeader() const
    {
        return atLine(Text::tr("A different header starts here. Split the file at this line."));
    }

    /// Downloads that were saved one after the other repeat their titles and the header.
    Result<Done> passOver(const Fields &fields, size_t filled, std::string_view stampText)
    {
        if (const auto again = headerOf(fields, m_header.separator)) {
            const bool same =
                again->fields == m_header.fields && std::ranges::equal(again->descriptors, m_header.descriptors, {},
                                                                       &Descriptor::channel, &Descriptor::channel);
            m_inTitle = false;
            return same ? Result<Done>() : anotherHeader();
        }
        if (filled > 1 && !(m_inTitle && readStamp(stampText)) && !fields.front().starts_with("Location") &&
            (!fields.front().starts_with('#') || fields.front().starts_with("####"))) // a spreadsheet's narrow column
            return atLine(Text::tr("“%1” is not a date and time.").arg(stringOf(stampText).left(40)));
        ++m_skipped;
        m_inTitle = true;
        return Done{};
    }

    Result<Done> takeCell(qsizetype index, std::string_view text)
    {
        Column &column = m_table.columns[index];
        if (column.isText) {
            column.texts << stringOf(text).replace("\"\"", "\"");
            return Done{};
        }
        const std::optional<double> number = text.empty() ? std::nullopt : readNumber(text, m_decimalMark);
        if (!number &&
            !QStringList{"", "-", "--", "na", "n/a", "#n/a", "nan", "null"}.contains(stringOf(text).toLower()))
            return atLine(Text::tr("“%1” under %2 is not a number with “%3” as its decimal mark.")
                              .arg(stringOf(text).left(40), QString::fromUtf8(m_header.descriptors.at(index).name),
                                   QChar(m_decimalMark)));
        const std::optional<double> valid = m_header.descriptors.at(index).valid(number);
        if (valid && column.decimals >= 0 && Value(roundTo(*valid, column.decimals)) != Value(*valid))
            column.decimals = -1;
        column.numbers << valid.value_or(std::nan(""));
        return Done{};
    }

    Result<Done> settleDates(DateOrder order)
    {
        if (m_example.isEmpty())
            return Done{};
        if (m_notDayFirst != 0 && m_notMonthFirst != 0)
            return fail(
                ErrorKind::InvalidFile,
                Text::tr("Line %1 has the month first, and line %2 the day.").arg(m_notDayFirst).arg(m_notMonthFirst));
        if (order == DateOrder::Unknown && m_notDayFirst == 0 && m_notMonthFirst == 0)
            return fail(ErrorKind::AmbiguousDate, m_example);
        const bool monthFirst = order == DateOrder::Unknown ? m_notDayFirst != 0 : order == DateOrder::MonthFirst;
        if (const qsizetype line = monthFirst ? m_notMonthFirst : m_notDayFirst)
            return fail(ErrorKind::InvalidFile,
                        Text::tr("Line %1: %2")
                            .arg(line)
                            .arg(Text::tr("The date does not fit the chosen order of day and month.")));
        if (monthFirst)
            m_table.times = m_monthFirst;
        return Done{};
    }

    /// Oldest first, and once only where downloads overlapped.
    void sortRows()
    {
        const QList<qint64> &times = m_table.times;
        if (std::ranges::adjacent_find(times, std::greater_equal()) == times.end())
            return;
        m_table = m_table.sortedByTime();
        QList<qsizetype> rows(times.size());
        std::iota(rows.begin(), rows.end(), 0);
        const auto same = [this, &times](qsizetype a, qsizetype b) {
            bool equal = times.at(a) == times.at(b);
            for (qsizetype column = 0; equal && column < m_table.columns.size(); ++column)
                equal = m_table.cell(a, column) == m_table.cell(b, column);
            return equal;
        };
        rows.resize(std::unique(rows.begin(), rows.end(), same) - rows.begin());
        if (rows.size() < times.size())
            m_table.note = Text::tr("Records that were there twice count once: %1.").arg(times.size() - rows.size());
        m_table = m_table.select(rows);
    }

    DelimitedText m_rows;
    Header m_header;
    char m_decimalMark = '.';
    Table m_table; ///< With times read day first.
    QList<qint64> m_monthFirst;
    qsizetype m_notDayFirst = 0; ///< The first line that rules the order out.
    qsizetype m_notMonthFirst = 0;
    QString m_example;
    qsizetype m_skipped = 0;
    bool m_inTitle = false;
};

} // namespace

Result<Table> readDataFile(const QByteArray &text, DateOrder order)
{
    return FileReader(text).read(order);
}

} // namespace fb::ebam
