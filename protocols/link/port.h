#pragma once

#include "protocols/core/clock.h"
#include "protocols/link/transport.h"

namespace fb {

/// Keeps a transport open: it knows its state, and opens it again by itself when it is lost.
class Port : public QObject
{
    Q_OBJECT

public:
    enum class State { Closed, Opening, Open, Lost };

    Port(Clock &clock, QString name, std::unique_ptr<Transport> transport);
    ~Port() override;
    Q_DISABLE_COPY_MOVE(Port)

    [[nodiscard]] const QString &name() const { return m_name; }

    [[nodiscard]] State state() const { return m_state; }

    /// Why it is lost.
    [[nodiscard]] const Error &error() const { return m_error; }

    [[nodiscard]] const LineSettings &line() const { return m_line; }

    /// Opens it, if it is closed or has other line settings. False if there was no need; otherwise ready() or lost()
    /// tells how that went.
    bool openFor(const LineSettings &line);

    void write(const QByteArray &bytes) { m_transport->write(bytes); }

    /// Afterwards, nothing that was written can still go out. A network connection is made anew for that.
    void discardUnsent();

signals:
    void ready();
    /// As ready(), but only for the first time, and after a loss.
    void opened();
    void lost(const fb::Error &error);
    void received(const QByteArray &bytes);

private:
    void open();
    void onOpened();
    void onFailed(const Error &error);

    QString m_name;
    std::unique_ptr<Transport> m_transport;
    State m_state = State::Closed;
    Error m_error;
    LineSettings m_line;
    bool m_announced = false;
    Timer m_reopenTimer;
};

} // namespace fb
