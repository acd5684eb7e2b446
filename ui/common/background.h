#pragma once

#include "protocols/core/task.h"

#include <QFutureWatcher>
#include <QPromise>
#include <QThreadPool>

namespace fb {

/// Runs `work` on another thread, so that the window goes on. It must share nothing with this one.
template <class T>
Task<T> inBackground(QObject *context, const std::function<Result<T>()> &work)
{
    const Promise<T> promise;
    const auto result = std::make_shared<Result<T>>(cancelled());
    const auto ended = std::make_shared<QPromise<void>>();
    auto *watcher = new QFutureWatcher<void>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context, [promise, result, watcher] {
        watcher->deleteLater();
        promise.finish(std::move(*result));
    });
    ended->start();
    watcher->setFuture(ended->future());
    QThreadPool::globalInstance()->start([work, result, ended] {
        *result = work();
        ended->finish();
    });
    return promise.task();
}

} // namespace fb
