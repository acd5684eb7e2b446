#include "protocols/decoding/byte_layouts.h"

#include <algorithm>
#include <map>

namespace fb::decoding {
namespace {

constexpr size_t mostStyles = 4;

/// Tokens that stand side by side, by their indices.
using Row = std::vector<int>;

bool fits(const Token &token, const Layout &layout)
{
    if (token.gluedBy != 0 && !layout.takesGlued && layout.separator != QByteArray(1, token.gluedBy))
        return false;
    // A dump of words ends in a single byte if its length is odd.
    const bool isOddEnd = layout.form == Token::Form::Packed && token.form == Token::Form::Bare;
    return !layout.form || token.form == layout.form || isOddEnd;
}

std::vector<Row> rowsIn(const std::vector<Token> &tokens, size_t first, size_t end, const Layout &layout)
{
    std::vector<Row> rows;
    for (size_t index = first; index < end; ++index) {
        if (!fits(tokens[index], layout))
            continue;
        const bool follows = !rows.empty() && rows.back().back() == int(index) - 1;
        if (!follows || tokens[index].separator != layout.separator)
            rows.emplace_back();
        rows.back().push_back(int(index));
    }
    return rows;
}

std::vector<Row> picked(std::vector<Row> rows, const std::vector<Token> &tokens, const Layout &layout)
{
    if (layout.pick == Layout::Pick::AllRows)
        return rows;
    std::erase_if(rows, [&](const Row &row) {
        return row.size() == 1 &&
               (tokens[size_t(row[0])].isCountLike || layout.pick == Layout::Pick::LongestRowOfSeveral);
    });
    if (rows.empty())
        return rows;
    // Of rows that are equally long, the last: an offset or a count mostly stands in front.
    Row row = layout.pick == Layout::Pick::LastRow
                  ? rows.back()
                  : *std::max_element(rows.rbegin(), rows.rend(),
                                      [](const Row &a, const Row &b) { return a.size() < b.size(); });
    row.erase(row.begin(), row.begin() + std::min(qsizetype(row.size()), qsizetype(layout.skipped)));
    return {row};
}

} // namespace

QList<Layout> layoutsFor(const std::vector<Token> &tokens)
{
    using Style = std::pair<Token::Form, QByteArray>;
    std::map<Style, qsizetype> weights;
    for (const Token &token : tokens)
        weights[{token.form, token.separator.value_or(" ")}] += token.bytes.size();
    std::vector<std::pair<Style, qsizetype>> styles(weights.begin(), weights.end());
    std::ranges::stable_sort(styles, std::greater(), &std::pair<Style, qsizetype>::second);
    styles.resize(std::min(styles.size(), mostStyles));

    using Pick = Layout::Pick;
    QList<Layout> layouts;
    for (const auto &[style, weight] : styles) {
        const auto &[form, separator] = style;
        for (const Pick pick : {Pick::LongestRow, Pick::LongestRowOfSeveral, Pick::LastRow, Pick::AllRows})
            layouts << Layout{form, separator, pick};
        for (const int skipped : {1, 2, 3})
            layouts << Layout{form, separator, Pick::LongestRow, skipped};
        for (const Pick pick : {Pick::LastRow, Pick::AllRows})
            layouts << Layout{form, separator, pick, 0, true};
    }
    if (!layouts.isEmpty())
        layouts << Layout{std::nullopt, " ", Pick::LongestRow} << Layout{std::nullopt, " ", Pick::AllRows, 0, true};
    return layouts;
}

ByteStream streamOf(const std::vector<Token> &tokens, const Layout &layout, qsizetype limit)
{
    ByteStream stream;
    int rowCount = 0;
    for (size_t first = 0, end = 0; first < tokens.size() && stream.bytes.size() < limit; first = end) {
        while (end < tokens.size() && tokens[end].line == tokens[first].line)
            ++end;
        for (const Row &row : picked(rowsIn(tokens, first, end, layout), tokens, layout)) {
            ++rowCount;
            for (const int index : row) {
                const QByteArray &bytes = tokens[size_t(index)].bytes;
                stream.bytes += bytes;
                for (int offset = 0; offset < bytes.size(); ++offset)
                    stream.origins.push_back({index, offset, rowCount});
            }
        }
    }
    return stream;
}

} // namespace fb::decoding
