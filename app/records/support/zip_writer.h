#pragma once

#include "protocols/core/error.h"

#include <QDateTime>

class QIODevice;

namespace fb {

/// Writes a ZIP archive of less than 4 GiB. Qt has no public class for that, but its qCompress() does the packing.
class ZipWriter
{
public:
    explicit ZipWriter(QIODevice &out) : m_out(out) {}

    Result<Done> add(const QString &name, QByteArrayView content);
    /// Writes the directory.
    void finish();

private:
    QIODevice &m_out;
    QDateTime m_time = QDateTime::currentDateTime();
    QByteArray m_directory;
    quint16 m_count = 0;
};

} // namespace fb
