#include "protocols/ebam/files/stamp_reader.h"

#include <QMap>

#include <array>
#include <cmath>

namespace fb::ebam {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isLetter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/// In minutes.
std::optional<int> offsetOfZone(const QByteArray &name)
{
    static const QMap<QByteArray, int> hours{
        {"z", 0},     {"utc", 0},   {"gmt", 0},   {"bst", 1},   {"wet", 0},  {"west", 1}, {"cet", 1},   {"cest", 2},
        {"mez", 1},   {"mesz", 2},  {"eet", 2},   {"eest", 3},  {"ast", -4}, {"adt", -3}, {"est", -5},  {"edt", -4},
        {"cst", -6},  {"cdt", -5},  {"mst", -7},  {"mdt", -6},  {"pst", -8}, {"pdt", -7}, {"akst", -9}, {"akdt", -8},
        {"hst", -10}, {"aest", 10}, {"aedt", 11}, {"nzst", 12}, {"nzdt", 13}};
    return hours.contains(name) ? std::optional(60 * hours.value(name)) : std::nullopt;
}

struct Pieces
{
    std::array<int, 6> numbers{};
    std::array<size_t, 6> lengths{};
    size_t count = 0;
    int month = 0; ///< Where it is a name.
    char half = 0; ///< 'a' or 'p'.
    std::optional<int> offset;

    bool addWord(const QByteArray &word)
    {
        static const QByteArrayList months = QByteArray("jan feb mar apr may jun jul aug sep oct nov dec").split(' ');
        if (word == "am" || word == "pm" || word == "a" || word == "p")
            half = word.at(0);
        else if (months.contains(word.left(3)) && count < 2)
            month = int(months.indexOf(word.left(3)) + 1);
        else if (offsetOfZone(word))
            offset = offsetOfZone(word);
        else
            return word == "t" || word == "m";
        return true;
    }

    /// The length of the East Asian word, or wide space, that the text begins with. 0 if it is none that is known.
    size_t addSign(std::string_view text)
    {
        static constexpr std::array<std::pair<std::string_view, char>, 22> signs{
            {{"上午", 'a'}, {"下午", 'p'},   {"午前", 'a'},       {"午後", 'p'},      {"오전", 'a'}, {"오후", 'p'},
             {"年", 0},     {"月", 0},       {"日", 0},           {"时", 0},          {"時", 0},     {"分", 0},
             {"秒", 0},     {"년", 0},       {"월", 0},           {"일", 0},          {"시", 0},     {"분", 0},
             {"초", 0},     {"\xC2\xA0", 0}, {"\xE2\x80\xAF", 0}, {"\xE3\x80\x80", 0}}};
        for (const auto &[sign, itsHalf] : signs) {
            if (text.starts_with(sign)) {
                half = itsHalf ? itsHalf : half;
                return sign.size();
            }
        }
        return 0;
    }

    /// The same for any word, in any script.
    size_t addWordAt(std::string_view text)
    {
        const qsizetype length = std::ranges::find_if_not(text, isLetter) - text.begin();
        if (length == 0)
            return addSign(text);
        return addWord(QByteArray(text.data(), length).toLower()) ? size_t(length) : 0;
    }
};

/// "-04:00", "+0530" or "+1", in minutes.
std::optional<int> offsetOf(std::string_view text)
{
    const QByteArray digits = QByteArray(text.data() + 1, qsizetype(text.size()) - 1).replace(':', "").trimmed();
    bool isNumber = false;
    const int number = digits.toInt(&isNumber);
    const int minutes = digits.size() > 2 ? number / 100 * 60 + number % 100 : number * 60;
    return isNumber && digits.size() <= 4 && minutes >= 0 && minutes <= 14 * 60
               ? std::optional(text.front() == '-' ? -minutes : minutes)
               : std::nullopt;
}

/// The monitor's own form, 2019-06-29 10:00:00, without the search for pieces.
std::optional<Stamp> ownStamp(std::string_view text)
{
    constexpr std::string_view shape = "0000-00-00 00:00:00";
    const auto fits = [](char c, char wanted) {
        return wanted == '0' ? isDigit(c) : c == wanted || (wanted == ' ' && c == 'T');
    };
    if (!std::ranges::equal(text, shape, fits))
        return std::nullopt;
    const auto pair = [text](size_t at) { return (text[at] - '0') * 10 + text[at + 1] - '0'; };
    const int year = pair(0) * 100 + pair(2);
    const std::optional<WallTime> time = WallTime::from(year, pair(5), pair(8), pair(11), pair(14), pair(17));
    return time && year >= 1970 && year < 2200 ? std::optional(Stamp{time, time}) : std::nullopt;
}

bool isDayNumber(std::string_view text)
{
    const size_t mark = text.find_first_not_of("0123456789");
    return std::min(mark, text.size()) == 5 &&
           (text.size() == 5 ||
            ((text[5] == '.' || text[5] == ',') && text.find_first_not_of("0123456789", 6) == std::string_view::npos));
}

std::optional<Pieces> piecesOf(std::string_view text)
{
    Pieces pieces;
    bool inTime = false;
    for (size_t at = 0; at < text.size();) {
        const size_t start = at;
        if (isDigit(text[at])) {
            int number = 0;
            for (; at < text.size() && isDigit(text[at]) && at - start < 9; ++at)
                number = number * 10 + (text[at] - '0');
            if (inTime && (text[start - 1] == '.' || text[start - 1] == ','))
                continue; // a fraction of a second
            if (pieces.count == pieces.numbers.size())
                return std::nullopt;
            pieces.lengths.at(pieces.count) = at - start;
            pieces.numbers.at(pieces.count++) = number;
        } else if (isLetter(text[at]) || uchar(text[at]) >= 0x80) {
            at += pieces.addWordAt(text.substr(at));
            if (at == start)
                return std::nullopt;
        } else if (inTime && (text[at] == '+' || text[at] == '-')) {
            pieces.offset = offsetOf(text.substr(at));
            break;
        } else {
            inTime = text[at++] == ':' || inTime;
        }
    }
    return pieces;
}

std::optional<Stamp> dayNumber(std::string_view text)
{
    constexpr double daysTo1970 = 25569;
    const double days = QByteArray(text.data(), qsizetype(text.size())).replace(',', '.').toDouble();
    if (days < 36526 || days > 51000)
        return std::nullopt; // the clock runs from 2000 to 2037
    // Records fall on whole minutes. With two or three decimals that miss one, only a coarser step can be meant.
    const double minutes = (days - daysTo1970) * 1440;
    const bool missesMinute = std::abs(minutes - std::round(minutes)) > 0.05;
    const int step = missesMinute && text.size() <= 8 ? 15 : missesMinute && text.size() == 9 ? 5 : 1;
    const WallTime time{std::llround(minutes / step) * step * 60};
    return Stamp{time, time};
}

} // namespace

