#include "protocols/ebam/files/file_header.h"

#include "protocols/model/setting.h"

#include <QRegularExpression>

namespace fb::ebam {
namespace {

constexpr size_t columnLimit = 100;

/// "µg/m³" and "°C" in any code page, as the monitor spells them.
QByteArray plainUnit(QString unit)
{
    static const QRegularExpression micro("^[^ -~].?(?=g/m)");
    static const QRegularExpression cubed(R"((?<=g/m)(\^3|[^ -~]+|\?)$)");
    static const QRegularExpression degree("^(?:[^ -~]+|deg ?(?=[CF]))(?=[CF]?$)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression power("g[ .·*]?m(\\^?-3|⁻³)$");
    static const QRegularExpression spelt(R"(^(?:(u|m)|(m)illi|micro)g(?:rams?)?[ _/.]*(?:per )?[sn]?m\^?3\b.*)",
                                          QRegularExpression::CaseInsensitiveOption);
    unit.replace(power, "g/m3").replace(micro, "u").replace(cubed, "3");
    if (const auto match = spelt.match(unit); match.hasMatch())
        return (match.captured(1) + match.captured(2)).toLower() == "m" ? "mg/m3" : "ug/m3";
    if (unit.contains(degree))
        unit = unit.remove(degree).isEmpty() ? "Deg" : unit;
    return unit.toUtf8();
}

bool isKnownField(const Descriptor &descriptor)
{
    static const QStringList keys = [] {
        QStringList all{"conc"};
        const Descriptors standard = standardDescriptors();
        for (const Descriptor &each : standard.mid(1))
            all << each.key();
        return all;
    }();
    return keys.contains(descriptor.key());
}

/// Statistics programs allow no brackets in a name: "ConcHR.ug.m3.", "RH...", "conc_hr_ug_m3".
std::optional<Descriptor> descriptorWithoutBrackets(const QString &title)
{
    static const QRegularExpression shape(
        R"(^(.+?)[ ._]+([uµμm]g[ ./_]m[3³]|m[./_]s|lpm|deg|mmhg|percent|[cfv%]|)\.*$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression slash("[ ._]");
    const auto match = shape.match(title);
    const QString unit = title.endsWith("...") ? "%" : match.captured(2).replace(slash, "/").replace("percent", "%");
    const Descriptor descriptor = standardDescriptor(match.captured(1).toUtf8(), plainUnit(unit));
    return isKnownField(descriptor) ? std::optional(descriptor) : std::nullopt;
}

/// "ConcHR (µg/m³)", "AT(C)", "conc_hr [ug/m3]"; and from a logger, "Flow_Avg".
Descriptor descriptorFor(std::string_view title, bool fromLogger)
{
    static const QRegularExpression shape(R"(^(.*?)\s*(?:[(\[（]\s*(.*?)\s*[)\]）])?$)",
                                          QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression processing("_(Avg|Smp)$", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression maker(
        R"(^(E_?BAM\d?[_.](?=\w)|(E_?BAM|BAM|PM_?[\d._]+)[_.]?(?=conc_?(hr|rt)|flow|status)))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = shape.match(stringOf(title).simplified().remove(maker));
    if (const auto flattened = descriptorWithoutBrackets(match.captured()))
        return *flattened;
    const QByteArray name = (fromLogger ? match.captured(1).remove(processing) : match.captured(1)).toUtf8();
    return standardDescriptor(name.toLower().startsWith("conc") ? QByteArray(name).replace(' ', "").replace('-', "")
                                                                : name,
                              plainUnit(match.captured(2)));
}

/// The record's own time comes before that of its transmission or arrival, which AIRSIS calls TimeStamp.
std::vector<size_t> timeFieldsAmong(const QStringList &keys)
{
    static const QRegularExpression zone("_(gmt|utc|local|lst)$");
    QStringList plain = keys;
    plain.replaceInStrings(zone, {});
    const qsizetype date = plain.indexOf("date");
    for (const char *key : {"time", "date_time", "datetime", "timestamp", "time_stamp", "end_time"}) {
        const qsizetype time = plain.indexOf(key);
        if (time >= 0)
            return date >= 0 ? std::vector{size_t(date), size_t(time)} : std::vector{size_t(time)};
    }
    if (date >= 0 && plain.contains("hour"))
        return {size_t(date), size_t(plain.indexOf("hour"))};
    return date >= 0 ? std::vector{size_t(date)} : std::vector<size_t>();
}

/// A logger's programme may call the status something else.
void nameStatus(Descriptors &descriptors)
{
    static const QRegularExpression plain(R"(^(status|stat|alarms?)_?(max|code|bits|\d)?$)");
    static const QRegularExpression prefixed(R"(^\w+_(status|stat|alarms?)_?(max|code|bits)?$)");
    const auto countOf = [&descriptors](const QRegularExpression &names) {
        return std::ranges::count_if(descriptors,
                                     [&names](const Descriptor &each) { return each.key().contains(names); });
    };
    // One with a prefix may be another device's, so it counts only where it is the only one.
    const bool takesPrefixed = countOf(plain) == 0 && countOf(prefixed) == 1;
    for (Descriptor &each : descriptors) {
        if (each.key().contains(takesPrefixed ? prefixed : plain))
            each = standardDescriptor("Status", {});
    }
}

/// `titles` has an entry without a name for each field that is no column.
std::optional<FileHeader> headerOf(const Descriptors &titles, FileHeader header)
{
    QStringList keys;
    for (const Descriptor &title : titles)
        keys << title.key();
    header.timeFields = timeFieldsAmong(keys);
    for (qsizetype field = 0; field < titles.size(); ++field) {
        if (titles.at(field).name.isEmpty())
            continue;
        header.width = size_t(field) + 1;
        if (std::ranges::count(header.timeFields, size_t(field)) > 0) {
            const QByteArray title = (titles.at(field).name + titles.at(field).unit).toUpper();
            header.isUtc = header.isUtc || title.endsWith("GMT") || title.endsWith("UTC");
        } else if (keys.at(field) != "remarks") {
            header.fields.push_back(size_t(field));
            header.descriptors << titles.at(field);
        }
    }
    if (header.timeFields.empty() || std::ranges::none_of(header.descriptors, isKnownField))
        return std::nullopt;
    if (const auto offset = std::ranges::find_if(keys, isOffsetKey); offset != keys.end() && !header.isUtc)
        header.offsetField = size_t(offset - keys.begin());
    if (!header.isOfOtherModel())
        nameStatus(header.descriptors);
    static const QRegularExpression note("^(note|comment|remark)s?$");
    header.endsInNote = keys.at(qsizetype(header.width) - 1).contains(note);
    return header;
}

} // namespace

std::optional<FileHeader> FileHeader::in(DelimitedText line, bool fromLogger)
{
    const QByteArray lower = bytesOf(line.line()).toLower();
    if (!lower.contains("time") && !lower.contains("date"))
        return std::nullopt;
    for (const char separator : separators) {
        const DelimitedText::Fields &fields = line.split(separator);
        if (fields.size() < 2 || fields.size() > columnLimit)
            continue;
        Descriptors titles;
        for (const std::string_view field : fields) {
            const std::string_view title = field.substr(0, field.find('*')); // a checksum may follow the last
            titles << (title.empty() ? Descriptor() : descriptorFor(title, fromLogger));
        }
        if (auto header = headerOf(titles, {.separator = separator, .fromLogger = fromLogger}))
            return header;
    }
    return std::nullopt;
}

std::optional<FileHeader> FileHeader::of(const Descriptors &descriptors)
{
    return headerOf(descriptors, {});
}

bool FileHeader::takeUnits(const DelimitedText::Fields &cells)
{
    const auto isNumber = [](std::string_view cell) { return readNumber(cell, '.') || readNumber(cell, ','); };
    if (cells.size() < 2 || std::ranges::any_of(cells, isNumber))
        return false;
    static const QRegularExpression brackets(R"(^[(\[]|[)\]]$)");
    for (qsizetype index = 0; index < descriptors.size(); ++index) {
        Descriptor &column = descriptors[index];
        const size_t field = fields.at(size_t(index));
        const bool hasUnit = isKnownField(column) && column.key() != "status" && column.key() != "pm";
        if (hasUnit && column.unit.isEmpty() && field < cells.size())
            column = standardDescriptor(column.name, plainUnit(stringOf(cells[field]).remove(brackets)));
    }
    return true;
}

void FileHeader::setConcentrationUnit(const QByteArray &unit)
{
    for (Descriptor &column : descriptors) {
        if (column.key().startsWith("conc_"))
            column = standardDescriptor(column.name, unit);
    }
}

// The older E-BAM has RHx, RHi and Alarm; the BAM 1020 has Qtot and Delta.
bool FileHeader::isOfOtherModel() const
{
    const auto hasAny = [this](const QStringList &keys) {
        return std::ranges::any_of(descriptors, [&keys](const Descriptor &each) { return keys.contains(each.key()); });
    };
    static const QRegularExpression otherMeasurand(R"(^(conc|bc\d*|uvpm|pm\d[\d_]*|tsp)$)");
    const bool measuresOther =
        std::ranges::any_of(descriptors, [](const Descriptor &each) { return each.key().contains(otherMeasurand); });
    return hasAny({"rhx", "rhi", "qtot", "concs"}) ||
           (!hasAny({"conc_hr", "conc_rt"}) && (measuresOther || !hasAny({"frh", "ft"})));
}

Table FileHeader::table() const
{
    Table table{Table::Stamps::Wall};
    for (const Descriptor &descriptor : descriptors) {
        const Channel channel = descriptor.channel();
        table.columns << Column{channel.key, channel.label, channel.unit, channel.decimals, !isKnownField(descriptor)};
    }
    numberRepeatedKeys(table);
    return table;
}

bool isOffsetKey(const QString &key)
{
    static const QRegularExpression offset("^((utc|gmt|tz)_?offset|offset|tz|time_?zone|zone)$");
    return key.contains(offset);
}

void numberRepeatedKeys(Table &table)
{
    QSet<QString> taken{"time"};
    for (Column &column : table.columns) {
        const Column original{column.key, column.label};
        for (int number = 2; taken.contains(column.key); ++number) {
            column.key = original.key + '_' + QString::number(number);
            column.label = original.label + ' ' + QString::number(number);
        }
        taken << column.key;
    }
}

} // namespace fb::ebam
