#include "protocols/model/data_file_format.h"

#include <QCryptographicHash>

namespace fb {

Values UnitFiles::reportedSettingsAt(qint64 stamp) const
{
    const auto after = std::ranges::find_if(
        reports, [stamp](const SettingsSheet &report) { return report.printed >= WallTime{stamp / 1000}; });
    return after == reports.end() ? reportedSettings() : after->values;
}

QString UnitFiles::fingerprint() const
{
    constexpr qsizetype firstRows = 3;
    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData((name + fileNames.join('/')).toUtf8());
    for (const Table &log : logs) {
        for (qsizetype row = 0; row < std::min(firstRows, log.rowCount()); ++row) {
            hash.addData(QByteArray::number(log.times.at(row)));
            for (const Column &column : log.columns)
                hash.addData(column.isText ? QByteArray() : QByteArray::number(column.numbers.at(row)));
        }
    }
    return QString::fromLatin1(hash.result().toHex().left(16));
}

QString UnitFiles::description() const
{
    const auto longest = std::ranges::max_element(logs, {}, &Table::rowCount);
    if (longest == logs.end() || longest->rowCount() == 0)
        return name;
    return Text::tr("%1 (%2 entries, from %3 to %4)")
        .arg(name)
        .arg(longest->rowCount())
        .arg(longest->shownTime(0), longest->shownTime(longest->rowCount() - 1));
}

} // namespace fb
