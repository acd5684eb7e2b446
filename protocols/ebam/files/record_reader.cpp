#include "protocols/ebam/files/record_reader.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/model/setting.h"

#include <cmath>

namespace fb::ebam {
namespace {

bool meansNoValue(std::string_view text)
{
    static const QByteArrayList words{"", "-", "--", "---", "na", "n/a", "#n/a", "nan", "null", "none"};
    return words.contains(bytesOf(text).toLower());
}

size_t filledAmong(const DelimitedText::Fields &fields)
{
    return size_t(std::ranges::count_if(fields, [](std::string_view field) { return !field.empty(); }));
}

/// "OK", "Short sample", "FLOW FAILURE + power outage".
std::optional<double> statusInWords(std::string_view text)
{
    static const QByteArrayList good{"ok", "good", "normal", "valid"};
    static const QList<Notice> statuses = statusNotices(1023);
    const QByteArray cell = bytesOf(text).toLower().replace(' ', '_').replace("outage", "failure");
    quint32 bits = 0;
    for (qsizetype bit = 0; bit < statuses.size(); ++bit)
        bits |= quint32(cell.contains(statuses.at(bit).key.toLatin1())) << bit;
    return bits != 0 || good.contains(cell) ? std::optional<double>(bits) : std::nullopt;
}

/// A fault in any status column counts, so the first gets the bits of all.
void foldStatuses(Table &table)
{
    const qsizetype first = keysOf(table.columns).indexOf("status");
    for (int number = 2; first >= 0 && table.column(QString("status_%1").arg(number)); ++number) {
        const QList<double> other = table.column(QString("status_%1").arg(number))->numbers;
        QList<double> &all = table.columns[first].numbers;
        for (qsizetype row = 0; row < other.size(); ++row) {
            if (!std::isnan(other.at(row)))
                all[row] = statusBits(all.at(row)) | statusBits(other.at(row));
        }
    }
}

/// A BAM 1020 writes its full scale for an hour that it could not measure.
void dropFullScaleErrors(Table &table)
{
    const Column *volume = table.column("qtot");
    const qsizetype index = keysOf(table.columns).indexOf("conc");
    for (qsizetype row = 0; volume && index >= 0 && row < table.columns.at(index).numbers.size(); ++row) {
        const auto isFlagged = [row](const Column &flag) {
            return flag.isText && flag.key.size() == 1 && flag.texts.at(row).toInt() != 0;
        };
        const double micrograms =
            table.columns.at(index).numbers.at(row) * (table.columns.at(index).unit == "mg/m³" ? 1000 : 1);
        if (parseNumber(volume->texts.value(row)) == 0 ||
            (micrograms > 984.5 && std::ranges::any_of(std::as_const(table.columns), isFlagged)))
            table.columns[index].numbers[row] = std::nan("");
    }
}

} // namespace

RecordReader::RecordReader(FileHeader header, const DelimitedText &text, DateEvidence &dates, ProblemList &problems)
    : m_header(std::move(header)), m_dates(&dates), m_problems(&problems), m_table(m_header.table()),
      m_statusColumn(keysOf(m_table.columns).indexOf("status"))
{
    findDecimalMark(text);
}

// By the majority of the first cells that show one, so that one mistyped cell does not turn the others bad.
void RecordReader::findDecimalMark(DelimitedText ahead)
{
    QMap<char, int> votes{{m_header.separator == ';' ? ',' : '.', 1}};
    for (int lines = 0; lines < 5000 && votes.value('.') + votes.value(',') < 40 && ahead.nextLine(); ++lines) {
        ahead.dropTerminalPrefix();
        const Fields &fields = fieldsOf(ahead);
        if (!stampOf(fields) && FileHeader::in(ahead, m_header.fromLogger))
            break;
        for (size_t index = 0; fields.size() >= m_header.width && index < m_header.fields.size(); ++index) {
            if (const auto mark = m_table.columns.at(qsizetype(index)).isText
                                      ? std::nullopt
                                      : provenDecimalMark(fields[m_header.fields[index]]))
                votes[*mark] += 2;
        }
    }
    m_decimalMark = votes.value(',') > votes.value('.') ? ',' : '.';
}

bool RecordReader::takeHeaderLine(DelimitedText &line)
{
    const Fields &fields = line.split(m_header.separator);
    if (m_stamps.size() > 0 || m_headerLines >= 2 || fields.size() > m_header.width + 1 ||
        2 * fields.size() < m_header.width || stampOf(fields))
        return false;
    // The second, in TOA5, says how each value was processed.
    FileHeader withUnits = m_header;
    if (!withUnits.takeUnits(fields))
        return false;
    if (m_headerLines++ == 0) {
        m_header = withUnits;
        m_table = m_header.table();
    }
    return true;
}

const RecordReader::Fields &RecordReader::fieldsOf(DelimitedText &line) const
{
    const Fields &fields = line.split(m_header.separator);
    if (m_header.endsInNote && fields.size() + 1 == m_header.width && !line.isUnfinished())
        line.addEmptyField();
    return fields;
}

std::optional<Stamp> RecordReader::stampOf(const Fields &fields)
{
    const auto at = [&fields](size_t field) { return field < fields.size() ? fields[field] : std::string_view(); };
    m_stampText = at(m_header.timeFields.front());
    if (m_header.timeFields.size() == 1)
        return readStamp(m_stampText);
    m_stampText.append(" ").append(at(m_header.timeFields.back()));
    return readStamp(at(m_header.timeFields.front()), at(m_header.timeFields.back()));
}

std::optional<QString> RecordReader::whyDamaged(const DelimitedText &line, const Fields &fields) const
{
    const size_t mark = fields.back().find('*');
    if (mark != std::string_view::npos && m_header.separator == ',' &&
        line.line().find(",+") != std::string_view::npos &&
        checkLine(stringOf(line.line()).toLatin1()).state == Verdict::Bad)
        return tr("Its checksum is wrong, so the record is damaged.");
    const size_t count = fields.size() - size_t(mark == 0);
    // Words behind the last number are somebody's note. Anything else there may have pushed the cells along.
    const auto isStray = [this](std::string_view field) {
        return !field.empty() && (m_table.columns.last().isText || !stringOf(field).at(0).isLetter());
    };
    if (count < m_header.width ||
        std::any_of(fields.begin() + qsizetype(m_header.width), fields.begin() + qsizetype(count), isStray))
        return tr("It has %1 fields, but the header has %2.").arg(fields.size()).arg(m_header.width);
    if (line.isUnfinished() && fields.back().size() < m_lastFieldLength)
        return tr("The file ends within this record.");
    return std::nullopt;
}

// A row with empty cells only is an hour without values. One that has other things, such as a position, is no record.
bool RecordReader::hasValues(const Fields &fields) const
{
    bool hasOther = false;
    for (size_t index = 0; index < m_header.fields.size(); ++index) {
        if (fields[m_header.fields[index]].empty())
            continue;
        if (!m_table.columns.at(qsizetype(index)).isText)
            return true;
        hasOther = true;
    }
    return !hasOther;
}

bool RecordReader::takeIfSound(DelimitedText &line)
{
    const Fields &fields = fieldsOf(line);
    const std::optional<Stamp> stamp = fields.size() >= m_header.width ? stampOf(fields) : std::nullopt;
    if (!stamp || whyDamaged(line, fields) || !hasValues(fields))
        return false;
    append(*stamp, fields, line.lineNumber());
    return true;
}

RecordReader::Row RecordReader::take(DelimitedText &line)
{
    if (takeIfSound(line))
        return Row::Taken;
    const Fields &fields = fieldsOf(line);
    const bool hasStamp = stampOf(fields).has_value();
    const std::optional<QString> damage = whyDamaged(line, fields);
    if (hasStamp && !damage)
        return Row::NoValues;
    const bool beginsAsRecord = hasStamp || (!m_stampText.empty() && QChar::fromLatin1(m_stampText.front()).isDigit());
    const bool isCutStamp = fields.size() == 1 && line.isUnfinished() && beginsAsRecord;
    if (!isCutStamp && (filledAmong(fields) < 2 || (damage && !beginsAsRecord && fields.size() < m_header.width)))
        return Row::Other;
    m_problems->add(line.lineNumber(), [&] {
        return hasStamp || isCutStamp ? *damage
                                      : tr("“%1” is not a date and time.").arg(stringOf(m_stampText).left(40));
    });
    return Row::Spoilt;
}

void RecordReader::append(const Stamp &stamp, const Fields &fields, qsizetype line)
{
    Stamp zoned = stamp;
    if (m_header.offsetField && !stamp.offset)
        zoned.offset = readOffset(fields[*m_header.offsetField]);
    m_stamps.append(zoned);
    m_dates->add(stamp, m_stampText, line);
    m_lastFieldLength = fields.back().starts_with('0') && fields.back().size() == 5 ? 5 : 0;
    int balance = 0;
    for (size_t index = 0; index < m_header.fields.size(); ++index) {
        const auto column = qsizetype(index);
        const std::string_view text = fields[m_header.fields[index]];
        if (m_table.columns.at(column).isText) {
            m_table.columns[column].texts << stringOf(text).replace("\"\"", "\"");
        } else if (appendNumber(column, text)) {
            ++balance;
        } else {
            --balance;
            m_problems->add(line, [&] {
                return tr("“%1” under %2 is not a number with “%3” as its decimal mark.")
                    .arg(stringOf(text).left(40), QString::fromUtf8(m_header.descriptors.at(column).name),
                         QChar(m_decimalMark));
            });
        }
    }
    m_mostlyBad += qsizetype(balance < 0);
}

bool RecordReader::appendNumber(qsizetype column, std::string_view text)
{
    Column &target = m_table.columns[column];
    const std::optional<PlainNumber> plain = readPlainNumber(text, m_decimalMark);
    std::optional<double> number = plain ? plain->value : readNumber(text.substr(0, text.find('*')), m_decimalMark);
    if (column == m_statusColumn) {
        number = !number ? statusInWords(text) : *number < 0 || *number != std::floor(*number) ? std::nullopt : number;
        if (text.empty())
            m_blankStatuses << target.numbers.size();
    }
    // A Campbell logger's marks for a value that it could not take or store.
    const bool isLoggersMark =
        m_header.fromLogger && number && QList{6999.0, 7999.0, 9999.0}.contains(std::abs(*number));
    const std::optional<double> valid = isLoggersMark ? std::nullopt : m_header.descriptors.at(column).valid(number);
    if (valid && target.decimals >= 0 &&
        (plain ? plain->decimals > target.decimals : Value(roundTo(*valid, target.decimals)) != Value(*valid)))
        target.decimals = -1;
    target.numbers << valid.value_or(std::numeric_limits<double>::quiet_NaN());
    return number || meansNoValue(text);
}

Table RecordReader::takeTable()
{
    // A spreadsheet may show nothing for a status of 0. Then the few cells that cannot be read must not pass for
    // blanks.
    const bool blankIsGood = 2 * m_blankStatuses.size() > m_stamps.size() && m_blankStatuses.size() < m_stamps.size();
    for (const qsizetype row : blankIsGood ? m_blankStatuses : QList<qsizetype>())
        m_table.columns[m_statusColumn].numbers[row] = 0;
    foldStatuses(m_table);
    dropFullScaleErrors(m_table);
    return std::exchange(m_table, {});
}

} // namespace fb::ebam
