#include "ui/console/frame_model.h"

#include "protocols/core/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QDeadlineTimer>
#include <QFontDatabase>

namespace fb {

FrameModel::FrameModel(QObject *parent) : QAbstractTableModel(parent)
{
    m_nextSlice.setSingleShot(true);
    connect(&m_nextSlice, &QTimer::timeout, this, &FrameModel::filterSlice);
}

bool FrameModel::passes(const Frame &frame) const
{
    if (m_filter.errorsOnly ? !frame.isError() : m_filter.hidePolling && frame.polling && !frame.isError())
        return false;
    return m_filter.text.isEmpty() || textOf(frame, BytesColumn).contains(m_filter.text, Qt::CaseInsensitive) ||
           textOf(frame, MeaningColumn).contains(m_filter.text, Qt::CaseInsensitive);
}

void FrameModel::setFrames(const QList<Frame> &frames)
{
    m_all = frames;
    setFilter(m_filter);
}

void FrameModel::setFilter(const Filter &filter)
{
    beginResetModel();
    m_filter = filter;
    m_shown.clear();
    m_filtered = 0;
    endResetModel();
    filterSlice();
}

void FrameModel::filterSlice()
{
    constexpr qsizetype framesBetweenLooksAtTheClock = 128;
    const QDeadlineTimer deadline(10ms, Qt::PreciseTimer);
    QList<Frame> passing;
    while (isFiltering()) {
        if (passes(m_all.at(m_filtered)))
            passing << m_all.at(m_filtered);
        if (++m_filtered % framesBetweenLooksAtTheClock == 0 && deadline.hasExpired())
            break;
    }
    if (isFiltering())
        m_nextSlice.start();
    if (passing.isEmpty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + int(passing.size()) - 1);
    std::ranges::move(passing, std::back_inserter(m_shown));
    endInsertRows();
}

void FrameModel::setHex(bool hex)
{
    m_hex = hex;
    setFilter(m_filter);
}

void FrameModel::append(const QList<Frame> &frames)
{
    const auto excessOf = [](const auto &list) {
        return std::max<qsizetype>(0, qsizetype(list.size()) - Trace::capacity);
    };
    m_all << frames;
    m_filtered = std::max<qsizetype>(0, m_filtered - excessOf(m_all));
    m_all.remove(0, excessOf(m_all));
    filterSlice();
    if (const qsizetype excess = excessOf(m_shown)) {
        beginRemoveRows({}, 0, int(excess) - 1);
        m_shown.erase(m_shown.begin(), m_shown.begin() + excess);
        endRemoveRows();
    }
}

QString FrameModel::textOf(const Frame &frame, int column) const
{
    switch (column) {
    case TimeColumn:
        return frame.time == 0 ? QString() : QDateTime::fromMSecsSinceEpoch(frame.time).toString("HH:mm:ss.zzz");
    case DirectionColumn:
        return QStringList{"→ " + (frame.overheard ? tr("Master") : tr("Sent")),
                           "← " + tr("Reply"),
                           "← " + tr("Unasked"),
                           "← " + tr("Echo"),
                           "← " + tr("Noise"),
                           tr("Silence")}
            .at(int(frame.role));
    case BytesColumn:
        return m_hex ? toHex(frame.bytes) : frame.text();
    case VerdictColumn:
        return frame.verdictText();
    case ReplyTimeColumn:
        return frame.role == Frame::Role::Reply && frame.replyTime > 0s
                   ? QString::number(toMilliseconds(frame.replyTime))
                   : QString();
    default:
        return frame.explain().summary;
    }
}

QVariant FrameModel::data(const QModelIndex &index, int role) const
{
    const Frame &frame = frameAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(frame, index.column());
    case Qt::ToolTipRole:
        return plainTip(textOf(frame, index.column()));
    case Qt::FontRole:
        return index.column() == BytesColumn ? QFontDatabase::systemFont(QFontDatabase::FixedFont) : QVariant();
    case Qt::TextAlignmentRole:
        return int((index.column() == ReplyTimeColumn ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return frame.isError()                      ? stateColor(Severity::Fault)
               : frame.polling                      ? mutedColor()
               : frame.role == Frame::Role::Request ? stateColor(Severity::Info)
                                                    : QVariant();
    default:
        return {};
    }
}

QVariant FrameModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Time"), tr("Direction"), tr("Frame"), tr("Checksum"), "ms", tr("Meaning")}.at(section);
}

} // namespace fb
