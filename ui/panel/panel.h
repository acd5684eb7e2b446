#pragma once

#include "protocols/model/data_file_format.h"
#include "protocols/model/instrument.h"
#include "ui/common/lazy_tabs.h"

namespace fb {

class Banner;
class Draft;
class Host;

/// What the parts of one instrument's page share. All of it outlives them.
struct PageContext
{
    Instrument &instrument;
    Draft &draft;
    Host &host;
    Banner &banner;

    /// Null for a real instrument.
    [[nodiscard]] Simulator *simulator() const;
    /// With progress and Cancel in the banner, as are the others.
    Task<Table> download(const QString &log, const LogQuery &query = {}) const;
    /// Up to which record this user has downloaded that log of this unit. Nothing for one without a serial number.
    [[nodiscard]] std::optional<WallTime> downloadMark(const QString &log) const;
    /// For an action whose consent has been given, or that needs none.
    Task<Outcome> perform(const Action &action, const Values &arguments, const Consent &consent) const;
    /// Asks for missing parameters and for any confirmation, and performs the action.
    [[nodiscard]] Task<Outcome> act(const QString &key, const Values &arguments = {}) const;
    /// As act(), and shows the outcome in the banner.
    void actAndReport(const QString &key, const Values &arguments = {}) const;
};

/// What one kind of instrument adds to the page that every instrument has.
class Panel : public QObject
{
    Q_OBJECT
public:
    explicit Panel(const PageContext &context) : m_context(context) {}

    /// Shown on the Live tab, between the tiles and the chart.
    virtual QWidget *makeLiveControls() { return nullptr; }

    /// After Settings.
    virtual QList<Tab> tabs() { return {}; }

    /// Within Tests, before the procedures.
    virtual QList<Tab> tests() { return {}; }

    /// The procedures that it shows itself. Each of the others gets a tab within Tests.
    [[nodiscard]] virtual QStringList ownProcedures() const { return {}; }

    /// Shows a log whenever it has been downloaded. Null leaves it to a plain table.
    virtual QWidget *makeLogView(const QString &) { return nullptr; }

    /// Takes the instrument out of whatever mode the panel has put it in. Fails if it is to stay connected.
    virtual Task<Done> prepareToLeave() { return Done{}; }

protected:
    [[nodiscard]] const PageContext &context() const { return m_context; }

private:
    PageContext m_context;
};

/// All that the window adds for one type of instrument.
struct TypeLook
{
    QString icon = "cable";
    std::unique_ptr<Panel> (*makePanel)(const PageContext &) = [](const PageContext &context) {
        return std::make_unique<Panel>(context);
    };
    /// For a type with data files: shows one unit's, with no instrument attached. `unit` outlives the view.
    QWidget *(*makeFileView)(const UnitFiles &files, FiledUnit &unit, Host &host) = nullptr;
};

Notice noticeOf(const Outcome &outcome);

} // namespace fb
