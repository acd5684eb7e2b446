#pragma once

#include "protocols/model/instrument.h"
#include "protocols/procedures/attendant.h"
#include "protocols/procedures/procedure_result.h"

namespace fb {

/// Work of several steps on one or more instruments. It asks its attendant for consent and for readings, reports
/// progress, can be cancelled, cleans up however it ends, and gives rows and a verdict. It runs once, and then deletes
/// itself.
class Procedure : public QObject
{
    Q_OBJECT

public:
    /// The one that is running on this instrument, or null.
    static Procedure *runningOn(const Instrument &instrument)
    {
        return qobject_cast<Procedure *>(instrument.occupant());
    }

    /// It does not fail: the result says why it ended early.
    Task<ProcedureResult> run(Attendant &attendant, const ProgressPtr &progress = makeProgress());
    /// A write that is under way is finished first.
    void cancel();
    /// Cancels it, and yields the result once it has cleaned up.
    Task<ProcedureResult> cancelAndWait();

    [[nodiscard]] virtual bool canPause() const { return false; }

    [[nodiscard]] bool isPaused() const { return m_paused; }

    void setPaused(bool paused);

    /// Whether it sets the instrument's live controls itself, so that nobody else should.
    [[nodiscard]] virtual bool takesOver() const { return false; }

    void setStandards(const Standards &standards) { m_result.standards = standards; }

    /// Whether the limit with this key plays a part in this run.
    [[nodiscard]] virtual bool usesLimit(const QString &) const { return true; }

    /// `source` is that of `usual`.
    void addLimit(const Setting &limit, const Value &used, const Value &usual, const QString &source);

    /// What would stay in the instrument if it were ended now, as a sentence. Mostly empty.
    [[nodiscard]] virtual QString leftIfEnded() const { return {}; }

    /// What it measures or waits for right now. May be empty.
    [[nodiscard]] const QString &liveText() const { return m_liveText; }

    /// As far as it has got.
    [[nodiscard]] const ProcedureResult &result() const { return m_result; }

signals:
    /// Its rows, or whether it is paused.
    void changed();
    void liveTextChanged();
    void finished(const fb::ProcedureResult &result);

protected:
    struct Name
    {
        QString key;
        QString title;
        QString recordKey; ///< Its key among the tests of a job. Empty if it keeps its own record.
        bool isTest = true;
    };

    Procedure(const Name &name, const QList<Instrument *> &instruments);

    virtual Task<Done> perform() = 0;
    /// Leaves the instruments in a safe state. `performed` is how perform() ended.
    virtual Task<Done> cleanUp(const Result<Done> &performed);

    /// By a stop, the loss of the line, or read-only. It ends the procedure, unless this is overridden.
    virtual void onInterrupted(const Error &reason) { endEarly(reason); }

    /// The first, or only, one.
    [[nodiscard]] Instrument &instrument() const { return *m_instruments.first(); }

    [[nodiscard]] const QString &recordKey() const { return m_recordKey; }

    [[nodiscard]] Clock &clock() const { return m_clock; }

    [[nodiscard]] const ProgressPtr &progress() const { return m_progress; }

    [[nodiscard]] bool isAttended() const { return m_attendant && m_attendant->isPresent(); }

    [[nodiscard]] const Consent &consent() const { return m_consent; }

    /// Makes the next step, wait or question fail with this reason.
    void endEarly(const Error &reason);
    /// Makes only the wait or the question in hand fail.
    void breakOffStep(const Error &reason);
    /// Fails once it is to end early.
    [[nodiscard]] Result<Done> mayGoOn() const;
    Task<Done> wait(Duration duration);
    Task<Answer> ask(const Question &question);
    void withdrawQuestion();
    Task<QList<Consent>> confirm(const Confirmation &confirmation);
    /// Gets consent() for these works on instrument(), which the consequence describes.
    Task<Done> getConsent(const QString &consequence, const QList<Work> &works = {});
    /// Shows old and new values for consent, then writes them and reads them back.
    /// `beforeWrite` runs once consent has been given.
    Task<Done> writeWithConsent(const Values &wanted, const QStringList &warnings = {},
                                const std::function<Task<Done>(const Plan &)> &beforeWrite = {});

    void addRow(const CheckRow &row) { setRows(m_result.rows + QList{row}); }

    void setRows(const QList<CheckRow> &rows);

    void setTitle(const QString &title) { m_result.title = title; }

    void setSummary(const QString &summary) { m_result.summary = summary; }

    /// Adds a sentence.
    void addToSummary(const QString &text) { setSummary((m_result.summary + ' ' + text).trimmed()); }

    /// It shows with the next change of the rows.
    void setPlot(const TestPlot &plot) { m_result.plot = plot; }

    void setFigure(const QString &key, const Value &value) { m_result.figures[key] = value; }

    void setExtent(qsizetype made, qsizetype planned)
    {
        m_result.extent = made < planned ? QString("%1/%2").arg(made).arg(planned) : QString();
    }

    void setLiveText(const QString &text);

    /// Says that every check has been made. Without this, there is no pass.
    void conclude() { m_result.concluded = true; }

private:
    template <class T>
    Task<T> unlessEnded(const Task<T> &task);
    [[nodiscard]] bool hasResults() const;
    Result<Done> occupy();
    Task<Done> tidy(const Result<Done> &performed);
    ProcedureResult finish(const Result<Done> &cleaned);

    QList<QPointer<Instrument>> m_instruments;
    Clock &m_clock;
    QString m_recordKey;
    ProcedureResult m_result;
    QPointer<Attendant> m_attendant;
    ProgressPtr m_progress;
    Consent m_consent;
    std::optional<Error> m_endReason;
    QString m_liveText;
    std::function<void(const Error &)> m_wake; ///< Ends the wait or the question in hand.
    bool m_paused = false;
};

} // namespace fb
