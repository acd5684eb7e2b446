#include "protocols/catalog.h"
#include "protocols/modbus/modbus_codec.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/rig.h"
#include "tests/support/rtu.h"
#include "ui/chart/trend_canvas.h"
#include "ui/console/frame_browser.h"
#include "ui/console/frame_table.h"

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

namespace {

/// Half a million exchanges, each reply with other values.
QList<Frame> millionOf(const QString &type, const std::function<std::pair<QByteArray, QByteArray>(int)> &exchange)
{
    const Dialect &dialect = instrumentType(type).value()->dialect(test::factoryConnection(type));
    QList<Frame> frames;
    for (int count = 0; count < 500'000; ++count) {
        const auto [request, reply] = exchange(count);
        frames << Frame{.time = count + 1, .bytes = request, .dialect = &dialect};
        frames << Frame{
            .time = count + 1, .role = Frame::Role::Reply, .bytes = reply, .dialect = &dialect, .request = request};
    }
    return frames;
}

std::pair<QByteArray, QByteArray> singleRegister(int count)
{
    const modbus::Query query{.address = quint16(1000 + count % 50)};
    return {test::rtu::encode(query), test::rtu::encodeReply(query, {quint16(count)})};
}

std::pair<QByteArray, QByteArray> liveBlock(int count)
{
    const modbus::Query query{.address = 0x03E5, .count = 16};
    return {test::rtu::encode(query), test::rtu::encodeReply(query, modbus::Words(16, quint16(count)))};
}

std::pair<QByteArray, QByteArray> flowReading(int count)
{
    return {"?Flow29\r\n", "Flow" + QByteArray::number(count / 1000.0, 'f', 3) + "00\r\n"};
}

std::pair<QByteArray, QByteArray> dataLine(int count)
{
    return {"D01\r",
            "D " + QByteArray::number(100'000 + count) + " Ko-cm  30.637 DegC   1.0178 Mo-cm  14.511 DegC  01C7\r"};
}

std::pair<QByteArray, QByteArray> dustRecord(int count)
{
    return {"\x1bRQ*00163\r", "2026-03-01 14:00:00,+" + QByteArray::number(100'000 + count) +
                                  ",+000026,+16.7,01.5,184,+08.7,071,741,+22.6,029,12.5,0,00000,*03953\r\n"};
}

} // namespace

void millionFrames()
{
    const QList<Frame> frames = millionOf("matis", singleRegister);
    FrameBrowser browser;
    browser.resize(1100, 500);
    browser.show();
    pass(300ms);
    const auto *model = browser.findChild<FrameTable *>("frames")->findChild<FrameModel *>();
    const auto filter = [model](const QString &what, const std::function<void()> &start) {
        const PauseMeter pauses;
        const double time = millisecondsOf([&] {
            start();
            while (model->isFiltering())
                pass(5ms);
        });
        report("A million frames, " + what, QString("%1 rows in %2 s, longest pause %3 ms")
                                                .arg(model->rowCount())
                                                .arg(fixed(time / 1000, 2), fixed(pauses.longest(), 0)));
    };
    filter("showing", [&] { browser.setFrames(frames); });
    QList<double> times;
    auto *view = browser.findChild<FrameTable *>("frames");
    for (int row = 0; row < 1'000'000; row += 10'000)
        times << millisecondsOf([&] {
            view->verticalScrollBar()->setValue(row);
            QCoreApplication::processEvents();
        });
    report("A million frames, scrolling", spreadOf(times));
    auto *search = browser.findChild<QLineEdit *>("frameSearch");
    for (const auto &[type, exchange] : {std::pair{"matis", &singleRegister},
                                         {"matis", &liveBlock},
                                         {"sierra", &flowReading},
                                         {"thornton", &dataLine},
                                         {"ebam", &dustRecord}}) {
        const QString what = exchange == &singleRegister ? "single registers" : QString("polls of ") + type;
        const QList<Frame> polls = millionOf(type, exchange);
        browser.setFrames({});
        search->setText("03 F4");
        filter(what + ", search on opening", [&] { browser.setFrames(polls); });
        for (const char *words : {"03 F5", "12"})
            filter(what + ", search for " + words, [&] { search->setText(words); });
    }
}

} // namespace fb::bench
