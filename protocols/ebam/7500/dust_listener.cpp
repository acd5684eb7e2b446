#include "protocols/ebam/7500/dust_listener.h"

#include "protocols/core/text.h"
#include "protocols/ebam/7500/ebam_dialect.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/ebam_settings.h"

namespace fb::ebam {
namespace {

constexpr int mostFields = 200;

/// The reply to a read and that to a write both tell the value.
Values settingIn(const QByteArray &command, const QByteArray &text)
{
    static const QList<Parameter> rows = parameters();
    const auto row = std::ranges::find(rows, command, &Parameter::command);
    if (row == rows.end() || row->setting.secret || row->form == Parameter::Form::Unit ||
        row->form == Parameter::Form::AnalogRange)
        return {};
    return {{row->setting.key, row->decode(text.mid(text.indexOf(' ') + 1).trimmed()).value_or(Value())}};
}

} // namespace

Gleaning DustListener::take(const Overheard &exchange)
{
    const QByteArray request = textOf(exchange.request).toUpper().simplified();
    const QByteArray command = request.split(' ').value(0);
    const bool isWrite = !request.isEmpty() && exchange.dialect->isWrite(exchange.request);
    if (isWrite && (command == "CU" || command == "UN"))
        forgetFields();
    if (request.isEmpty() && exchange.reply.startsWith('*') && checkLine(exchange.reply).state == Verdict::None)
        return noteTerminal();
    const bool isChecked = checksumsOf(m_station.connection()) == Checksums::Check;
    if (exchange.reply.isEmpty() || (isChecked && checkLine(exchange.reply).state != Verdict::Good))
        return {.settings = isWrite ? settingIn(command, {}) : Values()};

    const QByteArray text = textOf(exchange.reply);
    const Duration now = m_station.clock().now();
    if (text.startsWith("DS ")) {
        takeDescriptor(text);
    } else if (text.startsWith("Time,") && command != "7" && !request.startsWith("PR 2")) {
        takeHeader(text);
    } else if (text.startsWith("DSCRC ")) {
        if (const QByteArray before = std::exchange(m_descriptorCrc, text); !before.isEmpty() && before != text)
            forgetFields();
    } else if (text.startsWith("RV 1 ") || (request == "RV" && exchange.isFirstPart)) {
        return takeVersion(text.mid(request == "RV" ? 0 : 5));
    } else if (exchange.isInDoubt && decodeTime(fieldsOf(text).value(0))) {
        return {};
    } else if (command == "RQ") {
        m_liveUntil = now + exchange.lifetime;
        return takeRecord(text, false);
    } else if ((command == "3" || command == "4" || request.startsWith("PR 1")) && now > m_liveUntil &&
               decodeTime(fieldsOf(text).value(0))) {
        return takeRecord(text, true);
    } else if (text.startsWith("SS ")) {
        m_identity.serial = QString::fromLatin1(text.mid(3).trimmed());
    }
    return {.settings = settingIn(command, text)};
}

// Each key is echoed there, so what is typed cannot be read off the line.
Gleaning DustListener::noteTerminal()
{
    const Duration now = m_station.clock().now();
    if (now - std::exchange(m_terminalNotedAt, now) < 1min)
        return {};
    forgetFields();
    return {.event = Notice{Severity::Warning, "foreign_write",
                            Text::tr("Someone is using its terminal mode, which is not followed. Settings may have "
                                     "been changed.")}};
}

void DustListener::forgetFields()
{
    m_descriptors.clear();
    m_mayAssumeFields = false;
}

void DustListener::takeDescriptor(const QByteArray &text)
{
    const int number = fieldsOf(text.mid(3)).value(0).toInt();
    if (const std::optional<Descriptor> descriptor = decodeDescriptor(text, number); descriptor && number <= mostFields)
        m_descriptors[number] = *descriptor;
}

// Descriptors that agree with it stay, since they have the monitor's own ranges.
void DustListener::takeHeader(const QByteArray &text)
{
    const QByteArrayList cells = fieldsOf(text).mid(0, mostFields);
    QMap<int, Descriptor> named;
    for (const QByteArray &cell : cells) {
        const QByteArrayList parts = QByteArray(cell).replace(')', "").split('(');
        const int number = int(named.size()) + 1;
        const Descriptor field = standardDescriptor(parts.first().trimmed(), parts.value(1).trimmed());
        const Descriptor known = m_descriptors.value(number);
        named[number] = known.key() == field.key() && sameLabel(known.unit, field.unit) ? known : field;
    }
    m_descriptors = named;
}

Gleaning DustListener::takeRecord(const QByteArray &text, bool isLogged)
{
    const bool areHeard = !m_descriptors.isEmpty() && m_descriptors.firstKey() == 1 &&
                          m_descriptors.lastKey() == m_descriptors.size() &&
                          m_descriptors.size() == fieldsOf(text).size();
    const bool areAssumed =
        !areHeard && m_mayAssumeFields && m_station.connection().options.value("fields") == "manual";
    const Descriptors fields = areHeard ? m_descriptors.values() : areAssumed ? standardDescriptors() : Descriptors();
    const std::optional<Record> record = decodeRecord(text, fields);
    if (!record)
        return {.hindrance =
                    Error{ErrorKind::Unanswered,
                          Text::tr("Records are heard, but not which fields and units they have."),
                          Text::tr("Restart the logger, so that it may read them. If the monitor has the manual's "
                                   "fields and units, set the connection's fields to “manual”.")},
                .isTypical = true};
    Reading reading = m_readings.make(*record, fields);
    const auto warn = [&reading](const QString &flag, const Notice &notice) {
        reading.conditions << notice;
        for (Sample &sample : reading.samples)
            sample.flags << flag;
    };
    if (areAssumed)
        warn("assumed", {Severity::Warning, "fields_assumed", Text::tr("The fields and their units are assumed."),
                         Text::tr("Compare them with the monitor's screen.")});
    if (checksumsOf(m_station.connection()) == Checksums::Ignore)
        warn("unchecked", checksumsIgnored());
    return Gleaning::of(isLogged ? asLogged(reading, record->time, m_station.clock().utc()) : reading);
}

Gleaning DustListener::takeVersion(const QByteArray &text)
{
    const QByteArrayList fields = fieldsOf(text);
    if (fields.size() < 3)
        return {};
    m_identity.model = QString::fromLatin1(fields.at(0));
    m_identity.firmware = QString::fromLatin1(fields.at(2));
    const Result<Done> ours = checkModel(m_identity.model);
    return {.hindrance = ours ? std::nullopt : std::optional(ours.error())};
}

} // namespace fb::ebam
