#include "protocols/ebam/files/settings_report.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/ebam_settings.h"

namespace fb::ebam {
namespace {

constexpr qsizetype mostRows = 300;

QByteArray simplest(const QByteArray &label)
{
    return label.toLower().replace(' ', "").replace('-', "");
}

QString keyOfLabel(const QByteArray &label)
{
    static const QMap<QByteArray, QString> keys{{"location", "location_id"},
                                                {"baudrate", "baud"},
                                                {"ethernetflowcontrol", "flow_control"},
                                                {"airsis", "airsis"},
                                                {"dataaverage", "sample_time"},
                                                {"realtimeperiod", "realtime_period"},
                                                {"tapepressure", "tape_pressure"},
                                                {"standardtemp", "standard_temperature"},
                                                {"pminlettype", "inlet"},
                                                {"conctype", "conc_type"},
                                                {"k", "k_factor"},
                                                {"background", "background"},
                                                {"auditspan", "span"},
                                                {"concunits", "conc_unit"},
                                                {"analogrange1", "analog1_range"},
                                                {"analogrange2", "analog2_range"},
                                                {"concspan", "conc_range"},
                                                {"concoffset", "conc_offset"},
                                                {"hourlytimestamp", "timestamp_mode"},
                                                {"ftsetpoint", "filter_temperature"},
                                                {"modbusaddress", "modbus_address"},
                                                {"cloudmodem", "modem"},
                                                {"timezone", "time_zone"},
                                                {"clocksync", "clock_sync"}};
    return keys.value(simplest(label));
}

/// A spreadsheet may have given it a decimal comma, and dropped its zeros.
Value valueOf(const QByteArray &text)
{
    const std::optional<double> number = parseWireNumber(QByteArray(text).replace(',', '.'));
    return number ? Value(*number) : Value(toEscaped(text));
}

} // namespace

bool SettingsReport::beginsWith(const QByteArray &label)
{
    return simplest(label) == "firmware" || simplest(label) == "serialnumber";
}

SettingsReport SettingsReport::of(const QString &text)
{
    SettingsReport report;
    const QByteArrayList lines = text.toLatin1().split('\n');
    for (const QByteArray &line : lines)
        report.take(fieldsOf(line));
    return report;
}

bool SettingsReport::take(const QByteArrayList &fields)
{
    const QByteArray label = fields.value(0);
    if (fields.size() < 2 || label.isEmpty() || !QChar::fromLatin1(label.at(0)).isLetter() ||
        m_sheet.values.size() >= mostRows)
        return false;
    const QByteArrayList values = fields.mid(1);
    const QByteArray name = simplest(label);
    const bool isSensor = !m_calibrationTitles.isEmpty() && values.size() <= m_calibrationTitles.size() &&
                          valueOf(values.first()).number();
    if (name == "name") {
        m_calibrationTitles = values;
    } else if (values.size() == 1 && takeSetting(label, values.first())) {
        return true;
    } else if (isSensor) {
        for (qsizetype index = 0; index < values.size(); ++index)
            addExtra(toEscaped(label + ' ' + m_calibrationTitles.at(index)), valueOf(values.at(index)),
                     Setting::Scope::Unit);
    } else {
        if (name == "serialnumber")
            m_identity.serial = toEscaped(values.first());
        else if (name == "firmware")
            m_identity.firmware = toEscaped(values.last());
        const bool isOwn = name == "serialnumber" || name.startsWith("daccal");
        // The manual calls it "Us", and the monitor "Usw".
        addExtra(name == "us" ? "Usw" : toEscaped(label),
                 values.size() == 1 ? valueOf(values.first()) : Value(toEscaped(values.join(", "))),
                 isOwn ? Setting::Scope::Unit : Setting::Scope::Shared);
    }
    return true;
}

bool SettingsReport::takeSetting(const QByteArray &label, const QByteArray &text)
{
    const QString key = keyOfLabel(label);
    if (key.isEmpty())
        return false;
    const Parameter row = rowOf(parameters(), key);
    // Choices come without their index here.
    const std::optional<Value> decoded =
        row.labels.isEmpty() ? row.decode(QByteArray(text).replace(',', '.')) : row.decode("99-" + text);
    const Result<Value> accepted = row.setting.accept(decoded.value_or(Value()));
    if (accepted)
        m_sheet.values[key] = *accepted;
    return accepted.has_value();
}

void SettingsReport::addExtra(const QString &label, const Value &value, Setting::Scope scope)
{
    const QString key = "report_" + Descriptor{label.toLatin1()}.key();
    if (!m_sheet.values.contains(key))
        m_sheet.extra << Setting{.key = key, .label = label, .scope = scope, .readOnly = true};
    m_sheet.values[key] = value;
}

} // namespace fb::ebam
