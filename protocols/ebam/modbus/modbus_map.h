#pragma once

#include "protocols/ebam/ebam_records.h"
#include "protocols/ebam/modbus/byte_order.h"
#include "protocols/modbus/block_reader.h"

/// The E-BAM's Modbus map. Addresses are decimal, as in its manual.
namespace fb::ebam::map {

constexpr quint16 clock = 100; ///< Year to second, then Unix time. Input to read, holding to set.
constexpr quint16 info = 200;  ///< Channel count, serial number, revision, digital sensor.
constexpr quint16 infoCount = 46;
constexpr modbus::Field serialField{info + 1, 5};
constexpr modbus::Field revisionField{info + 6, 20};
constexpr quint16 live = 1000;
constexpr quint16 lastRecord = 2000;

/// The fields of two registers each from `live` or `lastRecord` on. Time, status and PM are integers, the rest floats.
Descriptors liveFields(const QByteArray &concentrationUnit = "ug/m3");
Descriptors recordFields(const QByteArray &concentrationUnit = "ug/m3");
bool isInteger(const Descriptor &field);

/// A field that the block lacks has no value.
Record recordIn(const modbus::Block &block, const Descriptors &fields, const ByteOrder &order);
/// The same as a reading, in which such a field is Sample::lacking(). It says which unit is assumed.
Reading readingIn(const modbus::Block &block, const Descriptors &fields, const ByteOrder &order, ReadingMaker &maker);

const Dialect &dialect(const modbus::Framing &framing = modbus::rtu());

} // namespace fb::ebam::map
