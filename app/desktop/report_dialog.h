#pragma once

#include "app/records/report/report_options.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace fb {

class Banner;
class DesktopHost;

/// Shows a job's report as it will be printed, beside the choice of what goes into it.
class ReportDialog : public QDialog
{
    Q_OBJECT

public:
    /// A job that is running is written out first.
    static void showFor(DesktopHost &host, const QString &jobPath);

private:
    ReportDialog(DesktopHost &host, JobReader &job);

    QWidget *makeChoices(JobReader &job);
    void addPhotoItem(const Photo &photo);
    void chooseLogo();
    void addPhotos();
    void removePhoto();
    void keepCaption(int row);
    [[nodiscard]] ReportOptions options() const;
    void preview();
    void showPages(const QList<QImage> &pages);
    void save();

    DesktopHost &m_host;
    QString m_path;
    QList<Photo> m_photos; ///< Those with an id are in the job.
    QListWidget *m_units;
    QListWidget *m_sections;
    QListWidget *m_photoList;
    QPlainTextEdit *m_company;
    QPushButton *m_noLogo;
    QPushButton *m_save;
    QListWidget *m_pages;
    QLabel *m_count;
    Banner *m_banner;
    QTimer m_soon;
    int m_previews = 0;
};

} // namespace fb
