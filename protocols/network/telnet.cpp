#include "protocols/network/telnet.h"

namespace fb::telnet {
namespace {

constexpr quint8 subnegotiationEnd = 240;
constexpr quint8 subnegotiationBegin = 250;
constexpr quint8 verbWill = 251;
constexpr quint8 verbWont = 252;
constexpr quint8 verbDo = 253;
constexpr quint8 verbDont = 254;
constexpr quint8 commandMark = 255;

constexpr quint8 binaryOption = 0;
constexpr quint8 noGoAheadOption = 3;

bool isVerb(quint8 byte)
{
    return byte >= verbWill && byte <= verbDont;
}

} // namespace

QByteArray escaped(QByteArray data)
{
    return data.replace('\xff', "\xff\xff");
}

QByteArray comPortCommand(quint8 code, const QByteArray &value)
{
    return QByteArray(1, char(commandMark)) + char(subnegotiationBegin) + char(comPortOption) + char(code) +
           escaped(value) + char(commandMark) + char(subnegotiationEnd);
}

std::optional<int> leadingOptions(QByteArrayView bytes)
{
    int count = 0;
    for (; !bytes.isEmpty() && quint8(bytes[0]) == commandMark; bytes = bytes.sliced(3), ++count) {
        if (bytes.size() > 1 && !isVerb(quint8(bytes[1])))
            break;
        if (bytes.size() < 3)
            return count < 2 ? std::nullopt : std::optional(count);
    }
    return count;
}

Session::Taken Session::take(QByteArrayView bytes)
{
    Taken taken;
    for (const char byte : bytes)
        takeByte(quint8(byte), taken);
    return taken;
}

void Session::takeByte(quint8 byte, Taken &taken)
{
    const auto collect = [this, byte] {
        if (m_subnegotiation.size() < subnegotiationLimit)
            m_subnegotiation += char(byte);
    };
    switch (std::exchange(m_state, State::Data)) {
    case State::Data:
        if (byte == commandMark)
            m_state = State::Command;
        else
            taken.data += char(byte);
        break;
    case State::Command:
        takeCommand(byte, taken);
        break;
    case State::Option:
        m_hasSpoken = true;
        taken.answers += answer(m_verb, byte);
        break;
    case State::Subnegotiation:
        m_state = byte == commandMark ? State::SubnegotiationCommand : State::Subnegotiation;
        if (byte != commandMark)
            collect();
        break;
    case State::SubnegotiationCommand:
        if (byte == commandMark) {
            m_state = State::Subnegotiation;
            collect();
        } else if (m_subnegotiation.size() > 1 && quint8(m_subnegotiation.front()) == comPortOption) {
            taken.comPort << m_subnegotiation.mid(1);
        }
        break;
    }
}

void Session::takeCommand(quint8 byte, Taken &taken)
{
    if (byte == commandMark) {
        taken.data += char(byte);
    } else if (byte == subnegotiationBegin) {
        m_subnegotiation.clear();
        m_state = State::Subnegotiation;
    } else if (isVerb(byte)) {
        m_verb = byte;
        m_state = State::Option;
    }
}

QByteArray Session::answer(quint8 verb, quint8 option)
{
    const bool isComPort = option == comPortOption && m_comPort != ComPort::Unwanted;
    if (isComPort && (verb == verbDo || verb == verbDont))
        m_comPort = verb == verbDo ? ComPort::Agreed : ComPort::Refused;
    const bool isWelcome = isComPort || option == binaryOption || option == noGoAheadOption;
    if (verb == verbDo)
        return say(isWelcome ? verbWill : verbWont, option);
    return verb == verbWill ? say(isWelcome ? verbDo : verbDont, option) : QByteArray();
}

QByteArray Session::offers()
{
    QByteArray bytes = say(verbWill, binaryOption);
    bytes += say(verbDo, binaryOption);
    return m_comPort == ComPort::Unwanted ? bytes : bytes + say(verbWill, comPortOption);
}

QByteArray Session::say(quint8 verb, quint8 option)
{
    const int sentence = verb << 8 | option;
    if (m_said.contains(sentence))
        return {};
    m_said << sentence;
    return QByteArray(1, char(commandMark)) + char(verb) + char(option);
}

} // namespace fb::telnet
