#include "protocols/ebam/files/file_tools.h"

#include "protocols/core/text.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/ebam/files/data_file.h"

namespace fb::ebam {

namespace {

using GivenOptions = QMap<QString, QString>;
using Output = FileTool::Output;

Result<Output> importRecords(const Table &records, const GivenOptions &options)
{
    if (!options.contains("daily"))
        return Output{records};
    return dailyMeans(records, !options.contains("stamps-begin")).map([](const Table &days) { return Output{days}; });
}

Output figuresOf(const ZeroTest &test)
{
    return {.figures = {{"hours", test.hours},
                        {"mean", test.mean},
                        {"sigma", test.sigma},
                        {"background", test.background},
                        {"detection_limit", test.detectionLimit()},
                        {"passed", test.passed()}},
            .lines = {{"hours", QString::number(test.hours)},
                      {"mean", formatNumber(test.mean, 6) + " µg/m³"},
                      {"sigma", formatNumber(test.sigma, 6) + " µg/m³"},
                      {"detection_limit", formatNumber(test.detectionLimit(), 6) + " µg/m³"},
                      {"background", formatNumber(test.background, 6) + " mg/m³"},
                      {"passed", test.passed() ? "yes" : "no"}},
            .remark = test.summary() + ' ' +
                      Text::tr("The background in force is taken to be %1 mg/m³; --background sets it.")
                          .arg(formatNumber(test.backgroundInForce))};
}

Result<Output> zeroTestOfFile(const Table &records, const GivenOptions &options)
{
    Setting inForce = backgroundInForce();
    inForce.label = "--background";
    return inForce.accept(options.value("background", "0"))
        .and_then([&records](const Value &background) { return zeroTest(records, *background.number()); })
        .map(figuresOf);
}

} // namespace

DataFileFormat dataFileFormat()
{
    const FileTool import{
        "import",
        Text::tr("An E-BAM data file as clean CSV"),
        {{"daily", Text::tr("Daily means.")}, {"stamps-begin", Text::tr("Records carry the beginning of their hour.")}},
        importRecords};
    const FileTool zero{"zero-test",
                        Text::tr("The zero test over an E-BAM data file"),
                        {{"background", Text::tr("The background in force, in mg/m³."), "VALUE"}},
                        zeroTestOfFile};
    return {dataFileLimit, readDataFile, {import, zero}};
}

} // namespace fb::ebam
