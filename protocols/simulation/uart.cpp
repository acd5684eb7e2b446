#include "protocols/simulation/uart.h"

#include <bit>
#include <cmath>
#include <vector>

namespace fb {
namespace {

bool parityBit(quint8 byte, Parity parity)
{
    return (std::popcount(byte) % 2 == 1) == (parity == Parity::Even);
}

std::vector<bool> waveform(const QByteArray &bytes, const LineSettings &line)
{
    std::vector<bool> bits;
    for (const char byte : bytes) {
        bits.push_back(false);
        for (int bit = 0; bit < line.dataBits; ++bit)
            bits.push_back(((quint8(byte) >> bit) & 1) != 0);
        if (line.parity != Parity::None)
            bits.push_back(parityBit(quint8(byte & ((1 << line.dataBits) - 1)), line.parity));
        bits.insert(bits.end(), line.stopBits == StopBits::One ? 1 : 2, true);
    }
    return bits;
}

} // namespace

QByteArray misread(const QByteArray &bytes, const LineSettings &sender, const LineSettings &receiver)
{
    if (sender.baud == receiver.baud && sender.parity == receiver.parity && sender.dataBits == receiver.dataBits)
        return bytes;
    const std::vector<bool> bits = waveform(bytes, sender);
    const double step = double(sender.baud) / receiver.baud; // one of the receiver's bits, in the sender's
    const auto level = [&bits](double at) { return size_t(at) >= bits.size() || bits[size_t(at)]; };
    QByteArray heard;
    for (size_t edge = 0; edge < bits.size(); ++edge) {
        double at = double(edge) + step / 2;
        if (bits[edge] || (edge > 0 && !bits[edge - 1]) || level(at))
            continue;
        quint8 byte = 0;
        for (int bit = 0; bit < receiver.dataBits; ++bit)
            byte |= quint8(int(level(at += step)) << bit);
        const bool parityGood =
            receiver.parity == Parity::None || level(at += step) == parityBit(byte, receiver.parity);
        const bool stopGood = level(at += step);
        heard += parityGood && stopGood ? char(byte) : '\0';
        edge = size_t(at);
    }
    return heard;
}

} // namespace fb
