#include "app/records/report/report_appendix.h"

#include "protocols/catalog.h"
#include "protocols/model/settings_matrix.h"

namespace fb {
namespace {

using AppendixRow = ReportDocument::Row;

constexpr qsizetype unitsAcross = 8;
constexpr qsizetype settingsAcross = 3;

void addMatrix(ReportDocument &report, const SettingsMatrix &matrix)
{
    report.addParagraph(matrix.summary());
    const QList<SettingsMatrix::Row> shown = matrix.rowsWorthShowing();
    for (qsizetype first = 0; !shown.isEmpty() && first < matrix.names.size(); first += unitsAcross) {
        QList<AppendixRow> rows;
        for (const SettingsMatrix::Row &setting : shown) {
            AppendixRow &row = rows.emplace_back(AppendixRow{{setting.label}});
            const QList<SettingsMatrix::Cell> cells = setting.cells.mid(first, unitsAcross);
            for (const SettingsMatrix::Cell &cell : cells) {
                if (cell.isOdd)
                    row.markedCells << int(row.cells.size());
                row.cells << cell.markedText();
            }
        }
        report.addRows(QStringList{Text::tr("Setting")} + matrix.names.mid(first, unitsAcross), rows, {},
                       ReportDocument::Size::Small);
    }
}

} // namespace

void addSettingsMatrices(ReportDocument &report, const QList<RecordedUnit> &units)
{
    for (const InstrumentType &type : catalog()) {
        QList<SettingsMatrix::Unit> alike;
        for (const RecordedUnit &unit : units) {
            if (unit.instrument.connection.type == type.key && !unit.settings.isEmpty())
                alike << SettingsMatrix::Unit{unit.instrument.name, unit.observation.table, unit.observation.settings};
        }
        if (alike.size() < 2)
            continue;
        report.addChapter(Text::tr("Settings side by side") + ": " + type.name);
        addMatrix(report, SettingsMatrix::of(alike));
    }
}

void addPhotos(ReportDocument &report, const QList<Photo> &photos)
{
    if (!photos.isEmpty())
        report.addChapter(Text::tr("Photos"));
    for (qsizetype first = 0; first < photos.size(); first += 2) {
        QList<Figure> pair;
        for (const Photo &photo : photos.mid(first, 2))
            pair << Figure{photo.caption, QImage::fromData(photo.image, "JPEG")};
        report.addPhotos(pair);
    }
}

void addUnchangedSettings(ReportDocument &report, const QList<RecordedUnit> &units)
{
    bool hasTitle = false;
    for (const RecordedUnit &unit : units) {
        QList<RecordedSetting> settings = unit.settings;
        settings.removeIf([](const RecordedSetting &setting) { return setting.isChanged(); });
        if (settings.isEmpty())
            continue;
        if (!std::exchange(hasTitle, true))
            report.addChapter(Text::tr("Appendix: unchanged settings"));
        // Down each column, and then across.
        QList<AppendixRow> rows((settings.size() + settingsAcross - 1) / settingsAcross);
        for (qsizetype index = 0; index < settingsAcross * rows.size(); ++index)
            rows[index % rows.size()].cells << settings.value(index).label << settings.value(index).leftText;
        report.addHeading(unit.instrument.name);
        report.addRows({}, rows, {21, 12, 21, 12, 21, 13}, ReportDocument::Size::Tiny);
    }
}

} // namespace fb
