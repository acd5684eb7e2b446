#pragma once

#include "protocols/core/wall_time.h"
#include "protocols/modbus/block_reader.h"
#include "protocols/model/reading.h"
#include "protocols/model/table.h"

#include <array>

/// The two register maps of the Matis MT M5EL, with the manual's misprints corrected.
namespace fb::matis {

using modbus::Words;

enum class Map { Modern, Legacy };

/// The map of 2018. All of it is holding registers.
namespace modern {
constexpr quint16 line = 0x01F4; ///< Parity, stop bits, address, baud.
constexpr quint16 live = 0x03E5; ///< From phase A power to Ir1.
constexpr quint16 liveCount = 16;
constexpr quint16 state = 0x03F2;
/// Reads as the frame rating. A write opens, closes or resets the breaker.
constexpr quint16 operate = 0x03F3;
constexpr quint16 protection = 0x03F4;
constexpr quint16 protectionCount = 11;
constexpr quint16 clock = 0x0401;
constexpr quint16 fault = 0x0410;
constexpr quint16 faultCount = 15;
constexpr quint16 cursor = 0x041F;
constexpr quint16 lists = 0x07D0; ///< Ten entries for each of the six settings from Ir1 to leakage.
constexpr quint16 listsCount = 60;
} // namespace modern

namespace legacy {
constexpr quint16 holdingCount = 0x15;
constexpr quint16 serialCount = 5; ///< Input, from 0.
constexpr quint16 clock = 0x02;    ///< Holding.
constexpr quint16 leakage = 0x0B;  ///< Holding.
constexpr quint16 ir1 = 0x0C;      ///< Holding.
constexpr quint16 live = 0x05;     ///< Input, from the last fault to the neutral current.
constexpr quint16 liveCount = 0x24;
constexpr quint16 frame = 0x0C;   ///< Input.
constexpr quint16 state = 0x0D;   ///< Input.
constexpr quint16 counter = 0x0E; ///< Input.
} // namespace legacy

/// In the order of the legacy coils.
enum class Operation { Reset, Close, Open };

/// What modern::operate takes.
constexpr quint16 operationCode(Operation operation)
{
    switch (operation) {
    case Operation::Open:
        return 111;
    case Operation::Close:
        return 222;
    case Operation::Reset:
        break;
    }
    return 333;
}

constexpr int stateClosed = 1;
constexpr int stateOpen = 2;
constexpr int stateLockedOut = 9;

/// The types of fault that have a meaning here. faultText() knows them all.
namespace fault {
constexpr int residualRise = 1;
constexpr int residualCurrent = 2;
constexpr int electricShock = 3;
constexpr int overload = 5;
constexpr int shortCircuit = 6;
constexpr int phaseLoss = 7;
constexpr int undervoltage = 8;
constexpr int overvoltage = 9;
constexpr int scheduledTest = 12;
constexpr int remoteTrip = 13;
constexpr int testButton = 14;
constexpr int byHand = 18;
constexpr int instantaneous = 21;

/// A person or a timer opened it, and not its protection.
constexpr bool isOnPurpose(int type)
{
    return type == scheduledTest || type == remoteTrip || type == testButton || type == byHand;
}
} // namespace fault

QString stateText(int state);
QString stateName(int state);
bool isFailedState(int state);
QString faultText(int type);

/// Year (0 to 99), month, day, hour, minute, second.
std::optional<WallTime> decodeClock(const Words &words);
Words encodeClock(WallTime time);

struct FaultRecord
{
    int type = 0;
    std::optional<WallTime> time;
    /// Phase, three voltages, three currents and leakage, as raw words. The legacy map has none of them.
    Words details;
    std::optional<int> counter; ///< Legacy only.

    /// An unused place in the log.
    [[nodiscard]] bool isBlank() const { return (type == 0 || type == 0xFFFF) && !time; }

    /// Whether its type is in the manual's table, and not 0.
    [[nodiscard]] bool hasKnownCause() const { return type > 0 && type <= fault::instantaneous; }

    /// Of its phases, in amperes. Nothing if the record has none.
    [[nodiscard]] std::optional<double> highestCurrent() const;
    /// The same for the leakage, in milliamperes.
    [[nodiscard]] std::optional<double> residualCurrent() const;
    [[nodiscard]] QString cause() const;
    /// "Overload, phase A, 2026-03-01 14:05:09".
    [[nodiscard]] QString summary() const;

    friend bool operator==(const FaultRecord &, const FaultRecord &) = default;
};

/// Fails if the breaker gives neither its type nor its time, since it would pass for a blank.
Result<FaultRecord> faultIn(Map map, const modbus::Block &block);
FaultRecord decodeModernFault(const Words &words);
/// From the live block.
FaultRecord decodeLegacyFault(const Words &words);
Table faultTable(const QList<FaultRecord> &records);

/// The highest phase current, if it is more than an offset in the measurement could explain.
std::optional<double> flowingCurrent(const Reading &reading);

/// From the live block. `ir1` is in amperes, where it is known.
Reading decodeLive(Map map, const modbus::Block &block, std::optional<double> ir1);

modbus::Fields liveFields(Map map);
/// On the legacy map, they are the start of the live block.
modbus::Fields faultFields(Map map);

} // namespace fb::matis
