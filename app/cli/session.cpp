#include "app/cli/session.h"

#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "app/records/capture/capture_recorder.h"
#include "app/records/job/job_reader.h"
#include "app/records/job/job_recorder.h"
#include "protocols/catalog.h"
#include "protocols/diagnosis/line_doctor.h"
#include "protocols/link/link.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::cli {

Session::Session(const QCommandLineParser &parser) : m_parser(parser) {}

Session::~Session() = default;

Result<Connection> Session::connection() const
{
    return connectionFrom(connectionFields(m_parser));
}

Result<const InstrumentType *> Session::type() const
{
    return connection().and_then([](const Connection &given) { return instrumentType(given.type); });
}

Result<Instrument *> Session::instrument()
{
    if (m_instrument)
        return m_instrument;
    return connection().and_then([this](const Connection &given) { return addInstrument(given); });
}

Result<Instrument *> Session::addInstrument(const Connection &connection)
{
    return m_bench.add(connection).map([this](Instrument *added) {
        connect(added, &Instrument::noticed, this, [](const Notice &notice) {
            if (notice.key == "setting_refused" || notice.key == "slow_unit" || notice.key == "foreign_write")
                printMessage(notice.text);
        });
        connect(&added->link(), &Link::opened, this, [this, link = &added->link()] {
            if (const std::optional<Notice> telnet = telnetNotice(*link);
                telnet && !std::exchange(m_toldOfTelnet, true))
                printMessage(telnet->fullText());
        });
        if (!m_instrument)
            m_instrument = added;
        return added;
    });
}

Result<std::optional<WallTime>> Session::timeOption(const QString &name) const
{
    const std::optional<WallTime> time = WallTime::parse(m_parser.value(name));
    if (time || !m_parser.isSet(name))
        return time;
    return fail(ErrorKind::InvalidValue, tr("“%1” is not a date and time.").arg(m_parser.value(name)),
                tr("Write it as 2026-03-01 or 2026-03-01T14:30, on the instrument's clock."));
}

Result<Done> Session::startRecords()
{
    catchInterrupts();
    return startJob(m_instrument->connection().isSimulated()).and_then([this](Done) {
        QList<Connection> connections;
        const QList<Instrument *> instruments = m_bench.instruments();
        for (const Instrument *each : instruments)
            connections << each->connection();
        return startCapture(m_instrument->link().trace(), connections);
    });
}

void Session::record(FiledUnit &unit)
{
    if (const Result<Done> started = startJob(false); !started)
        printMessage(tr("Nothing is recorded in the job.") + ' ' + started.error().text());
    if (!m_job)
        return;
    m_job->record(unit);
    connect(&unit, &FiledUnit::tested, m_job.get(),
            [this, &unit](const TestResult &test) { m_job->addTest(unit, test); });
    connect(&unit, &FiledUnit::logged, m_job.get(), [this, &unit](const FiledLog &log) { m_job->addLog(unit, log); });
}

Result<Done> Session::startJob(bool demo)
{
    if (!m_parser.isSet("job") || m_job)
        return Done{};
    auto started = JobRecorder::start(m_parser.value("job"), demo);
    if (!started)
        return fail(started.error());
    m_job = std::move(*started);
    platform::outliveClosedPipes();
    if (m_job->warning())
        printMessage(*m_job->warning());
    const Settings fields = jobDetailFields();
    for (const Setting &field : fields) {
        if (m_parser.isSet(field.key))
            m_job->setDetails({{field.key, m_parser.value(field.key)}});
    }
    connect(&m_job->writer(), &JobWriter::warned, this, printMessage);
    connect(&m_job->writer(), &JobWriter::errorChanged, this, [this] {
        if (m_job->writer().error())
            printMessage(m_job->writer().error()->text());
    });
    const QList<Instrument *> instruments = m_bench.instruments();
    for (Instrument *each : instruments)
        m_job->record(*each);
    return Done{};
}

void Session::catchInterrupts()
{
    if (std::exchange(m_catchesInterrupt, true))
        return;
    platform::catchInterrupt([self = QPointer(this)] {
        if (!self)
            return;
        self->m_interrupted = true;
        emit self->interrupted();
    });
}

