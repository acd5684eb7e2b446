#pragma once

#include "protocols/model/driver.h"

namespace fb {

/// An instrument's settings as last read, and the validation of changes to them. It never writes.
class SettingStore : public QObject
{
    Q_OBJECT
public:
    explicit SettingStore(Driver &driver);

    [[nodiscard]] const Settings &table() const { return m_table; }

    /// The table as it would be with these changes staged.
    [[nodiscard]] Settings tableWith(const Values &staged) const;

    /// Secrets are never in here.
    [[nodiscard]] const Values &values() const { return m_values; }

    /// The first value that was read of each setting.
    [[nodiscard]] const Values &asFound() const { return m_asFound; }

    /// Why each of the settings that this unit does not give is empty.
    [[nodiscard]] const QMap<QString, Error> &gaps() const { return m_gaps; }

    /// Fails with the reason if one of these is a gap.
    [[nodiscard]] Result<Done> checkNoGap(const QStringList &keys) const;

    /// Whether every setting has been read since the instrument was last identified.
    [[nodiscard]] bool isComplete() const { return m_complete; }

    void forget();

    /// Reads these settings, or all of them. Secrets and gaps come back as nothing.
    Task<Values> read(const QStringList &keys, const ProgressPtr &progress = {});
    /// Reads one setting, even a secret, to compare it with what was written.
    Task<Value> readBack(const QString &key);

    /// Checks each value against its row of the table, as that is known now. This needs no connection.
    [[nodiscard]] Result<Values> accept(const Values &wanted) const;
    /// Why accepted values that would be new cannot be right, by key.
    [[nodiscard]] QMap<QString, QString> objections(const Values &accepted) const;
    /// Both of the above.
    [[nodiscard]] Result<Values> validate(const Values &wanted) const;
    /// From the values as last read. `wanted` may hold text as it was typed.
    [[nodiscard]] Result<Plan> plan(const Values &wanted) const;
    /// Reads what the changes depend on, then plans.
    Task<Plan> prepare(const Values &wanted);

signals:
    void changed();

private:
    /// An error names the setting.
    Task<Values> readOne(const QString &key);
    void store(const Values &values);

    Driver &m_driver;
    Settings m_table;
    Values m_values;
    Values m_asFound;
    QMap<QString, Error> m_gaps;
    bool m_complete = false;
};

} // namespace fb
