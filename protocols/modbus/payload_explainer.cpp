#include "protocols/modbus/payload_explainer.h"

#include "protocols/core/text.h"
#include "protocols/modbus/register_forms.h"

#include <QStringBuilder>

namespace fb::modbus {
namespace {

constexpr qsizetype partsInSummary = 6;

QString functionName(quint8 code)
{
    static const QMap<int, QString> names{{1, Text::tr("read coils")},
                                          {2, Text::tr("read discrete inputs")},
                                          {3, Text::tr("read holding registers")},
                                          {4, Text::tr("read input registers")},
                                          {5, Text::tr("write coil")},
                                          {6, Text::tr("write register")},
                                          {15, Text::tr("write coils")},
                                          {16, Text::tr("write registers")},
                                          {22, Text::tr("mask write register")},
                                          {23, Text::tr("read and write registers")}};
    return withUnit(QString::number(code), code > 0x80 ? Text::tr("exception") : names.value(code));
}

// A search asks for these a million times, and a translation is slow to look up.
QString readOf(const QString &what)
{
    static const QString pattern = Text::tr("Read %1");
    return QString(pattern).replace(QLatin1String("%1"), what);
}

} // namespace

PayloadExplainer::PayloadExplainer(QByteArray payload, RegisterNames names, Detail detail)
    : m_payload(std::move(payload)), m_names(std::move(names)), m_detail(detail)
{
    if (wantsFields())
        m_explanation.fields = {{0, 1, Text::tr("Address"), QString::number(quint8(m_payload.at(0)))},
                                {1, 1, Text::tr("Function"), functionName(function())}};
}

Explanation PayloadExplainer::finish(const QString &summary)
{
    m_explanation.summary = summary;
    return std::move(m_explanation);
}

Explanation PayloadExplainer::asRequest()
{
    if (function() > 0x80 && m_payload.size() > 2)
        return finish(exception());
    const std::optional<Query> query = decodeQuery(m_payload);
    return finish(query ? request(*query) : Text::tr("Function %1").arg(functionName(function())));
}

bool PayloadExplainer::isReadReply() const
{
    return function() >= 1 && function() <= 4 && m_payload.size() > 3 && replyLength(m_payload) == m_payload.size();
}

Explanation PayloadExplainer::asReplyTo(const std::optional<Query> &asked)
{
    const bool isSameKind = asked && asked->unit == quint8(m_payload.at(0)) && quint8(asked->function) == function();
    if (isSameKind && isReadReply() &&
        m_payload.size() - 3 == (asked->space() == Space::Coil ? (asked->count + 7) / 8 : 2 * asked->count))
        return finish(readReply(*asked));
    if (isSameKind && !asked->isRead() && decodeReply(*asked, m_payload)) {
        m_explanation.fields << Explanation::Field{2, 2, Text::tr("First register"), hexWord(asked->address)};
        return finish(Text::tr("Write acknowledged"));
    }
    return isReadReply() && !decodeQuery(m_payload) ? finish(replyWithoutRequest()) : asRequest();
}

QString PayloadExplainer::exception()
{
    const auto code = quint8(m_payload.at(2));
    m_explanation.isRefusal =
        exceptionError({.function = Function(function() & 0x7F)}, code).kind != ErrorKind::Unfinished;
    m_explanation.fields << Explanation::Field{2, 1, Text::tr("Exception"), exceptionText(code)};
    return exceptionText(code);
}

QString PayloadExplainer::readReply(const Query &asked)
{
    if (wantsFields())
        m_explanation.fields << Explanation::Field{2, 1, Text::tr("Byte count"), QString::number(m_payload.size() - 3)};
    return readOf(asked.space() == Space::Coil ? coils(asked, 3)
                                               : registers(asked, toWords(QByteArrayView(m_payload).sliced(3)), 3));
}

// Which registers these are is not known, so none gets a name.
QString PayloadExplainer::replyWithoutRequest()
{
    const QByteArray data = m_payload.mid(3);
    if (function() <= 2)
        return Text::tr("Reply without its request: %1").arg(toHex(data));
    const Words words = toWords(data);
    QStringList numbers;
    for (qsizetype index = 0; index < words.size(); ++index) {
        numbers << QString::number(words.at(index));
        if (wantsFields())
            m_explanation.fields << Explanation::Field{3 + 2 * index, 2, QString("+%1").arg(index),
                                                       allForms(WordSpan(words).subspan(size_t(index)))};
    }
    if (numbers.size() > partsInSummary)
        numbers = numbers.mid(0, partsInSummary) << "…";
    return Text::tr("Reply without its request: %1").arg(numbers.join(", ") + likelyForms(words));
}

QString PayloadExplainer::request(const Query &query)
{
    const bool single = !query.isRead() && m_payload.size() == 6;
    if (wantsFields()) {
        m_explanation.fields << Explanation::Field{2, 2, Text::tr("First register"), hexWord(query.address)};
        if (!single)
            m_explanation.fields << Explanation::Field{4, 2, Text::tr("Count"), QString::number(query.count)};
    }
    const bool isPlainCoil =
        query.space() == Space::Coil && !(single && m_names(Space::Coil, query.address, query.values, true));
    const qsizetype offset = query.isRead() ? m_payload.size() : single ? 4 : 7;
    const QString what = isPlainCoil ? coils(query, offset) : registers(query, query.values, offset);
    return query.isRead() ? readOf(what) : Text::tr("Write %1").arg(what);
}

QString PayloadExplainer::registers(const Query &query, const Words &words, qsizetype offset)
{
    const qsizetype count = words.isEmpty() ? std::min<int>(query.count, 125) : words.size();
    const QStringView link = query.isRead() ? u" → " : u" = ";
    QStringList parts;
    bool isAnyNamed = false;
    for (qsizetype index = 0; index < count && (wantsFields() || words.isEmpty() || parts.size() <= partsInSummary);) {
        const auto address = quint16(query.address + index);
        const WordSpan rest = words.isEmpty() ? WordSpan() : WordSpan(words).subspan(size_t(index));
        const std::optional<RegisterMeaning> named = m_names(query.space(), address, rest, !query.isRead());
        const RegisterMeaning found =
            named ? *named
                  : RegisterMeaning{hexWord(address), rest.empty() ? QString() : QString::number(rest.front())};
        isAnyNamed = isAnyNamed || (named && parts.size() <= partsInSummary);
        if (wantsFields() && !rest.empty())
            m_explanation.fields << Explanation::Field{offset + 2 * index,
                                                       2 * std::min<qsizetype>(found.width, count - index), found.name,
                                                       named ? found.value : allForms(rest)};
        parts << (rest.empty() ? found.name : QString(found.name % link % found.value));
        index += found.width;
    }
    if (words.isEmpty() && parts.size() > 3)
        return parts.first() % u" … " % parts.last();
    if (parts.size() > partsInSummary)
        parts = parts.mid(0, partsInSummary) << "…";
    const QString list = parts.size() == 1 ? parts.first() : parts.join(u", ");
    return isAnyNamed ? list : list + likelyForms(words);
}

QString PayloadExplainer::coils(const Query &query, qsizetype offset)
{
    const bool areInputs = query.function == Function::ReadInputs;
    const QString first = QString::number(query.address);
    const auto nameOf = [areInputs](const QString &number) {
        return (areInputs ? Text::tr("input %1") : Text::tr("coil %1")).arg(number);
    };
    if (query.function == Function::WriteCoil) {
        const quint16 value = query.values.value(0);
        return nameOf(first) + " = " +
               (value == 0xFF00 ? Text::tr("on")
                : value == 0    ? Text::tr("off")
                                : hexWord(value));
    }
    QString range = query.count == 1 ? nameOf(first)
                                     : (areInputs ? Text::tr("inputs %1 to %2") : Text::tr("coils %1 to %2"))
                                           .arg(first, QString::number(query.address + query.count - 1));
    const QByteArray bits = m_payload.mid(offset);
    if (bits.isEmpty())
        return range;
    QStringList on;
    for (qsizetype bit = 0; bit < std::min<qsizetype>(query.count, 8 * bits.size()); ++bit) {
        const bool isOn = (bits.at(bit / 8) >> bit % 8 & 1) != 0;
        const QString number = QString::number(query.address + bit);
        if (isOn)
            on << number;
        if (wantsFields())
            m_explanation.fields << Explanation::Field{offset + bit / 8, 1, nameOf(number),
                                                       isOn ? Text::tr("on") : Text::tr("off")};
    }
    return range + (query.isRead() ? " → " : " = ") +
           (on.isEmpty() ? Text::tr("all off") : Text::tr("on: %1").arg(on.join(", ")));
}

} // namespace fb::modbus
