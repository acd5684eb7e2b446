#pragma once

#include "protocols/model/reading.h"
#include "protocols/model/settings_sheet.h"

#include <QByteArrayList>

namespace fb::ebam {

/// The monitor's own report of its settings, from a file or from `RS`, read line by line.
class SettingsReport
{
public:
    static bool beginsWith(const QByteArray &label);
    static SettingsReport of(const QString &text);

    /// "FT Set Point", "45.0". False if such a line cannot be part of the report.
    bool take(const QByteArrayList &fields);

    /// Other text may begin as a report does.
    [[nodiscard]] bool hasSettings() const { return m_sheet.values.size() - m_sheet.extra.size() >= 3; }

    [[nodiscard]] const Identity &identity() const { return m_identity; }

    /// A value that the settings table does not allow is kept among the extra rows, as it was written.
    [[nodiscard]] const SettingsSheet &sheet() const { return m_sheet; }

private:
    bool takeSetting(const QByteArray &label, const QByteArray &text);
    void addExtra(const QString &label, const Value &value, Setting::Scope scope);

    SettingsSheet m_sheet;
    Identity m_identity;
    QByteArrayList m_calibrationTitles; ///< "Offset", "Slope", once the table of sensors has begun.
};

} // namespace fb::ebam
