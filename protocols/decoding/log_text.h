#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include <optional>

namespace fb {
class Dialect;
}

/// Finds frames in the logs of other programs, and in e-mails that quote them.
namespace fb::decoding {

/// A frame, and where it begins in the text.
struct Found
{
    int line = 0;
    int column = 0;
    QByteArray bytes;
    const Dialect *dialect = nullptr;
    bool isNoise = false; ///< Bytes that do not even begin like a frame.
};

/// The lines of a pasted text, and what they say besides their bytes.
class LogText
{
public:
    explicit LogText(const QString &text);

    [[nodiscard]] int lineCount() const { return int(m_lines.size()); }

    /// In ASCII: an arrow is > or <, an accented letter z, and any other character a space.
    [[nodiscard]] const QByteArray &line(int number) const { return m_lines.at(number); }

    /// Whether what stands before that column marks a frame as sent or as received. The log may be either side's, so
    /// this is no more than a hint.
    [[nodiscard]] std::optional<bool> isSent(int number, qsizetype column) const;
    /// What stands before that column, without times, counts and an e-mail's quoting.
    [[nodiscard]] QByteArray wording(int number, qsizetype column) const;
    [[nodiscard]] bool isTimeOrDateAt(int number, qsizetype column) const;
    /// Whether the line says that an answer did not come.
    [[nodiscard]] bool reportsSilence(int number) const;

    struct Stamp
    {
        qint64 time = 0; ///< Milliseconds since the epoch, taken as local time.
        bool hasFraction = false;
    };

    [[nodiscard]] std::optional<Stamp> stamp(int number, qsizetype column) const;

private:
    QByteArrayList m_lines;
    bool m_hasSymbolsBothWays = false; ///< Otherwise > quotes an e-mail.
};

/// With the usual spellings of control characters turned into bytes: \r, \x0D, \015, <CR>, [CR], <0D>, ^M.
QByteArray unescaped(const QByteArray &text);
bool endsInDirectionWord(const QByteArray &text);

} // namespace fb::decoding
