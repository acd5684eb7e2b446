#pragma once

#include "app/desktop/main_window.h"
#include "protocols/simulation/simulated_line.h"
#include "tests/support/agreeing.h"
#include "tests/support/testing.h"
#include "ui/common/banner.h"
#include "ui/page/instrument_page.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

namespace fb::test {

/// The real window, with settings and jobs in a folder of its own, and the means to work it by object name. A control
/// that does not turn up, visible and enabled, ends the test program.
struct Desk
{
    Desk();

    template <class W>
    [[nodiscard]] W *tryFind(const QString &name) const
    {
        const QWidget *root = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : window.get();
        const QList<W *> all = root->findChildren<W *>(name);
        const auto found =
            std::ranges::find_if(all, [](const W *widget) { return widget->isVisible() && widget->isEnabled(); });
        return found == all.end() ? nullptr : *found;
    }

    template <class W>
    [[nodiscard]] W *find(const QString &name) const
    {
        if (!QTest::qWaitFor([&] { return tryFind<W>(name) != nullptr; }, patience))
            giveUp("no control named " + name);
        return tryFind<W>(name);
    }

    void open();
    void click(const QString &name) const;
    void type(const QString &name, const QString &text) const;
    void choose(const QString &name, const QString &textPart) const;
    void trigger(const QString &action) const;
    /// Into whatever has the keyboard.
    void press(Qt::Key key) const;
    /// Answers a procedure's question.
    void enter(const QString &field, const QString &text) const;
    void showTab(const QString &key, const QString &tabs = "tabs") const;
    /// Answers the file dialog that is open.
    void pickFile(const QString &path) const;
    /// Waits until the banner of that name holds these words.
    [[nodiscard]] bool says(const QString &banner, const QString &words) const;
    /// Goes through the review that is opening. True if everything verified.
    [[nodiscard]] bool confirmReview() const;
    /// The cells of a view, row by row.
    [[nodiscard]] QString cellsOf(const QString &view) const;

    [[nodiscard]] InstrumentPage &page() const
    {
        return *qobject_cast<InstrumentPage *>(window->workspace().currentPage());
    }

    /// The tests of the selected instrument in the demo job, as "audit passed".
    [[nodiscard]] QStringList recordedTests() const;

    /// Adds a simulator on a fast line, and waits until its settings have been read.
    Simulator &simulate(const QString &type, const QMap<QString, QString> &options = {},
                        std::optional<int> address = {}) const;
    [[noreturn]] void giveUp(const QString &why) const;

    static constexpr int patience = 60'000;

    QTemporaryDir folder;
    QSettings settings{folder.filePath("settings.ini"), QSettings::IniFormat};
    mutable SystemClock clock;
    std::unique_ptr<MainWindow> window;
};

} // namespace fb::test
