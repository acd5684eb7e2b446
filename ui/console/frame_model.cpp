#include "ui/console/frame_model.h"

#include "protocols/core/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QDeadlineTimer>
#include <QtConcurrentMap>

namespace fb {
namespace {

constexpr qsizetype framesInChunk = 256;

} // namespace

FrameModel::FrameModel(QObject *parent) : QAbstractTableModel(parent)
{
    m_nextSlice.setSingleShot(true);
    connect(&m_nextSlice, &QTimer::timeout, this, &FrameModel::filterSlice);
}

bool FrameModel::passes(const Frame &frame) const
{
    if (m_filter.errorsOnly ? !frame.isError() : m_filter.hidePolling && frame.polling && !frame.isError())
        return false;
    if (m_filter.address && frame.address() != m_filter.address)
        return false;
    return m_filter.text.isEmpty() || frame.contains(m_filter.text) ||
           (m_hex && toHex(frame.bytes).contains(m_filter.text, Qt::CaseInsensitive));
}

QList<qsizetype> FrameModel::passingFrom(qsizetype first) const
{
    QList<qsizetype> places;
    for (qsizetype place = first; place < std::min(first + framesInChunk, m_all.size()); ++place) {
        if (passes(m_all.at(place)))
            places << place;
    }
    return places;
}

void FrameModel::setFrames(const QList<Frame> &frames)
{
    beginResetModel();
    m_all = frames;
    m_shown.clear();
    m_filtered = 0;
    endResetModel();
    filterSlice();
}

void FrameModel::setFilter(const Filter &filter)
{
    m_filter = filter;
    setFrames(QList(m_all));
}

// A search puts each frame into words, so all cores share it.
void FrameModel::filterSlice()
{
    const QDeadlineTimer deadline(15ms, Qt::PreciseTimer);
    const qsizetype chunksAtOnce = m_filter.text.isEmpty() ? 1 : 4 * QThread::idealThreadCount();
    const auto filter = [this](qsizetype first) { return passingFrom(first); };
    QList<qsizetype> passing;
    while (isFiltering() && !deadline.hasExpired()) {
        QList<qsizetype> starts;
        for (; isFiltering() && starts.size() < chunksAtOnce;
             m_filtered = std::min(m_filtered + framesInChunk, m_all.size()))
            starts << m_filtered;
        const auto found = starts.size() == 1 ? QList<QList<qsizetype>>{filter(starts.first())}
                                              : QtConcurrent::blockingMapped<QList<QList<qsizetype>>>(starts, filter);
        for (const QList<qsizetype> &places : found)
            passing << places;
    }
    if (isFiltering())
        m_nextSlice.start();
    if (passing.isEmpty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + int(passing.size()) - 1);
    m_shown.insert(m_shown.end(), passing.cbegin(), passing.cend());
    endInsertRows();
}

void FrameModel::setHex(bool hex)
{
    m_hex = hex;
    setFilter(m_filter);
}

// Removing rows makes the view lay out all the others again, so they go seldom, and many at once.
void FrameModel::append(const QList<Frame> &frames)
{
    if (m_all.size() > Trace::capacity * 5 / 4)
        dropOldest(m_all.size() - Trace::capacity);
    m_all << frames;
    filterSlice();
}

void FrameModel::dropOldest(qsizetype count)
{
    if (const auto kept = std::ranges::lower_bound(m_shown, count); kept != m_shown.begin()) {
        beginRemoveRows({}, 0, int(kept - m_shown.begin()) - 1);
        m_shown.erase(m_shown.begin(), kept);
        endRemoveRows();
    }
    for (qsizetype &place : m_shown)
        place -= count;
    m_all.remove(0, count);
    m_filtered = std::max<qsizetype>(0, m_filtered - count);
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
        return frame.meaning();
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
        return index.column() == BytesColumn ? m_fixedFont : QVariant();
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
