#include "protocols/ebam/7500/binary_records.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/xmodem/xmodem_codec.h"

#include <bit>
#include <cmath>

namespace fb::ebam {
namespace {

struct BinaryField
{
    QByteArray type;
    qsizetype size = 0;
    double scale = 1;
    double offset = 0;
    qsizetype target = -1; ///< Its text descriptor.
};

Result<BinaryField> binaryField(const QByteArray &line, const Descriptors &descriptors)
{
    static const QMap<QByteArray, qsizetype> sizes{{"DATETIME", 4}, {"FLOAT", 4},  {"UINT32", 4},
                                                   {"INT32", 4},    {"UINT16", 2}, {"INT16", 2}};
    const QByteArrayList parts = fieldsOf(line);
    bool hasScale = false;
    bool hasOffset = false;
    BinaryField field{parts.value(5), sizes.value(parts.value(5)), parts.value(6).toDouble(&hasScale),
                      parts.value(7).toDouble(&hasOffset)};
    if (field.size == 0 || !hasScale || !hasOffset)
        return unexpectedReply(line);
    for (qsizetype index = 0; index < descriptors.size(); ++index) {
        if (!sameLabel(descriptors.at(index).name, parts.at(1)))
            continue;
        if (!sameLabel(descriptors.at(index).unit, parts.at(2)))
            return fail(ErrorKind::BadReply,
                        Text::tr("The binary file has %1 in another unit.").arg(toEscaped(parts.at(1))));
        field.target = index;
    }
    return field;
}

double rawValue(const BinaryField &field, const char *bytes, bool littleEndian)
{
    quint32 bits = 0;
    for (qsizetype index = 0; index < field.size; ++index)
        bits = bits << 8 | quint8(bytes[littleEndian ? field.size - 1 - index : index]);
    if (field.type == "FLOAT")
        return std::bit_cast<float>(bits);
    return field.type == "INT32" ? double(qint32(bits)) : field.type == "INT16" ? double(qint16(bits)) : double(bits);
}

} // namespace

Result<QList<Record>> decodeBinary(const QByteArray &file, const QByteArrayList &layout, const Descriptors &descriptors)
{
    const bool littleEndian = fieldsOf(layout.value(0)).value(4) == "LE";
    QList<BinaryField> fields;
    qsizetype size = 0;
    qsizetype matched = 0;
    for (qsizetype line = 1; line < layout.size(); ++line) {
        const Result<BinaryField> field = binaryField(layout.at(line), descriptors);
        if (!field)
            return fail(field.error());
        fields << *field;
        size += field->size;
        matched += field->target >= 0 ? 1 : 0;
    }
    if (size == 0 || matched != descriptors.size())
        return fail(ErrorKind::BadReply, Text::tr("The binary file has other fields than the text form."));

    QList<Record> records;
    for (qsizetype at = 0; at + size <= file.size();) {
        const QByteArray bytes = file.mid(at, size);
        if (bytes.count(xmodem::padding) == size || bytes.count('\0') == size)
            break;
        Record record{{}, QList<std::optional<double>>(descriptors.size())};
        for (const BinaryField &field : std::as_const(fields)) {
            const double raw = rawValue(field, file.constData() + at, littleEndian);
            const double value = raw * field.scale + field.offset;
            at += field.size;
            if (field.type == "DATETIME")
                record.time = {qint64(raw)};
            else if (field.target >= 0 && std::isfinite(value))
                record.values[field.target] = roundTo(value, descriptors.at(field.target).decimals);
        }
        records << record;
    }
    return records;
}

bool sameRecord(const Record &binary, const Record &text, const Descriptors &descriptors)
{
    for (qsizetype index = 0; index < descriptors.size(); ++index) {
        const Descriptor &descriptor = descriptors.at(index);
        const std::optional<double> a = descriptor.valid(binary.values.at(index));
        const std::optional<double> b = descriptor.valid(text.values.at(index));
        const double slack = descriptor.maximum > descriptor.minimum ? 1.01 * std::pow(10.0, -descriptor.decimals)
                                                                     : 0; // it may round the other way
        if (a.has_value() != b.has_value() || (a && std::abs(*a - *b) > slack))
            return false;
    }
    return binary.time == text.time;
}

} // namespace fb::ebam
