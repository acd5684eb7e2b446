#pragma once

#include "protocols/link/dialect.h"
#include "protocols/link/request.h"
#include "protocols/modbus/framing.h"
#include "protocols/modbus/modbus_codec.h"
#include "protocols/modbus/payload_explainer.h"

namespace fb::modbus {

/// Modbus in either framing. An instrument's dialect adds the names of its registers.
class ModbusDialect : public Dialect
{
public:
    explicit ModbusDialect(const Framing &framing) : m_framing(framing) {}

    [[nodiscard]] bool isBinary() const override { return true; }

    [[nodiscard]] Duration minimumGap(const LineSettings &line) const override;

    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        return m_framing.split(buffer, idle);
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override { return m_framing.check(frame); }

    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int> address) const override;
    [[nodiscard]] Explanation explain(const QByteArray &frame, bool sent, const QByteArray &request) const override;
    [[nodiscard]] QString summarize(const QByteArray &frame, bool sent, const QByteArray &request) const override;
    [[nodiscard]] bool isRead(const QByteArray &bytes) const override;
    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &bytes) const override;
    [[nodiscard]] bool isRequest(const QByteArray &frame) const override;
    [[nodiscard]] bool mayBeRequest(const QByteArray &frame) const override;
    [[nodiscard]] bool isWrite(const QByteArray &request) const override;
    [[nodiscard]] bool acknowledgesWrite(const QByteArray &frame) const override;
    [[nodiscard]] Pairing answerTo(const QByteArray &request, const QByteArray &frame) const override;
    [[nodiscard]] const Dialect &ofOtherDevices() const override;

    [[nodiscard]] bool isBroadcast(const QByteArray &request) const override { return addressOf(request) == 0; }

    [[nodiscard]] std::optional<quint16> transactionOf(const QByteArray &frame) const override;
    [[nodiscard]] QByteArray withTransaction(const QByteArray &frame, quint16 number) const override;

    [[nodiscard]] bool skipsStrayBytes() const override { return !isTcp(); }

    [[nodiscard]] std::optional<int> addressOf(const QByteArray &bytes) const override;

    [[nodiscard]] QList<Example> examples() const override { return {}; }

    /// Whether it has a name for each register that the request is about.
    [[nodiscard]] bool namesAll(const QByteArray &request) const;

protected:
    using Meaning = RegisterMeaning;

    /// As RegisterNames.
    [[nodiscard]] virtual std::optional<Meaning> meaning(Space, quint16, WordSpan, bool) const { return std::nullopt; }

    [[nodiscard]] virtual QString writeHazard(const Query &query) const;

    /// Each payload, in hex, with its meaning.
    [[nodiscard]] QList<Example> examplesOf(const QByteArrayList &payloads) const;

private:
    [[nodiscard]] bool isTcp() const { return &m_framing == &tcp(); }

    [[nodiscard]] RegisterNames names() const { return std::bind_front(&ModbusDialect::meaning, this); }

    [[nodiscard]] Explanation describe(const QByteArray &frame, bool sent, const QByteArray &request,
                                       Detail detail) const;

    const Framing &m_framing;
};

/// The one instance of a dialect for this framing. Frames point at it, so it stays for the life of the program.
template <class D = ModbusDialect>
const Dialect &dialectIn(const Framing &framing)
{
    static const D forRtu(rtu());
    static const D forTcp(tcp());
    return &framing == &tcp() ? forTcp : forRtu;
}

/// Waits for the one frame that answers bytes from the console.
Request rawRequest(const QByteArray &bytes, const Framing &framing);

} // namespace fb::modbus
