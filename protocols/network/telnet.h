#pragma once

#include <QByteArrayList>
#include <QSet>

#include <optional>

/// The client's side of Telnet (RFC 854), as far as a serial device server needs it. No I/O.
namespace fb::telnet {

/// The option of RFC 2217.
constexpr quint8 comPortOption = 44;
/// A longer subnegotiation is cut to this.
constexpr qsizetype subnegotiationLimit = 256;

/// Doubles each FF.
QByteArray escaped(QByteArray data);
QByteArray comPortCommand(quint8 code, const QByteArray &value);
/// How many option commands the bytes begin with. Nothing while they may be cut off inside the first two.
std::optional<int> leadingOptions(QByteArrayView bytes);

/// One connection: it parts the server's data from its commands, and answers those.
class Session
{
public:
    enum class ComPort { Unwanted, Wanted, Agreed, Refused };

    struct Taken
    {
        QByteArray data;
        QByteArray answers;     ///< To be sent as they are.
        QByteArrayList comPort; ///< Each is a code and its value.
    };

    explicit Session(ComPort comPort = ComPort::Unwanted) : m_comPort(comPort) {}

    Taken take(QByteArrayView bytes);
    /// What we ask for, short of what has been said already.
    QByteArray offers();

    [[nodiscard]] ComPort comPort() const { return m_comPort; }

    /// Whether the server has negotiated at all.
    [[nodiscard]] bool hasSpoken() const { return m_hasSpoken; }

private:
    enum class State { Data, Command, Option, Subnegotiation, SubnegotiationCommand };

    void takeByte(quint8 byte, Taken &taken);
    void takeCommand(quint8 byte, Taken &taken);
    QByteArray answer(quint8 verb, quint8 option);
    /// Nothing is said twice, so no negotiation can loop.
    QByteArray say(quint8 verb, quint8 option);

    State m_state = State::Data;
    ComPort m_comPort;
    quint8 m_verb = 0;
    QByteArray m_subnegotiation;
    QSet<int> m_said;
    bool m_hasSpoken = false;
};

} // namespace fb::telnet
