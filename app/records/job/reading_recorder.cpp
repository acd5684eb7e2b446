#include "app/records/job/reading_recorder.h"

#include "app/records/csv.h"
#include "app/records/job/job_format.h"

#include <cmath>

namespace fb {

void ReadingRecorder::startLayout(const Reading &reading)
{
    Table columns;
    QStringList charted;
    m_channels.clear();
    for (const Sample &sample : reading.samples) {
        m_channels << sample.channel;
        columns.columns << Column{sample.channel.key, sample.channel.label, sample.channel.unit};
        if (sample.channel.role == Channel::Role::Main)
            charted << sample.channel.key;
    }
    m_minute = -1;
    m_layout = m_addLayout({job::encodeTable(columns), charted.join(' ')});
}

void ReadingRecorder::add(const Reading &reading)
{
    if (reading.samples.isEmpty())
        return;
    const auto same = [](const Sample &sample, const Channel &channel) {
        return sample.channel.key == channel.key && sample.channel.unit == channel.unit;
    };
    const qint64 time = reading.time.toMSecsSinceEpoch();
    // A clock that was set back starts a new layout too, or it would overwrite earlier readings.
    const bool wentBack = std::exchange(m_lastTime, time) > time;
    if (wentBack || !std::ranges::equal(reading.samples, m_channels, same))
        startLayout(reading);
    QList<double> numbers;
    for (const Sample &sample : reading.samples)
        numbers << sample.value.value_or(std::nan(""));
    m_writer.add({"INSERT OR REPLACE INTO readings VALUES (?, ?, ?, ?)",
                  {m_layout, time, job::encodeNumbers(numbers), flagsOf(reading)},
                  true});

    const qint64 minute = time / job::overviewStep * job::overviewStep;
    if (std::exchange(m_minute, minute) != minute) {
        m_lowest = m_highest = numbers;
        m_count = 0;
    }
    for (qsizetype index = 0; index < numbers.size(); ++index) {
        m_lowest[index] = std::fmin(m_lowest.at(index), numbers.at(index));
        m_highest[index] = std::fmax(m_highest.at(index), numbers.at(index));
    }
    m_writer.add({"INSERT OR REPLACE INTO overview VALUES (?, ?, ?, ?, ?)",
                  {m_layout, minute, ++m_count, job::encodeNumbers(m_lowest), job::encodeNumbers(m_highest)},
                  true});
}

} // namespace fb
