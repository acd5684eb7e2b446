#pragma once

#include "protocols/link/station.h"
#include "protocols/sierra/sierra_settings.h"

namespace fb::sierra {

/// The exchanges with one controller, and what they have shown of its range.
class FlowClient : public QObject
{
    Q_OBJECT

public:
    explicit FlowClient(Station &station);

    Task<QString> readText(const QByteArray &tag, Request request = {});
    Task<double> readNumber(const QByteArray &tag, Request request = {});
    /// Yields the value in the reply, if that is a number.
    Task<std::optional<double>> writeNumber(const QByteArray &tag, const QString &number, Request request = {});
    Task<Done> command(const QByteArray &tag);
    /// The value in a reply with that tag.
    static Result<QString> takeText(const QByteArray &tag, const QByteArray &text);
    Result<double> takeNumber(const QByteArray &tag, const QByteArray &text);
    void setScale(std::optional<double> full, const QString &unit);
    /// Reads the full scale, if the unit gives it, and takes it with this unit as the scale.
    Task<Done> readScale(const QString &unit, Request request = {});

    [[nodiscard]] const Scale &scale() const { return m_scale; }

    /// That share of full scale. Where that is not known, a few of the reading's last digits stand in.
    [[nodiscard]] double band(double share) const;

    /// Whether the last read of that tag showed that the unit does not give it.
    [[nodiscard]] bool lacks(const QByteArray &tag) const { return m_lacking.contains(tag); }

    void forgetLacks() { m_lacking.clear(); }

    /// As that tag was last sent.
    [[nodiscard]] int decimals(const QByteArray &tag, int fallback = 0) const
    {
        return m_decimals.value(tag, fallback);
    }

    /// With its unit.
    [[nodiscard]] QString shown(double flow) const;

    [[nodiscard]] Clock &clock() const { return m_station.clock(); }

private:
    [[nodiscard]] Request requestFor(const QByteArray &payload, Request request) const;
    /// Yields the value in the reply.
    Task<QByteArray> exchange(const QByteArray &payload, Request request);

    Station &m_station;
    Scale m_scale;
    QSet<QByteArray> m_lacking;
    QMap<QByteArray, int> m_decimals;
};

} // namespace fb::sierra
