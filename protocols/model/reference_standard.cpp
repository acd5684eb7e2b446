#include "protocols/model/reference_standard.h"

#include "protocols/core/text.h"

namespace fb {

Settings ReferenceStandard::fields()
{
    const auto text = [](const QString &key, const QString &label, int shortest) {
        return Setting{.key = key,
                       .label = label,
                       .pattern = QString(R"(\P{Cc}{%1,80})").arg(shortest),
                       .patternHelp = Text::tr("%1 to 80 characters on one line").arg(shortest)};
    };
    return {text("model", Text::tr("Model"), 1),
            text("serial", Text::tr("Serial or lot number"), 1),
            text("certificate", Text::tr("Certificate number"), 0),
            {.key = "due",
             .label = Text::tr("Calibration due"),
             .pattern = "[0-9]{4}-[0-9]{2}-[0-9]{2}",
             .patternHelp = "YYYY-MM-DD"},
            text("accuracy", Text::tr("Accuracy"), 0)};
}

Result<ReferenceStandard> ReferenceStandard::from(const Values &values)
{
    const Result<Values> accepted = acceptComplete(fields(), values);
    if (!accepted)
        return fail(accepted.error());
    const auto text = [&accepted](const char *key) { return accepted->value(key).toString(); };
    const QDate due = QDate::fromString(text("due"), Qt::ISODate);
    if (!due.isValid())
        return fail(ErrorKind::InvalidValue, Text::tr("“%1” is not a date.").arg(text("due")));
    return ReferenceStandard{text("model"), text("serial"), text("certificate"), due, text("accuracy")};
}

Values ReferenceStandard::values() const
{
    return {{"model", model},
            {"serial", serial},
            {"certificate", certificate},
            {"due", due.toString(Qt::ISODate)},
            {"accuracy", accuracy}};
}

Result<Standards> standardsWith(const Standards &all, const QStringList &serials)
{
    Standards chosen;
    for (const QString &serial : serials) {
        const auto found = std::ranges::find_if(all, [&serial](const auto &each) { return each.hasSerial(serial); });
        if (found == all.end())
            return fail(ErrorKind::InvalidValue,
                        Text::tr("No reference standard has the serial number “%1”.").arg(serial.left(80)),
                        Text::tr("Add it to the list of standards first."));
        if (!chosen.contains(*found))
            chosen << *found;
    }
    return chosen;
}

Table standardsTable(const Standards &standards, QDate day)
{
    Table table;
    const Settings fields = ReferenceStandard::fields();
    for (const Setting &field : fields)
        table.columns << Column::text(field.key, field.label);
    table.columns << Column::text("state", Text::tr("State"));
    for (const ReferenceStandard &each : standards)
        table.append(0, {each.model, each.serial, each.certificate, each.due.toString(Qt::ISODate), each.accuracy,
                         each.isOverdueOn(day) ? Text::tr("OVERDUE") : Text::tr("In date")});
    return table;
}

QString overdueWarning(const Standards &standards, QDate day)
{
    QStringList sentences;
    for (const ReferenceStandard &each : standards) {
        if (each.isOverdueOn(day))
            sentences << Text::tr("The reference standard %1 was due for calibration on %2.")
                             .arg(each.name(), each.due.toString(Qt::ISODate));
    }
    return sentences.join(' ');
}

} // namespace fb
