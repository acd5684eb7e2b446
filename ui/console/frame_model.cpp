#include "ui/console/frame_model.h"

#include "protocols/core/text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QDeadlineTimer>

namespace fb {
namespace {

constexpr qsizetype framesBetweenLooksAtTheClock = 128;
constexpr qsizetype mostRowsInSlice = 100'000;

} // namespace

FrameModel::FrameModel(QObject *parent) : QAbstractTableModel(parent)
{
    m_nextSlice.setSingleShot(true);
    connect(&m_nextSlice, &QTimer::timeout, this, &FrameModel::filterSlice);
}

bool FrameModel::passes(const Frame &frame, std::optional<bool> hasText) const
{
    if (m_filter.errorsOnly ? !frame.isError() : m_filter.hidePolling && frame.polling && !frame.isError())
        return false;
    if (m_filter.address && frame.address() != m_filter.address)
        return false;
    return m_filter.text.isEmpty() || (hasText ? *hasText : frame.contains(m_filter.text)) ||
           (m_hex && toHex(frame.bytes).contains(m_filter.text, Qt::CaseInsensitive));
}

void FrameModel::setFrames(const QList<Frame> &frames)
{
    beginResetModel();
    m_all = frames;
    m_index = frames.size() > 2 * Trace::capacity ? std::make_unique<FrameIndex>(frames) : nullptr;
    startOver();
}

void FrameModel::setFilter(const Filter &filter)
{
    beginResetModel();
    m_filter = filter;
    startOver();
}

void FrameModel::startOver()
{
    m_shown.clear();
    m_filtered = 0;
    endResetModel();
    filterSlice();
}

bool FrameModel::filterChunk(QList<qsizetype> &passing)
{
    const bool usesIndex = m_index && !m_filter.text.isEmpty();
    const std::optional<QList<bool>> matches = usesIndex ? m_index->matches(m_filtered, m_filter.text) : std::nullopt;
    if (usesIndex && !matches)
        return false;
    const qsizetype first = m_filtered;
    const qsizetype end = std::min(first + (matches ? matches->size() : framesBetweenLooksAtTheClock), m_all.size());
    for (; m_filtered < end; ++m_filtered) {
        if (passes(m_all.at(m_filtered), matches ? std::optional(matches->at(m_filtered - first)) : std::nullopt))
            passing << m_filtered;
    }
    return true;
}

void FrameModel::filterSlice()
{
    const QDeadlineTimer deadline(15ms, Qt::PreciseTimer);
    QList<qsizetype> passing;
    bool isReady = true;
    while (isReady && isFiltering() && passing.size() < mostRowsInSlice && !deadline.hasExpired())
        isReady = filterChunk(passing);
    if (isFiltering())
        m_nextSlice.start(isReady ? 0 : 50);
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
    m_index.reset();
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
