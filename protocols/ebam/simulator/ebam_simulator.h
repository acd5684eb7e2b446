#pragma once

#include "protocols/ebam/ebam_settings.h"
#include "protocols/ebam/simulator/simulated_reports.h"
#include "protocols/xmodem/xmodem_sender.h"

namespace fb::ebam {

/// The simulated monitor on the 7500 protocol, in computer and terminal mode.
class DustSimulator : public Simulator
{
    Q_OBJECT
public:
    DustSimulator(Clock &clock, const Connection &connection);

    void receive(const QByteArray &bytes) override;
    void restart() override;

    [[nodiscard]] Value setting(const QString &key) const override { return m_monitor.settings.value(key); }

    [[nodiscard]] const SimulatedMonitor &monitor() const { return m_monitor; }

private:
    using Lines = QByteArrayList;

    void advance() override { m_monitor.advance(); }

    void controlChanged(const QString &key) override;
    [[nodiscard]] QByteArray misreply(Misreply kind, const QByteArray &request) const override;
    [[nodiscard]] QByteArray inOtherForm(const QByteArray &reply) const override;
    void declareQuirks();
    QByteArray replyTo(const QByteArray &command, const QByteArray &argument, bool terminal);
    void take(char byte);
    void execute(const QByteArray &text, bool terminal);
    Lines answer(const QByteArray &command, const QByteArray &argument);
    Lines settingCommand(const Parameter &row, const QByteArray &argument);
    Lines unitCommand(const QByteArrayList &words);
    Lines clockCommand(const QByteArray &command, const QByteArray &argument);
    Lines operatingCommand(const QByteArray &command, const QByteArray &argument);

    [[nodiscard]] bool isLocked() const { return control("locked") == "on" && !m_unlocked; }

    [[nodiscard]] SimulatedReports reports() const { return {m_monitor, m_fahrenheit}; }

    Lines dataReport(const QByteArray &range);
    std::optional<Lines> reportCommand(const QByteArray &command, const QByteArray &argument);

    SimulatedMonitor m_monitor;
    QList<Parameter> m_rows = parameters();
    QByteArray m_input;
    bool m_terminal = false;
    int m_returns = 0;
    bool m_unlocked = false;
    bool m_fahrenheit = false;
    WallTime m_newSince;
    Duration m_startedAt = -1h;
    std::optional<xmodem::Sender> m_transfer;
};

} // namespace fb::ebam
