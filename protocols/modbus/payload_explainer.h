#pragma once

#include "protocols/link/dialect.h"
#include "protocols/modbus/modbus_codec.h"

#include <functional>

namespace fb::modbus {

struct RegisterMeaning
{
    QString name;
    QString value; ///< Empty for a read request.
    int width = 1; ///< In registers.
};

/// Names the register at `address`. `words` holds its content and what follows it, or nothing for a read request.
using RegisterNames =
    std::function<std::optional<RegisterMeaning>(Space space, quint16 address, WordSpan words, bool writing)>;

enum class Detail { Summary, Fields };

/// Puts one payload into words. A register without a name is shown as unsigned, signed, float and text.
class PayloadExplainer
{
public:
    /// The payload has at least an address and a function.
    PayloadExplainer(QByteArray payload, RegisterNames names, Detail detail);

    Explanation asRequest();
    /// Without a request that it fits, it may be another master's request.
    Explanation asReplyTo(const std::optional<Query> &asked);

private:
    [[nodiscard]] quint8 function() const { return quint8(m_payload.at(1)); }

    [[nodiscard]] bool wantsFields() const { return m_detail == Detail::Fields; }

    [[nodiscard]] bool isReadReply() const;
    Explanation finish(const QString &summary);
    QString exception();
    QString readReply(const Query &asked);
    QString replyWithoutRequest();
    QString request(const Query &query);
    QString registers(const Query &query, const Words &words, qsizetype offset);
    QString coils(const Query &query, qsizetype offset);

    QByteArray m_payload;
    RegisterNames m_names;
    Detail m_detail;
    Explanation m_explanation;
};

} // namespace fb::modbus
