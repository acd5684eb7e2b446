#pragma once

#include "protocols/core/progress.h"
#include "protocols/core/task.h"
#include "protocols/model/reading.h"
#include "ui/common/widgets.h"

namespace fb {

/// An inline message with cause and next step, and below it a line for each piece of long work, which no message
/// displaces. Hidden while it has neither.
class Banner : public Surface
{
    Q_OBJECT

public:
    enum class Closing { ByUser, ByOwner };

    explicit Banner(const QString &name, Closing closing = Closing::ByUser);

    void showNotice(const Notice &notice);
    void showError(const Error &error);

    void showSuccess(const QString &text) { showNotice({Severity::Good, {}, text}); }

    /// Adds a button to the message that is showing.
    void offer(const QString &text, const std::function<void()> &action);
    /// Removes the message.
    void clear();
    /// For when the instrument is written to: a success may no longer be true, and “not connected” no longer is.
    void clearOutdated();

    /// Of the message.
    [[nodiscard]] QString text() const { return m_message->isHidden() ? QString() : m_text->text(); }

    /// Calls `start` with a Progress, and shows that with Cancel until the task that it returns has ended.
    template <class F>
    auto track(const QString &text, F start)
    {
        const ProgressPtr progress = makeProgress();
        QWidget *line = addWork(text, progress);
        return start(progress).always(this, [this, line](auto result) {
            removeWork(line);
            return result;
        });
    }

    /// Ends a chain: an error shows here, and a value goes to `done`.
    template <class T, class F>
    void report(const Task<T> &task, F done)
    {
        task.then(this, std::move(done)).finally(this, [this](const auto &result) {
            if (!result)
                showError(result.error());
        });
    }

    template <class T>
    void report(const Task<T> &task)
    {
        report(task, [] {});
    }

protected:
    [[nodiscard]] QColor surfaceColor() const override;

private:
    QWidget *addWork(const QString &text, const ProgressPtr &progress);
    void removeWork(QWidget *line);
    void refresh();

    Closing m_closing;
    Severity m_severity = Severity::Info;
    bool m_outdatedByWrite = false;
    QLabel *m_icon = new QLabel;
    QLabel *m_text = label();
    QPushButton *m_action;
    QToolButton *m_close;
    QWidget *m_message;
    std::function<void()> m_offered;
};

} // namespace fb
