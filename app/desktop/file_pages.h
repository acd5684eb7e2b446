#pragma once

#include "app/desktop/replay_session.h"
#include "protocols/model/data_file_format.h"
#include "protocols/simulation/replay.h"
#include "ui/page/page.h"

namespace fb {

class DesktopHost;
class Host;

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

/// One unit's data files, in the view that its type gives them.
class DataFilePage : public FilePage
{
    Q_OBJECT

public:
    /// `paths` are the files and folders as they were opened.
    DataFilePage(const QStringList &paths, DateOrder order, const QString &type, const UnitFiles &files, Host &host);
    ~DataFilePage() override;
    Q_DISABLE_COPY_MOVE(DataFilePage)

    [[nodiscard]] Summary summary() const override;

    [[nodiscard]] const QStringList &paths() const { return m_paths; }

    /// See UnitFiles::name.
    [[nodiscard]] const QString &name() const { return m_name; }

    [[nodiscard]] DateOrder dateOrder() const { return m_order; }

    [[nodiscard]] FiledUnit &unit() { return m_unit; }

private:
    QStringList m_paths;
    QString m_name;
    DateOrder m_order;
    FiledUnit m_unit;
    QWidget *m_view;
};

class CapturePage : public FilePage
{
    Q_OBJECT
public:
    CapturePage(const QString &path, const Capture &capture, DesktopHost &host);

signals:
    void replayRequested(const fb::ReplayRequest &request);
};

} // namespace fb
