#pragma once

#include "protocols/procedures/procedure.h"
#include "protocols/procedures/sequence.h"
#include "protocols/procedures/sequence_tally.h"

namespace fb {

/// Runs a sequence on one instrument. One consent covers all its steps that write. One that only reads outlasts a unit
/// or a port that drops out, since that is what it is there to count.
class SequenceRun : public Procedure
{
    Q_OBJECT
public:
    /// Fails if a frame cannot be made, or the connection blocks one. Nothing is sent yet.
    static Result<SequenceRun *> create(Instrument &instrument, const Sequence &sequence, const QString &name);

    /// It lists the steps that write. It is not needed if there are none.
    [[nodiscard]] ConsentRequest consentRequest() const;

    [[nodiscard]] const SequenceTally &tally() const { return m_tally; }

    [[nodiscard]] bool takesOver() const override { return m_writes; }

signals:
    void stepFailed(const fb::StepTally &step);

protected:
    Task<Done> perform() override;
    Task<Done> cleanUp(const Result<Done> &performed) override;
    void onInterrupted(const Error &reason) override;

private:
    using Step = Sequence::Step;

    struct Loop
    {
        qsizetype start; ///< Its "repeat".
        qint64 round = 1;
        Duration roundStart = 0s;
    };

    SequenceRun(Instrument &instrument, const Sequence &sequence, QByteArrayList frames, const QString &name);
    [[nodiscard]] bool isJudgedLater(qsizetype index) const;
    [[nodiscard]] QString masked(qsizetype index) const;
    Task<bool> takeStep();
    Task<Done> send(qsizetype index);
    Task<Done> judgeSent(qsizetype index, const TypedExchange &exchange);
    Result<Done> expect(qsizetype index);
    [[nodiscard]] QString whatCame() const;
    Task<Done> endRound();
    void noteFailure(qsizetype index, const QString &text);

    Sequence m_sequence;
    QByteArrayList m_frames;
    SequenceTally m_tally;
    bool m_writes = false; ///< Some frame is not known to be a read.
    bool m_hasSent = false;
    qsizetype m_next = 0;
    QList<Loop> m_loops;
    TypedExchange m_last;
};

} // namespace fb
