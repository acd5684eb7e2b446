#pragma once

#include "protocols/model/setting_store.h"

namespace fb {

/// Writes one Plan: each step is entered in the journal, sent once and read back. It stops at the first step that does
/// not verify.
class PlanRunner : public QObject
{
    Q_OBJECT
public:
    struct Context
    {
        Driver &driver;
        Station &station;
        SettingStore &store;
        /// Makes a journal entry, and yields it with its serial number. Fails if the plan may no longer be sent.
        std::function<Task<JournalEntry>(JournalEntry)> begin;
        std::function<void(const JournalEntry &)> settle;
        /// False once a stop or the loss of the line has come between.
        std::function<bool()> isCurrent;
    };

    PlanRunner(Context context, Plan plan, ProgressPtr progress, QObject *parent);

    /// Yields the plan with the status of each change, and its error if it stopped.
    Task<Plan> run();

signals:
    void advanced(const fb::Change &change);

private:
    Task<Done> checkStillCurrent();
    Task<Done> runStepIfNeeded(const Plan::Step &step);
    Task<Done> runStep(const Plan::Step &step);
    Task<Done> writeAndVerify(const Setting &setting, const Value &value, const Values &along);
    Task<Done> verify(const Setting &setting, const Value &value, const Result<Done> &sent, Duration waited = 0s);
    Task<Done> judgeMismatch(const Setting &setting, const Value &value, const Value &found, const Result<Done> &sent);
    Task<Done> checkAddressFree(const QString &key, const Connection &moved);
    Task<Done> follow(const Setting &setting, const Value &value, const Connection &moved);
    Task<Done> verifyWhereItWas(const Setting &setting, const Value &value, const Result<Done> &sent,
                                const Connection &moved);
    Task<Done> recheck();
    void mark(const QString &key, ChangeStatus status, const QString &detail = {});

    Context m_context;
    Plan m_plan;
    ProgressPtr m_progress;
    Values m_before;
    QString m_remark; ///< About the step in hand.
    int m_stepsDone = 0;
};

} // namespace fb
