#include "app/records/capture/capture_recorder.h"

#include "app/records/capture/capture_file.h"
#include "app/records/file_identity.h"
#include "app/records/recording_lock.h"
#include "app/records/text_file.h"

#include <QFileInfo>

namespace fb {

CaptureRecorder::CaptureRecorder(const QString &path) : m_file(path), m_lock(recordingLock(path)) {}

Result<std::unique_ptr<CaptureRecorder>> CaptureRecorder::start(const QString &path, const Trace &trace,
                                                                const QList<Connection> &connections)
{
    if (const auto free =
            checkMayReplace(path, tr("This file is not a capture, so it was not replaced."), looksLikeCapture);
        !free)
        return fail(free.error());
    std::unique_ptr<CaptureRecorder> recorder(new CaptureRecorder(path));
    if (isHeldByAnother(*recorder->m_lock) && QFileInfo(path).isFile())
        return fail(inFile(path, {ErrorKind::InvalidValue, tr("Another program is writing this capture."),
                                  tr("Choose another name.")}));
    QFile &file = recorder->m_file;
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return fail(ErrorKind::InvalidFile, recorder->cannotWrite());
    recorder->m_identity = platform::fileIdentity(path);
    file.write(captureHeader(connections, localUtcOffset()));
    connect(&trace, &Trace::appended, recorder.get(), [&file](const Frame &frame) { file.write(captureLine(frame)); });
    return recorder;
}

void CaptureRecorder::addComments(const QStringList &lines)
{
    m_file.write(captureComments(lines));
}

QString CaptureRecorder::cannotWrite() const
{
    return tr("Cannot write %1: %2.").arg(m_file.fileName(), m_file.errorString());
}

Result<Done> CaptureRecorder::status() const
{
    if (m_file.error() != QFile::NoError)
        return fail(ErrorKind::Storage, cannotWrite());
    if (platform::fileIdentity(m_file.fileName()) != m_identity)
        return fail(
            inFile(m_file.fileName(),
                   {ErrorKind::Storage, tr("The capture was moved, deleted or replaced while it was being written.")}));
    return Done{};
}

} // namespace fb
