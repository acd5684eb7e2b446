#pragma once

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

    /// Within Tests.
    virtual QList<Tab> tests() { return {}; }

    /// Shows a log whenever it has been downloaded. Null leaves it to a plain table.
    virtual QWidget *makeLogView(const QString &) { return nullptr; }

    /// Whether readings were typed into a test that has not been recorded since.
    [[nodiscard]] virtual bool hasUnrecordedEntries() const { return false; }

    /// Leaves the instrument in order before it is disconnected. Fails if it is to stay.
    virtual Task<Done> prepareToLeave() { return Done{}; }

protected:
    [[nodiscard]] const PageContext &context() const { return m_context; }

private:
    PageContext m_context;
};

Notice noticeOf(const Outcome &outcome);

} // namespace fb
