#pragma once

#include "protocols/model/annotations.h"
#include "protocols/model/unit_history.h"

namespace fb::matis {

/// What is kept about one breaker from visit to visit, in its annotations.
class BreakerNotes
{
public:
    static constexpr auto measuredCurveKey = "curve_measured";
    static constexpr auto chosenCurveKey = "curve_chosen";
    static constexpr auto feederKey = "fed_by";
    static constexpr auto testTripsKey = "test_trips";

    static QStringList keys() { return {measuredCurveKey, chosenCurveKey, feederKey, testTripsKey}; }

    explicit BreakerNotes(Annotations::Texts texts) : m_texts(std::move(texts)) {}

    /// The TripCurve::multiple that a trip test has shown.
    [[nodiscard]] std::optional<double> measuredMultiple() const { return multipleIn(measuredCurveKey); }

    /// That, or else the user's choice for this breaker, or else `fallback`.
    [[nodiscard]] double multiple(double fallback = 6) const;

    /// Whether the breaker with these names feeds this one.
    [[nodiscard]] bool isFedBy(const QStringList &names) const { return names.contains(m_texts.value(feederKey)); }

    [[nodiscard]] bool hasFeeder() const { return m_texts.value(feederKey).contains('|'); }

    [[nodiscard]] std::optional<Peer> feederAmong(const QList<Peer> &peers) const;

    /// The check for which a test caused the fault with this stamp. Empty if it was no test.
    [[nodiscard]] QString checkThatTripped(qint64 stamp) const;
    /// The text for testTripsKey with one more.
    [[nodiscard]] QString withTestTrip(qint64 stamp, const QString &check) const;

private:
    [[nodiscard]] std::optional<double> multipleIn(const char *key) const;

    Annotations::Texts m_texts;
};

/// By which another breaker's notes may refer to this one, the most lasting first.
QStringList namesOfBreaker(const Identity &identity, const Connection &connection);

} // namespace fb::matis
