#include "protocols/ebam/files/stamp_reader.h"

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

struct Pieces
{
    std::array<int, 6> numbers{};
    std::array<size_t, 6> lengths{};
    size_t count = 0;
    int month = 0; ///< Where it is a name.
    char half = 0; ///< 'a' or 'p'.

    bool addWord(const QByteArray &word)
    {
        static const QByteArrayList months = QByteArray("jan feb mar apr may jun jul aug sep oct nov dec").split(' ');
        if (word == "am" || word == "pm" || word == "a" || word == "p")
            half = word.at(0);
        else if (months.contains(word.left(3)) && count < 2)
            month = int(months.indexOf(word.left(3)) + 1);
        else
            return word == "t" || word == "z" || word == "utc" || word == "m";
        return true;
    }
};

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
        } else if (isLetter(text[at])) {
            while (at < text.size() && isLetter(text[at]))
                ++at;
            if (!pieces.addWord(QByteArray(text.data() + start, qsizetype(at - start)).toLower()))
                return std::nullopt;
        } else if (inTime && (text[at] == '+' || text[at] == '-')) {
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
        return std::nullopt;                                            // the clock runs from 2000 to 2037
    const WallTime time{std::llround((days - daysTo1970) * 1440) * 60}; // records fall on whole minutes
    return Stamp{time, time};
}

} // namespace

std::optional<Stamp> readStamp(std::string_view text)
{
    const std::optional<Pieces> found = piecesOf(text);
    if (!found)
        return std::nullopt;
    const auto &[n, lengths, count, monthName, half] = *found;
    if (count <= 2 && lengths[0] == 5)
        return dayNumber(text);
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
    return stamp.dayFirst || stamp.monthFirst ? std::optional(stamp) : std::nullopt;
}

} // namespace fb::ebam
