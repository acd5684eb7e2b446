#pragma once

#include "app/records/csv.h"
#include "protocols/bench.h"
#include "protocols/core/wall_time.h"

#include <QCommandLineParser>

class QJsonArray;
class QJsonValue;

namespace fb {
class CaptureRecorder;
class JobRecorder;
class Trace;
} // namespace fb

namespace fb::cli {

enum class Exit { Done = 0, Failed = 1, Usage = 2, Differences = 3 };

/// One run of the command line: its arguments, its instrument and its records.
class Session : public QObject
{
    Q_OBJECT
public:
    explicit Session(const QCommandLineParser &parser);
    ~Session() override;
    Q_DISABLE_COPY_MOVE(Session)

    [[nodiscard]] const QCommandLineParser &options() const { return m_parser; }

    /// What follows the command.
    [[nodiscard]] QStringList arguments() const { return m_parser.positionalArguments().mid(1); }

    [[nodiscard]] bool wantsJson() const { return m_parser.isSet("json"); }

    [[nodiscard]] CsvDialect dialect() const
    {
        return m_parser.isSet("decimal-comma") ? CsvDialect::Comma : CsvDialect::Point;
    }

    [[nodiscard]] Bench &bench() { return m_bench; }

    /// What the options describe. It need not have a port.
    [[nodiscard]] Result<Connection> connection() const;
    [[nodiscard]] Result<const InstrumentType *> type() const;
    /// The instrument on that connection, or the first that was added. Nothing is opened or sent yet.
    Result<Instrument *> instrument();
    Result<Instrument *> addInstrument(const Connection &connection);
    /// --since, --until and their like.
    [[nodiscard]] Result<std::optional<WallTime>> timeOption(const QString &name) const;

    /// Makes a capture under this name even without --capture.
    void captureByDefault(const QString &path) { m_defaultCapture = path; }

    /// Null unless one has been started, as is the capture.
    [[nodiscard]] const JobRecorder *job() const { return m_job.get(); }

    [[nodiscard]] CaptureRecorder *capture() const { return m_capture.get(); }

    /// Starts --job and --capture.
    Result<Done> startRecords();
    /// With --job, that keeps what is decided about the unit and worked out from its files. If it cannot, it only
    /// warns.
    void record(FiledUnit &unit);
    /// Starts --capture alone.
    Result<Done> startCapture(const Trace &trace, const QList<Connection> &connections);
    /// With --job, reads the settings, so that it has them as found and as left.
    Task<Done> recordSettings();
    /// With --job, notes the clock's error before anything can change it, unless the job has it.
    Task<Done> recordClock();
    /// From now on, a signal lets the work say how it ended, and closes the job, rather than ending the program.
    void catchInterrupts();
    /// Starts the records and identifies the instrument.
    Task<Instrument *> connectInstrument();
    /// The same, and unlocks it if FIELDBENCH_PASSWORD is set: a locked unit may keep silent about some things. If that
    /// fails, it only warns.
    Task<Instrument *> connectForReading();

    /// Fails, naming the instrument and the consequence, unless none is needed or the options give it.
    [[nodiscard]] Result<Consent> consent(const ConsentRequest &request) const;
    /// From FIELDBENCH_PASSWORD, or else from a prompt.
    [[nodiscard]] std::optional<QString> password() const;
    Task<Done> unlockIfPasswordIsGiven();
    /// Unlocks first if there is a password to do so with. If the instrument turns out to be locked, asks and tries
    /// again.
    Task<Done> withUnlock(const std::function<Task<Done>()> &work);
    /// Shows on standard error, if that is a terminal. Ctrl+C cancels it.
    [[nodiscard]] ProgressPtr progress() const;
    /// With --job, checks each unit that answers, so that the job has how it was left. If it cannot, it only warns.
    Task<Done> recordCheckUps();
    /// Writes out the job. Fails if that, the capture or standard output could not be written.
    Task<Done> finishRecords();

    void print(const QJsonValue &json, const QString &text) const;
    /// As CSV, or with --json as an array of objects.
    void print(const Table &table) const;

    [[nodiscard]] bool isInterrupted() const { return m_interrupted; }

    /// Ctrl+C was the proper end of this work, so nothing that follows is cut short.
    void acceptInterruption() { m_interrupted = false; }

signals:
    /// By Ctrl+C, once a port is in use. What is under way gets to say how it ended, and the job is closed.
    void interrupted();

private:
    Result<Done> startJob(bool demo);
    [[nodiscard]] std::optional<Action> unlockAction() const;
    Task<Done> unlock(const QString &password);

    const QCommandLineParser &m_parser;
    SystemClock m_clock;
    Bench m_bench{m_clock};
    Instrument *m_instrument = nullptr;
    std::unique_ptr<JobRecorder> m_job;
    std::unique_ptr<CaptureRecorder> m_capture;
    QString m_defaultCapture;
    bool m_unlocked = false;
    bool m_toldOfTelnet = false;
    bool m_catchesInterrupt = false;
    bool m_interrupted = false;
};

/// Prints the error, and gives its exit status.
Exit report(const Error &error);
/// Rows of cells as aligned columns.
QString aligned(const QList<QStringList> &rows);

/// With its titles, and without times.
QString alignedTable(const Table &table);
enum class Times { With, Without };
/// An object for each row.
QJsonArray rowsJson(const Table &table, Times times);
/// KEY=VALUE arguments.
Result<Values> parseAssignments(const QStringList &arguments);

} // namespace fb::cli
