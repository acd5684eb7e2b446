#pragma once

#include "protocols/model/change.h"

#include <QCoreApplication>

#include <memory>

namespace fb {

/// One thing that may be sent to an instrument.
struct Work
{
    JournalEntry::Kind kind;
    QString key;
    Values values;

    /// Arguments that are left out may have any value.
    static Work action(const QString &key, const Values &arguments = {});
    static Work frame(const QByteArray &bytes);
    /// Each change of the plan, with its new value.
    static QList<Work> of(const Plan &plan);

    [[nodiscard]] bool includes(const Work &other) const;
};

/// Someone's agreement to certain work on one instrument, for as long as its present connection lasts. A default one
/// agrees to nothing; any other comes from ConsentRequest::grant().
class Consent
{
public:
    enum class Level { User, Service };

private:
    friend class ConsentRequest;
    friend class Gate;

    std::weak_ptr<const void> m_connection;
    int m_stops = 0;
    QList<Work> m_works;
    Level m_level = Level::User;
};

/// What a person must be told before they agree. It is bound when it is made, so an answer that comes after a
/// reconnection is void.
class ConsentRequest
{
public:
    QString recipient;
    QString consequence; ///< Empty if the work needs no consent.
    bool needsService = false;

    [[nodiscard]] bool isNeeded() const { return !consequence.isEmpty() || needsService; }

    /// For the one place where the answer comes in: a dialog, or --yes.
    [[nodiscard]] Consent grant(Consent::Level level = Consent::Level::User) const;

private:
    friend class Gate;
    Consent m_consent;
};

/// Issues the requests for consent of one instrument, and judges what comes back.
class Gate
{
    Q_DECLARE_TR_FUNCTIONS(fb::Gate)

public:
    struct Demand
    {
        QList<Work> works;
        bool service = false;
        bool urgent = false; ///< A stop in between does not void its consent.
    };

    [[nodiscard]] ConsentRequest request(const QString &recipient, const QString &consequence,
                                         const Demand &demand) const;
    [[nodiscard]] Result<Done> admit(const Consent &consent, const Demand &demand) const;

    /// The unit at the far end may be another one now.
    void voidAll() { m_connection = std::make_shared<const int>(); }

    void noteStop() { ++m_stops; }

private:
    std::shared_ptr<const void> m_connection = std::make_shared<const int>();
    int m_stops = 0;
};

} // namespace fb
