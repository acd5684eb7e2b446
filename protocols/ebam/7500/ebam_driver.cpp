#include "protocols/ebam/7500/ebam_driver.h"

#include "protocols/core/text.h"
#include "protocols/ebam/7500/data_download.h"
#include "protocols/ebam/7500/ebam_dialect.h"
#include "protocols/ebam/alarm_log.h"
#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

namespace {

UnitLists withList(UnitLists units, const QByteArray &field, const QByteArray &list)
{
    units[field] = list;
    return units;
}

} // namespace

void DustDriver::setUnits(const UnitLists &units)
{
    if (std::exchange(m_units, units) != units)
        m_rows = parameters(units);
}

Task<Table> DustDriver::doubtIfEmptyAndLocked(const Table &table)
{
    if (table.rowCount() > 0 || !table.note.isEmpty())
        return table;
    return explainRefusal({}).always(this, [doubted = table](const Result<Error> &why) mutable {
        if (why && why->kind == ErrorKind::Locked)
            doubted.note =
                tr("The monitor sent a report without entries. It is locked, so it may be holding them back.");
        return doubted;
    });
}

Task<QByteArrayList> DustDriver::readVersion()
{
    return m_client.value("RV 1", {}, "RV 1").always(this, [this](Result<QByteArray> version) -> Task<QByteArrayList> {
        if (version)
            return fieldsOf(*version);
        if (version.error().kind == ErrorKind::BadChecksum ||
            (version.error().kind == ErrorKind::Timeout && station().counters().count(Attempt::OtherFrames) > 0))
            version.error().advice += ' ' + tr("If every reply fails, this monitor may use another rule: set the "
                                               "connection's checksum to “ignore”.");
        if (!version.error().isLack())
            return fail(version.error());
        const auto isVersion = [](const QByteArray &text, qsizetype) { return fieldsOf(text).size() >= 3; };
        return m_client.lines("RV", 32, isVersion, {.quiet = reportSilence})
            .then(this, [](const QByteArrayList &lines) { return fieldsOf(lines.first()); });
    });
}

Task<Identity> DustDriver::identify()
{
    return readVersion().then(this, [this](const QByteArrayList &fields) -> Task<Identity> {
        const QString model = QString::fromLatin1(fields.value(0));
        if (const auto ours = checkModel(model); !ours)
            return fail(ours.error());
        m_client.forgetDescriptors();
        setUnits({});
        m_unitsRefused.clear();
        m_survey.forget();
        return readSerial(Priority::User)
            .always(this, unlessLacking<QString>)
            .then(this, [model, fields](const std::optional<QString> &serial) {
                return Identity{model, serial.value_or(QString()), QString::fromLatin1(fields.value(2))};
            });
    });
}

Task<QString> DustDriver::readSerial(Priority priority)
{
    return m_client.value("SS", {.priority = priority}).then(this, [](const QByteArray &serial) {
        const bool hasDigit = std::ranges::any_of(serial, [](char c) { return c >= '0' && c <= '9'; });
        return serial.contains(' ') || !hasDigit ? unexpectedReply("SS " + serial)
                                                 : Result<QString>(QString::fromLatin1(serial));
    });
}

// The CRC is checked after the record, so that no value is ever shown in a unit that has since been changed.
Task<Reading> DustDriver::read(Priority priority)
{
    const auto text = std::make_shared<QByteArray>();
    const auto isRecord = [](const QByteArray &line, qsizetype) {
        return std::ranges::any_of(fieldsOf(line),
                                   [](const QByteArray &field) { return decodeTime(field).has_value(); });
    };
    const auto rounds = std::make_shared<int>();
    const auto checkDescriptors = [this, text, priority](const QByteArrayList &lines) {
        *text = lines.first();
        return m_client.refreshDescriptors(priority);
    };
    const auto noteChange = [this](bool changed) {
        if (changed)
            emit settingsOutdated();
        return changed;
    };
    const auto needsAnotherRound = [=, this]() -> Task<bool> {
        if (++*rounds > 4)
            return fail(ErrorKind::BadReply, tr("The monitor's descriptors keep changing."));
        if (m_client.descriptors().isEmpty())
            return m_client.refreshDescriptors(priority).then(this, [] { return true; });
        return m_client.lines("RQ", 1, isRecord, {.priority = priority})
            .then(this, checkDescriptors)
            .then(this, noteChange);
    };
    return repeat(this, needsAnotherRound).then(this, [this, text] { return makeReading(*text); });
}

