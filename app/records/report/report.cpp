#include "app/records/report/report.h"

#include "app/records/report/report_appendix.h"
#include "app/records/report/report_cover.h"
#include "app/records/report/report_pages.h"
#include "app/records/report/unit_chapter.h"
#include "app/records/text_file.h"

#include <QFileInfo>

namespace fb {
namespace {

bool isCalled(const RecordedUnit &unit, const QString &name)
{
    const RecordedInstrument &own = unit.instrument;
    return !name.isEmpty() &&
           QStringList{own.id, own.name, own.connection.tag, own.connection.name, own.identity.serial}.contains(
               name, Qt::CaseInsensitive);
}

/// Takes those that are not wanted out of `units`, and yields their names.
Result<QStringList> keepOnly(const QStringList &wanted, QList<RecordedUnit> &units)
{
    QStringList all;
    QStringList others;
    for (const RecordedUnit &unit : std::as_const(units))
        all << unit.instrument.name;
    for (const QString &name : wanted) {
        if (std::ranges::none_of(units, [&name](const RecordedUnit &unit) { return isCalled(unit, name); }))
            return fail(ErrorKind::InvalidValue, Text::tr("The job has no unit “%1”.").arg(name),
                        Text::tr("It has: %1.").arg(all.join(", ")));
    }
    units.removeIf([&](const RecordedUnit &unit) {
        const bool isWanted = wanted.isEmpty() || std::ranges::any_of(wanted, [&unit](const QString &name) {
                                  return isCalled(unit, name);
                              });
        if (!isWanted)
            others << unit.instrument.name;
        return !isWanted;
    });
    return others;
}

Result<std::unique_ptr<ReportPages>> compose(JobReader &job, const ReportOptions &options)
{
    QList<RecordedUnit> units = RecordedUnit::allIn(job);
    const Result<QStringList> leftOut = keepOnly(options.units, units);
    if (!leftOut)
        return fail(leftOut.error());
    ReportDocument report;
    addCover(report, job, units, *leftOut, options);
    report.startPage();
    for (const RecordedUnit &unit : std::as_const(units))
        UnitChapter(report, job, unit, options).add();
    if (options.has("matrix"))
        addSettingsMatrices(report, units);
    if (options.has("photos"))
        addPhotos(report, job.photos() + options.photos);
    if (options.has("settings"))
        addUnchangedSettings(report, units);
    const bool simulated =
        std::ranges::any_of(units, [](const RecordedUnit &unit) { return unit.instrument.simulated; });
    QStringList footer{simulated ? Text::tr("SIMULATED") : QString(), Text::tr("Commissioning report"),
                       job.details().value("site")};
    footer.removeAll(QString());
    return job.file().status().map(
        [&](Done) { return std::make_unique<ReportPages>(report.blocks(), footer.join(" · ")); });
}

Result<std::unique_ptr<ReportPages>> pagesOf(const QString &jobPath, const ReportOptions &options)
{
    return JobReader::open(jobPath).and_then([&options](const auto &job) { return compose(*job, options); });
}

} // namespace

Result<Done> writeReport(const QString &jobPath, const QString &pdfPath, const ReportOptions &options)
{
    if (QFileInfo::exists(jobPath) && QFileInfo(jobPath) == QFileInfo(pdfPath))
        return fail(ErrorKind::InvalidValue, Text::tr("That is the job file itself."));
    return pagesOf(jobPath, options).and_then([&pdfPath](const auto &pages) {
        return writeFile(pdfPath, [&pages](QIODevice &out) {
            pages->print(out, Text::tr("Commissioning report"));
            return Result<Done>();
        });
    });
}

Result<QList<QImage>> previewReport(const QString &jobPath, const ReportOptions &options, int width)
{
    return pagesOf(jobPath, options).map([width](const auto &pages) {
        constexpr int mostPages = 60;
        QList<QImage> pictures;
        for (int page = 0; page < std::min(mostPages, pages->count()); ++page)
            pictures << pages->picture(page, width);
        return pictures;
    });
}

} // namespace fb
