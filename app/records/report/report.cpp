#include "app/records/report/report.h"

#include "app/records/report/certificate.h"
#include "app/records/report/report_appendix.h"
#include "app/records/report/report_cover.h"
#include "app/records/report/report_pages.h"
#include "app/records/report/unit_chapter.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"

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

using Pages = Result<std::unique_ptr<ReportPages>>;

Pages layOut(const ReportDocument &report, JobReader &job, const QList<RecordedUnit> &units, const QString &title)
{
    const bool simulated =
        std::ranges::any_of(units, [](const RecordedUnit &unit) { return unit.instrument.simulated; });
    QStringList footer{simulated ? Text::tr("SIMULATED") : QString(), title, job.details().value("site")};
    footer.removeAll(QString());
    return job.file().status().map(
        [&](Done) { return std::make_unique<ReportPages>(report.blocks(), footer.join(" · ")); });
}

QList<TestResult> chosenTests(const RecordedUnit &unit, const TestChoice &choice)
{
    const auto type = instrumentType(unit.instrument.connection.type);
    QList<TestResult> tests = unit.observation.tests;
    tests.removeIf([&](const TestResult &test) {
        const QStringList names{"", "last", test.key, type ? (*type)->procedureOf(test.key) : test.key};
        return !names.contains(choice.name) || (choice.time.isValid() && choice.time != test.time);
    });
    return choice.name.isEmpty() || tests.isEmpty() ? tests : tests.last(1);
}

void addCertificates(ReportDocument &report, JobReader &job, const QList<RecordedUnit> &units, const TestChoice &choice,
                     const ReportOptions &options)
{
    const JobDetails details = job.details();
    for (const RecordedUnit &unit : units) {
        const QList<TestResult> tests = chosenTests(unit, choice);
        for (const TestResult &test : tests)
            addCertificate(report, details, unit, test, options);
    }
}

Pages composeCertificates(JobReader &job, const TestChoice &choice, const ReportOptions &options)
{
    QList<RecordedUnit> units = RecordedUnit::allIn(job);
    if (const Result<QStringList> leftOut = keepOnly(options.units, units); !leftOut)
        return fail(leftOut.error());
    units.removeIf([&choice](const RecordedUnit &unit) { return chosenTests(unit, choice).isEmpty(); });
    if (units.isEmpty())
        return fail(ErrorKind::InvalidValue, choice.name.isEmpty()
                                                 ? Text::tr("The job has no test to certify.")
                                                 : Text::tr("The job has no test “%1”.").arg(choice.name));
    ReportDocument report;
    addCertificates(report, job, units, choice, options);
    return layOut(report, job, units, Text::tr("Test certificate"));
}

Pages compose(JobReader &job, const ReportOptions &options)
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
    if (options.certificates)
        addCertificates(report, job, units, {}, options);
    return layOut(report, job, units, Text::tr("Commissioning report"));
}

Pages pagesOf(const QString &jobPath, const ReportOptions &options)
{
    return JobReader::open(jobPath).and_then([&options](const auto &job) { return compose(*job, options); });
}

Result<Done> print(const Pages &pages, const QString &jobPath, const QString &pdfPath, const QString &title)
{
    if (QFileInfo::exists(jobPath) && QFileInfo(jobPath) == QFileInfo(pdfPath))
        return fail(ErrorKind::InvalidValue, Text::tr("That is the job file itself."));
    if (!pages)
        return fail(pages.error());
    return writeFile(pdfPath, [&](QIODevice &out) {
        (*pages)->print(out, title);
        return Result<Done>();
    });
}

} // namespace

Result<Done> writeReport(const QString &jobPath, const QString &pdfPath, const ReportOptions &options)
{
    return print(pagesOf(jobPath, options), jobPath, pdfPath, Text::tr("Commissioning report"));
}

Result<Done> writeCertificates(const QString &jobPath, const QString &pdfPath, const TestChoice &choice,
                               const ReportOptions &options)
{
    const Pages pages =
        JobReader::open(jobPath).and_then([&](const auto &job) { return composeCertificates(*job, choice, options); });
    return print(pages, jobPath, pdfPath, Text::tr("Test certificate"));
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
