#include "app/cli/session.h"

#include "app/options/connection_options.h"
#include "app/options/terminal.h"
#include "app/records/capture/capture_file.h"
#include "app/records/job/job_reader.h"
#include "app/records/job/job_recorder.h"
#include "app/records/text_file.h"
#include "protocols/link/link.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fb::cli {

Session::Session(const QCommandLineParser &parser) : m_parser(parser) {}

Session::~Session() = default;

Result<Instrument *> Session::instrument(bool needsPort)
{
    if (m_instrument)
        return m_instrument;
    ConnectionFields fields = connectionFields(m_parser);
    if (!needsPort && !fields.contains("port"))
        fields["port"] = "unconnected";
    return connectionFrom(fields)
        .and_then([this](const Connection &connection) { return m_bench.add(connection); })
        .map([this](Instrument *added) {
            connect(added, &Instrument::noticed, this, [](const Notice &notice) {
                if (notice.key == "setting_refused")
                    printMessage(notice.text);
            });
            return m_instrument = added;
        });
}

Result<Done> Session::startRecords()
{
    if (m_parser.isSet("job") && !m_job) {
        auto started = JobRecorder::start(m_parser.value("job"), m_instrument->connection().isSimulated());
        if (!started)
            return fail(started.error());
        m_job = std::move(*started);
        const Settings fields = jobDetailFields();
        for (const Setting &field : fields) {
            if (m_parser.isSet(field.key))
                m_job->setDetails({{field.key, m_parser.value(field.key)}});
        }
        connect(&m_job->writer(), &JobWriter::errorChanged, this, [this] {
            if (m_job->writer().error())
                printMessage(m_job->writer().error()->text());
        });
        m_job->record(*m_instrument);
    }
    return startCapture(m_instrument->link(), {m_instrument->connection()});
}

Result<Done> Session::startCapture(Link &link, const QList<Connection> &connections)
{
    if (!std::exchange(m_catchesInterrupt, true))
        platform::catchInterrupt([self = QPointer(this)] {
            if (!self)
                return;
            self->m_interrupted = true;
            emit self->interrupted();
        });
    if (m_parser.isSet("capture") && !m_capture.isOpen()) {
        // Written as it goes, so that it can be followed, and survives the program.
        m_capture.setFileName(m_parser.value("capture"));
        if (m_job && QFileInfo(m_capture).absoluteFilePath() == QFileInfo(m_parser.value("job")).absoluteFilePath())
            return fail(ErrorKind::InvalidValue, tr("--job and --capture need a file each."));
        if (auto free = checkIsNoJob(m_capture.fileName()); !free)
            return free;
        if (!m_capture.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
            return fail(ErrorKind::InvalidFile,
                        tr("Cannot write %1: %2.").arg(m_capture.fileName(), m_capture.errorString()));
        m_capture.write(captureHeader(connections));
        connect(&link.trace(), &Trace::appended, this,
                [this](const Frame &frame) { m_capture.write(captureLine(frame)); });
    }
    return Done{};
}

Task<Instrument *> Session::connectInstrument()
{
    if (const auto ready = instrument().and_then([this](Instrument *) { return startRecords(); }); !ready)
        return fail(ready.error());
    return m_instrument->monitor().identify().then(this, [this](const Identity &) { return m_instrument; });
}

Task<Done> Session::recordSettings()
{
    if (!m_job || !m_instrument->isOnline())
        return Done{};
    return m_instrument->readSettings({}, progress()).always(this, [](const Result<Values> &read) {
        if (!read)
            printMessage(tr("The settings in the job may be out of date.") + ' ' + read.error().text());
    });
}

Result<Done> Session::confirm(const QString &consequence, const std::optional<QString> &recipient) const
{
    if (consequence.isEmpty() || m_parser.isSet("yes"))
        return Done{};
    return fail(ErrorKind::InvalidValue, recipient.value_or(m_instrument->fullName()) + ": " + consequence,
                tr("Nothing was written. Add --yes to go ahead."));
}

std::optional<QString> Session::password() const
{
    return qEnvironmentVariableIsEmpty("FIELDBENCH_PASSWORD")
               ? platform::askSecret(tr("Password for %1:").arg(m_instrument->name()))
               : qEnvironmentVariable("FIELDBENCH_PASSWORD");
}

Task<Done> Session::withUnlock(const std::function<Task<Done>()> &work)
{
    const auto unlocked = [this, work](const QString &secret) {
        return m_instrument->perform("unlock", {{"password", secret}}).then(this, [work](const Outcome &) {
            return work();
        });
    };
    if (m_instrument->action("unlock") && !qEnvironmentVariableIsEmpty("FIELDBENCH_PASSWORD"))
        return unlocked(*password());
    return work().always(this, [this, unlocked](Result<Done> result) -> Task<Done> {
        if (result || result.error().kind != ErrorKind::Locked)
            return result;
        if (const std::optional<QString> secret = password())
            return unlocked(*secret);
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
    if (m_capture.error() != QFile::NoError && m_capture.isOpen())
        return fail(ErrorKind::Storage, tr("Cannot write %1: %2.").arg(m_capture.fileName(), m_capture.errorString()));
    if (!outputIsIntact())
        return fail(ErrorKind::Storage,
                    tr("Standard output could not be written: the disk is full, or its reader has ended."));
    return m_job ? m_job->writer().flush() : Task<Done>(Done{});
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
    QJsonArray rows;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QJsonObject object{{"time", table.isoTime(row)}};
        for (qsizetype column = 0; column < table.columns.size(); ++column)
            object[table.columns.at(column).key] = table.cell(row, column).toJson();
        rows << object;
    }
    print(rows, {});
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

Result<Done> checkIsNoJob(const QString &path)
{
    if (!JobReader::looksLikeJob(path))
        return Done{};
    return fail(inFile(path, {ErrorKind::InvalidValue, Session::tr("This is a job file, so it was not replaced."),
                              Session::tr("Choose another name.")}));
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
