#pragma once

#include "protocols/link/connection.h"
#include "protocols/link/trace.h"

#include <QFile>
#include <QLockFile>

namespace fb {

/// Writes a capture as it goes, so that it can be followed, and survives the program.
class CaptureRecorder : public QObject
{
    Q_OBJECT

public:
    /// It replaces only an empty file, or a capture that no other program is writing.
    static Result<std::unique_ptr<CaptureRecorder>> start(const QString &path, const Trace &trace,
                                                          const QList<Connection> &connections);

    void addComments(const QStringList &lines);

    [[nodiscard]] QString path() const { return m_file.fileName(); }

    /// Fails if something could not be written, or the file has gone.
    [[nodiscard]] Result<Done> status() const;

private:
    explicit CaptureRecorder(const QString &path);
    [[nodiscard]] QString cannotWrite() const;

    QFile m_file;
    std::unique_ptr<QLockFile> m_lock;
    QString m_identity;
};

} // namespace fb
