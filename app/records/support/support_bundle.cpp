#include "app/records/support/support_bundle.h"

#include "app/records/capture/capture_file.h"
#include "app/records/job/job_file.h"
#include "app/records/support/program_log.h"
#include "app/records/support/zip_writer.h"
#include "app/records/text_file.h"
#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/instrument.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSysInfo>
#include <QTemporaryDir>

// The summary is for developers and support, and so is not translated.
namespace fb {
namespace {

QString stateLine(const Instrument &instrument)
{
    const Identity identity = instrument.monitor().identity().value_or(Identity());
    return QString("%1 (%2) on %3: model \"%4\", serial \"%5\", firmware \"%6\"; %7")
        .arg(instrument.name(), instrument.type().key, instrument.connection().summary(), identity.model,
             identity.serial, identity.firmware,
             instrument.monitor().error() ? instrument.monitor().error()->message
             : instrument.isOnline()      ? "online"
                                          : "connecting");
}

QStringList versionLines()
{
    return {QString("Fieldbench " FIELDBENCH_VERSION), QString("Qt %1, built with %2").arg(qVersion(), QT_VERSION_STR),
            QString("%1, %2 %3, %4")
                .arg(QSysInfo::prettyProductName(), QSysInfo::kernelType(), QSysInfo::kernelVersion(),
                     QSysInfo::currentCpuArchitecture()),
            "Locale " + QLocale::system().name(),
            "Saved " + QDateTime::currentDateTime().toOffsetFromUtc(localUtcOffset()).toString(Qt::ISODate)};
}

Result<Done> addJob(ZipWriter &zip, const QString &path, const QString &name, const QTemporaryDir &scratch)
{
    QFile copy(scratch.filePath("copy.fbjob"));
    Result<Done> copied =
        JobFile::open(path).and_then([&copy](const auto &job) { return job->saveCopy(copy.fileName()); });
    if (!copied)
        return copied;
    const uchar *bytes = copy.open(QIODevice::ReadOnly) ? copy.map(0, copy.size()) : nullptr;
    return bytes ? zip.add(name, QByteArrayView(bytes, copy.size())) : fail(ErrorKind::Storage, copy.errorString());
}

} // namespace

SupportBundle SupportBundle::gather(const QList<Instrument *> &instruments, const QStringList &jobPaths)
{
    SupportBundle bundle{.jobPaths = jobPaths, .log = program_log::text()};
    QSet<const Link *> links;
    for (const Instrument *instrument : instruments) {
        bundle.instruments << stateLine(*instrument);
        if (!links.contains(&instrument->link()))
            bundle.captures << captureOf(instrument->link());
        links << &instrument->link();
    }
    return bundle;
}

Result<Done> SupportBundle::save(const QString &path) const
{
    const auto write = [this, &path](QIODevice &out) -> Result<Done> {
        static const QRegularExpression unsafe("[^A-Za-z0-9]+");
        ZipWriter zip(out);
        QStringList summary = versionLines() << QString() << instruments << QString();
        QList<std::pair<QString, QByteArray>> texts{{"fieldbench.log", log}};
        for (const Capture &capture : captures) {
            const QString port = QString(capture.connections.first().port).replace(unsafe, "-");
            texts.append({QString("captures/%1_%2.fbcap").arg(texts.size()).arg(port), captureText(capture)});
        }
        const QTemporaryDir scratch(path + "-XXXXXX");
        for (qsizetype index = 0; index < jobPaths.size(); ++index) {
            const QString name = QString("jobs/%1_%2").arg(index + 1).arg(QFileInfo(jobPaths.at(index)).fileName());
            if (const Result<Done> added = addJob(zip, jobPaths.at(index), name, scratch); !added)
                summary << "Left out: " + name + ": " + added.error().message;
        }
        texts.append({"summary.txt", summary.join('\n').toUtf8() + '\n'});
        for (const auto &[name, text] : std::as_const(texts)) {
            if (auto added = zip.add(name, text); !added)
                return added;
        }
        zip.finish();
        return Done{};
    };
    const auto isZip = [](const QByteArray &start) { return start.startsWith("PK\3\4"); };
    return checkMayReplace(path, Text::tr("This file is not a ZIP archive, so it was not replaced."), isZip)
        .and_then([&](Done) { return writeFile(path, write); });
}

} // namespace fb
