#include "app/records/job/job_writer.h"

namespace fb {

JobWriter::JobWriter(const QString &path) : m_path(path), m_store(path)
{
    m_inThread.moveToThread(&m_thread);
    m_thread.start();
    m_commitTimer.setSingleShot(true);
    m_commitTimer.setInterval(500);
    m_foldTimer.setSingleShot(true);
    m_foldTimer.setInterval(2000);
    connect(&m_commitTimer, &QTimer::timeout, this, [this] { write(JobStore::Depth::IntoLog).detach(); });
    connect(&m_foldTimer, &QTimer::timeout, this, [this] { flush().detach(); });
}

JobWriter::~JobWriter()
{
    QMetaObject::invokeMethod(&m_inThread, [this] {
        m_store.write(m_pending, JobStore::Depth::IntoLog);
        m_store.close();
        m_thread.quit();
    });
    m_thread.wait();
}

void JobWriter::add(JobStatement statement)
{
    m_pending << std::move(statement);
    if (!m_commitTimer.isActive())
        m_commitTimer.start();
}

Task<Done> JobWriter::inThread(const std::function<Result<Done>()> &work)
{
    const quint64 serial = ++m_serial;
    QMetaObject::invokeMethod(&m_inThread, [this, work, serial] {
        const Result<Done> result = work();
        QMetaObject::invokeMethod(this, [this, serial, result, state = m_store.takeState()] {
            takeState(state);
            m_promises.take(serial).finish(result);
        });
    });
    return m_promises[serial].task();
}

void JobWriter::takeState(const JobStore::State &state)
{
    m_path = state.path;
    if (state.fileIsBehind && !m_foldTimer.isActive())
        m_foldTimer.start();
    for (const QString &warning : state.warnings)
        emit warned(warning);
}

Task<Done> JobWriter::moveTo(const QString &path, JobStore::IfUnreadable ifUnreadable)
{
    return inThread([this, path, ifUnreadable] { return m_store.moveTo(path, ifUnreadable); });
}

Task<Done> JobWriter::write(JobStore::Depth depth)
{
    m_commitTimer.stop();
    const auto work = [this, depth, statements = std::exchange(m_pending, {})] {
        return m_store.write(statements, depth);
    };
    return inThread(work).always(this, [this](const Result<Done> &result) {
        const bool changed = m_error.has_value() == result.has_value();
        m_error = result ? std::nullopt : std::optional(result.error());
        if (m_error && !m_commitTimer.isActive())
            m_commitTimer.start();
        if (changed)
            emit errorChanged();
        return result;
    });
}

} // namespace fb
