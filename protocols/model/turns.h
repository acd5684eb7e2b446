#pragma once

#include "protocols/core/task.h"

#include <deque>

namespace fb {

/// Lets an instrument's operations run one at a time, in the order in which they were asked for.
class Turns : public QObject
{
    Q_OBJECT

public:
    /// Calls `work`, which returns a Task, once all earlier work has ended.
    template <class F>
    auto take(F work)
    {
        return wait().then(this, [this, work] {
            return work().always(this, [this](auto result) {
                passOn();
                return result;
            });
        });
    }

    /// Ends the work that has not begun.
    void dropWaiting(const Error &reason);

private:
    Task<Done> wait();
    void passOn();

    std::deque<Promise<Done>> m_waiting;
    bool m_busy = false;
};

} // namespace fb
