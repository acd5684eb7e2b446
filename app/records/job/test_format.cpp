#include "app/records/job/test_format.h"

#include "app/records/job/job_format.h"
#include "app/records/standards_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace fb::job {
namespace {

/// In the order of TestPlot::Trace::Style.
QStringList traceStyles()
{
    return {"line", "dashed", "rings", "dots", "crosses"};
}

/// NaN for a gap.
double coordinateIn(const QJsonValue &json)
{
    return json.isDouble() ? std::clamp(json.toDouble(), -1e15, 1e15) : std::nan("");
}

QJsonObject plotJson(const TestPlot &plot)
{
    QJsonArray bands;
    for (const TestPlot::Band &band : plot.bands)
        bands << QJsonArray{band.from, band.to, band.low, band.high};
    QJsonArray traces;
    for (const TestPlot::Trace &trace : plot.traces) {
        QJsonArray points;
        for (const QPointF point : trace.points)
            points << QJsonArray{point.x(), std::isnan(point.y()) ? QJsonValue() : QJsonValue(point.y())};
        traces << QJsonObject{
            {"label", trace.label}, {"style", traceStyles().at(int(trace.style))}, {"points", points}};
    }
    return {{"x", plot.xTitle},        {"y", plot.yTitle}, {"names", QJsonArray::fromStringList(plot.names)},
            {"log", plot.logarithmic}, {"bands", bands},   {"traces", traces}};
}

TestPlot plotIn(const QJsonObject &json)
{
    TestPlot plot{json["x"].toString(), json["y"].toString(), json["names"].toVariant().toStringList(),
                  json["log"].toBool()};
    const QJsonArray bands = json["bands"].toArray();
    for (const auto &entry : bands) {
        const QJsonValue band = entry;
        const TestPlot::Band read{coordinateIn(band[0]), coordinateIn(band[1]), coordinateIn(band[2]),
                                  coordinateIn(band[3])};
        if (!std::isnan(read.from + read.to + read.low + read.high))
            plot.bands << read;
    }
    const QJsonArray traces = json["traces"].toArray();
    for (const auto &entry : traces) {
        const QJsonValue trace = entry;
        const qsizetype style = std::max<qsizetype>(0, traceStyles().indexOf(trace["style"].toString()));
        TestPlot::Trace &read =
            plot.traces.emplace_back(TestPlot::Trace{trace["label"].toString(), TestPlot::Trace::Style(style)});
        const QJsonArray points = trace["points"].toArray();
        for (const auto &pair : points) {
            const QJsonValue point = pair;
            if (point[0].isDouble())
                read.points << QPointF(coordinateIn(point[0]), coordinateIn(point[1]));
        }
    }
    return plot;
}

} // namespace

QString encodeTestContent(const TestResult &test)
{
    QJsonObject root = tableJson(test.details);
    root["standards"] = standardsJson(test.standards);
    root["limits"] = tableJson(test.limits);
    root["plot"] = plotJson(test.plot);
    root["settings"] = valuesJson(test.settings);
    root["extent"] = test.extent;
    root["passed_checks"] = QJsonArray::fromStringList(test.passedChecks);
    return QString::fromUtf8(QJsonDocument(root).toJson(QJsonDocument::Compact));
}

void decodeTestContent(const QString &json, TestResult &test)
{
    const QJsonObject root = QJsonDocument::fromJson(json.toUtf8()).object();
    test.details = tableIn(root);
    test.standards = standardsIn(root["standards"].toArray()).value_or(Standards());
    test.limits = tableIn(root["limits"].toObject());
    test.plot = plotIn(root["plot"].toObject());
    test.settings = valuesIn(root["settings"]);
    test.extent = root["extent"].toString();
    test.passedChecks = root["passed_checks"].toVariant().toStringList();
}

} // namespace fb::job
