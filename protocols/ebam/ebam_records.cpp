#include "protocols/ebam/ebam_records.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/model/setting.h"

#include <QRegularExpression>

#include <cmath>

namespace fb::ebam {
namespace {

QString channelLabel(const QString &key)
{
    static const QMap<QString, QString> labels{{"conc", Text::tr("Concentration")},
                                               {"conc_rt", Text::tr("Concentration, real time")},
                                               {"conc_hr", Text::tr("Concentration, last hour")},
                                               {"flow", Text::tr("Flow")},
                                               {"ws", Text::tr("Wind speed")},
                                               {"wd", Text::tr("Wind direction")},
                                               {"at", Text::tr("Air temperature")},
                                               {"rh", Text::tr("Humidity")},
                                               {"bp", Text::tr("Air pressure")},
                                               {"ft", Text::tr("Filter temperature")},
                                               {"frh", Text::tr("Filter humidity")},
                                               {"bv", Text::tr("Battery")},
                                               {"pm", Text::tr("Inlet")},
                                               {"status", Text::tr("Status")},
                                               {"total_flow", Text::tr("Total flow")},
                                               {"sheath_flow", Text::tr("Sheath flow")},
                                               {"upper_pressure", Text::tr("Pressure above the tape")},
                                               {"lower_pressure", Text::tr("Pressure below the tape")},
                                               {"box_temperature", Text::tr("Box temperature")},
                                               {"beta", Text::tr("Beta count rate")}};
    return labels.value(key);
}

} // namespace

QString statusSummary(quint32 status)
{
    QStringList names;
    const QList<Notice> notices = statusNotices(status);
    for (const Notice &notice : notices)
        names << notice.text;
    return names.join(", ");
}

quint32 statusBits(double value)
{
    return value >= 0 && value <= 0xFFFFFFFF ? quint32(value) : 0;
}

QString Descriptor::key() const
{
    QString plain;
    const QByteArray lower = name.toLower();
    for (const char c : lower) {
        const bool isPlain = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        if (isPlain || !plain.endsWith('_'))
            plain += isPlain ? c : '_';
    }
    return plain == "concrt" ? "conc_rt" : plain == "conchr" ? "conc_hr" : plain;
}

Channel Descriptor::channel() const
{
    const QString id = key();
    const QString label = channelLabel(id);
    const bool main = id.startsWith("conc_") || id == "flow";
    return {id, label.isEmpty() ? QString::fromLatin1(name) : label, prettyUnit(unit), decimals,
            main                           ? Channel::Role::Main
            : id == "status" || id == "pm" ? Channel::Role::State
                                           : Channel::Role::Detail};
}

std::optional<double> Descriptor::valid(std::optional<double> value) const
{
    if (!value || (maximum > minimum && (*value < minimum || *value > maximum)))
        return std::nullopt;
    if (*value == 0xFFFFFFFF) // an unset register
        return std::nullopt;
    return *value == 99999 && name.toLower().startsWith("conc") ? std::nullopt : value;
}

std::optional<Descriptor> decodeDescriptor(const QByteArray &text, qsizetype index)
{
    const QByteArrayList fields = fieldsOf(text);
    const std::optional<double> maximum = parseWireNumber(fields.value(6));
    const std::optional<double> minimum = parseWireNumber(fields.value(7));
    if (fields.value(0) != "DS " + QByteArray::number(index) || fields.size() < 5)
        return std::nullopt;
    if (!maximum || !minimum)
        return standardDescriptor(fields.at(1), fields.at(3));
    return Descriptor{fields.at(1), fields.at(3), std::clamp(fields.at(4).toInt(), 0, 9), *maximum, *minimum};
}

Descriptors standardDescriptors()
{
    static const Descriptors all{{"Time"},
                                 {"ConcRT", "ug/m3", 0, 10000, -15},
                                 {"ConcHR", "ug/m3", 0, 10000, -15},
                                 {"Flow", "lpm", 1, 20, 0},
                                 {"WS", "m/s", 1, 60, 0},
                                 {"WD", "Deg", 0, 360, 0},
                                 {"AT", "C", 1, 70, -50},
                                 {"RH", "%", 0, 100, 0},
                                 {"BP", "mmHg", 0, 825, 200},
                                 {"FT", "C", 1, 70, -50},
                                 {"FRH", "%", 0, 100, 0},
                                 {"BV", "V", 1, 16, 0},
                                 {"PM"},
                                 {"Status"}};
    return all;
}

Descriptor standardDescriptor(const QByteArray &name, const QByteArray &unit)
{
    Descriptor wanted{name, unit, -1};
    const Descriptors all = standardDescriptors();
    for (const Descriptor &standard : all) {
        if (standard.key() != wanted.key())
            continue;
        if (sameLabel(standard.unit, unit))
            return standard;
        if (standard.unit == "ug/m3" && sameLabel(unit, "mg/m3"))
            return {standard.name, "mg/m3", 3, standard.maximum / 1000, standard.minimum / 1000};
    }
    return wanted;
}

Descriptors arrangedBy(const QByteArray &header, const Descriptors &descriptors)
{
    const QByteArrayList cells = fieldsOf(header);
    const QByteArrayList knownUnits{"ug/m3", "mg/m3", "c", "f"};
    Descriptors left = descriptors;
    Descriptors arranged;
    for (const QByteArray &cell : cells) {
        const QByteArrayList parts = QByteArray(cell).replace(')', "").split('(');
        const auto same = std::ranges::find(left, Descriptor{parts.first().trimmed()}.key(), &Descriptor::key);
        if (same == left.end())
            continue;
        const QByteArray unit = parts.value(1).trimmed();
        const bool isOtherUnit = knownUnits.contains(unit.toLower()) && knownUnits.contains(same->unit.toLower()) &&
                                 unit.toLower() != same->unit.toLower();
        arranged << (isOtherUnit ? standardDescriptor(same->name, unit) : *same);
        left.removeAt(same - left.begin());
    }
    return left.isEmpty() ? arranged : descriptors;
}

QString prettyUnit(const QByteArray &unit)
{
    static const QMap<QByteArray, QString> pretty{{"ug/m3", "µg/m³"}, {"mg/m3", "mg/m³"}, {"c", "°C"},
                                                  {"f", "°F"},        {"deg", "°"},       {"lpm", "lpm"}};
    return pretty.value(unit.toLower(), QString::fromLatin1(unit));
}

std::optional<Record> decodeRecord(const QByteArray &text, const Descriptors &descriptors)
{
    const QByteArrayList fields = fieldsOf(text);
    if (fields.size() != descriptors.size())
        return std::nullopt;
    std::optional<WallTime> time;
    QList<std::optional<double>> values;
    for (qsizetype index = 0; index < fields.size(); ++index) {
        if (sameLabel(descriptors.at(index).name, "Time"))
            time = decodeTime(fields.at(index));
        values << parseWireNumber(fields.at(index));
    }
    return time ? std::optional(Record{*time, values}) : std::nullopt;
}

QList<Notice> statusNotices(quint32 status)
{
    if (status == 0)
        return {};
    static const QList<Notice> known{
        {Severity::Fault, "tape_break", Text::tr("Tape break"),
         Text::tr("The tape did not move. Check for a torn or finished roll, and that the rollers grip.")},
        {Severity::Fault, "beta_detector", Text::tr("Beta detector"),
         Text::tr("The count rate is under 500 Hz. Look for something in the beta path; otherwise the detector may "
                  "have failed.")},
        {Severity::Warning, "sensor_range", Text::tr("Sensor range"),
         Text::tr("A sensor is outside its limits. The alarm log names it; check it and its cable.")},
        {Severity::Warning, "tape_advance", Text::tr("Tape advance"),
         Text::tr("The pressure drop passed the tape advance pressure. Heavy dust or a wet tape cause this.")},
        {Severity::Fault, "flow_failure", Text::tr("Flow failure"),
         Text::tr("The flow was 10 % off for a minute, or 5 % for five. Check the pump, the inlet and the tubing.")},
        {Severity::Fault, "vane_failure", Text::tr("Vane failure"),
         Text::tr("The vane did not reach its position. Check it for debris and jammed tape.")},
        {Severity::Fault, "digital_link", Text::tr("Digital link down"),
         Text::tr("A digital sensor was silent for 10 s. Check its cable.")},
        {Severity::Warning, "power_failure", Text::tr("Power failure"),
         Text::tr("Check the supply and the battery. The next two hours of data are suspect.")},
        {Severity::Warning, "short_sample", Text::tr("Short sample"),
         Text::tr("The cycle lasted under an hour, as it does after a start.")},
        {Severity::Warning, "maintenance", Text::tr("Maintenance"),
         Text::tr("An operator stopped it. Start it again when the work is done.")}};
    QList<Notice> notices;
    for (int bit = 0; bit < 32; ++bit) {
        if (status & (1U << bit))
            notices << known.value(bit, {Severity::Warning, QString("bit_%1").arg(1U << bit),
                                         Text::tr("Status %1").arg(1U << bit),
                                         Text::tr("This bit is not known for the E-BAM PLUS.")});
    }
    return notices;
}

Reading ReadingMaker::make(const Record &record, const Descriptors &descriptors)
{
    Reading reading;
    for (qsizetype index = 0; index < descriptors.size(); ++index) {
        Sample sample{descriptors.at(index).channel(), descriptors.at(index).valid(record.values.at(index))};
        if (sample.channel.key == "time")
            continue;
        if (!sample.value) {
            sample.flags << "invalid";
            sample.note = Text::tr("Invalid value");
        } else if (sample.channel.key == "pm")
            sample.note = QStringList{"PM2.5", "PM10", "TSP"}.value(statusBits(*sample.value));
        else if (sample.channel.key == "status") {
            const quint32 status = statusBits(*sample.value);
            reading.conditions = statusNotices(status);
            sample.flags = keysOf(reading.conditions);
            sample.note = status == 0 ? Text::tr("OK") : statusSummary(status);
            if (status & powerFailure)
                m_powerFailure = record.time;
        }
        reading.samples << sample;
    }
    const bool suspect = m_powerFailure && record.time >= *m_powerFailure &&
                         record.time.seconds <= m_powerFailure->seconds + suspectSeconds;
    for (Sample &sample : reading.samples) {
        if (suspect && sample.value && sample.channel.key.startsWith("conc_")) {
            sample.flags << "suspect";
            sample.note = Text::tr("Suspect after a power failure");
        }
    }
    return reading;
}

Result<Reading> asLogged(Reading reading, std::optional<WallTime> stamp, const QDateTime &now)
{
    constexpr qint64 furthest = qint64(16) * 3600;
    if (stamp && std::abs(stamp->seconds - now.toSecsSinceEpoch()) > furthest)
        return fail(ErrorKind::Unanswered,
                    Text::tr("The other master reads only logged records, and the last is of %1.").arg(stamp->text()),
                    Text::tr("The monitor may have stopped logging, or its clock is wrong."));
    for (Sample &sample : reading.samples) {
        if (!sample.value)
            continue;
        sample.flags << "logged";
        if (sample.note.isEmpty())
            sample.note = Text::tr("Last logged");
    }
    reading.conditions << Notice{
        Severity::Info, "logged_record",
        Text::tr("These are not the live values, but the last logged record that the other master has read."),
        stamp ? Text::tr("It is stamped %1.").arg(stamp->text()) : QString()};
    return reading;
}

Table dataTable(const Descriptors &descriptors)
{
    Table table{Table::Stamps::Wall};
    for (const Descriptor &descriptor : descriptors) {
        const Channel channel = descriptor.channel();
        if (channel.key != "time")
            table.columns << Column{channel.key, channel.label, channel.unit, channel.decimals};
    }
    return table;
}

void appendRecord(Table &table, const Record &record, const Descriptors &descriptors)
{
    QList<Value> cells;
    for (qsizetype index = 0; index < descriptors.size(); ++index) {
        if (!sameLabel(descriptors.at(index).name, "Time"))
            cells << descriptors.at(index).valid(record.values.at(index));
    }
    table.append(record.time.seconds * 1000, cells);
}

QList<bool> suspectRows(const Table &table)
{
    QList<bool> suspect(table.rowCount(), false);
    const Column *status = table.foreign ? nullptr : table.column("status");
    // The power failure itself may lie before the first row of a part of a log.
    const Column *remarks = table.column("remarks");
    const QString mark = Text::tr("suspect");
    std::optional<qint64> failure;
    for (qsizetype row = 0; status && row < table.rowCount(); ++row) {
        const qint64 time = table.times.at(row);
        if (statusBits(status->numbers.at(row)) & powerFailure)
            failure = time;
        suspect[row] = (failure && time >= *failure && time <= *failure + suspectSeconds * 1000) ||
                       (remarks && remarks->isText && remarks->texts.at(row).endsWith(mark));
    }
    return suspect;
}

void addRemarks(Table &table)
{
    const Column *status = table.column("status");
    if (!status)
        return;
    const QList<bool> suspect = suspectRows(table);
    Column remarks = Column::text("remarks", Text::tr("Remarks"));
    remarks.texts.resize(table.rowCount());
    QHash<quint64, QString> texts;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const quint32 bits = table.foreign ? 0 : statusBits(status->numbers.at(row));
        if (bits == 0 && !suspect.at(row))
            continue;
        const quint64 kind = quint64(bits) << 1 | quint64(suspect.at(row));
        if (!texts.contains(kind))
            texts[kind] =
                statusSummary(bits) + (!suspect.at(row) ? QString() : (bits ? ", " : "") + Text::tr("suspect"));
        remarks.texts[row] = texts.value(kind);
    }
    table.columns << remarks;
}

Result<Done> checkModel(const QString &model)
{
    static const QRegularExpression plus(R"(E-?BAM\s*(PLUS|\+))", QRegularExpression::CaseInsensitiveOption);
    if (model.contains(plus))
        return Done{};
    return fail(ErrorKind::WrongInstrument,
                Text::tr("The instrument says that it is a “%1”, not an E-BAM PLUS.").arg(model));
}

} // namespace fb::ebam
