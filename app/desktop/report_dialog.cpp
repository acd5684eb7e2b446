#include "app/desktop/report_dialog.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/job_keeper.h"
#include "app/records/report/report.h"
#include "protocols/model/unit_names.h"
#include "ui/common/background.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QUrl>

namespace fb {
namespace {

constexpr int previewWidth = 720;

void addTickable(QListWidget &list, const QString &key, const QString &text, bool ticked)
{
    auto *item = new QListWidgetItem(text, &list);
    item->setData(Qt::UserRole, key);
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
}

QStringList keysIn(const QListWidget &list, Qt::CheckState state)
{
    QStringList keys;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == state)
            keys << list.item(row)->data(Qt::UserRole).toString();
    }
    return keys;
}

QString pictureFilter()
{
    return ReportDialog::tr("Pictures") + " (*.jpg *.jpeg *.png *.JPG *.JPEG *.PNG)";
}

} // namespace

void ReportDialog::showFor(DesktopHost &host, const QString &jobPath)
{
    host.banner().report(host.jobs().writeOut(jobPath).then(&host.banner(), [&host, jobPath] {
        return JobReader::open(jobPath).map([&host](const auto &job) {
            showDialog(new ReportDialog(host, *job)).detach();
            return Done{};
        });
    }));
}

ReportDialog::ReportDialog(DesktopHost &host, JobReader &job)
    : QDialog(host.banner().window()), m_host(host), m_path(job.file().path()),
      m_units(named(new QListWidget, "reportUnits", tr("Instruments"))),
      m_sections(named(new QListWidget, "reportSections", tr("Sections"))),
      m_photoList(named(new QListWidget, "photos", tr("Photos"))),
      m_company(named(new QPlainTextEdit(host.preference("report/company", {}).toString()), "company", tr("Company"))),
      m_noLogo(button("noLogo", "x", tr("No logo"),
                      [this] {
                          m_host.setPreference("report/logo", QByteArray());
                          preview();
                      })),
      m_save(button("savePdf", "save", tr("Save as PDF…"), [this] { save(); })),
      m_pages(named(new QListWidget, "pages", tr("Preview"))), m_count(label()), m_banner(new Banner("reportBanner"))
{
    setWindowTitle(tr("Report"));
    m_count->setObjectName("pageCount");
    m_pages->setIconSize({previewWidth, previewWidth * 297 / 210});
    m_pages->setSelectionMode(QAbstractItemView::NoSelection);
    m_pages->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_pages->verticalScrollBar()->setSingleStep(30);
    m_pages->setSpacing(5);
    m_pages->viewport()->setBackgroundRole(QPalette::Mid);
    fill(this,
         column({Grow{boxed(row({makeChoices(job), Grow{m_pages}}))}, m_banner,
                 row({m_count, Stretch{}, m_save, button("cancel", {}, tr("Close"), [this] { reject(); })})}),
         10);
    m_save->setDefault(true);
    resize(QSize(previewWidth + 420, 900).boundedTo(screen()->availableSize() - QSize(40, 90)));
    m_soon.setSingleShot(true);
    m_soon.setInterval(400);
    connect(&m_soon, &QTimer::timeout, this, &ReportDialog::preview);
    connect(m_units, &QListWidget::itemChanged, &m_soon, qOverload<>(&QTimer::start));
    connect(m_sections, &QListWidget::itemChanged, this, [this] {
        m_host.setPreference("report/without", keysIn(*m_sections, Qt::Unchecked));
        m_host.setPreference("report/certificates", options().certificates);
        m_soon.start();
    });
    connect(m_company, &QPlainTextEdit::textChanged, this, [this] {
        m_host.setPreference("report/company", m_company->toPlainText());
        m_soon.start();
    });
    connect(m_photoList, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem *item) { keepCaption(m_photoList->row(item)); });
    preview();
}

QWidget *ReportDialog::makeChoices(JobReader &job)
{
    const QList<RecordedInstrument> instruments = job.instruments();
    QList<NamedUnit> units;
    for (const RecordedInstrument &instrument : instruments)
        units << NamedUnit{instrument.name, instrument.identity.serial, instrument.connection};
    const QStringList names = distinctNames(units);
    for (qsizetype index = 0; index < names.size(); ++index)
        addTickable(*m_units, instruments.at(index).id, names.at(index), true);
    const QStringList without = m_host.preference("report/without", {}).toStringList();
    const Settings sections = reportSections();
    for (const Setting &section : sections)
        addTickable(*m_sections, section.key, section.label, !without.contains(section.key));
    addTickable(*m_sections, "certificates", tr("A certificate for each test"),
                m_host.preference("report/certificates", false).toBool());
    const QList<Photo> photos = job.photos();
    for (const Photo &photo : photos)
        addPhotoItem(photo);

    const int line = fontMetrics().height();
    m_sections->setFixedHeight(m_sections->sizeHintForRow(0) * m_sections->count() + 6);
    m_units->setMinimumHeight(4 * line);
    m_photoList->setFixedHeight(4 * line);
    m_company->setFixedHeight(4 * line);
    m_company->setTabChangesFocus(true);
    m_company->setPlaceholderText(tr("Name and address"));
    const QString kept = m_host.jobs().jobAt(m_path) ? tr("The job keeps them. Double-click to edit a caption.")
                                                     : tr("Only a running job keeps new photos.");
    QWidget *choices = scrolling(
        boxed(column({heading(tr("Instruments"), 1), Grow{m_units}, heading(tr("Sections"), 1), m_sections,
                      heading(tr("Company"), 1), m_company,
                      row({button("logo", "image", tr("Logo…"), [this] { chooseLogo(); }), m_noLogo, Stretch{}}),
                      heading(tr("Photos"), 1), m_photoList,
                      row({button("addPhotos", "plus", tr("Add…"), [this] { addPhotos(); }),
                           button("removePhoto", "trash-2", tr("Remove"), [this] { removePhoto(); }), Stretch{}}),
                      hint(kept)})));
    choices->setFixedWidth(fontMetrics().averageCharWidth() * 52);
    return choices;
}

