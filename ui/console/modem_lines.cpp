#include "ui/console/modem_lines.h"

#include "protocols/link/link.h"
#include "protocols/model/line_break.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"

#include <QCheckBox>

namespace fb {

ModemLines::ModemLines(Instrument &instrument, Banner &banner)
    : m_instrument(instrument), m_banner(banner), m_dtr(named(new QCheckBox("DTR"), "dtr", "DTR")),
      m_rts(named(new QCheckBox("RTS"), "rts", "RTS")), m_inputs(named(label(), "modemInputs", tr("Modem lines"))),
      m_break(button("sendBreak", {}, tr("Send a break"), [this] { askAndBreak(); }))
{
    fill(this, row({label(tr("Modem lines")), m_dtr, m_rts, m_inputs, Stretch{}, m_break}), 0);
    m_inputs->setIndent(12);
    for (QCheckBox *line : {m_dtr, m_rts}) {
        line->setToolTip(plainTip(tr("For the whole port. Port-powered converters need it on.")));
        connect(line, &QCheckBox::clicked, this, [this] {
            m_instrument.link().setControls({m_dtr->isChecked(), m_rts->isChecked()});
        });
    }
    connect(&m_timer, &QTimer::timeout, this, &ModemLines::refresh);
}

void ModemLines::showEvent(QShowEvent *)
{
    refresh();
    m_timer.start(250);
}

void ModemLines::hideEvent(QHideEvent *)
{
    m_timer.stop();
}

void ModemLines::refresh()
{
    const Connection &connection = m_instrument.connection();
    m_dtr->setChecked(connection.controls.dtr);
    m_rts->setChecked(connection.controls.rts);
    m_break->setEnabled(connection.mayWrite());
    const std::optional<ModemStatus> lines = m_instrument.link().transport().modemStatus();
    const auto shown = [](const QString &name, bool isOn) {
        return isOn ? "● " + tr("%1 on").arg(name) : "○ " + tr("%1 off").arg(name);
    };
    m_inputs->setText(lines ? QStringList{shown("CTS", lines->cts), shown("DSR", lines->dsr), shown("DCD", lines->dcd),
                                          shown("RI", lines->ring)}
                                  .join("    ")
                            : tr("This port does not tell its modem lines."));
}

void ModemLines::askAndBreak()
{
    const ConsentRequest request = consentForBreak(m_instrument);
    const Task<int> agreed =
        request.isNeeded()
            ? askQuestion(this, tr("Send a break?"), request.recipient + "\n\n" + request.consequence, {tr("Send")})
            : Task<int>(0);
    m_banner.report(agreed.then(this, [this, request] { return sendBreak(m_instrument, 250ms, request.grant()); }),
                    [banner = &m_banner] { banner->showSuccess(tr("A break of 250 ms was sent.")); });
}

} // namespace fb