Result<Done> Session::startCapture(const Trace &trace, const QList<Connection> &connections)
{
    if (m_capture || (!m_parser.isSet("capture") && m_defaultCapture.isEmpty()))
        return Done{};
    const QString path = m_parser.isSet("capture") ? m_parser.value("capture") : m_defaultCapture;
    if (m_job && resolvedPath(path) == resolvedPath(m_job->path()))
        return fail(ErrorKind::InvalidValue, tr("--job and --capture need a file each."));
    auto started = CaptureRecorder::start(path, trace, connections);
    if (!started)
        return fail(started.error());
    m_capture = std::move(*started);
    return Done{};
}

Task<Instrument *> Session::connectInstrument()
{
    if (const auto ready = instrument().and_then([this](Instrument *) { return startRecords(); }); !ready)
        return fail(ready.error());
    return m_instrument->monitor().identify().then(this, [this](const Identity &) { return m_instrument; });
}

Task<Instrument *> Session::connectForReading()
{
    const auto warn = [this](const Result<Done> &unlocked) {
        if (!unlocked)
            printMessage(tr("It was not unlocked.") + ' ' + unlocked.error().message);
        return m_instrument;
    };
    return connectInstrument().then(this, [this, warn] { return unlockIfPasswordIsGiven().always(this, warn); });
}

Task<Done> Session::recordSettings()
{
    if (!m_job || !m_instrument->isOnline())
        return Done{};
    // After an interruption too: the record of how things were left matters most then.
    return m_instrument->readSettings({}, m_interrupted ? makeProgress() : progress())
        .always(this, [](const Result<Values> &read) {
            if (!read)
                printMessage(tr("The settings in the job may be out of date.") + ' ' + read.error().text());
        });
}

Task<Done> Session::recordClock()
{
    if (!m_job || !m_instrument->isOnline() || m_instrument->checkUp().observation().seen.clockFound)
        return Done{};
    return m_instrument->monitor().refreshClock().always(this, [] {}); // the check-up tells if it cannot be read
}

Task<Done> Session::recordCheckUps()
{
    return forEach(this, m_bench.instruments(), [this](Instrument *instrument) -> Task<Done> {
        if (!m_job || !instrument->isOnline() || !instrument->type().assess || instrument->checkUp().isComplete())
            return Done{};
        // A write may have moved other settings than its own, and a restart may have undone those of earlier runs.
        const QList<JournalEntry> &changes = instrument->checkUp().observation().changes;
        const Seen seen = m_job->checks().observationOf(m_job->idOf(*instrument)).seen;
        const bool hasWritten = !changes.isEmpty() && !(seen.checked.isValid() && changes.last().time < seen.checked);
        if (m_interrupted && !hasWritten)
            return Done{};
        const CheckUp::Depth depth{.settings = hasWritten || !instrument->settings().isComplete(),
                                   .logs = !m_interrupted && seen.events().columns.isEmpty()};
        return instrument->checkUp()
            .run(depth, m_interrupted ? makeProgress() : progress())
            .always(this, [](const Result<Done> &checked) {
                if (!checked)
                    printMessage(tr("The job may not have the state in which it was left.") + ' ' +
                                 checked.error().message);
            });
    });
}

Result<Consent> Session::consent(const ConsentRequest &request) const
{
    const bool service = m_parser.isSet("service");
    const QString refusal = request.recipient + ": " + request.consequence;
    if (request.needsService && !service)
        return fail(ErrorKind::NoConsent, refusal, tr("Nothing was written. It needs --service as well as --yes."));
    if (request.isNeeded() && !m_parser.isSet("yes"))
        return fail(ErrorKind::NoConsent, refusal, tr("Nothing was written. Add --yes to go ahead."));
    return request.grant(service ? Consent::Level::Service : Consent::Level::User);
}

std::optional<QString> Session::password() const
{
    return qEnvironmentVariableIsEmpty("FIELDBENCH_PASSWORD")
               ? platform::askSecret(tr("Password for %1:").arg(m_instrument->name()))
               : qEnvironmentVariable("FIELDBENCH_PASSWORD");
}

std::optional<Action> Session::unlockAction() const
{
    const QList<Action> actions = m_instrument->type().actions();
    const auto found = std::ranges::find_if(actions, &Action::unlocks);
    return found == actions.end() ? std::nullopt : std::optional(*found);
}

Task<Done> Session::unlock(const QString &password)
{
    const Action action = *unlockAction();
    return m_instrument->perform(action.key, {{action.parameters.first().key, password}}).then(this, [this] {
        m_unlocked = true;
    });
}