void ReportDialog::chooseLogo()
{
    m_banner->report(
        m_host.askOpenPaths(pictureFilter(), this)
            .then(this, [](const QStringList &paths) { return loadPicture(paths.first(), PictureUse::Logo); }),
        [this](const QByteArray &logo) {
            m_host.setPreference("report/logo", logo);
            preview();
        });
}

void ReportDialog::addPhotoItem(const Photo &photo)
{
    m_photos << photo;
    auto *item = new QListWidgetItem(photo.caption);
    if (photo.id == 0 || m_host.jobs().jobAt(m_path))
        item->setFlags(item->flags() | Qt::ItemIsEditable);
    m_photoList->addItem(item);
}

void ReportDialog::addPhotos()
{
    const auto addOne = [this](const QString &path) {
        return inBackground<Photo>(this, [path] { return loadPhoto(path); }).then(this, [this](Photo photo) {
            if (JobRecorder *running = m_host.jobs().jobAt(m_path))
                photo.id = running->keepPhoto(photo);
            addPhotoItem(photo);
            m_soon.start();
        });
    };
    m_banner->report(m_host.askOpenPaths(pictureFilter(), this).then(this, [this, addOne](const QStringList &paths) {
        return forEach(this, paths, addOne);
    }));
}

void ReportDialog::removePhoto()
{
    const int row = m_photoList->currentRow();
    JobRecorder *running = m_host.jobs().jobAt(m_path);
    if (row < 0)
        return;
    if (m_photos.at(row).id != 0 && !running)
        return m_banner->showNotice(
            {Severity::Info, {}, tr("This photo is part of the job. Continue the job to remove it.")});
    if (running)
        running->removePhoto(m_photos.at(row).id);
    m_photos.removeAt(row);
    delete m_photoList->takeItem(row);
    preview();
}

void ReportDialog::keepCaption(int row)
{
    m_photos[row].caption = m_photoList->item(row)->text();
    if (JobRecorder *running = m_host.jobs().jobAt(m_path))
        running->keepPhoto(m_photos.at(row));
    preview();
}

ReportOptions ReportDialog::options() const
{
    QList<Photo> extra = m_photos;
    extra.removeIf([](const Photo &photo) { return photo.id != 0; });
    return {keysIn(*m_units, Qt::Checked),
            keysIn(*m_sections, Qt::Unchecked),
            m_company->toPlainText().trimmed(),
            m_host.preference("report/logo", {}).toByteArray(),
            extra,
            m_host.preferences(),
            keysIn(*m_sections, Qt::Checked).contains("certificates")};
}

void ReportDialog::preview()
{
    const ReportOptions chosen = options();
    const bool hasUnit = m_units->count() == 0 || !chosen.units.isEmpty();
    const int serial = ++m_previews;
    m_noLogo->setEnabled(!chosen.logo.isEmpty());
    m_save->setEnabled(hasUnit);
    m_count->setText(hasUnit ? tr("Laying it out…") : tr("Tick at least one instrument."));
    if (!hasUnit)
        return m_pages->clear();
    const auto render = [this, chosen, width = qRound(previewWidth * devicePixelRatioF())] {
        return inBackground<QList<QImage>>(
            this, [path = m_path, chosen, width] { return previewReport(path, chosen, width); });
    };
    m_banner->report(m_host.jobs().writeOut(m_path).then(this, render), [this, serial](const QList<QImage> &pages) {
        if (serial == m_previews)
            showPages(pages);
    });
}

void ReportDialog::showPages(const QList<QImage> &pages)
{
    while (m_pages->count() > pages.size())
        delete m_pages->takeItem(m_pages->count() - 1);
    for (int page = 0; page < pages.size(); ++page) {
        QListWidgetItem *item = page < m_pages->count() ? m_pages->item(page) : new QListWidgetItem(m_pages);
        item->setIcon(QPixmap::fromImage(pages.at(page)));
    }
    m_count->setText(tr("Pages shown: %1").arg(pages.size()));
}

void ReportDialog::save()
{
    DesktopHost &host = m_host;
    const auto write = [path = m_path, chosen = options()](const QString &target) {
        return writeReport(path, target, chosen);
    };
    const auto offer = [&host](const QString &pdf) {
        host.banner().offer(tr("Show it"), [pdf] { QDesktopServices::openUrl(QUrl::fromLocalFile(pdf)); });
    };
    const auto writeAndClose = [this, &host, write, offer](const QString &target) {
        return host.writeTo(target, write).then(&host.banner(), offer).then(this, [this] { accept(); });
    };
    m_banner->report(
        host.jobs()
            .writeOut(m_path)
            .then(this,
                  [this] { return m_host.askSavePath(QFileInfo(m_path).completeBaseName(), "PDF (*.pdf)", this); })
            .then(this, writeAndClose));
}

} // namespace fb
