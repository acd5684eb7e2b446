#pragma once

#include "protocols/core/error.h"
#include "protocols/link/connection.h"

#include <QObject>

namespace fb {

/// Moves bytes, and knows nothing of what they mean.
class Transport : public QObject
{
    Q_OBJECT
public:
    /// Ends in opened() or failed(), possibly before it returns. Line settings change by opening again.
    virtual void open(const LineSettings &line) = 0;
    /// Bytes that have not left yet are thrown away.
    virtual void close() = 0;
    virtual void write(const QByteArray &bytes) = 0;

    enum class AfterDiscard { StillOpen, Closed };

    /// Makes sure that nothing which has been written can still go out.
    virtual AfterDiscard discardUnsent() { return AfterDiscard::StillOpen; }

    /// False where the line settings belong to a device server.
    [[nodiscard]] virtual bool controlsLine() const { return true; }

signals:
    void opened();
    /// The transport is closed when this is emitted.
    void failed(const fb::Error &error);
    void received(const QByteArray &bytes);
};

} // namespace fb
