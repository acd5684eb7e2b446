#include "app/records/support/zip_writer.h"

#include "protocols/core/text.h"

#include <QIODevice>
#include <QtEndian>

#include <array>

namespace fb {
namespace {

/// A larger file is stored as it is, so that it need not fit into memory.
constexpr qsizetype largestPacked = qsizetype(512) << 20;
constexpr qint64 largestArchive = 0xFFF00000;

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers)
{
    QByteArray bytes;
    const auto append = [&bytes](auto number) {
        bytes.resize(bytes.size() + qsizetype(sizeof number));
        qToLittleEndian(number, bytes.end() - sizeof number);
    };
    (append(numbers), ...);
    return bytes;
}

quint32 crc32Of(QByteArrayView bytes)
{
    static constexpr auto table = [] {
        std::array<quint32, 256> entries{};
        for (quint32 index = 0; index < entries.size(); ++index) {
            quint32 crc = index;
            for (int bit = 0; bit < 8; ++bit)
                crc = (crc & 1) != 0 ? crc >> 1 ^ 0xEDB88320 : crc >> 1;
            entries[index] = crc;
        }
        return entries;
    }();
    quint32 crc = 0xFFFFFFFF;
    for (const char byte : bytes)
        crc = table[quint8(crc ^ quint8(byte))] ^ crc >> 8;
    return ~crc;
}

/// Empty where that is not worth it. qCompress() puts a length and zlib's header before the data, and a sum after it.
QByteArray deflated(QByteArrayView content)
{
    if (content.isEmpty() || content.size() > largestPacked)
        return {};
    const QByteArray packed = qCompress(reinterpret_cast<const uchar *>(content.data()), content.size());
    return packed.mid(6, packed.size() - 10);
}

} // namespace

Result<Done> ZipWriter::add(const QString &name, QByteArrayView content)
{
    const QByteArray packed = deflated(content);
    const QByteArrayView stored = packed.isEmpty() ? content : QByteArrayView(packed);
    if (m_out.pos() + stored.size() > largestArchive)
        return fail(ErrorKind::Storage, Text::tr("%1 is too large for the archive.").arg(name));
    const QByteArray fileName = name.toUtf8();
    const QDate date = m_time.date();
    const QTime time = m_time.time();
    constexpr quint16 version = 20;
    constexpr quint16 namesAreUtf8 = 0x0800;
    const quint16 method = packed.isEmpty() ? 0 : 8;
    const QByteArray header =
        littleEndian(version, namesAreUtf8, method, quint16(time.hour() << 11 | time.minute() << 5 | time.second() / 2),
                     quint16((date.year() - 1980) << 9 | date.month() << 5 | date.day()), crc32Of(content),
                     quint32(stored.size()), quint32(content.size()), quint16(fileName.size()), quint16(0));
    m_directory +=
        "PK\1\2" + littleEndian(version) + header + QByteArray(10, 0) + littleEndian(quint32(m_out.pos())) + fileName;
    ++m_count;
    m_out.write("PK\3\4" + header + fileName);
    m_out.write(stored.data(), stored.size());
    return Done{};
}

void ZipWriter::finish()
{
    m_out.write(
        m_directory + "PK\5\6" +
        littleEndian(quint32(0), m_count, m_count, quint32(m_directory.size()), quint32(m_out.pos()), quint16(0)));
}

} // namespace fb