Result<Reading> DustDriver::makeReading(const QByteArray &text)
{
    const std::optional<Record> record = decodeRecord(text, m_client.descriptors());
    if (!record)
        return unexpectedReply(text);
    Reading reading = m_readings.make(*record, m_client.descriptors());
    for (const Notice &condition : std::as_const(reading.conditions)) {
        if (!m_conditions.contains(condition))
            emit noticed(condition);
    }
    m_conditions = reading.conditions;
    if (checksumsOf(connection()) == Checksums::Ignore) {
        reading.conditions << checksumsIgnored();
        for (Sample &sample : reading.samples)
            sample.flags << "unchecked";
    }
    return reading;
}

Task<Values> DustDriver::readSetting(const QString &key)
{
    const Parameter asked = rowOf(m_rows, key);
    if (asked.form == Parameter::Form::AnalogRange)
        return readAnalogRanges();
    const Task<QByteArray> answer =
        asked.form == Parameter::Form::Unit ? readUnit(asked) : m_client.value(asked.command);
    return answer.then(this, [this, key](const QByteArray &text) -> Result<Values> {
        const Parameter row = rowOf(m_rows, key); // now with its units
        if (text.isEmpty())
            return Values{{key, Value()}};
        const std::optional<Value> value = row.decode(text);
        if (!value)
            return unexpectedReply(row.command + ' ' + text);
        m_numbering.note(row, text, *value);
        return Values{{key, *value}};
    });
}

Task<Values> DustDriver::readAnalogRanges()
{
    const auto isRange = [](const QByteArray &text, qsizetype index) {
        return text.startsWith("AR " + QByteArray::number(index + 1) + ',');
    };
    return m_client.countedLines("AR 0", "AR", isRange).then(this, [this](const QByteArrayList &lines) {
        Values values;
        for (int n = 1; n <= 2; ++n) {
            const Parameter row = rowOf(m_rows, QString("analog%1_range").arg(n));
            const QByteArray text = fieldsOf(lines.value(n - 1)).value(1);
            values[row.setting.key] = row.decode(text).value_or(Value());
            m_numbering.note(row, text, values.value(row.setting.key));
        }
        return values;
    });
}

QByteArray DustDriver::fieldNumber(const QByteArray &name) const
{
    const Descriptors &fields = m_client.descriptors();
    const auto found =
        std::ranges::find_if(fields, [&name](const Descriptor &field) { return sameLabel(field.name, name); });
    return found == fields.end() ? QByteArray() : QByteArray::number(found - fields.begin() + 1);
}

// A monitor that ignores the command for three fields will for all, and each would take seconds.
Task<QByteArray> DustDriver::readUnitList(const QByteArray &name, const QByteArray &command)
{
    if (m_units.contains(name))
        return m_units.value(name);
    if (m_unitsRefused.size() >= 3 && m_units.isEmpty())
        return fail(m_unitsRefused.first());
    return m_client.value(command, {}, command).always(this, [this](const Result<QByteArray> &list) {
        if (!list && list.error().kind == ErrorKind::Unanswered &&
            !std::ranges::any_of(m_unitsRefused,
                                 [&list](const Error &known) { return known.message == list.error().message; }))
            m_unitsRefused << list.error();
        return list;
    });
}

