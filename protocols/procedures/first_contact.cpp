#include "protocols/procedures/first_contact.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"

#include <QRegularExpression>

namespace fb {

ProcedureKind FirstContact::kind()
{
    return {.key = "first_contact",
            .title = tr("First contact"),
            .help = tr("Asks the unit every question in its manual, and lists what it lacks and where it differs from "
                       "what Fieldbench assumes. It only reads. The result and the frames make one file, to send to "
                       "Fieldbench's makers."),
            .savesCapture = true,
            .make = [](Instrument &instrument, const Values &) { return new FirstContact(instrument); }};
}

// It proves nothing about the plant, so it is not among a job's tests.
FirstContact::FirstContact(Instrument &instrument)
    : Procedure({"first_contact", tr("First contact"), {}, false}, {&instrument})
{
}

Task<Done> FirstContact::perform()
{
    instrument().station().repertoire().forgetLacks(); // so that the frames show each of them
    const Identity identity = instrument().monitor().identity().value_or(Identity());
    QStringList names{identity.model, identity.serial, identity.firmware, instrument().connection().summary()};
    names.removeAll(QString());
    note("identity", tr("Identity"), Status::Seen, names.join(", "));
    return checkReadings()
        .then(this, &FirstContact::checkSettings)
        .then(this, &FirstContact::checkClock)
        .then(this, [this] { return forEach(this, instrument().driver().inquiries(), &FirstContact::inquire); })
        .then(this, &FirstContact::mayGoOn)
        .then(this, &FirstContact::sumUp);
}

FirstContact::Status FirstContact::statusOf(const Sample &sample)
{
    if (sample.isLacking())
        return Status::Lacking;
    if (sample.flags.contains("invalid") || sample.flags.contains("unknown"))
        return Status::Differs;
    return sample.value ? Status::AsAssumed : Status::Seen;
}

FirstContact::Status FirstContact::statusOf(const Error &gap)
{
    return gap.code == 0 && (gap.kind == ErrorKind::BadReply || gap.kind == ErrorKind::BadChecksum) ? Status::Differs
                                                                                                    : Status::Lacking;
}

Task<Done> FirstContact::checkReadings()
{
    return instrument().monitor().read().always(this, [this](const Result<Reading> &reading) -> Result<Done> {
        if (!reading && !reading.error().isLack() && reading.error().kind != ErrorKind::BadChecksum)
            return fail(reading.error());
        if (!reading) {
            note("reading", tr("Live values"), statusOf(reading.error()), reading.error().message);
            return Done{};
        }
        for (const Sample &sample : reading->samples)
            note("reading:" + sample.channel.key, sample.channel.label, statusOf(sample),
                 sample.value ? withUnit(sample.text(), sample.channel.unit) : sample.note);
        for (const Notice &condition : reading->conditions)
            note("condition:" + condition.key, tr("Condition"), Status::Seen, condition.text);
        return Done{};
    });
}

Task<Done> FirstContact::checkSettings()
{
    return instrument().readSettings({}, progress()).then(this, [this](const Values &values) {
        const SettingStore &store = instrument().settings();
        for (const Setting &setting : store.table()) {
            const Value value = values.value(setting.key);
            const QString check = "setting:" + setting.key;
            if (setting.secret)
                continue;
            if (value.isNull())
                note(check, setting.label,
                     store.gaps().contains(setting.key) ? statusOf(store.gaps().value(setting.key)) : Status::Lacking,
                     store.gaps().value(setting.key).message);
            else if (!setting.readOnly && !setting.service && !setting.accept(value))
                note(check, setting.label, Status::Differs, setting.accept(value).error().text());
            else
                note(check, setting.label, Status::AsAssumed, setting.display(value));
        }
    });
}

Task<Done> FirstContact::checkClock()
{
    return instrument().monitor().readClockDrift().always(
        this, [this](const Result<std::optional<qint64>> &drift) -> Result<Done> {
            if (!drift && !drift.error().isLack())
                return fail(drift.error());
            if (!drift)
                note("clock", tr("Clock"), Status::Lacking, drift.error().message);
            else if (!*drift && instrument().action("sync_clock"))
                note("clock", tr("Clock"), Status::Differs, tr("Its date is not valid."));
            else if (*drift)
                note("clock", tr("Clock"), Status::Seen,
                     (**drift < 0 ? tr("%1 behind") : tr("%1 ahead")).arg(formatSpan(**drift)));
            return Done{};
        });
}

Task<Done> FirstContact::inquire(const Inquiry &inquiry)
{
    Station &station = instrument().station();
    const Result<QByteArray> frame = mayGoOn().and_then(
        [&](Done) { return station.dialect().complete(inquiry.payload, station.connection().address); });
    if (!frame)
        return fail(frame.error());
    progress()->report(m_asked++, int(instrument().driver().inquiries().size()),
                       station.dialect().explain(*frame, true, {}).summary);
    // Without consent, nothing but a read goes out.
    const auto again = [this, frame](const Result<Reply> &first) {
        return first ? Task<Reply>(first) : instrument().sendRaw(*frame);
    };
    return instrument()
        .sendRaw(*frame)
        .always(this, again)
        .always(this, [this, inquiry, frame](const Result<Reply> &reply) -> Result<Done> {
            if (!reply && !reply.error().replyLost())
                return fail(reply.error());
            judgeReply(inquiry, *frame, reply);
            return Done{};
        });
}

void FirstContact::judgeReply(const Inquiry &inquiry, const QByteArray &frame, const Result<Reply> &reply)
{
    const Dialect &dialect = instrument().station().dialect();
    const auto shown = [&dialect](const QByteArray &bytes) {
        return dialect.isBinary() ? toHex(bytes.left(40)) : toEscaped(bytes.left(120));
    };
    const QByteArray bytes = reply.value_or(Reply()).join();
    const Explanation meaning =
        reply && !reply->isEmpty() ? dialect.explain(reply->first(), false, frame) : Explanation{.isRefusal = true};
    const auto fits = [&inquiry](const QByteArray &line) {
        return QRegularExpression(inquiry.pattern).match(QString::fromLatin1(line)).hasMatch();
    };
    const auto isDamaged = [&dialect](const QByteArray &line) { return dialect.check(line).state == Verdict::Bad; };
    Status status = Status::AsAssumed;
    if (inquiry.isOpen)
        status = Status::Seen;
    else if (meaning.isRefusal)
        status = Status::Lacking;
    else if (std::ranges::none_of(*reply, fits) || std::ranges::any_of(*reply, isDamaged))
        status = Status::Differs;
    note("request:" + shown(inquiry.payload), dialect.explain(frame, true, {}).summary, status,
         bytes.isEmpty() ? tr("No reply") : shown(bytes));
}

void FirstContact::sumUp()
{
    const LineCounters &line = instrument().station().counters();
    if (line.echoes > 0)
        note("echo", tr("Line"), Status::Seen, tr("The adapter echoes."));
    if (line.foreignRequests > 0)
        note("other_master", tr("Line"), Status::Seen, tr("Another master is talking."));
    setSummary(tr("As assumed: %1. Lacking: %2. Different: %3.")
                   .arg(m_counts.value(Status::AsAssumed))
                   .arg(m_counts.value(Status::Lacking))
                   .arg(m_counts.value(Status::Differs)));
    conclude();
}

// A unit that departs from our assumptions has not failed, so such a row has no verdict. It goes to the top.
void FirstContact::note(const QString &check, const QString &label, Status status, const QString &remark)
{
    const QString name = QStringList{"as_assumed", "lacking", "differs", "seen"}.at(int(status));
    const bool departs = status == Status::Lacking || status == Status::Differs;
    const CheckRow row{.check = check,
                       .label = label,
                       .verdict = status == Status::AsAssumed ? Judgement::Pass : Judgement::None,
                       .verdictText = QStringList{tr("As assumed"), tr("Lacking"), tr("Different")}.value(int(status)),
                       .remark = remark,
                       .details = {{"status", name}},
                       .informative = status == Status::Seen};
    m_rows.insert(departs ? m_counts.value(Status::Lacking) + m_counts.value(Status::Differs) : m_rows.size(), row);
    ++m_counts[status];
    setRows(m_rows);
}

QStringList findingsAsText(const ProcedureResult &result)
{
    QStringList lines{result.key + ": " + (result.summary + ' ' + result.error.value_or(Error()).text()).trimmed()};
    for (const CheckRow &row : result.rows)
        lines << row.details.value("status").toString() + ' ' + row.check + ": " + row.remark;
    return lines;
}

} // namespace fb
