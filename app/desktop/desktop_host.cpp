#include "app/desktop/desktop_host.h"

#include "app/desktop/job_keeper.h"
#include "app/records/capture/capture_file.h"
#include "app/records/capture/pcapng.h"
#include "app/records/profile/settings_file.h"
#include "app/records/standards_file.h"
#include "app/records/text_file.h"
#include "protocols/bench.h"
#include "protocols/link/link.h"
#include "protocols/procedures/stop_all.h"
#include "protocols/simulation/playback.h"
#include "ui/common/background.h"
#include "ui/common/banner.h"

#include <QDesktopServices>
#include <QFileDialog>
#include <QSettings>

namespace fb {

QFileDialog *DesktopHost::makeFileDialog(const QString &title, const QString &folder, QWidget *over) const
{
    auto *dialog = new QFileDialog(over ? over : m_banner.window(), title, folder);
    // The system's own dialog would keep F12 from us, and has no room for the stop button.
    dialog->setOption(QFileDialog::DontUseNativeDialog, firstStopAction(instruments()).has_value());
    return dialog;
}

QFileDialog *DesktopHost::dialogWith(const QStringList &filters, QWidget *over) const
{
    QFileDialog *dialog = makeFileDialog({}, preference("files/folder", m_jobs.folder()).toString(), over);
    dialog->setNameFilters(filters);
    dialog->setFileMode(QFileDialog::ExistingFile);
    return dialog;
}

Task<DesktopHost::Chosen> DesktopHost::choose(QFileDialog *dialog)
{
    const Promise<Chosen> promise;
    QObject::connect(dialog, &QDialog::finished, dialog, [this, dialog, promise](int result) {
        dialog->deleteLater();
        const QStringList paths = dialog->selectedFiles();
        if (result != QDialog::Accepted || paths.value(0).isEmpty())
            return promise.finish(cancelled());
        setPreference("files/folder", QFileInfo(paths.first()).absolutePath());
        promise.finish(Chosen{paths, dialog->selectedNameFilter()});
    });
    dialog->open();
    return promise.task();
}

Task<DesktopHost::Chosen> DesktopHost::chooseTarget(const QString &name, const QStringList &filters, QWidget *over)
{
    QFileDialog *dialog = dialogWith(filters, over);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setFileMode(QFileDialog::AnyFile);
    const auto takeSuffix = [dialog](const QString &filter) {
        dialog->setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0));
    };
    takeSuffix(filters.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, takeSuffix);
    dialog->selectFile(QString(name).replace('/', '-') + '.' + dialog->defaultSuffix());
    return choose(dialog);
}

Task<QString> DesktopHost::askSavePath(const QString &name, const QString &filter, QWidget *over)
{
    return chooseTarget(name, {filter}, over).then(&m_banner, [](const Chosen &chosen) {
        return chosen.paths.first();
    });
}

Task<QString> DesktopHost::askOpenPath(const QString &filter)
{
    return choose(dialogWith({filter, tr("All files") + " (*)"})).then(&m_banner, [](const Chosen &chosen) {
        return chosen.paths.first();
    });
}

Task<QStringList> DesktopHost::askOpenPaths(const QString &filter, QWidget *over)
{
    QFileDialog *dialog = dialogWith({filter, tr("All files") + " (*)"}, over);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    return choose(dialog).then(&m_banner, [](const Chosen &chosen) { return chosen.paths; });
}

Task<QString> DesktopHost::askFolder()
{
    QFileDialog *dialog = dialogWith({});
    dialog->setFileMode(QFileDialog::Directory);
    return choose(dialog).then(&m_banner, [](const Chosen &chosen) { return chosen.paths.first(); });
}

Task<NamedText> DesktopHost::askForText(QWidget *over, const QString &filter, qint64 limit)
{
    return choose(dialogWith({filter, tr("All files") + " (*)"}, over)).then(over, [limit](const Chosen &chosen) {
        const QString path = chosen.paths.first();
        return readTextFile(path, limit, Zeros::MarkAsDamage).map([&path](const QByteArray &text) {
            return NamedText{QFileInfo(path).completeBaseName(), QString::fromUtf8(text)};
        });
    });
}

Task<SettingsSheet> DesktopHost::askForSettings(const QString &type)
{
    return askOpenPath(tr("Profiles and settings reports") + " (*.fbprofile *.txt *.TXT)")
        .then(&m_banner, [type](const QString &path) {
            return SettingsFile::loadFor(path, type).map([](const SettingsFile &file) { return file.sheet; });
        });
}