Task<QByteArray> DustDriver::readUnit(const Parameter &row)
{
    const Task<bool> described = m_client.descriptors().isEmpty() ? m_client.refreshDescriptors() : Task<bool>(false);
    return described.then(this, [this, name = row.channel](bool) -> Task<QByteArray> {
        if (fieldNumber(name).isEmpty()) {
            setUnits(withList(m_units, name, {}));
            return QByteArray();
        }
        const QByteArray tag = "UN " + fieldNumber(name);
        return readUnitList(name, tag).then(this, [this, name, tag](const QByteArray &list) -> Task<QByteArray> {
            setUnits(withList(m_units, name, list));
            return list.contains(',') ? m_client.value(tag + " 0", {}, tag)
                                      : Task<QByteArray>(list); // unit 0 only asks
        });
    });
}

Task<Done> DustDriver::write(const Setting &setting, const Value &value)
{
    const Parameter row = rowOf(m_rows, setting.key);
    if (row.setting.provisional)
        return fail(ErrorKind::InvalidValue, tr("The monitor has not said which units it offers for this field."));
    const QByteArray channel = row.form == Parameter::Form::Unit ? fieldNumber(row.channel) : row.channel;
    const Result<QByteArray> text = m_numbering.encode(row, value);
    if (!text)
        return fail(text.error());
    return m_client.value((row.command + ' ' + channel + ' ' + *text).simplified(), {.effect = Effect::Write})
        .ignoreValue();
}

void DustDriver::refine(Plan &plan, const Values &current) const
{
    for (Change &change : plan.changes) {
        const Parameter row = rowOf(m_rows, change.setting.key);
        if (m_numbering.isInDoubt(row, change.to) && m_numbering.encode(row, change.to))
            change.setting.guard =
                withUnit(tr("This monitor numbers the choices of “%1” otherwise than its manual, so the write may "
                            "select another one. The read-back will show which.")
                             .arg(row.setting.label),
                         change.setting.guard);
    }
    // The monitor may keep one unit for both concentrations.
    const QStringList coupled{"conc_unit", "unit_conc_rt", "unit_conc_hr"};
    const auto step =
        std::ranges::find_if(plan.steps, [&coupled](const Plan::Step &each) { return coupled.contains(each.key); });
    if (step != plan.steps.end()) {
        plan.recheck << coupled;
        plan.warnings << tr("The other concentration units may follow. They are read again afterwards.");
    }
    if (const Change *zone = plan.find("time_zone"); zone && zone->to != current.value("time_zone"))
        plan.warnings << tr("Check the clock after changing the time zone.");
}

Connection DustDriver::connectionAfter(const QString &key, const Value &value) const
{
    Connection moved = connection();
    if (key == "baud")
        moved.line.baud = value.toInt();
    return moved;
}

Task<Error> DustDriver::explainRefusal(const Error &error)
{
    return m_client.value("SPW").then(this, [error](const QByteArray &password) {
        return password.startsWith('-')
                   ? Error{ErrorKind::Locked, error.message,
                           tr("The monitor is locked, which may be why. Unlock it with its password.")}
                   : error;
    });
}

QList<Inquiry> DustDriver::inquiries() const
{
    const QString stamp = R"(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d)";
    return {{"RV", "^E-BAM PLUS, "},
            {"RV 0", R"(^RV \d)"},
            {"RV 1", "^RV 1 E-BAM PLUS, "},
            {"SS", R"(^SS \w+\*)"},
            {"DS 0", R"(^DS \d+,\d+,\d)"},
            {"DS 3", "^DS 3,ConcHR,"},
            {"DSCRC", "^DSCRC [0-9A-F]{4}"},
            {"QH", "^Time, ?ConcRT"},
            {"RQ", '^' + stamp + R"(,.*,\*\d{5})"},
            {"4", stamp},
            {"7", {}, true},
            {"RS", "K, "},
            {"D", R"(^D \d{4}-)"},
            {"T", R"(^T \d\d:)"},
            {"OP", "^OP [13]-"},
            {"AR 0", "^AR 2"},
            {"XRD 1", "^XRD 1,"},
            {"XRDCRC 1", "^XRDCRC 1 "},
            {"H", {}, true}};
}

