#pragma once

#include "protocols/ebam/7500/ebam_client.h"

namespace fb::ebam {

/// Reads a report that ends by silence, until two passes agree.
class ReportReader : public QObject
{
    Q_OBJECT

public:
    ReportReader(Client &client, QByteArray command, ProgressPtr progress)
        : QObject(&client), m_client(client), m_command(std::move(command)), m_progress(std::move(progress))
    {
    }

    /// Nothing if the monitor stays silent.
    Task<std::optional<Report>> run();

private:
    /// A damaged line is a hole.
    using Pass = QList<std::optional<QByteArray>>;

    Task<bool> readPass();
    Result<bool> takePass(const Reply &reply);
    [[nodiscard]] Pass passOf(const Reply &reply) const;

    Client &m_client;
    QByteArray m_command;
    ProgressPtr m_progress;
    QMap<qsizetype, Pass> m_byLength;
    Reply m_previous; ///< The damaged lines of the pass before.
    bool m_sawDamage = false;
    int m_passes = 0;
    int m_silences = 0;                  ///< In a row.
    int m_emptyPasses = 0;               ///< In a row.
    std::optional<Report> m_unconfirmed; ///< The last pass without damage.
    std::optional<Report> m_agreed;
};

} // namespace fb::ebam
