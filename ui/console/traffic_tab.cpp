#include "ui/console/traffic_tab.h"

#include "protocols/diagnosis/heard_traffic.h"
#include "ui/common/banner.h"
#include "ui/console/modem_lines.h"
#include "ui/logs/table_view.h"

namespace fb {

TrafficTab::TrafficTab(Instrument &instrument, Host &host, Banner &banner)
    : m_instrument(instrument), m_finding(new Banner("finding", Banner::Closing::ByOwner)),
      m_addresses(new TableView(host, "addresses", tr("No request has been heard yet."), TableView::Tools::None))
{
    fill(this,
         column({m_finding, Grow{m_addresses},
                 instrument.connection().setsLine() ? new ModemLines(instrument, banner) : nullptr}),
         0);
    connect(&m_timer, &QTimer::timeout, this, &TrafficTab::refresh);
}

void TrafficTab::showEvent(QShowEvent *)
{
    refresh();
    m_timer.start(1000);
}

void TrafficTab::hideEvent(QHideEvent *)
{
    m_timer.stop();
}

void TrafficTab::refresh()
{
    const Link &link = m_instrument.link();
    const QList<HeardAddress> addresses = link.eavesdropper()->addresses();
    QList<Severity> severities;
    for (const HeardAddress &heard : addresses)
        severities << (heard.silences + heard.damaged + heard.refusals > 0 ? Severity::Warning : Severity::Info);
    m_addresses->setTable(addressTable(addresses), severities);
    const std::optional<Error> &error = m_instrument.monitor().error();
    m_finding->showNotice(error && error->concernsPort() ? Notice{Severity::Fault, {}, error->message, error->advice}
                                                         : diagnoseHeard(link));
}

} // namespace fb
