#include "ui/chart/trend_data.h"

#include <cmath>

namespace fb {

TrendData::Trace &TrendData::traceFor(const Channel &channel, bool shown)
{
    for (Trace &trace : m_traces) {
        if (trace.channel.key == channel.key && trace.channel.unit == channel.unit)
            return trace;
    }
    return m_traces.emplace_back(Trace{channel, {}, shown});
}

void TrendData::append(const Reading &reading)
{
    const qint64 time = reading.time.toMSecsSinceEpoch();
    for (Trace &trace : m_traces) {
        const Sample *sample = reading.find(trace.channel.key);
        const bool ended = (!sample || sample->channel.unit != trace.channel.unit) && !trace.series.isEmpty();
        if (ended && !trace.series.extent(trace.series.lastTime(), trace.series.lastTime()).gap)
            trace.series.append(time, std::nan(""));
    }
    for (const Sample &sample : reading.samples) {
        if (sample.channel.role == Channel::Role::State)
            continue;
        Trace &trace = traceFor(sample.channel, sample.channel.role == Channel::Role::Main);
        trace.channel = sample.channel;
        trace.series.append(time, sample.value.value_or(std::nan("")));
        trace.series.trim(liveLimit);
    }
    emit changed();
}

void TrendData::load(const Table &table, const QStringList &shown, const QStringList &hidden)
{
    m_utc = table.stamps == Table::Stamps::Utc;
    const SeriesMaker maker(table);
    for (Trace &trace : m_traces)
        trace.series = {};
    for (const Column &column : maker.table().columns) {
        if (!column.isText && !hidden.contains(column.key))
            traceFor({column.key, column.label, column.unit, column.decimals}, shown.contains(column.key)).series =
                maker.seriesOf(column);
    }
    emit changed();
}

void TrendData::setShown(size_t trace, bool shown)
{
    if (std::exchange(m_traces.at(trace).shown, shown) != shown)
        emit changed();
}

std::optional<std::pair<qint64, qint64>> TrendData::span() const
{
    std::optional<std::pair<qint64, qint64>> whole;
    for (const Trace &trace : m_traces) {
        if (trace.series.isEmpty())
            continue;
        const std::pair own(trace.series.firstTime(), trace.series.lastTime());
        whole = whole ? std::pair(std::min(whole->first, own.first), std::max(whole->second, own.second)) : own;
    }
    return whole;
}

} // namespace fb
