#pragma once

#include <QByteArray>

#include <optional>
#include <string_view>
#include <vector>

namespace fb::ebam {

/// Walks over the rows of comma-separated text, or its relatives, without copying. Lines end in CR, LF or both.
class DelimitedText
{
public:
    using Fields = std::vector<std::string_view>;

    explicit DelimitedText(const QByteArray &text) : m_text(text.constData(), size_t(text.size())) {}

    bool nextLine();

    [[nodiscard]] std::string_view line() const { return m_line; }

    [[nodiscard]] qsizetype lineNumber() const { return m_number; }

    /// The fields of this line, without quotes and surrounding spaces. Empty ones at the end are kept.
    const Fields &split(char separator);

private:
    std::string_view m_text;
    std::string_view m_line;
    qsizetype m_number = 0;
    Fields m_fields;
};

/// A number with this decimal mark. The other mark may group thousands.
std::optional<double> readNumber(std::string_view text, char decimalMark);
/// The decimal mark that this number proves: "16,7" does, "1,234" does not.
std::optional<char> provenDecimalMark(std::string_view text);

} // namespace fb::ebam