Task<QString> DesktopHost::writeTo(const QString &path, const Writer &write)
{
    m_banner.showNotice({Severity::Info, {}, tr("Writing %1").arg(QDir::toNativeSeparators(path))});
    return inBackground<Done>(&m_banner, [write, path] { return write(path); })
        .always(&m_banner, [this, path](const Result<Done> &written) {
            if (written)
                m_banner.showSuccess(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
            else
                m_banner.showError(written.error());
            return written.map([&path](Done) { return path; });
        });
}

Task<QString> DesktopHost::save(const QString &name, const QString &filter, const Writer &write)
{
    return askSavePath(name, filter).then(&m_banner, [this, write](const QString &path) {
        return writeTo(path, write);
    });
}

void DesktopHost::saveAsCsv(const QString &name, const std::function<Result<Done>(const QString &, CsvDialect)> &write)
{
    const QString withComma = tr("CSV with decimal comma") + " (*.csv)";
    QStringList filters{tr("CSV with decimal point") + " (*.csv)", withComma};
    if (preference("files/decimalComma", QLocale::system().decimalPoint() == ",").toBool())
        filters.swapItemsAt(0, 1);
    chooseTarget(name, filters)
        .then(&m_banner,
              [this, write, withComma](const Chosen &chosen) {
                  const bool comma = chosen.filter == withComma;
                  setPreference("files/decimalComma", comma);
                  return writeTo(chosen.paths.first(), [write, comma](const QString &path) {
                      return write(path, comma ? CsvDialect::Comma : CsvDialect::Point);
                  });
              })
        .detach();
}

void DesktopHost::exportTable(const QString &name, const Table &table)
{
    saveAsCsv(name, [table](const QString &path, CsvDialect dialect) { return saveCsv(path, table, dialect); });
}

void DesktopHost::saveText(const QString &name, const QString &text, const QString &filter)
{
    save(name, filter.isEmpty() ? tr("Text") + " (*.txt)" : filter, [text](const QString &path) {
        return writeFile(path, text.toUtf8());
    }).detach();
}

void DesktopHost::saveImage(const QString &name, const QImage &image)
{
    save(name, "PNG (*.png)", [image](const QString &path) {
        return writeFile(path, [&image](QIODevice &out) {
            return image.save(&out, "PNG") ? Result<Done>() : fail(ErrorKind::Storage, out.errorString());
        });
    }).detach();
}

void DesktopHost::saveCapture(Link &link, const QStringList &comments)
{
    saveCapture(captureOf(link), comments);
}

void DesktopHost::saveCapture(const Capture &capture, const QStringList &comments)
{
    const auto write = [capture, comments](const QString &path) {
        return path.endsWith(".pcapng", Qt::CaseInsensitive)
                   ? savePcapng(path, {capture})
                   : writeFile(path, captureText(capture) + captureComments(comments));
    };
    chooseTarget("capture", {tr("Capture") + " (*.fbcap)", "Wireshark (*.pcapng)"})
        .then(&m_banner, [this, write](const Chosen &chosen) { return writeTo(chosen.paths.first(), write); })
        .detach();
}

void DesktopHost::saveCertificate(const QString &jobPath, const QString &unit, const QDateTime &time)
{
    const ReportOptions options{.units = {unit},
                                .company = preference("report/company", {}).toString().trimmed(),
                                .logo = preference("report/logo", {}).toByteArray()};
    const auto write = [=](const QString &path) { return writeCertificates(jobPath, path, {.time = time}, options); };
    const QString name = time.toLocalTime().toString("'certificate_'yyyy-MM-dd_HHmm");
    m_banner.report(m_jobs.writeOut(jobPath).then(&m_banner, [=, this] { return save(name, "PDF (*.pdf)", write); }),
                    [this](const QString &pdf) {
                        m_banner.offer(tr("Show it"), [pdf] { QDesktopServices::openUrl(QUrl::fromLocalFile(pdf)); });
                    });
}

void DesktopHost::saveCertificate(const Instrument &instrument, const QDateTime &time)
{
    if (const JobRecorder *job = m_jobs.job(instrument.connection().isSimulated()))
        saveCertificate(job->path(), job->idOf(instrument), time);
    else
        m_banner.showError({ErrorKind::Storage, tr("No job is recording, so there is no record to certify.")});
}

QString DesktopHost::standardsPath() const
{
    return preference("files/standards", StandardsFile::usualPath()).toString();
}

Result<Standards> DesktopHost::standards() const
{
    return StandardsFile::load(standardsPath());
}

Result<Done> DesktopHost::saveStandards(const Standards &standards)
{
    return StandardsFile::save(standardsPath(), standards);
}

void DesktopHost::pinNote(Instrument &instrument, qint64 time, const QString &text)
{
    if (JobRecorder *job = m_jobs.job(instrument.connection().isSimulated()))
        job->addNote(instrument, time, text);
}

QList<Instrument *> DesktopHost::instruments() const
{
    return m_bench.instruments();
}

SimulatedLine *DesktopHost::simulatedLine(const Instrument &instrument) const
{
    return isReplay(instrument.connection()) ? nullptr : m_bench.simulatedLine(instrument.connection().port);
}

QVariant DesktopHost::preference(const QString &key, const QVariant &fallback) const
{
    return m_settings.value(key, fallback);
}

QVariantMap DesktopHost::preferences() const
{
    QVariantMap all;
    const QStringList keys = m_settings.allKeys();
    for (const QString &key : keys)
        all[key] = m_settings.value(key);
    return all;
}

void DesktopHost::setPreference(const QString &key, const QVariant &value)
{
    m_settings.setValue(key, value);
}

} // namespace fb
