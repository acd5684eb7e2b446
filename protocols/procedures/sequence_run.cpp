#include "protocols/procedures/sequence_run.h"

#include "protocols/core/text.h"
#include "protocols/model/raw_sender.h"

#include <QRegularExpression>

namespace fb {
namespace {

constexpr Duration pauseWithoutPort = 1s;

// A summary names the first few registers only. The others count where the expectation names them.
bool replyContains(const Frame &reply, QString wanted)
{
    if (reply.text().contains(wanted, reply.dialect->isBinary() ? Qt::CaseInsensitive : Qt::CaseSensitive))
        return true;
    wanted.replace("->", "→");
    const Explanation explanation = reply.explain();
    return explanation.summary.contains(wanted) ||
           std::ranges::any_of(explanation.fields, [&wanted](const Explanation::Field &field) {
               return wanted.contains(field.name) && (field.name + " → " + field.value).contains(wanted);
           });
}

} // namespace

SequenceRun::SequenceRun(Instrument &instrument, const Sequence &sequence, QByteArrayList frames, const QString &name)
    : Procedure({"sequence", name.isEmpty() ? tr("Sequence") : tr("Sequence %1").arg(name)}, {&instrument}),
      m_sequence(sequence), m_frames(std::move(frames))
{
    for (qsizetype index = 0; index < sequence.steps.size(); ++index) {
        const Step &step = sequence.steps.at(index);
        const bool sends = step.kind == Step::Kind::Send;
        const bool isLoop = step.kind == Step::Kind::Repeat || step.kind == Step::Kind::End;
        m_tally.steps << StepTally{step.line, isLoop ? QString() : masked(index),
                                   step.isExpectation() || (sends && !isJudgedLater(index))};
        m_writes = m_writes || (sends && !instrument.station().dialect().isRead(m_frames.at(index)));
    }
}

Result<SequenceRun *> SequenceRun::create(Instrument &instrument, const Sequence &sequence, const QString &name)
{
    const Result<QByteArrayList> frames = sequence.framesFor(instrument.station().dialect(), instrument.connection());
    if (!frames)
        return fail(frames.error());
    std::unique_ptr<SequenceRun> run(new SequenceRun(instrument, sequence, *frames, name));
    if (const auto allowed = checkBusMayBeWritten(instrument.station()); !allowed && run->m_writes)
        return fail(allowed.error());
    return run.release();
}

bool SequenceRun::isJudgedLater(qsizetype index) const
{
    const auto next = std::find_if(m_sequence.steps.begin() + index + 1, m_sequence.steps.end(),
                                   [](const Step &step) { return step.kind != Step::Kind::Wait; });
    return next != m_sequence.steps.end() && next->isExpectation();
}

QString SequenceRun::masked(qsizetype index) const
{
    const Dialect &dialect = instrument().station().dialect();
    const QByteArray &frame = m_frames.at(index);
    if (dialect.mask(frame) != frame)
        return "send " + toEscaped(dialect.mask(frame));
    const Step &step = m_sequence.steps.at(index);
    const auto sent = std::find_if(m_frames.rend() - index, m_frames.rend(), std::not_fn(&QByteArray::isEmpty));
    static const QRegularExpression digit(R"(\d)");
    if (step.isExpectation() && sent != m_frames.rend() && dialect.concernsSecret(*sent))
        return QString(step.source).replace(digit, "#");
    return QString::fromUtf8(dialect.mask(step.source.toUtf8()));
}

ConsentRequest SequenceRun::consentRequest() const
{
    QStringList lines;
    QList<Work> works;
    QList<double> rounds{1};
    for (qsizetype index = 0; index < m_frames.size(); ++index) {
        const Step &step = m_sequence.steps.at(index);
        if (step.kind == Step::Kind::Repeat)
            rounds << rounds.last() * step.rounds;
        else if (step.kind == Step::Kind::End)
            rounds.removeLast();
        const QByteArray &frame = m_frames.at(index);
        const QString harm = frame.isEmpty() ? QString() : instrument().consentForFrame(frame).consequence;
        if (harm.isEmpty())
            continue;
        const QString times =
            rounds.last() == Sequence::endless ? tr("until stopped") : "× " + formatNumber(rounds.last());
        const JournalEntry entry = entryForFrame(instrument().station(), instrument().name(), frame);
        lines << tr("Line %1, %2: %3 (%4). %5")
                     .arg(QString::number(step.line), times, entry.label, entry.to.toString(), harm);
        works << Work::frame(frame);
    }
    if (!lines.isEmpty() && m_frames.size() > 1)
        lines << tr("The run goes on after a failed “expect”. If it is stopped, nothing is put back.");
    return instrument().consentForWorks(lines.join('\n'), works);
}

Task<Done> SequenceRun::perform()
{
    const ConsentRequest request = consentRequest();
    return (request.isNeeded() ? confirm({result().title, {request}, tr("Run")}).ignoreValue() : Task<Done>(Done{}))
        .then(this, [this] { return repeat(this, &SequenceRun::takeStep); })
        .then(this, &SequenceRun::conclude);
}

Task<Done> SequenceRun::cleanUp(const Result<Done> &performed)
{
    QList<CheckRow> rows;
    for (const StepTally &step : std::as_const(m_tally.steps)) {
        if (step.verdict() != Judgement::None)
            rows << CheckRow{.check = QString::number(step.line), .label = step.source, .verdict = step.verdict()};
    }
    if (!m_hasSent)
        return Done{};
    setSummary(m_tally.summary());
    setRows(rows);
    const QString end = performed ? QString() : performed.error().message;
    instrument().note({Severity::Info, "sequence", withUnit(result().title + ": " + m_tally.summary(), end)});
    return Done{};
}

void SequenceRun::onInterrupted(const Error &reason)
{
    if (m_writes || reason.kind != ErrorKind::Offline)
        endEarly(reason);
}

Task<bool> SequenceRun::takeStep()
{
    if (m_next == m_sequence.steps.size())
        return false;
    if (const auto goingOn = mayGoOn(); !goingOn)
        return fail(goingOn.error());
    const qsizetype index = m_next++;
    const Step &step = m_sequence.steps.at(index);
    Task<Done> work = Done{};
    if (step.kind == Step::Kind::Send) {
        work = send(index);
    } else if (step.isExpectation()) {
        work = expect(index);
    } else if (step.kind == Step::Kind::Wait) {
        work = wait(step.time).then(this, [this, index] { ++m_tally.steps[index].runs; });
    } else if (step.kind == Step::Kind::Repeat) {
        m_loops << Loop{index, 1, clock().now()};
    } else {
        work = endRound();
    }
    return work.then(this, [this] {
        emit changed();
        return true;
    });
}

Task<Done> SequenceRun::endRound()
{
    Loop &loop = m_loops.last();
    const Step &start = m_sequence.steps.at(loop.start);
    if (loop.round++ == start.rounds) {
        m_loops.removeLast();
        return Done{};
    }
    m_next = loop.start + 1;
    loop.roundStart = std::max(loop.roundStart + start.time, clock().now());
    return wait(loop.roundStart - clock().now());
}

// Silence may be a cable being moved to another unit, so a write waits for the serial number after one.
Task<Done> SequenceRun::send(qsizetype index)
{
    const QByteArray frame = m_frames.at(index);
    const bool isGuarded = instrument().consentForFrame(frame).isNeeded();
    const auto sendIfSame = [this, frame](const Result<Done> &same) -> Task<TypedExchange> {
        if (const Result<Done> ready = same ? mayGoOn() : nothingSent(same.error()); !ready)
            return fail(ready.error());
        return exchangeTyped(instrument(), frame, consent());
    };
    return (isGuarded ? instrument().monitor().checkSerial(Monitor::When::AfterSilence) : Task<Done>(Done{}))
        .always(this, sendIfSame)
        .then(this, std::bind_front(&SequenceRun::judgeSent, this, index));
}

Task<Done> SequenceRun::judgeSent(qsizetype index, const TypedExchange &exchange)
{
    const std::optional<Error> error = exchange.reply ? std::nullopt : std::optional(exchange.reply.error());
    const bool isLineDown =
        error && (error->concernsPort() || error->kind == ErrorKind::Offline || error->kind == ErrorKind::LineBusy);
    const bool endsRun = error && !error->replyLost() && !(isLineDown && m_hasSent && !m_writes);
    if (endsRun && exchange.frames.isEmpty())
        return fail(*error);
    m_hasSent = true;
    m_last = exchange;
    if (error && error->replyLost() && !instrument().station().dialect().isRead(m_frames.at(index)))
        m_last.reply.error().message += ' ' + tr("It may have been carried out.");
    StepTally &tally = m_tally.steps[index];
    ++tally.runs;
    tally.count(exchange);
    if (const Result<Done> verdict = m_last.verdict(); !verdict && tally.isCheck)
        noteFailure(index, verdict.error().message);
    if (endsRun)
        return fail(*error);
    return isLineDown ? wait(pauseWithoutPort) : Done{};
}

QString SequenceRun::whatCame() const
{
    const QList<Frame> replies = m_last.replies();
    if (!m_last.reply || m_last.isDamaged())
        return m_last.verdict().error().message;
    if (replies.isEmpty())
        return tr("No reply came.");
    return tr("The reply was: %1").arg(withUnit(replies.first().text(), replies.first().meaning()));
}

Result<Done> SequenceRun::expect(qsizetype index)
{
    const Step &step = m_sequence.steps.at(index);
    // A refusal can be expected, but it never clears the way for a write.
    const bool isUsable =
        step.kind == Step::Kind::Require ? m_last.verdict().has_value() : m_last.reply && !m_last.isDamaged();
    const QList<Frame> replies = isUsable ? m_last.replies() : QList<Frame>();
    const auto isInFrame = [&step](const Frame &reply) { return replyContains(reply, step.text); };
    const auto isInUnmasked = [&step](const QByteArray &reply) { return toEscaped(reply).contains(step.text); };
    const bool isSecret = !replies.isEmpty() && replies.first().dialect->concernsSecret(replies.first().request);
    const bool holds = step.kind == Step::Kind::Silence ? m_last.isSilent() && !m_last.isDamaged()
                       : isSecret                       ? std::ranges::any_of(*m_last.reply, isInUnmasked)
                                                        : std::ranges::any_of(replies, isInFrame);
    ++m_tally.steps[index].runs;
    if (!holds)
        noteFailure(index, whatCame());
    if (holds || step.kind != Step::Kind::Require)
        return Done{};
    return fail(ErrorKind::Mismatch, tr("The run ended at line %1, whose requirement was not met.").arg(step.line));
}

void SequenceRun::noteFailure(qsizetype index, const QString &text)
{
    StepTally &tally = m_tally.steps[index];
    ++tally.failures;
    tally.lastFailure = text;
    tally.failedAt = clock().utc();
    emit stepFailed(tally);
}

} // namespace fb