Task<Done> Session::unlockIfPasswordIsGiven()
{
    return !m_unlocked && unlockAction() && !m_instrument->connection().listenOnly &&
                   !qEnvironmentVariableIsEmpty("FIELDBENCH_PASSWORD")
               ? unlock(*password())
               : Task<Done>(Done{});
}

Task<Done> Session::withUnlock(const std::function<Task<Done>()> &work)
{
    if (!unlockAction() || !qEnvironmentVariableIsEmpty("FIELDBENCH_PASSWORD"))
        return unlockIfPasswordIsGiven().then(this, work);
    return work().always(this, [this, work](Result<Done> result) -> Task<Done> {
        if (result || result.error().kind != ErrorKind::Locked)
            return result;
        if (const std::optional<QString> secret = password())
            return unlock(*secret).then(this, work);
        result.error().advice += ' ' + tr("Give it in FIELDBENCH_PASSWORD.");
        return result;
    });
}

ProgressPtr Session::progress() const
{
    ProgressPtr progress = makeProgress();
    connect(this, &Session::interrupted, progress.get(), [work = progress.get()] {
        printMessage(tr("Stopping. Another Ctrl+C ends the program at once."));
        work->cancel();
    });
    if (m_interrupted)
        progress->cancel();
    if (platform::errorsGoToTerminal()) {
        connect(progress.get(), &Progress::changed, this,
                [this, shownAt = m_clock.now()](int done, int total, const QString &text) mutable {
                    if (m_clock.now() - shownAt < 2s)
                        return;
                    shownAt = m_clock.now();
                    printMessage(total > 0 ? QString("%1 % ").arg(100 * done / total, 3) + text : text);
                });
    }
    return progress;
}

Task<Done> Session::finishRecords()
{
    if (m_capture && !m_capture->status())
        return m_capture->status();
    if (!outputIsIntact())
        return fail(ErrorKind::Storage,
                    tr("Standard output could not be written: the disk is full, or its reader has ended."));
    return m_job ? m_job->flush() : Task<Done>(Done{});
}

void Session::print(const QJsonValue &json, const QString &text) const
{
    if (wantsJson())
        printOut((json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject()))
                     .toJson(QJsonDocument::Compact) +
                 '\n');
    else if (!text.isEmpty())
        printOut(text.toUtf8() + '\n');
}

void Session::print(const Table &table) const
{
    if (!table.note.isEmpty())
        printMessage(table.note);
    if (!wantsJson()) {
        QFile out;
        if (out.open(stdout, QIODevice::WriteOnly))
            writeCsv(out, table, dialect());
        return;
    }
    print(rowsJson(table, Times::With), {});
}

QJsonArray rowsJson(const Table &table, Times times)
{
    QJsonArray rows;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QJsonObject object;
        if (times == Times::With)
            object["time"] = table.isoTime(row);
        for (qsizetype column = 0; column < table.columns.size(); ++column)
            object[table.columns.at(column).key] = table.cell(row, column).toJson();
        rows << object;
    }
    return rows;
}

QString alignedTable(const Table &table)
{
    QList<QStringList> rows(table.rowCount() + 1);
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        rows.first() << table.columns.at(column).title();
        for (qsizetype row = 0; row < table.rowCount(); ++row)
            rows[row + 1] << table.cellText(row, column);
    }
    return aligned(rows);
}

Exit report(const Error &error)
{
    printMessage(error.text());
    const QList usage{ErrorKind::InvalidValue, ErrorKind::InvalidFile, ErrorKind::AmbiguousDate, ErrorKind::ReadOnly,
                      ErrorKind::NoConsent};
    return usage.contains(error.kind) ? Exit::Usage : Exit::Failed;
}

QString aligned(const QList<QStringList> &rows)
{
    QMap<qsizetype, qsizetype> widths;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths.value(column), row.at(column).size());
    }
    QStringList lines;
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row.at(column).leftJustified(widths.value(column) + 2);
        while (line.endsWith(' '))
            line.chop(1);
        lines << line;
    }
    return lines.join('\n');
}

Result<Values> parseAssignments(const QStringList &arguments)
{
    Values values;
    for (const QString &argument : arguments) {
        const QString key = argument.section('=', 0, 0);
        if (!argument.contains('='))
            return fail(ErrorKind::InvalidValue, Session::tr("“%1” is not of the form KEY=VALUE.").arg(argument));
        if (values.contains(key))
            return fail(ErrorKind::InvalidValue, Session::tr("“%1” is there twice.").arg(key));
        values[key] = argument.section('=', 1);
    }
    return values;
}

} // namespace fb::cli
