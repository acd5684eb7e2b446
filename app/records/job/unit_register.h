#pragma once

#include "app/records/job/job_reader.h"

#include <QSet>

namespace fb {

/// The instruments of one job. It decides which record a connected unit goes on with.
class UnitRegister
{
public:
    static QString idOf(const QString &type, const Identity &identity, const QString &withoutSerial);

    /// Adds or replaces it.
    void note(const RecordedInstrument &instrument);
    [[nodiscard]] std::optional<RecordedInstrument> find(const QString &id) const;

    [[nodiscard]] const QList<RecordedInstrument> &all() const { return m_all; }

    /// By serial number or tag. Failing those, the record of an earlier run at the same place, and otherwise a new id.
    QString claim(const Connection &connection, const Identity &identity);

    /// The unit of this type that has its tag, or without one the last at the same place.
    [[nodiscard]] std::optional<RecordedInstrument> expectedAt(const Connection &connection) const;

private:
    QList<RecordedInstrument> m_all;
    QSet<QString> m_claimed;
};

} // namespace fb
