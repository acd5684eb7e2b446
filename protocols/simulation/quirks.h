#pragma once

#include "protocols/core/error.h"

#include <QSet>
#include <QStringList>

namespace fb {

/// One way in which a simulator can depart from its manual, as a real unit may.
struct Quirk
{
    QString key;
    QString label;
};

/// The quirks of one simulator. Besides its named ones, each of its subjects (a command or a register) can have each of
/// five kinds, as in "silent:CLKSYNC".
class Quirks
{
public:
    /// "silent", "refused", "words", "odd" and "slow".
    static QList<Quirk> kinds();

    void declare(const Quirk &quirk) { m_named << quirk; }

    void declareSubjects(const QStringList &subjects) { m_subjects = subjects; }

    [[nodiscard]] const QList<Quirk> &named() const { return m_named; }

    [[nodiscard]] const QStringList &subjects() const { return m_subjects; }

    /// The named ones, and each kind for each subject.
    [[nodiscard]] QList<Quirk> all() const;

    Result<Done> set(const QString &key, bool on = true);

    [[nodiscard]] bool has(const QString &key) const { return m_active.contains(key); }

    /// For any of these subjects.
    [[nodiscard]] bool has(const QString &kind, const QStringList &subjects) const;

    [[nodiscard]] bool isEmpty() const { return m_active.isEmpty(); }

private:
    QList<Quirk> m_named;
    QStringList m_subjects;
    QSet<QString> m_active;
};

} // namespace fb
