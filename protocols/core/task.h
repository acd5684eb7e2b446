#pragma once

#include "protocols/core/error.h"

#include <QList>
#include <QObject>
#include <QPointer>

#include <functional>
#include <memory>
#include <optional>
#include <type_traits>

// A single-threaded future. It stands in for QFuture, whose continuations in Qt 6.4 neither survive the deletion of
// their context nor skip themselves on an error value.

namespace fb {

template <class T>
class Task;

namespace detail {

void postToEventLoop(std::function<void()> work);

template <class T>
struct TaskState
{
    bool ended = false;
    bool continued = false;
    std::optional<Result<T>> result;
    std::function<void(Result<T>)> next;

    void end(Result<T> value)
    {
        if (std::exchange(ended, true))
            return;
        if (next)
            std::exchange(next, nullptr)(std::move(value));
        else
            result = std::move(value);
    }
};

template <class R>
struct ValueOf
{
    using Type = R;
};

template <class T>
struct ValueOf<Task<T>>
{
    using Type = T;
};

template <class T>
struct ValueOf<Result<T>>
{
    using Type = T;
};

template <>
struct ValueOf<void>
{
    using Type = Done;
};

/// The step as a function of one `A`. A member function is called on `context`, and a step may do without its argument.
template <class A, class C, class F>
auto asStep(C *context, F step)
{
    if constexpr (std::is_member_function_pointer_v<F>)
        return asStep<A>(context, std::bind_front(step, context));
    else if constexpr (std::is_invocable_v<F &, A>)
        return step;
    else
        return [step = std::move(step)](const A &) mutable { return step(); };
}

/// Calls a step, and makes a task of whatever it returns: nothing, a value, a Result or a Task.
template <class F, class A>
auto runStep(F &step, A &&argument)
{
    using R = std::invoke_result_t<F &, A>;
    if constexpr (std::is_void_v<R>) {
        step(std::forward<A>(argument));
        return Task<typename ValueOf<R>::Type>(Done{});
    } else {
        return Task<typename ValueOf<R>::Type>(step(std::forward<A>(argument)));
    }
}

} // namespace detail

/// The producing end of a Task. The first result counts. If the last copy goes without one, the task ends as cancelled.
template <class T>
class Promise
{
public:
    void finish(Result<T> result) const
    {
        const auto state = m_owner->state; // a continuation may destroy this promise
        state->end(std::move(result));
    }

    [[nodiscard]] bool isFinished() const { return m_owner->state->ended; }

    Task<T> task() const { return Task<T>(m_owner->state); }

private:
    struct Owner
    {
        Owner() = default;
        Q_DISABLE_COPY_MOVE(Owner)

        ~Owner()
        {
            // Posted, since this runs inside destructors, where a continuation would meet half-destroyed objects.
            if (!state->ended)
                detail::postToEventLoop([abandoned = state] { abandoned->end(cancelled()); });
        }

        std::shared_ptr<detail::TaskState<T>> state = std::make_shared<detail::TaskState<T>>();
    };

    std::shared_ptr<Owner> m_owner = std::make_shared<Owner>();
};

/// Work that ends exactly once, with a value or an Error. It takes one continuation, which runs as soon as the result
/// is there, and never after its context has been deleted. A step is a lambda or a member function of the context, and
/// need not take the value:
///
///     return readSpan().then(this, &SpanAdjustment::averageFlow).then(this, &SpanAdjustment::proposeSpan);
template <class T>
class [[nodiscard]] Task
{
public:
    Task(Result<T> result) : m_state(std::make_shared<detail::TaskState<T>>()) { m_state->end(std::move(result)); }

    Task(T value) : Task(Result<T>(std::move(value))) {}

    Task(Failure failure) : Task(Result<T>(std::move(failure))) {}

    /// Runs `step` with the value. An error skips the step and passes on.
    template <class C, class F>
    auto then(C *context, F step) const
    {
        auto call = detail::asStep<T>(context, std::move(step));
        using Next = decltype(detail::runStep(call, std::declval<T>()));
        return always(context, [call = std::move(call)](Result<T> result) mutable -> Next {
            if (!result)
                return fail(result.error());
            return detail::runStep(call, std::move(*result));
        });
    }

    /// Runs `step` with the Result, good or bad.
    template <class C, class F>
    auto always(C *context, F step) const
    {
        auto call = detail::asStep<Result<T>>(context, std::move(step));
        const Promise<typename detail::ValueOf<std::invoke_result_t<decltype(call) &, Result<T>>>::Type> promise;
        listen([promise, alive = QPointer<const QObject>(context), call = std::move(call)](Result<T> result) mutable {
            if (alive)
                detail::runStep(call, std::move(result)).forward(promise);
            else
                promise.finish(cancelled());
        });
        return promise.task();
    }

    /// Ends a chain with a handler for the Result, good or bad.
    template <class C, class F>
    void finally(C *context, F handler) const
    {
        listen([alive = QPointer<const QObject>(context),
                call = detail::asStep<Result<T>>(context, std::move(handler))](Result<T> result) mutable {
            if (alive)
                call(std::move(result));
        });
    }

    /// Ends a chain whose result is of no interest. The work goes on.
    void detach() const
    {
        listen([](const Result<T> &) {});
    }

    void forward(const Promise<T> &promise) const
    {
        listen([promise](Result<T> result) { promise.finish(std::move(result)); });
    }

    /// The same work without its value.
    Task<Done> ignoreValue() const
    {
        const Promise<Done> promise;
        listen([promise](const Result<T> &result) { promise.finish(result ? Result<Done>() : fail(result.error())); });
        return promise.task();
    }

private:
    friend class Promise<T>;

    explicit Task(std::shared_ptr<detail::TaskState<T>> state) : m_state(std::move(state)) {}

    void listen(std::function<void(Result<T>)> next) const
    {
        Q_ASSERT_X(!m_state->continued, "Task", "a second continuation would replace the first, or never run");
        m_state->continued = true;
        if (m_state->result)
            next(*std::exchange(m_state->result, std::nullopt));
        else
            m_state->next = std::move(next);
    }

    std::shared_ptr<detail::TaskState<T>> m_state;
};

/// Runs `step` again and again while it yields true. Stops at the first error.
Task<Done> repeat(const QObject *context, std::function<Task<bool>()> step);

template <class C>
Task<Done> repeat(C *context, Task<bool> (C::*step)())
{
    return repeat(context, [context, step] { return (context->*step)(); });
}

/// Runs `step` for one item after the other. Stops at the first error.
template <class C, class T, class F>
Task<Done> forEach(C *context, QList<T> items, F step)
{
    return repeat(context,
                  [context, items = std::move(items), call = detail::asStep<T>(context, std::move(step)),
                   next = qsizetype(0)]() mutable -> Task<bool> {
                      if (next == items.size())
                          return false;
                      return detail::runStep(call, items.at(next++)).then(context, [] { return true; });
                  });
}

/// Keeps a helper object until its work has ended, and then deletes it.
template <class T>
Task<T> deleteAfter(QObject *helper, const Task<T> &work)
{
    return work.always(helper, [helper](Result<T> result) {
        helper->deleteLater();
        return result;
    });
}

} // namespace fb
