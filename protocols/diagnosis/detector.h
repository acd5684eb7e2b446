#pragma once

#include "protocols/diagnosis/master_watch.h"
#include "protocols/diagnosis/traffic_survey.h"

namespace fb {

class Bench;

struct Detection
{
    enum class Mode { Serial, Raw, Telnet, Rfc2217, ModbusTcp };

    QList<Detected> found;
    QString port; ///< As it must be named for its mode.
    Mode mode = Mode::Serial;
    Traffic traffic;
    bool hasProbed = false;
    bool hasStoodBack = false;   ///< For another master, before or during the probes.
    bool hasHeardStrays = false; ///< Bytes came during the probes that answered none of them.
    bool hasHeardServer = false; ///< It has answered in Modbus TCP.

    /// "serial", "raw", "telnet", "rfc2217" or "modbus-tcp".
    [[nodiscard]] QString modeName() const;
    /// What kind of server it is, in a sentence. Empty unless that has been seen.
    [[nodiscard]] QString modeText() const;
    /// Why nothing may have been found.
    [[nodiscard]] QString nothingText() const;
    /// What else is talking, in a sentence. Empty if nothing is.
    [[nodiscard]] QString trafficText() const;
};

/// Finds out what is on one port: it listens, finds out a server's mode, and then probes.
class Detector : public QObject
{
    Q_OBJECT

public:
    Detector(Bench &bench, Search search, ProgressPtr progress, QObject *parent = nullptr);
    ~Detector() override;
    Q_DISABLE_COPY_MOVE(Detector)

    /// Cancelling yields what was found until then.
    Task<Detection> run();

    /// The frames of every mode that it tries.
    [[nodiscard]] const Trace &trace() const { return m_trace; }

signals:
    /// Something else is talking.
    void heardTraffic(const QString &warning);
    void found(const fb::Detected &detected);

private:
    [[nodiscard]] QList<Connection> candidates() const;
    [[nodiscard]] bool mayProbe() const;
    void takeLink(const QString &port);
    Task<Done> open();
    Task<Done> listen();
    void takeTraffic(const Traffic &traffic);
    Task<Done> findMode();
    Task<bool> speaksModbusTcp();
    /// Yields whether the server can be opened in that mode. If not, all is as before.
    Task<bool> changeMode(Detection::Mode mode);
    Task<Done> reopen(const QString &port, int triesLeft);
    Task<Done> probe();
    void watchProbes(const Frame &frame);
    Task<Done> listenToLateMaster();
    Task<Done> tryShyGateway(const Result<Done> &probed);
    Task<Done> tryShyServer();
    void add(const Detected &unit);

    Bench &m_bench;
    Search m_search;
    ProgressPtr m_progress;
    Trace m_trace;
    std::shared_ptr<Link> m_link;
    bool m_isShared = false; ///< Instruments are connected on the port.
    std::unique_ptr<TrafficSurvey> m_survey;
    std::unique_ptr<Knocker> m_knocker;
    std::unique_ptr<Sweep> m_sweep;
    std::optional<MasterWatch> m_masterWatch; ///< While probes go out, until a master has been heard.
    bool m_hasLateMaster = false;
    Detection m_result;
};

} // namespace fb
