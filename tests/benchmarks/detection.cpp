#include "tests/benchmarks/measuring.h"
#include "tests/support/programs.h"

#include <QElapsedTimer>

namespace fb::bench {

void detection()
{
    const auto measure = [](const QString &name, const QStringList &simulated, const QStringList &arguments,
                            int units) {
        const test::PtySimulator line("matis", simulated);
        QElapsedTimer timer;
        timer.start();
        const test::Finished run = test::cli(QStringList{"detect", "--port", line.port} + arguments);
        require(run.out.count('\n') == units, name);
        report(name, QString("%1 s").arg(double(timer.elapsed()) / 1000, 0, 'f', 1));
    };
    measure("Detect on a dead line", {"--fault", "unheard"}, {}, 0);
    measure("247 addresses at 4800 baud", {"--address", "3,120,247"}, {"--instrument", "matis", "--scan", "1-247"}, 3);
}

} // namespace fb::bench
