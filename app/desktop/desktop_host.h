#pragma once

#include "app/records/csv.h"
#include "app/records/report/report.h"
#include "protocols/core/task.h"
#include "ui/common/host.h"

#include <QCoreApplication>

class QFileDialog;
class QSettings;

namespace fb {

class Banner;
class Bench;
class JobKeeper;
struct Capture;

/// The pages' way to files and preferences. Its dialogs never block, and its outcomes show in the window's banner.
class DesktopHost : public Host
{
    Q_DECLARE_TR_FUNCTIONS(fb::DesktopHost)
public:
    using Writer = std::function<Result<Done>(const QString &path)>;

    DesktopHost(Bench &bench, JobKeeper &jobs, QSettings &settings, Banner &banner)
        : m_bench(bench), m_jobs(jobs), m_settings(settings), m_banner(banner)
    {
    }

    /// `over` is the dialog that asks, if it is not the window.
    [[nodiscard]] QFileDialog *makeFileDialog(const QString &title, const QString &folder,
                                              QWidget *over = nullptr) const;
    /// `filter` is as QFileDialog takes it. A name without the filter's suffix gets it.
    Task<QString> askSavePath(const QString &name, const QString &filter, QWidget *over = nullptr);
    Task<QString> askOpenPath(const QString &filter);
    Task<QStringList> askOpenPaths(const QString &filter, QWidget *over = nullptr);
    Task<QString> askFolder();
    /// Asks where to, and writes on another thread. Yields the path.
    Task<QString> save(const QString &name, const QString &filter, const Writer &write);
    /// The same without asking.
    Task<QString> writeTo(const QString &path, const Writer &write);
    /// As save(), with a choice of dialect.
    void saveAsCsv(const QString &name, const std::function<Result<Done>(const QString &, CsvDialect)> &write);

    /// Asks where to, and whether as a capture or for Wireshark.
    void saveCapture(const Capture &capture, const QStringList &comments);
    /// Asks where to. `unit` is its id in the job, which is written out first if it is running.
    void saveCertificate(const QString &jobPath, const QString &unit, const QDateTime &time);

    [[nodiscard]] Bench &bench() const { return m_bench; }

    [[nodiscard]] JobKeeper &jobs() const { return m_jobs; }

    [[nodiscard]] Banner &banner() const { return m_banner; }

    void exportTable(const QString &name, const Table &table) override;
    void saveText(const QString &name, const QString &text, const QString &filter) override;
    void saveImage(const QString &name, const QImage &image) override;
    void saveCapture(Link &link, const QStringList &comments) override;
    void saveCertificate(const Instrument &instrument, const QDateTime &time) override;
    [[nodiscard]] Result<Standards> standards() const override;
    Result<Done> saveStandards(const Standards &standards) override;
    Task<NamedText> askForText(QWidget *over, const QString &filter, qint64 limit) override;
    Task<SettingsSheet> askForSettings(const QString &type) override;
    void pinNote(Instrument &instrument, qint64 time, const QString &text) override;
    [[nodiscard]] QList<Instrument *> instruments() const override;
    [[nodiscard]] SimulatedLine *simulatedLine(const Instrument &instrument) const override;
    [[nodiscard]] QVariant preference(const QString &key, const QVariant &fallback) const override;
    void setPreference(const QString &key, const QVariant &value) override;
    /// A copy of them all, for another thread.
    [[nodiscard]] QVariantMap preferences() const;

private:
    struct Chosen
    {
        QStringList paths;
        QString filter;
    };

    [[nodiscard]] QString standardsPath() const;
    [[nodiscard]] QFileDialog *dialogWith(const QStringList &filters, QWidget *over = nullptr) const;
    Task<Chosen> choose(QFileDialog *dialog);
    Task<Chosen> chooseTarget(const QString &name, const QStringList &filters, QWidget *over = nullptr);

    Bench &m_bench;
    JobKeeper &m_jobs;
    QSettings &m_settings;
    Banner &m_banner;
};

} // namespace fb
