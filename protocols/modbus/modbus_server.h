#pragma once

#include "protocols/modbus/modbus_codec.h"
#include "protocols/simulation/simulator.h"

namespace fb::modbus {

/// The Modbus side of a simulator: it finds the requests for its address and answers from its registers.
class Server : public Simulator
{
    Q_OBJECT
public:
    enum class Refusal { Silence, Exception };

    Server(Clock &clock, const Connection &connection, Refusal refusal);

    void receive(const QByteArray &bytes) override;

    void restart() override { m_input.clear(); }

    [[nodiscard]] QByteArray asOtherAddress(const QByteArray &reply) const override;

protected:
    [[nodiscard]] virtual bool supports(Function function) const = 0;
    /// The registers as they are now. A read fails unless all of its addresses are there.
    virtual QMap<quint16, quint16> registers(Space space) = 0;
    /// False refuses the write.
    virtual bool write(const Query &query) = 0;

    /// Makes each register a subject for quirks, as "H03F4", "I000C" or "C0001". For the end of a constructor.
    void declareRegisters();

    /// Changes line settings and address once the reply has gone out under the old ones.
    void moveAfterReply(const LineSettings &line, int address) { m_move = {line, address}; }

    static void place(QMap<quint16, quint16> &registers, quint16 address, const Words &words);

private:
    [[nodiscard]] QByteArray misreply(Misreply kind, const QByteArray &request) const override;
    [[nodiscard]] QByteArray inOtherForm(const QByteArray &reply) const override;
    void handle(const Query &query, const QByteArray &frame);
    void letOtherMasterIn(const Query &ours);
    QByteArray answer(const Query &query);

    Refusal m_refusal;
    int m_reads = 0;
    QByteArray m_input;
    Duration m_lastByte = 0s;
    std::optional<std::pair<LineSettings, int>> m_move;
};

} // namespace fb::modbus
