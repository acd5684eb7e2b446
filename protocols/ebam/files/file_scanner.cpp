#include "protocols/ebam/files/file_scanner.h"

#include "protocols/core/text.h"
#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/ebam_codec.h"

#include <QRegularExpression>

namespace fb::ebam {
namespace {

/// By the separator that comes first, without the checksum and the empty cells that a spreadsheet adds.
QByteArrayList looseFields(DelimitedText line)
{
    const size_t at = line.line().find_first_of(",;\t|", line.line().find_first_not_of(" \t"));
    QByteArrayList fields;
    for (const std::string_view field : line.split(at == std::string_view::npos ? ',' : line.line()[at]))
        fields << bytesOf(field);
    fields.last() = textOf(fields.last());
    while (!fields.isEmpty() && fields.last().isEmpty())
        fields.removeLast();
    return fields;
}

bool namesOtherModel(const QByteArray &text)
{
    static const QRegularExpression model(
        R"(^(RV \d )?(E-?BAM(?! ?(PLUS|\+))\b.*Report|(BAM|BC)[- ]?10\d\d|ES-?\d{3}|E-?(Sampler|SEQ|FRM)|C-12|AEROCET))",
        QRegularExpression::CaseInsensitiveOption);
    return model.match(QString::fromLatin1(text)).hasMatch();
}

} // namespace

Result<QList<FilePart>> FileScanner::scan(DateOrder order)
{
    const qsizetype problemsBefore = m_problems.count();
    while (m_line.nextLine()) {
        m_line.dropTerminalPrefix();
        const bool isAmongRecords = m_section == Section::Records && !m_inTitle && !m_afterLiveRequest;
        if (m_line.line().size() > lineLimit) {
            m_problems.add(m_line.lineNumber(), [] { return tr("It is longer than %1 bytes.").arg(lineLimit); });
            ++m_bad;
        } else if (isAmongRecords && m_records->takeIfSound(m_line)) {
            ++m_good;
        } else {
            takeLine();
        }
        if (m_parts.size() > partLimit)
            return fail(ErrorKind::InvalidFile, tr("It has more than %1 reports.").arg(partLimit));
    }
    endRecords();
    m_parts.removeIf(
        [](const FilePart &part) { return part.kind == FilePart::Kind::Settings && !part.report.hasSettings(); });
    const Result<DateOrder> settled =
        checkPlausible(problemsBefore).and_then([&](Done) { return m_dates.settle(order, m_problems); });
    if (!settled)
        return fail(settled.error());
    for (FilePart &part : m_parts)
        part.order = *settled;
    return m_parts;
}

Result<Done> FileScanner::checkPlausible(qsizetype problemsBefore) const
{
    const bool hasProblem = m_problems.table().rowCount() > problemsBefore;
    const QString example = hasProblem ? m_problems.sentence(problemsBefore, false) : QString();
    if (m_parts.isEmpty())
        return fail(ErrorKind::InvalidFile, tr("No header was found, and no alarm or settings report."),
                    tr("An E-BAM data file has a line like Time,ConcRT(ug/m3),ConcHR(ug/m3),… above its records."));
    if (m_bad >= 5 && m_bad > m_good)
        return fail(ErrorKind::InvalidFile,
                    withUnit(tr("%1 of %2 lines cannot be read, so this must be another kind of file.")
                                 .arg(m_bad)
                                 .arg(m_bad + m_good),
                             example));
    const auto isEmpty = [](const FilePart &part) {
        return part.kind == FilePart::Kind::Records && part.stamps.size() == 0;
    };
    if (std::ranges::all_of(m_parts, isEmpty))
        return fail(ErrorKind::InvalidFile, withUnit(tr("The file has a header, but no records."), example));
    return Done{};
}

void FileScanner::takeLine()
{
    m_afterLiveRequest = m_line.dropEcho() == "RQ" || m_afterLiveRequest;
    const QByteArrayList fields = looseFields(m_line);
    if (fields.isEmpty())
        return;
    const bool isReading =
        std::exchange(m_afterLiveRequest, fields.first().toUpper().replace('*', "").trimmed() == "RQ");
    const std::string_view first(fields.first().constData(), size_t(fields.first().size()));
    const bool hasStamp = readStamp(first).has_value();
    if (hasStamp && fields.size() == 1 && (m_inTitle || m_section != Section::Records)) {
        m_printed = stringOf(first);
        return;
    }
    if (takeHeader() || takeTitle(fields) || takeAlarm(fields) || takeSetting(fields) || takeDescriptor() ||
        takeUnitChange(fields))
        return;
    m_inTitle = fields.size() == 1 && !hasStamp; // a title of the user's own may be followed by a date too
    if (m_section == Section::Settings)
        m_section = Section::None;
    if (isReading && hasStamp)
        return m_problems.addText(m_line.lineNumber());
    if (const auto header = hasStamp && !m_records ? headerElsewhere() : std::nullopt)
        beginRecords(*header);
    if (m_records)
        takeRecord();
    else if (m_section == Section::Alarms)
        m_problems.addText(m_line.lineNumber());
}

void FileScanner::takeRecord()
{
    if (m_section == Section::Records && m_records->takeHeaderLine(m_line))
        return;
    const RecordReader::Row row = m_records->take(m_line);
    if (row == RecordReader::Row::Taken) {
        m_section = Section::Records;
        ++m_good;
    } else if (row == RecordReader::Row::Spoilt) {
        ++m_bad;
    } else {
        m_problems.addText(m_line.lineNumber());
    }
}

bool FileScanner::takeHeader()
{
    const std::optional<FileHeader> header = FileHeader::in(m_line, m_fromLogger);
    if (header)
        beginRecords(*header);
    return header.has_value();
}

std::optional<FileHeader> FileScanner::headerElsewhere()
{
    const size_t width = size_t(looseFields(m_line).size());
    std::optional<FileHeader> header = FileHeader::of(m_descriptors);
    if (!header && width > 2 && !std::exchange(m_lookedAhead, true)) {
        for (DelimitedText ahead = m_line; !header && ahead.nextLine();) {
            ahead.dropTerminalPrefix();
            ahead.dropEcho();
            header = ahead.line().size() <= lineLimit ? FileHeader::in(ahead, false) : std::nullopt;
        }
    }
    return header && header->width == width ? header : std::nullopt;
}

// The records of another monitor must not end up below the header of the one before.
void FileScanner::changeOwner(const Owner &owner)
{
    const bool isAnother = m_records && (owner.serial != m_owner.serial || owner.place != m_owner.place);
    m_owner = owner;
    if (isAnother)
        beginRecords(FileHeader(m_records->header()));
}

bool FileScanner::takeTitle(const QByteArrayList &fields)
{
    const QByteArray first = fields.first().toLower();
    if (first == "toa5") {
        m_fromLogger = true;
        m_owner.place = toEscaped(fields.value(1));
    } else if (namesOtherModel(fields.first())) {
        m_owner.isOtherModel = true;
    } else if (first.endsWith(" report") && fields.size() == 1) {
        m_printed.clear();
        if (first.endsWith("settings report"))
            begin(FilePart::Kind::Settings, Section::Settings);
        else
            m_section = Section::None;
    } else if ((first == "location" || first == "station") && fields.size() <= 3 && m_section != Section::Settings) {
        const Owner named{toEscaped(fields.value(2)), tr("Location %1").arg(toEscaped(fields.value(1))),
                          m_owner.isOtherModel};
        changeOwner(named);
    } else if (first.startsWith("ss ") && fields.size() == 1 && !first.mid(3).contains(' ')) {
        const QString serial = toEscaped(fields.first().mid(3));
        if (m_owner.serial.isEmpty())
            m_owner.serial = serial;
        else
            changeOwner({serial, m_owner.place, m_owner.isOtherModel});
    } else {
        return false;
    }
    m_inTitle = true;
    return true;
}

bool FileScanner::takeAlarm(const QByteArrayList &fields)
{
    if (fields.size() == 2 && fields.first().toLower() == "time" && fields.last().toLower() == "alarm") {
        begin(FilePart::Kind::Alarms, Section::Alarms).table = emptyAlarmTable();
        return true;
    }
    const QByteArray name = fields.value(1);
    const bool isWord = !name.isEmpty() && QChar::fromLatin1(name.at(0)).isLetter();
    if (fields.first().isEmpty() || !QChar::fromLatin1(fields.first().at(0)).isDigit() ||
        !(isAlarmName(name) || (isWord && m_section == Section::Alarms)))
        return false;
    if (m_section != Section::Alarms)
        begin(FilePart::Kind::Alarms, Section::Alarms).table = emptyAlarmTable();
    const std::string_view text(fields.first().constData(), size_t(fields.first().size()));
    const Stamp stamp = readStamp(text).value_or(Stamp());
    if (!stamp.dayFirst && !stamp.monthFirst)
        m_problems.add(m_line.lineNumber(), [text] {
            return tr("“%1” is not a date and time, so this alarm has none.").arg(stringOf(text).left(40));
        });
    m_dates.add(stamp, text, m_line.lineNumber());
    m_parts.last().stamps.append(stamp);
    appendAlarm(m_parts.last().table, 0, fields.mid(1));
    ++m_good;
    return true;
}

bool FileScanner::takeSetting(const QByteArrayList &fields)
{
    if (m_section != Section::Settings && fields.size() > 1 && SettingsReport::beginsWith(fields.first()))
        begin(FilePart::Kind::Settings, Section::Settings);
    const bool isLastLine = fields.first().toUpper() == "DAC CAL 2";
    if (m_section == Section::Settings && m_line.isUnfinished() && fields.size() > 1 && !isLastLine) {
        m_problems.add(m_line.lineNumber(), [] { return tr("The settings report ends early, within this line."); });
        return true;
    }
    if (m_section != Section::Settings || !m_parts.last().report.take(fields))
        return false;
    FilePart &part = m_parts.last();
    part.printed = m_printed;
    if (!part.report.identity().serial.isEmpty())
        part.owner.serial = m_owner.serial = part.report.identity().serial;
    if (isLastLine)
        m_section = Section::None;
    return true;
}

bool FileScanner::takeDescriptor()
{
    const QByteArray text = textOf(bytesOf(m_line.line()));
    if (decodeDescriptor(text, 1)) {
        m_descriptors.clear();
        endRecords(); // their units may have changed
    }
    const std::optional<Descriptor> next = decodeDescriptor(text, m_descriptors.size() + 1);
    if (next)
        m_descriptors << *next;
    return next.has_value();
}

// The records that follow the reply to CU may come without a new header.
bool FileScanner::takeUnitChange(const QByteArrayList &fields)
{
    const QByteArray reply = fields.first().toLower();
    std::optional<FileHeader> header = m_records ? m_records->header() : FileHeader::of(m_descriptors);
    if (!header || (reply != "cu 0-ug/m3" && reply != "cu 1-mg/m3"))
        return false;
    header->setConcentrationUnit(reply.right(5));
    beginRecords(*header);
    return true;
}

FilePart &FileScanner::begin(FilePart::Kind kind, Section section)
{
    m_section = section;
    m_inTitle = false;
    return m_parts.emplace_back(FilePart{.kind = kind, .file = m_name, .owner = m_owner});
}

void FileScanner::beginRecords(const FileHeader &header)
{
    endRecords();
    FilePart &part = begin(FilePart::Kind::Records, Section::Records);
    part.owner.isOtherModel = part.owner.isOtherModel || header.isOfOtherModel();
    part.isUtc = header.isUtc;
    m_recordsPart = m_parts.size() - 1;
    m_records.emplace(header, m_line, m_dates, m_problems);
}

void FileScanner::endRecords()
{
    if (!m_records)
        return;
    m_parts[m_recordsPart].table = m_records->takeTable();
    m_parts[m_recordsPart].stamps = m_records->stamps();
    m_good -= m_records->mostlyBadRows();
    m_bad += m_records->mostlyBadRows();
    m_records.reset();
    m_section = m_section == Section::Records ? Section::None : m_section;
}

} // namespace fb::ebam
