#include "protocols/core/task.h"

#include <QCoreApplication>

namespace fb {
namespace {

struct Loop
{
    QPointer<const QObject> context;
    std::function<Task<bool>()> step;
    Promise<Done> promise;
    bool running = false;
    bool again = false;
};

// Steps that end at once are iterated rather than recursed into, so a long list cannot exhaust the stack.
void turn(const std::shared_ptr<Loop> &loop)
{
    loop->again = true;
    if (std::exchange(loop->running, true))
        return;
    while (std::exchange(loop->again, false) && loop->context) {
        loop->step().finally(loop->context.data(), [loop](const Result<bool> &more) {
            if (!more)
                loop->promise.finish(fail(more.error()));
            else if (*more)
                turn(loop);
            else
                loop->promise.finish(Done{});
        });
    }
    loop->running = false;
}

} // namespace

void detail::postToEventLoop(std::function<void()> work)
{
    if (auto *application = QCoreApplication::instance())
        QMetaObject::invokeMethod(application, std::move(work), Qt::QueuedConnection);
}

Task<Done> repeat(const QObject *context, std::function<Task<bool>()> step)
{
    const auto loop = std::make_shared<Loop>();
    loop->context = context;
    loop->step = std::move(step);
    turn(loop);
    return loop->promise.task();
}

} // namespace fb
