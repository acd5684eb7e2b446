#pragma once

#include "ui/panel/panel.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QPushButton;

namespace fb {

class ValueField;

/// The buttons above one log: what to download, and clearing it.
class DownloadBar : public QWidget
{
    Q_OBJECT

public:
    DownloadBar(const PageContext &context, LogKind log);

protected:
    void showEvent(QShowEvent *event) override;

private:
    enum Range { WholeLog, LastHours, SinceTime, SinceLastDownload };

    /// Makes it the default when there first is one.
    void offerLastDownload();
    void showRange();
    [[nodiscard]] Result<LogQuery> query() const;
    void download();
    void report(const Table &table);

    PageContext m_context;
    LogKind m_log;
    QPushButton *m_download;
    QComboBox *m_range;
    ValueField *m_hours;
    QDateTimeEdit *m_since;
    QCheckBox *m_binary;
};

} // namespace fb
