#include "tests/ui/desk.h"

#include "tests/support/rig.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>

namespace fb::test {

Desk::Desk()
{
    settings.setValue("jobs/folder", folder.filePath("jobs"));
    settings.setValue("files/standards", folder.filePath("standards.json"));
    open();
}

void Desk::open()
{
    window.reset();
    window = std::make_unique<MainWindow>(clock, settings);
    window->resize(1366, 720);
    window->show();
    if (!QTest::qWaitForWindowExposed(window.get()))
        giveUp("the window did not open");
}

void Desk::giveUp(const QString &why) const
{
    const QList<Banner *> banners = window->findChildren<Banner *>();
    for (const Banner *banner : banners) {
        if (banner->isVisible())
            qWarning() << banner->objectName() << banner->text();
    }
    qFatal("%s", qPrintable(why));
}

void Desk::click(const QString &name) const
{
    auto *target = find<QAbstractButton>(name);
    QTest::mouseClick(target, Qt::LeftButton, {}, QPoint(8, target->height() / 2));
}

void Desk::type(const QString &name, const QString &text) const
{
    auto *line = tryFind<QComboBox>(name) ? tryFind<QComboBox>(name)->lineEdit() : find<QLineEdit>(name);
    line->setFocus();
    line->selectAll();
    QTest::keyClicks(line, text);
}

void Desk::choose(const QString &name, const QString &textPart) const
{
    auto *list = find<QComboBox>(name);
    const int index = list->findText(textPart, Qt::MatchContains);
    if (index < 0)
        giveUp(name + " has no entry " + textPart);
    list->setCurrentIndex(index);
    emit list->activated(index);
}

void Desk::trigger(const QString &action) const
{
    auto *found = window->findChild<QAction *>(action);
    if (!found || !QTest::qWaitFor([found] { return found->isEnabled(); }, patience))
        giveUp("no action named " + action);
    found->trigger();
}

void Desk::press(Qt::Key key) const
{
    QWidget *blocking =
        QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::activeModalWidget();
    QTest::keyClick(blocking ? blocking : window.get(), key);
}

void Desk::enter(const QString &field, const QString &text) const
{
    type(field, text);
    click("next");
}

QStringList Desk::recordedTests() const
{
    JobRecorder &job = *window->jobs().job(true);
    await(job.writer().flush());
    QStringList results;
    const QList<TestResult> tests = JobReader::open(job.path()).value()->tests(job.idOf(page().instrument()));
    for (const TestResult &test : tests)
        results << test.key + (test.passed ? " passed" : " failed");
    return results;
}

void Desk::showTab(const QString &key, const QString &tabs) const
{
    find<LazyTabs>(tabs)->showTab(key);
}

void Desk::pickFile(const QString &path) const
{
    find<QLineEdit>("fileNameEdit")->setText(path);
    static_cast<QDialog *>(qobject_cast<QFileDialog *>(QApplication::activeModalWidget()))->accept();
}

bool Desk::says(const QString &banner, const QString &words) const
{
    if (QTest::qWaitFor([&] { return tryFind<Banner>(banner) && tryFind<Banner>(banner)->text().contains(words); },
                        patience))
        return true;
    qWarning() << banner << "says" << (tryFind<Banner>(banner) ? tryFind<Banner>(banner)->text() : "nothing");
    return false;
}

bool Desk::confirmReview() const
{
    click("apply");
    const bool verified = says("reviewBanner", "verified");
    click("cancel");
    return verified;
}

QString Desk::cellsOf(const QString &view) const
{
    const QAbstractItemModel *model = find<QAbstractItemView>(view)->model();
    QString text;
    for (int row = 0; row < model->rowCount(); ++row) {
        for (int column = 0; column < model->columnCount(); ++column)
            text += model->index(row, column).data().toString() + (column + 1 < model->columnCount() ? '|' : '\n');
    }
    return text;
}

Simulator &Desk::simulate(const QString &type, const QMap<QString, QString> &options, std::optional<int> address) const
{
    Connection connection = factoryConnection(type, options, address, "sim://" + type);
    if (type != "thornton")
        connection.line.baud = type == "ebam" ? 115200 : 38400;
    const Instrument &instrument = window->connections().add(connection).value()->instrument();
    if (!QTest::qWaitFor([&instrument] { return instrument.settings().isComplete(); }, patience))
        giveUp("the settings were not read");
    return *window->bench().simulatedLine(connection.port)->simulators().back();
}

} // namespace fb::test