Survey DustDriver::surveyed() const
{
    Survey known = m_survey.known();
    known.utcOffset = m_actions.utcOffset();
    return known;
}

QList<LogKind> DustDriver::logs() const
{
    return {{"data", tr("Data log"),
             tr("The logged records. Downloading leaves the “new data” pointer of the site's logger alone."), true,
             true},
            {"alarms", tr("Alarm log"), tr("What went wrong, and when.")}};
}

Task<Table> DustDriver::download(const QString &key, const LogQuery &query, const ProgressPtr &progress)
{
    const Task<QByteArray> now = query.hours ? m_client.value("DT") : Task<QByteArray>(QByteArray());
    return now
        .then(this,
              [=, this](const QByteArray &text) -> Task<Table> {
                  if (query.hours && !decodeTime(text))
                      return unexpectedReply(text);
                  const std::optional<WallTime> since =
                      query.hours ? WallTime{decodeTime(text)->seconds - *query.hours * 3600LL + 1} : query.since;
                  const Task<Table> log = downloadSince(key, since, query, progress);
                  return since ? log : log.then(this, &DustDriver::doubtIfEmptyAndLocked);
              })
        .then(this, [this](Table table) {
            if (checksumsOf(connection()) == Checksums::Ignore)
                table.addNote(checksumsIgnored().fullText());
            return table;
        });
}

Task<Table> DustDriver::downloadRecords(std::optional<WallTime> since, const LogQuery &query,
                                        const ProgressPtr &progress)
{
    const auto fetch = [this, binary = query.binary, progress](std::optional<WallTime> from) {
        auto *download = new DataDownload(m_client, from, progress, this);
        return deleteAfter(download, download->run(binary));
    };
    if (!since)
        return fetch({});
    // The monitor picks records by their stamps, so after its clock was set back only the whole log has them all.
    constexpr qint64 longestPeriod = 3'600'000;
    const qint64 first = since->seconds * 1000;
    const auto widen = [=, byHours = query.hours.has_value()](const Table &part) {
        const auto isHole = [](qint64 one, qint64 next) { return next - one > longestPeriod; };
        const bool mayLack = part.setBackAfter(first - longestPeriod) ||
                             std::ranges::adjacent_find(part.times, isHole) != part.times.end();
        return !byHours && !part.incomplete && mayLack ? fetch({}) : Task<Table>(part);
    };
    return fetch(since).then(this, widen).then(this, [first](const Table &records) {
        Table wanted = records.since(first, longestPeriod);
        if (wanted.rowCount() == 0 && records.rowCount() > 0 && !records.incomplete)
            wanted.addNote(tr("The log ends before that, at %1.").arg(records.shownTime(records.rowCount() - 1)));
        return wanted;
    });
}

Task<Table> DustDriver::downloadSince(const QString &key, std::optional<WallTime> since, const LogQuery &query,
                                      const ProgressPtr &progress)
{
    if (key == "data") {
        return downloadRecords(since, query, progress);
    }
    return m_client.report("7", progress).then(this, [this, since](const std::optional<Report> &report) -> Task<Table> {
        if (!report)
            return m_client.silence<Table>();
        return alarmTable(report->lines).map([&](Table all) {
            all.incomplete = all.incomplete ? all.incomplete : report->gap();
            return since ? all.eventsSince(since->seconds * 1000) : all;
        });
    });
}

Request DustDriver::rawRequest(const QByteArray &bytes) const
{
    Request request = Driver::rawRequest(bytes);
    const QByteArray word = textOf(bytes).toUpper().split(' ').value(0);
    if (QByteArrayList{"1", "2", "3", "4", "7", "H", "PR", "RS"}.contains(word)) {
        request.quiet = reportSilence;
        request.timeout = connection().timeout + reportDelay;
    }
    request.mirrored = !bytes.startsWith(escape); // in terminal mode, the monitor's own echo is part of the reply
    return request;
}

} // namespace fb::ebam
