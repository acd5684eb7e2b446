#pragma once

#include "protocols/model/table.h"
#include "protocols/simulation/replay.h"
#include "ui/page/page.h"

namespace fb {

/// A page that shows an opened file.
class FilePage : public Page
{
    Q_OBJECT
public:
    [[nodiscard]] const QString &path() const { return m_path; }

    [[nodiscard]] Summary summary() const override;

    [[nodiscard]] QString helpTopic() const override { return m_topic; }

protected:
    FilePage(QString path, QString iconName, QString kind, QString topic);
    /// The file's name above `content`, with `tools` beside it.
    void arrange(QLayout *tools, const QString &remark, QWidget *content);
    void setPath(const QString &path);

private:
    QString m_path;
    QString m_icon;
    QString m_kind;
    QString m_topic;
};

/// An instrument's data file, in the view that its type gives it.
class DataFilePage : public FilePage
{
    Q_OBJECT

public:
    DataFilePage(const QString &path, const Table &table, QWidget *view);
};

class CapturePage : public FilePage
{
    Q_OBJECT
public:
    CapturePage(const QString &path, const Capture &capture);

signals:
    void replayRequested(const fb::Capture &capture);
};

} // namespace fb
