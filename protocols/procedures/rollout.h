#pragma once

#include "protocols/procedures/procedure.h"

namespace fb {

/// Brings settings to several instruments. It checks them all, has one review for all, writes one after the other, and
/// gives a row for each.
class Rollout : public Procedure
{
    Q_OBJECT

public:
    struct Target
    {
        QPointer<Instrument> instrument;
        Values settings;
        Values before; ///< What earlier, incomplete runs have changed.
    };

    enum class IfUnready { WriteNone, WriteTheOthers };

    enum class Purpose { Apply, PutBack };

    /// Fails if a setting that belongs to one unit would go to several.
    static Result<QList<Target>> targetsFor(const QList<Instrument *> &instruments, const Values &settings);

    /// There must be a target, and each must still exist.
    Rollout(const QList<Target> &targets, IfUnready ifUnready, Purpose purpose = Purpose::Apply);

    [[nodiscard]] Purpose purpose() const { return m_purpose; }

    /// Those that do not have the settings yet.
    [[nodiscard]] QList<Target> rest() const;
    /// Those of them that were changed in part, each with its old values as its settings.
    [[nodiscard]] QList<Target> wayBack() const;

private:
    struct Unit
    {
        Target target;
        QString name;
        QString shortName;
        std::optional<Plan> plan;
        std::optional<Error> error;
        QStringList lacking; ///< Settings of the target that it does not give.
        Consent consent;
        bool attempted = false;

        [[nodiscard]] bool needsWriting() const { return plan && !error && !attempted && !plan->steps.isEmpty(); }

        [[nodiscard]] bool isDone() const { return hasWhatItCan() && lacking.isEmpty(); }

        [[nodiscard]] bool hasWhatItCan() const { return plan && !error && !needsWriting(); }
    };

    Task<Done> perform() override;
    Task<Done> cleanUp(const Result<Done> &performed) override;

    /// One unit's trouble shows in its own row.
    void onInterrupted(const Error &) override {}

    Task<Done> check(qsizetype index);
    Task<Done> review();
    Task<Done> write(qsizetype index);
    Result<Done> checkAllDone();
    [[nodiscard]] QList<qsizetype> indicesWhere(bool (*wanted)(const Unit &)) const;
    [[nodiscard]] Table matrix() const;
    [[nodiscard]] static CheckRow rowFor(const Unit &unit);
    void showRows();

    QList<Unit> m_units;
    IfUnready m_ifUnready;
    Purpose m_purpose;
    QList<qsizetype> m_toWrite;
};

} // namespace fb
