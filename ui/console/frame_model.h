#pragma once

#include "protocols/link/trace.h"
#include "ui/console/frame_index.h"

#include <QAbstractTableModel>
#include <QFontDatabase>
#include <QTimer>

#include <deque>

namespace fb {

/// Frames as rows. They are stored raw, and put into words only when they are shown.
class FrameModel : public QAbstractTableModel
{
    Q_OBJECT
public:
    enum Columns {
        TimeColumn,
        DirectionColumn,
        BytesColumn,
        VerdictColumn,
        ReplyTimeColumn,
        MeaningColumn,
        ColumnCount
    };

    struct Filter
    {
        QString text;
        std::optional<int> address;
        bool hidePolling = false;
        bool errorsOnly = false;
    };

    explicit FrameModel(QObject *parent = nullptr);

    void setFrames(const QList<Frame> &frames);
    /// Keeps at least the latest Trace::capacity frames.
    void append(const QList<Frame> &frames);
    /// A long list is filtered a slice at a time, so its rows keep coming for a while.
    void setFilter(const Filter &filter);

    [[nodiscard]] bool isFiltering() const { return m_filtered < m_all.size(); }

    /// Shows text protocols as hex too.
    void setHex(bool hex);

    [[nodiscard]] const Frame &frameAt(int row) const { return m_all.at(m_shown.at(size_t(row))); }

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_shown.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : ColumnCount;
    }

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void startOver();
    void filterSlice();
    /// False if it must wait for the index.
    bool filterChunk(QList<qsizetype> &passing);
    /// `hasText` is what the index says, if there is one.
    [[nodiscard]] bool passes(const Frame &frame, std::optional<bool> hasText) const;
    [[nodiscard]] QString textOf(const Frame &frame, int column) const;
    void dropOldest(qsizetype count);

    QList<Frame> m_all;
    qsizetype m_filtered = 0;            ///< How many of m_all the filter has seen.
    std::deque<qsizetype> m_shown;       ///< Places in m_all.
    std::unique_ptr<FrameIndex> m_index; ///< Only for more frames than a console holds.
    QTimer m_nextSlice;
    Filter m_filter;
    bool m_hex = false;
    QFont m_fixedFont = QFontDatabase::systemFont(QFontDatabase::FixedFont);
};

} // namespace fb
