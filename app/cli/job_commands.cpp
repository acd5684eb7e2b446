#include "app/cli/commands.h"
#include "app/cli/frame_output.h"
#include "app/cli/frame_source.h"
#include "app/options/terminal.h"
#include "app/records/capture/capture_file.h"
#include "app/records/capture/pcapng.h"
#include "app/records/job/job_export.h"
#include "app/records/job/job_frames.h"
#include "app/records/report/report.h"
#include "app/records/text_file.h"

namespace fb::cli {

namespace {

Result<Exit> exportForWireshark(const Session &session)
{
    if (!session.options().isSet("output"))
        return fail(ErrorKind::InvalidValue, Text::tr("pcapng needs --output."));
    return framesIn(session, session.arguments().at(0), Ports::All)
        .and_then([&session](const QList<Capture> &all) { return savePcapng(session.options().value("output"), all); })
        .map([](Done) { return Exit::Done; });
}

Task<Exit> exportJob(Session &session)
{
    if (session.arguments().at(1) == "pcapng")
        return exportForWireshark(session);
    if (session.options().isSet("output"))
        return fail(ErrorKind::InvalidValue, Text::tr("--%1 works only with: %2.").arg("output", "export FILE pcapng"));
    const auto job = openAndWarn(session.arguments().at(0));
    if (!job)
        return fail(job.error());
    if (session.arguments().at(1) == "frames")
        return chosenFrames(session, (*job)->file()).map([](const Capture &capture) {
            printOut(captureText(capture));
            return Exit::Done;
        });
    QFile out;
    if (!out.open(stdout, QIODevice::WriteOnly))
        return fail(ErrorKind::Storage, out.errorString());
    return exportJobCsv(**job, session.arguments().at(1), out, session.dialect()).map([](Done) { return Exit::Done; });
}

Result<ReportOptions> reportOptions(const QCommandLineParser &given)
{
    ReportOptions options{.units = given.values("unit"), .company = given.values("company").join('\n')};
    options.certificates = given.isSet("certificates");
    const QStringList known = keysOf(reportSections());
    const QStringList wanted = given.isSet("sections") ? given.value("sections").remove(' ').split(',') : known;
    options.without = known;
    for (const QString &section : wanted) {
        if (!known.contains(section) && section != "none")
            return unknownKey(section, known + QStringList{"none"});
        options.without.removeAll(section);
    }
    const Result<QByteArray> logo =
        given.isSet("logo") ? loadPicture(given.value("logo"), PictureUse::Logo) : QByteArray();
    if (!logo)
        return fail(logo.error());
    options.logo = *logo;
    const QStringList paths = given.values("photo");
    for (const QString &path : paths) {
        const Result<Photo> photo = loadPhoto(path);
        if (!photo)
            return fail(photo.error());
        options.photos << *photo;
    }
    return options;
}

using PdfWriter = std::function<Result<Done>(const QString &job, const QString &pdf, const ReportOptions &options)>;

Task<Exit> writePdf(const Session &session, const PdfWriter &write)
{
    const QStringList paths = session.arguments();
    const auto isPdf = [](const QByteArray &start) { return start.startsWith("%PDF"); };
    return checkMayReplace(paths.at(1), Text::tr("This file is not a PDF, so it was not replaced."), isPdf)
        .and_then([&paths](Done) { return openAndWarn(paths.at(0)); })
        .and_then([&session](const auto &) { return reportOptions(session.options()); })
        .and_then([&](const ReportOptions &options) { return write(paths.at(0), paths.at(1), options); })
        .map([](Done) { return Exit::Done; });
}

Task<Exit> writeJobReport(Session &session)
{
    return writePdf(session, writeReport);
}

Task<Exit> writeJobCertificates(Session &session)
{
    return writePdf(session, [&session](const QString &job, const QString &pdf, const ReportOptions &options) {
        return writeCertificates(job, pdf, {session.options().value("test")}, options);
    });
}

Task<Exit> decode(Session &session)
{
    return framesIn(session, session.arguments().constFirst(), Ports::Busiest)
        .map([&session](const QList<Capture> &captures) {
            printFrames(session, captures.first().frames);
            return Exit::Done;
        });
}

} // namespace

QList<Command> jobCommands()
{
    const Options choice{{"port", Text::tr("Of a job, the frames of this port."), "DEVICE"},
                         {"instrument", Text::tr("Of a job or a text, the frames of this type."), "TYPE"}};
    const Options forPdf{
        {"unit", Text::tr("Only this unit, by its tag, name or serial number. It may be repeated."), "NAME"},
        {"company", Text::tr("A line of the company block. It may be repeated."), "TEXT"},
        {"logo", Text::tr("A picture for the company block."), "FILE"}};
    const Options forReport =
        forPdf + Options{{"sections", keysOf(reportSections()).join(", ") + ", none", "KEYS"},
                         {"photo", Text::tr("A photo besides those of the job. It may be repeated."), "FILE"},
                         {"certificates", Text::tr("Add a certificate for each test.")}};
    const Options forCertificates =
        forPdf + Options{{"test", Text::tr("Only each unit's last test of this name; “last” takes any name."), "NAME"}};
    return {{"export", "JOB readings|changes|logs|frames|pcapng",
             Text::tr("Part of a job as CSV, or its frames as a capture or for Wireshark"), 2, 2,
             choice + Options{decimalCommaOption(), {"output", Text::tr("The pcapng file to write."), "FILE"}},
             exportJob},
            {"report", "JOB OUT.pdf", Text::tr("The report of a job"), 2, 2, forReport, writeJobReport},
            {"certificate", "JOB OUT.pdf", Text::tr("A one-page certificate for each test of a job"), 2, 2,
             forCertificates, writeJobCertificates},
            {"decode", "FILE", Text::tr("Explain the frames of a capture, a job or any text"), 1, 1, choice, decode}};
}

} // namespace fb::cli
