#include "protocols/modbus/register_forms.h"

#include "protocols/core/text.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace fb::modbus {
namespace {

constexpr qsizetype mostShown = 6;

quint32 joined(quint16 high, quint16 low)
{
    return quint32(high) << 16 | low;
}

QString floatText(quint32 bits)
{
    const std::optional<double> value = floatValue(bits);
    return value ? formatNumber(*value) : "—";
}

QString shortList(QStringList items)
{
    if (items.size() > mostShown)
        items = items.mid(0, mostShown) << "…";
    return items.join(", ");
}

/// Empty unless each pair is zero or of a size that a measurement could have.
QString floatList(const Words &words, bool lowWordFirst)
{
    QList<quint32> pairs;
    for (qsizetype index = 0; words.size() % 2 == 0 && index < words.size(); index += 2) {
        const quint32 bits = joined(words.at(index + int(lowWordFirst)), words.at(index + int(!lowWordFirst)));
        const float size = std::abs(std::bit_cast<float>(bits));
        if (bits != 0 && !(size >= 1e-6F && size < 1e9F))
            return {};
        pairs << bits;
    }
    if (pairs.count(0) == pairs.size())
        return {};
    QStringList texts;
    for (const quint32 bits : pairs.mid(0, mostShown + 1))
        texts << floatText(bits);
    return shortList(texts);
}

QString signedList(const Words &words)
{
    if (std::ranges::none_of(words.mid(0, mostShown), [](quint16 word) { return qint16(word) < 0; }))
        return {};
    QStringList texts;
    for (const quint16 word : words.mid(0, mostShown + 1))
        texts << QString::number(qint16(word));
    return shortList(texts);
}

/// Empty unless all is printable, but for zeros at the end.
QString plainText(const Words &words)
{
    if (words.isEmpty() || words.first() < 0x2020)
        return {};
    QByteArray bytes = toBytes(words);
    while (bytes.endsWith('\0'))
        bytes.chop(1);
    const bool isPrintable = std::ranges::all_of(bytes, [](char c) { return c >= ' ' && c <= '~'; });
    return isPrintable ? QString::fromLatin1(bytes) : QString();
}

} // namespace

QString hexWord(quint16 word)
{
    QString text = QStringLiteral("0x0000");
    for (int digit = 0; digit < 4; ++digit)
        text[5 - digit] = QLatin1Char("0123456789ABCDEF"[word >> 4 * digit & 0xF]);
    return text;
}

QString allForms(WordSpan words)
{
    const quint16 word = words.front();
    QStringList forms{QString::number(word), Text::tr("signed: %1").arg(qint16(word)), hexWord(word),
                      Text::tr("text: “%1”").arg(toEscaped(toBytes({word})))};
    if (words.size() > 1)
        forms << Text::tr("float: %1").arg(floatText(joined(word, words[1])))
              << Text::tr("float, low word first: %1").arg(floatText(joined(words[1], word)));
    return forms.join("; ");
}

QString likelyForms(const Words &words)
{
    QString forms;
    if (const QString list = signedList(words); !list.isEmpty())
        forms += "; " + Text::tr("signed: %1").arg(list);
    if (const QString list = floatList(words, false); !list.isEmpty())
        forms += "; " + Text::tr("float: %1").arg(list);
    if (const QString list = floatList(words, true); !list.isEmpty())
        forms += "; " + Text::tr("float, low word first: %1").arg(list);
    if (const QString text = plainText(words); !text.isEmpty())
        forms += "; " + Text::tr("text: “%1”").arg(text);
    return forms;
}

} // namespace fb::modbus
