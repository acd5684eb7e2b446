#include "tests/benchmarks/measuring.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QProcess>

/// Runs the benchmarks that are named, or each of them in a process of its own.
int main(int argc, char **argv)
{
    using namespace fb::bench;
    const QApplication application(argc, argv);
    fb::applyTheme(fb::Theme::Light);
    const QMap<QString, void (*)()> all{
        {"faults", onABadLine},    {"modbus", modbusPolling},     {"settings", settingsAndDownload},
        {"chart", chartRedraw},    {"frames", millionFrames},     {"import", dataImport},
        {"many", manyInstruments}, {"week", simulatedWeek},       {"start", startOfDemo},
        {"idle", costOfDemo},      {"console", saturatedConsole}, {"history", jobHistory},
        {"detect", detection}};
    const QStringList names = QApplication::arguments().mid(1);
    if (names == QStringList{"first-value"}) {
        showFirstValue();
    } else if (names.size() == 1) {
        require(all.contains(names.first()), "there are only " + all.keys().join(", "));
        all.value(names.first())();
    } else {
        for (const QString &name : names.isEmpty() ? all.keys() : names)
            require(QProcess::execute(QApplication::applicationFilePath(), {name}) == 0, name);
    }
}
