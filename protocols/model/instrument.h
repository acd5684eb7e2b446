#pragma once

#include "protocols/model/annotations.h"
#include "protocols/model/check_up.h"
#include "protocols/model/consent.h"
#include "protocols/model/instrument_type.h"
#include "protocols/model/monitor.h"
#include "protocols/model/setting_store.h"
#include "protocols/model/test_result.h"
#include "protocols/model/turns.h"

namespace fb {

/// One connected instrument, as the window and the command line see it. Its operations run one at a time, in order,
/// and only while it is online. Whatever is waiting when the line is lost is dropped. Guarded work is refused without a
/// Consent, which comes from the matching consentFor…() function.
class Instrument : public QObject
{
    Q_OBJECT
public:
    static constexpr qsizetype eventLimit = 10'000;

    Instrument(const InstrumentType &type, std::shared_ptr<Link> link, const Connection &connection);
    ~Instrument() override;
    Q_DISABLE_COPY_MOVE(Instrument)

    [[nodiscard]] const InstrumentType &type() const { return m_type; }

    [[nodiscard]] const Connection &connection() const { return m_station.connection(); }

    [[nodiscard]] Station &station() { return m_station; }

    [[nodiscard]] Link &link() const { return m_station.link(); }

    [[nodiscard]] Monitor &monitor() { return m_monitor; }

    [[nodiscard]] const Monitor &monitor() const { return m_monitor; }

    [[nodiscard]] const SettingStore &settings() const { return m_settings; }

    [[nodiscard]] Annotations &annotations() { return m_annotations; }

    [[nodiscard]] CheckUp &checkUp() { return m_checkUp; }

    [[nodiscard]] const CheckUp &checkUp() const { return m_checkUp; }

    /// For what the driver knows. Talking goes through the functions below.
    [[nodiscard]] const Driver &driver() const { return *m_driver; }

    [[nodiscard]] bool isOnline() const { return m_monitor.state() == Monitor::State::Online; }

    /// The user's tag and name for it, or the type's name.
    [[nodiscard]] QString name() const { return connection().title(m_type.name); }

    /// It stays the same unit, with the same record.
    void rename(const QString &name, const QString &tag);
    /// Name, serial number and port: enough to tell it from every other in a confirmation.
    [[nodiscard]] QString fullName() const;
    /// A simulator in this process, or one behind a port that says so in its identity.
    [[nodiscard]] bool isSimulated() const;
    void setReadOnly(bool readOnly);

    /// The procedure that is running on it, or null.
    [[nodiscard]] QObject *occupant() const { return m_occupant; }

    void setOccupant(QObject *occupant);

    [[nodiscard]] const Journal &journal() const { return m_journal; }

    void setJournal(Journal journal) { m_journal = std::move(journal); }

    /// Puts a temporaryChange() into the journal, and ends once it is safe there. settle() gives it its outcome.
    Task<JournalEntry> announce(const JournalEntry &entry)
    {
        return begin(entry, [] { return true; });
    }

    void settle(JournalEntry entry);

    /// Keeps the settings read: after each connection, and after anything that may have changed them.
    void keepSettingsFresh() { m_keepFresh = true; }

    Task<Values> readSettings(const QStringList &keys = {}, const ProgressPtr &progress = {});
    Task<Done> survey(Driver::Reach reach);
    /// Ends when the work that is waiting now has been done.
    Task<Done> awaitTurn();
    /// Validates against freshly read values. Nothing is written.
    Task<Plan> prepare(const Values &wanted);
    [[nodiscard]] ConsentRequest consentForPlan(const Plan &plan) const;
    /// Fails only if it could not start. Otherwise the returned plan tells what became of each change.
    Task<Plan> apply(const Plan &plan, const Consent &consent, const ProgressPtr &progress = makeProgress());
    /// Prepares and applies, for settings without a guard. Fails unless everything verifies.
    Task<Done> set(const Values &wanted);

