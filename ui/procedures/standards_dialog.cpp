#include "ui/procedures/standards_dialog.h"

#include "protocols/core/text.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/logs/table_view.h"

namespace fb {

StandardsDialog::StandardsDialog(Host &host, QWidget *parent)
    : QDialog(parent), m_host(host),
      m_table(new TableView(host, "standards",
                            tr("Add the meters, injection sets and solutions that you test against."),
                            TableView::Tools::None)),
      m_banner(new Banner("standardsBanner"))
{
    setWindowTitle(Text::tr("Reference standards"));
    resize(820, 360);
    fill(this,
         column({hint(tr("The list is kept between jobs. A test keeps its standards as they were on its day.")),
                 Grow{m_table}, m_banner,
                 row({button("addStandard", "plus", tr("Add…"), [this] { edit({}, {}); }),
                      button("editStandard", "pencil", tr("Edit…"), [this] { editCurrent(); }),
                      button("removeStandard", "trash-2", tr("Remove…"), [this] { removeCurrent(); }), Stretch{},
                      button("cancel", {}, tr("Close"), [this] { reject(); })})}),
         12);
    connect(m_table, &TableView::rowActivated, this, &StandardsDialog::editCurrent);
    refresh();
}

void StandardsDialog::refresh()
{
    const Result<Standards> standards = m_host.standards();
    if (!standards)
        m_banner->showError(standards.error());
    m_standards = standards.value_or(Standards());
    QList<Severity> severities;
    for (const ReferenceStandard &each : std::as_const(m_standards))
        severities << (each.isOverdueOn(QDate::currentDate()) ? Severity::Fault : Severity::Good);
    m_table->setTable(standardsTable(m_standards, QDate::currentDate()), severities);
}

// What was typed is offered again if it cannot be saved.
void StandardsDialog::edit(const std::optional<ReferenceStandard> &old, const Values &initial)
{
    askValues(this, tr("Reference standard"), ReferenceStandard::fields(), initial)
        .then(this,
              [this, old](const Values &values) {
                  const Result<Done> saved = ReferenceStandard::from(values).and_then(
                      [this, &old](const ReferenceStandard &next) { return replace(old, next); });
                  if (saved)
                      return;
                  m_banner->showError(saved.error());
                  edit(old, values);
              })
        .detach();
}

void StandardsDialog::editCurrent()
{
    if (const qsizetype row = m_table->currentRow(); row >= 0)
        edit(m_standards.at(row), m_standards.at(row).values());
}

void StandardsDialog::removeCurrent()
{
    if (m_table->currentRow() < 0)
        return;
    const ReferenceStandard old = m_standards.at(m_table->currentRow());
    m_banner->report(askQuestion(this, tr("Remove this standard?"), old.name(), {tr("Remove")}).then(this, [this, old] {
        return replace(old, std::nullopt);
    }));
}

// The list is read again first: the command line may have changed it.
Result<Done> StandardsDialog::replace(const std::optional<ReferenceStandard> &old,
                                      const std::optional<ReferenceStandard> &next)
{
    Result<Standards> standards = m_host.standards();
    if (!standards)
        return fail(standards.error());
    standards->removeIf([&old](const ReferenceStandard &each) { return old && each.hasSerial(old->serial); });
    if (next && standardsWith(*standards, {next->serial}))
        return fail(ErrorKind::InvalidValue, tr("Another standard has the serial number “%1”.").arg(next->serial));
    if (next)
        *standards << *next;
    std::ranges::stable_sort(*standards, {}, &ReferenceStandard::model);
    return m_host.saveStandards(*standards).map([this](Done) {
        m_banner->clear();
        refresh();
        return Done{};
    });
}

} // namespace fb
