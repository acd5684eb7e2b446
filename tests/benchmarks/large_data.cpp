#include "protocols/catalog.h"
#include "protocols/modbus/modbus_codec.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "ui/chart/trend_canvas.h"
#include "ui/console/frame_browser.h"
#include "ui/console/frame_model.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>

namespace fb::bench {
namespace {

QString spreadOf(QList<double> times)
{
    std::ranges::sort(times);
    return "median " + fixed(times.at(times.size() / 2)) + " ms, worst " + fixed(times.last()) + " ms";
}

Table noisyTable(const QStringList &keys, qsizetype rows)
{
    Table table;
    QRandomGenerator random(1);
    for (qsizetype row = 0; row < rows; ++row)
        table.times << row * 1000;
    for (const QString &key : keys) {
        Column column{.key = key, .label = key, .unit = "A"};
        for (qsizetype row = 0; row < rows; ++row)
            column.numbers << 10 * std::sin(double(row) / 2e5 + double(table.columns.size())) +
                                  random.generateDouble() + (row % 500'009 == 0 ? 30 : 0);
        table.columns << column;
    }
    return table;
}

} // namespace

void chartRedraw()
{
    constexpr qint64 samples = 10'000'000;
    for (const QStringList &keys : {QStringList{"a"}, QStringList{"a", "b", "c", "d"}}) {
        TrendData data;
        data.load(noisyTable(keys, samples), keys);
        TrendCanvas canvas(data);
        canvas.resize(1100, 500);
        canvas.show();
        pass(300ms);
        QList<double> times;
        for (qint64 step = 0; step < 100; ++step) {
            times << millisecondsOf([&] {
                canvas.setView(step * samples, (step + 900) * samples);
                canvas.viewport()->repaint();
                QCoreApplication::processEvents();
            });
        }
        report(QString("Panning %1 × 10 million samples").arg(keys.size()), spreadOf(times));
    }
}

void millionFrames()
{
    const Dialect &dialect = instrumentType("matis").value()->dialect(test::factoryConnection("matis"));
    QList<Frame> frames;
    for (int count = 0; count < 500'000; ++count) {
        const modbus::Query query{.address = quint16(1000 + count % 50)};
        frames << Frame{.time = count + 1, .bytes = test::rtu::encode(query), .dialect = &dialect};
        frames << Frame{.time = count + 1,
                        .role = Frame::Role::Reply,
                        .bytes = test::rtu::encodeReply(query, {quint16(count)}),
                        .dialect = &dialect,
                        .request = frames.last().bytes};
    }
    FrameBrowser browser;
    browser.resize(1100, 500);
    browser.show();
    pass(300ms);
    const auto *model = browser.findChild<FrameModel *>();
    const auto filter = [model](const QString &what, const std::function<void()> &start) {
        const PauseMeter pauses;
        const double time = millisecondsOf([&] {
            start();
            while (model->isFiltering())
                pass(20ms);
        });
        report("A million frames, " + what, QString("%1 rows in %2 s, longest pause %3 ms")
                                                .arg(model->rowCount())
                                                .arg(fixed(time / 1000), fixed(pauses.longest(), 0)));
    };
    filter("showing", [&] { browser.setFrames(frames); });
    QList<double> times;
    auto *view = browser.findChild<QTableView *>();
    for (int row = 0; row < 1'000'000; row += 10'000)
        times << millisecondsOf([&] {
            view->verticalScrollBar()->setValue(row);
            QCoreApplication::processEvents();
        });
    report("A million frames, scrolling", spreadOf(times));
    filter("searching bytes and meanings", [&] { browser.findChild<QLineEdit *>()->setText("03 F4"); });
}

} // namespace fb::bench