    [[nodiscard]] Result<Action> action(const QString &key) const;
    /// Fails if the action could not be sent now.
    [[nodiscard]] Result<Done> mayPerform(const Action &action) const;
    /// It may read the instrument, to say what would happen. Arguments that are left out may have any value.
    Task<ConsentRequest> consentForAction(const QString &key, const Values &arguments = {});
    Task<Outcome> perform(const QString &key, const Values &arguments = {}, const Consent &consent = {},
                          const ProgressPtr &progress = makeProgress());

    /// One consent for all the steps of a procedure.
    [[nodiscard]] ConsentRequest consentForWorks(const QString &consequence, const QList<Work> &works) const;

    /// Fails if the consent has lapsed, or does not cover these.
    [[nodiscard]] Result<Done> checkConsent(const Consent &consent, const QList<Work> &works = {}) const
    {
        return m_gate.admit(consent, {works});
    }

    Task<Table> download(const QString &log, const LogQuery &query = {}, const ProgressPtr &progress = makeProgress());

    /// What happened while it was connected.
    [[nodiscard]] const Table &events() const { return m_events; }

    void note(const Notice &notice);
    /// Stamps a finished test and hands it to whoever keeps the records.
    void recordTest(TestResult result);

    [[nodiscard]] ConsentRequest consentForFrame(const QByteArray &bytes) const;
    /// Sends bytes once, as they are. This also works while the instrument is offline. After a broadcast or a wrong
    /// checksum, silence is an empty reply.
    Task<Reply> sendRaw(const QByteArray &bytes, const Consent &consent = {});

signals:
    void noticed(const fb::Notice &notice);
    void tested(const fb::TestResult &result);
    /// How far a test has got, for the record to have if the program dies. tested() replaces it.
    void testAdvanced(const fb::TestResult &soFar);
    void changeAdvanced(const fb::Change &change);
    void downloaded(const QString &log, const fb::Table &table);
    /// Queued work was dropped, by an urgent action or the loss of the line.
    void interrupted(const fb::Error &reason);
    /// The unit may be another one now, so every consent is void.
    void consentLapsed();
    void occupantChanged();
    void renamed();

private:
    /// The type's driver, or what stands in for it while the connection only listens.
    [[nodiscard]] Driver &source() const { return m_listening ? *m_listening : *m_driver; }
    template <class F>
    auto inTurn(F work);

    void interrupt(const Error &reason, Station::Drop which);
    void voidConsent();
    [[nodiscard]] bool isAnotherUnit() const;
    void onStateChanged();
    void refreshSettings();
    /// Enters it in the journal. Fails if it is no longer `wanted` once that has been done.
    Task<JournalEntry> begin(JournalEntry entry, const std::function<bool()> &wanted);
    /// Guarded work asks the unit for its serial number first, and other work does so after a silence.
    Task<Done> checkSameUnit(bool guarded);
    Task<Plan> applyNow(const Plan &plan, const Consent &consent, const ProgressPtr &progress);
    Task<Outcome> performRead(const Action &action, const ActionHandler::Call &call);
    Task<Outcome> performWrite(const Action &action, const ActionHandler::Call &call);
    Task<Outcome> checkWhoFollowed(const Result<Outcome> &outcome);
    void settleAction(const Action &action, JournalEntry entry, const Result<Outcome> &outcome);
    void recordIfTest(const QString &key, const Outcome &outcome);

    const InstrumentType &m_type;
    Station m_station;
    std::unique_ptr<Driver> m_driver;
    std::unique_ptr<Driver> m_listening;
    Monitor m_monitor;
    SettingStore m_settings;
    ActionHandlers m_handlers;
    Gate m_gate;
    Annotations m_annotations;
    QPointer<QObject> m_occupant;
    Journal m_journal;
    Table m_events;
    Turns m_turns;
    bool m_keepFresh = false;
    bool m_wasOnline = false;
    int m_epoch = 0; ///< Counts the interruptions: losses of the line, and urgent actions.
    int m_losses = 0;
    qint64 m_journalSerial = 0;
    Timer m_refreshTimer;
    CheckUp m_checkUp{*this};
};

} // namespace fb
