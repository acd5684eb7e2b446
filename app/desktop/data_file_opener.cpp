#include "app/desktop/data_file_opener.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/file_pages.h"
#include "app/desktop/job_keeper.h"
#include "app/desktop/workspace.h"
#include "ui/common/background.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"

#include <QComboBox>
#include <QDialog>
#include <QFileInfo>

namespace fb {

Task<Done> DataFileOpener::read(const Wanted &wanted)
{
    m_host.banner().showNotice({Severity::Info, {}, tr("Reading %1").arg(QFileInfo(wanted.paths.first()).fileName())});
    return inBackground<OpenedFiles>(this, [wanted] { return readDataFiles(wanted.paths, wanted.options); })
        .always(this, [this, wanted](const Result<OpenedFiles> &opened) -> Task<Done> {
            m_host.banner().clear();
            if (!opened)
                return opened.error().kind == ErrorKind::AmbiguousDate ? askForDateOrder(wanted, opened.error())
                                                                       : fail(opened.error());
            return askWhich(opened->units)
                .then(this, std::bind_front(&DataFileOpener::show, this, wanted, opened->type));
        });
}

Task<Done> DataFileOpener::askForDateOrder(Wanted wanted, const Error &doubt)
{
    return askQuestion(m_workspace.window(), tr("Day or month first?"), doubt.message,
                       {tr("Day first"), tr("Month first")})
        .then(this, [this, wanted = std::move(wanted)](int answer) {
            return read(
                {wanted.paths, {answer == 0 ? DateOrder::DayFirst : DateOrder::MonthFirst, wanted.options.unit}});
        });
}

Task<UnitFiles> DataFileOpener::askWhich(const QList<UnitFiles> &units)
{
    if (units.size() == 1)
        return units.first();
    QComboBox *choice = comboBox("whichUnit", tr("Which monitor?"), {});
    for (const UnitFiles &unit : units)
        choice->addItem(unit.description());
    const QString text =
        tr("The records are of %1 monitors, which may share their stamps. Open the files again for another.")
            .arg(units.size());
    return showDialog(makeQuestion(m_workspace.window(), tr("Which monitor?"), text, {tr("Open")}, choice))
        .then(this, [units, choice] { return units.at(choice->currentIndex()); });
}

DataFilePage *DataFileOpener::pageOf(const QStringList &paths, const QString &type, const UnitFiles &files) const
{
    const QList<Page *> pages = m_workspace.pages();
    for (Page *each : pages) {
        auto *page = qobject_cast<DataFilePage *>(each);
        if (page && page->unit().type() == type && page->name() == files.name &&
            (!files.identity.serial.isEmpty() || page->paths() == paths))
            return page;
    }
    return nullptr;
}

Task<Done> DataFileOpener::show(const Wanted &wanted, const QString &type, const UnitFiles &files)
{
    DataFilePage *earlier = pageOf(wanted.paths, type, files);
    QStringList paths = earlier ? earlier->paths() : QStringList();
    paths.removeIf([](const QString &path) { return !QFileInfo::exists(path); }); // its stick may be gone
    const bool keepsEarlier = earlier && paths != earlier->paths();
    paths = keepsEarlier ? wanted.paths : paths + wanted.paths;
    paths.removeDuplicates();
    if (paths.size() > wanted.paths.size())
        return read(
            {paths,
             {wanted.options.order == DateOrder::Unknown ? earlier->dateOrder() : wanted.options.order, files.name}});

    auto *page = new DataFilePage(paths, wanted.options.order, type, files, m_host);
    m_host.jobs().watch(page->unit());
    m_workspace.addPage(page);
    return earlier && !keepsEarlier ? m_workspace.removePage(earlier) : Task<Done>(Done{});
}

} // namespace fb