std::optional<Stamp> readStamp(std::string_view date, std::string_view time)
{
    if (const std::optional<Stamp> whole = time.size() > 12 ? readStamp(time) : std::nullopt)
        return whole;
    const bool isFraction = time.starts_with("0.") || time.starts_with("0,");
    if (!isDayNumber(date) && date.find(':') == std::string_view::npos && !isFraction)
        return readStamp(std::string(date) + ' ' + std::string(time));
    // A spreadsheet's two cells, of which the first may show its midnight.
    const std::optional<Stamp> sinceMidnight =
        readStamp(isFraction ? "36526" + std::string(time.substr(1)) : "2000-01-01 " + std::string(time));
    std::optional<Stamp> stamp = readStamp(date);
    if (!stamp || !sinceMidnight || !sinceMidnight->dayFirst)
        return std::nullopt;
    const qint64 seconds = sinceMidnight->dayFirst->seconds - WallTime::from(2000, 1, 1, 0, 0, 0)->seconds;
    for (std::optional<WallTime> *day : {&stamp->dayFirst, &stamp->monthFirst}) {
        if (*day)
            (*day)->seconds += seconds - (*day)->seconds % 86400;
    }
    return stamp;
}

std::optional<int> readOffset(std::string_view text)
{
    QByteArray cell = QByteArray(text.data(), qsizetype(text.size())).toLower();
    if (const std::optional<int> named = offsetOfZone(cell))
        return named;
    cell = cell.replace("utc", "").replace("gmt", "").trimmed();
    if (!cell.startsWith('-') && !cell.startsWith('+'))
        cell.prepend('+');
    const bool mayBeMinutes = cell.size() == 4 && !cell.contains(':');
    return mayBeMinutes ? std::nullopt : offsetOf({cell.constData(), size_t(cell.size())});
}

std::optional<Stamp> readStamp(std::string_view text)
{
    if (const std::optional<Stamp> own = ownStamp(text))
        return own;
    if (isDayNumber(text))
        return dayNumber(text);
    const std::optional<Pieces> found = piecesOf(text);
    if (!found)
        return std::nullopt;
    const auto &[n, lengths, count, monthName, half, offset] = *found;
    const size_t dateCount = monthName ? 2 : 3;
    if (count < dateCount || (half && n.at(dateCount) > 12))
        return std::nullopt;
    const int hour = half ? n.at(dateCount) % 12 + (half == 'p' ? 12 : 0) : n.at(dateCount);
    const int minute = n.at(dateCount + 1);
    const int second = n.at(dateCount + 2);
    const auto make = [=](int year, int month, int day) -> std::optional<WallTime> {
        const bool dayEnd = hour == 24 && minute == 0 && second == 0;
        const auto time =
            WallTime::from(year < 100 ? 2000 + year : year, month, day, dayEnd ? 0 : hour, minute, second);
        return time && year < 2200 && (year < 100 || year >= 1970)
                   ? std::optional(WallTime{time->seconds + (dayEnd ? 86400 : 0)})
                   : std::nullopt;
    };
    Stamp stamp;
    if (monthName)
        stamp.dayFirst = stamp.monthFirst = lengths[0] == 4 ? make(n[0], monthName, n[1]) : make(n[1], monthName, n[0]);
    else if (lengths[0] == 4)
        stamp.dayFirst = stamp.monthFirst = make(n[0], n[1], n[2]);
    else if (lengths[2] == 4 || text.find('-') > 2)
        stamp = {make(n[2], n[1], n[0]), make(n[2], n[0], n[1])}; // 19-06-29 could start with the year
    stamp.offset = offset;
    return stamp.dayFirst || stamp.monthFirst ? std::optional(stamp) : std::nullopt;
}

} // namespace fb::ebam
