#include "protocols/ebam/modbus/modbus_map.h"

#include "protocols/core/text.h"
#include "protocols/modbus/modbus_dialect.h"

namespace fb::ebam::map {
namespace {

Descriptors fieldsNamed(const QByteArray &names, const QByteArray &concentrationUnit)
{
    // Ranges of the fields that the 7500 protocol lacks come from the manual's alarm examples.
    const Descriptors all =
        standardDescriptors() +
        Descriptors{{"total_flow", "lpm", 2, 200, 0},        {"sheath_flow", "lpm", 2, 6, 0},
                    {"upper_pressure", "mmHg", 1, 818, 228}, {"lower_pressure", "mmHg", 1, 818, 228},
                    {"box_temperature", "C", 1, 60, -40},    {"beta", "Hz", 0, 1e6, 0}};
    Descriptors fields;
    const QByteArrayList wanted = names.split(' ');
    for (const QByteArray &name : wanted)
        fields << (name.startsWith("Conc") ? standardDescriptor(name, concentrationUnit)
                                           : *std::ranges::find(all, name, &Descriptor::name));
    return fields;
}

QStringList labelsOf(const Descriptors &fields)
{
    QStringList labels;
    for (const Descriptor &field : fields)
        labels << field.channel().label;
    return labels;
}

class MapDialect final : public modbus::ModbusDialect
{
public:
    using ModbusDialect::ModbusDialect;

    [[nodiscard]] QList<Example> examples() const override
    {
        return examplesOf({"01 04 00 00 00 08", "01 04 00 64 00 08", "01 04 00 C8 00 2E", "01 04 03 E8 00 26",
                           "01 04 07 D0 00 1C", "01 03 00 00 00 02"});
    }

private:
    // One frame does not tell the byte order, so wide values are shown as their bytes.
    [[nodiscard]] std::optional<Meaning> meaning(modbus::Space space, quint16 address, modbus::WordSpan words,
                                                 bool) const override
    {
        const auto wide = [&words](const QString &name, int width) {
            const modbus::WordSpan own = words.first(std::min(words.size(), size_t(width)));
            return Meaning{name, toHex(modbus::toBytes({own.begin(), own.end()})), width};
        };
        const auto plain = [&words](const QString &name) {
            return Meaning{name, words.empty() ? QString() : QString::number(words.front())};
        };
        if (address >= clock && address < clock + 6)
            return plain(Text::tr("Clock") + ' ' +
                         QStringList{Text::tr("year"), Text::tr("month"), Text::tr("day"), Text::tr("hour"),
                                     Text::tr("minute"), Text::tr("second")}
                             .at(address - clock));
        if (address == clock + 6)
            return wide(Text::tr("Unix time"), 2);
        if (space == modbus::Space::Holding && address <= 1)
            return plain(address == 0 ? Text::tr("Modbus address") : Text::tr("Byte order"));
        if (space != modbus::Space::Input)
            return std::nullopt;
        static const QMap<int, std::pair<QString, int>> fixed{{0, {Text::tr("Test pattern"), 8}},
                                                              {info, {Text::tr("Channels"), 1}},
                                                              {201, {Text::tr("Serial number"), 5}},
                                                              {206, {Text::tr("Firmware"), 20}},
                                                              {226, {Text::tr("Digital sensor"), 20}}};
        if (fixed.contains(address))
            return wide(fixed.value(address).first, fixed.value(address).second);
        static const QStringList recordLabels = labelsOf(recordFields());
        static const QStringList liveLabels = labelsOf(liveFields());
        const QStringList &fields = address >= lastRecord ? recordLabels : liveLabels;
        const int offset = address - (address >= lastRecord ? lastRecord : live);
        if (offset < 0 || offset % 2 != 0 || offset / 2 >= fields.size())
            return std::nullopt;
        return wide(fields.at(offset / 2), 2);
    }
};

} // namespace

Descriptors liveFields(const QByteArray &concentrationUnit)
{
    return fieldsNamed("Time Status ConcRT ConcHR total_flow sheath_flow WS WD AT RH BP upper_pressure lower_pressure "
                       "FT FRH box_temperature BV Flow beta",
                       concentrationUnit);
}

Descriptors recordFields(const QByteArray &concentrationUnit)
{
    return fieldsNamed("Time Status ConcRT ConcHR Flow WS WD AT RH BP FT FRH BV PM", concentrationUnit);
}

bool isInteger(const Descriptor &field)
{
    return field.unit.isEmpty();
}

Record recordIn(const modbus::Block &block, const Descriptors &fields, const ByteOrder &order)
{
    Record record{{block.has(block.first) ? order.longs.read(block.words, 0) : 0}};
    for (qsizetype index = 0; index < fields.size(); ++index) {
        if (!block.has(int(block.first + 2 * index)))
            record.values << std::nullopt;
        else if (isInteger(fields.at(index)))
            record.values << order.longs.read(block.words, 2 * index);
        else
            record.values << modbus::floatValue(order.floats.read(block.words, 2 * index));
    }
    return record;
}

Reading readingIn(const modbus::Block &block, const Descriptors &fields, const ByteOrder &order, ReadingMaker &maker)
{
    Reading reading = maker.make(recordIn(block, fields, order), fields);
    for (qsizetype index = 0; index < reading.samples.size(); ++index) {
        if (!block.has(int(block.first + 2 * (index + 1)))) // the time is no sample
            reading.samples[index] = Sample::lacking(reading.samples.at(index).channel);
    }
    reading.conditions << Notice{
        Severity::Info, "unit_assumed",
        Text::tr("Concentrations are taken to be in %1.").arg(reading.find("conc_rt")->channel.unit),
        Text::tr("Modbus does not tell the unit. Set it in the connection.")};
    return reading;
}

const Dialect &dialect(const modbus::Framing &framing)
{
    return modbus::dialectIn<MapDialect>(framing);
}

} // namespace fb::ebam::map
