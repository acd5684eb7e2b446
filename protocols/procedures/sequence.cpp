#include "protocols/procedures/sequence.h"

#include <QRegularExpression>

namespace fb {
namespace {

using Step = Sequence::Step;

constexpr qsizetype mostSequenceSteps = 5000;
constexpr qsizetype deepestLoop = 8;
constexpr int longestWaitInMs = 86'400'000;
constexpr int mostRounds = 1'000'000'000;

Failure badStep(const QString &message, const QString &advice = {})
{
    return fail(ErrorKind::InvalidValue, message, advice);
}

Failure atStepLine(int line, const Error &error)
{
    return badStep(Sequence::tr("Line %1: %2").arg(line).arg(error.message), error.advice);
}

bool isQuoted(const QString &text)
{
    return text.size() >= 2 && text.startsWith('"') && text.endsWith('"');
}

QString unquoted(const QString &text)
{
    return isQuoted(text) ? text.mid(1, text.size() - 2) : text;
}

// "ERROR #01" has no comment.
QString withoutComment(const QString &line)
{
    static const QRegularExpression comment(R"re(^#.*|\s+#(\s[^"]*|\s[^"]*("[^"]*"[^"]*)+)?$)re");
    return QString(line).remove(comment);
}

Result<Duration> millisecondsIn(const QString &text)
{
    static const QRegularExpression shape(R"(^(\d{1,8})\s*(?:ms)?$)", QRegularExpression::CaseInsensitiveOption);
    const auto match = shape.match(text);
    if (!match.hasMatch() || match.capturedView(1).toInt() > longestWaitInMs)
        return badStep(Sequence::tr("“%1” is not a whole number of milliseconds, up to a day.").arg(text.left(40)));
    return std::chrono::milliseconds(match.capturedView(1).toInt());
}

Result<Step> sendStep(QString rest)
{
    static const QRegularExpression option(R"(^--(\S*)\s*)");
    Step step;
    for (auto match = option.match(rest); match.hasMatch(); match = option.match(rest)) {
        const QString name = match.captured(1);
        if (name == "hex")
            step.hex = true;
        else if (name == "as-is")
            step.framing = Framing::AsIs;
        else if (name == "bad-checksum")
            step.framing = Framing::WrongChecksum;
        else
            return badStep(Sequence::tr("“%1” is not an option of “send”.").arg("--" + name.left(40)),
                           "--hex, --as-is, --bad-checksum.");
        rest.remove(0, match.capturedLength());
    }
    // As `raw` would take them; here they would go out as part of the frame.
    static const QRegularExpression lateOption(R"(\s--(hex|as-is|bad-checksum)$)");
    if (rest.contains(lateOption))
        return badStep(Sequence::tr("The options of “send” go before its text."));
    step.text = unquoted(rest);
    return step;
}

Result<Step> repeatStep(const QString &rest)
{
    static const QRegularExpression shape(R"(^(\d{1,10}|forever)(?:\s+every\s+(.+))?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto match = shape.match(rest);
    const qint64 rounds = match.capturedView(1).toLongLong();
    const bool isEndless = match.captured(1).toLower() == "forever";
    if (!isEndless && (rounds < 1 || rounds > mostRounds))
        return badStep(Sequence::tr("“repeat” needs a number from 1 up, or “forever”."),
                       Sequence::tr("For example: %1").arg("repeat 10 every 500"));
    return (match.capturedLength(2) > 0 ? millisecondsIn(match.captured(2)) : Duration(0)).map([=](Duration interval) {
        return Step{
            .kind = Step::Kind::Repeat, .time = interval, .rounds = isEndless ? Sequence::endless : int(rounds)};
    });
}

Result<Step> stepFrom(const QString &word, const QString &rest)
{
    const QMap<QString, Step::Kind> kinds{{"send", Step::Kind::Send},       {"expect", Step::Kind::Expect},
                                          {"require", Step::Kind::Require}, {"silence", Step::Kind::Silence},
                                          {"wait", Step::Kind::Wait},       {"repeat", Step::Kind::Repeat},
                                          {"end", Step::Kind::End}};
    if (!kinds.contains(word))
        return badStep(
            Sequence::tr("“%1” is not a step.").arg(word.left(40)),
            Sequence::tr("The steps are: %1.").arg(QStringList(kinds.keyBegin(), kinds.keyEnd()).join(", ")));
    const Step::Kind kind = kinds.value(word);
    const bool standsAlone = kind == Step::Kind::End || kind == Step::Kind::Silence;
    if (standsAlone != unquoted(rest).isEmpty())
        return badStep(
            (standsAlone ? Sequence::tr("Nothing may follow “%1”.") : Sequence::tr("Something must follow “%1”."))
                .arg(word));
    if (kind == Step::Kind::Send)
        return sendStep(rest);
    if (kind == Step::Kind::Repeat)
        return repeatStep(rest);
    if (kind == Step::Kind::Wait)
        return millisecondsIn(rest).map([kind](Duration time) { return Step{.kind = kind, .time = time}; });
    return Step{.kind = kind, .text = unquoted(rest)};
}

Result<Done> checkStructure(const QList<Step> &steps)
{
    struct Loop
    {
        int line;
        bool sends = false;
    };

    QList<Loop> loops;
    bool hasSent = false;
    for (const Step &step : steps) {
        const auto refuse = [&step](const QString &message) { return atStepLine(step.line, {.message = message}); };
        if (step.kind == Step::Kind::Send) {
            hasSent = true;
            for (Loop &loop : loops)
                loop.sends = true;
        }
        if (step.isExpectation() && !hasSent)
            return refuse(Sequence::tr("Nothing has been sent yet, so there is no reply to check."));
        if (step.kind == Step::Kind::Repeat && loops.size() == deepestLoop)
            return refuse(Sequence::tr("Loops go at most %1 deep.").arg(deepestLoop));
        if (step.kind == Step::Kind::Repeat)
            loops << Loop{step.line};
        if (step.kind == Step::Kind::End && loops.isEmpty())
            return refuse(Sequence::tr("This “end” has no “repeat”."));
        if (step.kind == Step::Kind::End && !loops.takeLast().sends)
            return refuse(Sequence::tr("The loop that ends here sends nothing."));
    }
    if (!loops.isEmpty())
        return atStepLine(loops.last().line, {.message = Sequence::tr("This “repeat” has no “end”.")});
    return hasSent ? Result<Done>() : badStep(Sequence::tr("The sequence has no “send”."));
}

} // namespace

Result<Sequence> Sequence::parse(const QString &text)
{
    static const QRegularExpression lineEnd(R"(\r\n|\r|\n)");
    static const QRegularExpression space(R"(\s)");
    Sequence sequence;
    int number = 0;
    const QStringList lines = QString(text).replace(QChar::Nbsp, ' ').split(lineEnd);
    for (const QString &line : lines) {
        ++number;
        if (line.size() > 8192 || sequence.steps.size() == mostSequenceSteps)
            return atStepLine(
                number,
                {.message = tr("A sequence has at most %1 steps of %2 characters.").arg(mostSequenceSteps).arg(8192)});
        const QString source = withoutComment(line.trimmed());
        const QString word = source.section(space, 0, 0).toLower();
        const QString rest = source.mid(word.size()).trimmed();
        if (word == "instrument")
            sequence.instrument = rest.toLower();
        if (source.isEmpty() || word == "instrument")
            continue;
        Result<Step> step = stepFrom(word, rest);
        if (!step)
            return atStepLine(number, step.error());
        step->line = number;
        step->source = source;
        sequence.steps << *step;
    }
    return checkStructure(sequence.steps).map([&sequence](Done) { return sequence; });
}

QString Sequence::sendLine(const QString &payload, bool hex, Framing framing)
{
    const bool needsQuotes =
        payload != payload.trimmed() || payload.contains('#') || payload.startsWith("--") || isQuoted(payload);
    return QString("send ") + (hex ? "--hex " : "") +
           (framing == Framing::AsIs            ? "--as-is "
            : framing == Framing::WrongChecksum ? "--bad-checksum "
                                                : "") +
           (needsQuotes ? '"' + payload + '"' : payload);
}

Sequence Sequence::repeated(int rounds, Duration interval) const
{
    if (rounds == 1)
        return *this;
    return {instrument, QList{Step{.kind = Step::Kind::Repeat, .time = interval, .rounds = rounds}} + steps +
                            QList{Step{.kind = Step::Kind::End}}};
}

bool Sequence::isEndless() const
{
    return std::ranges::find(steps, endless, &Step::rounds) != steps.end();
}

Result<QByteArrayList> Sequence::framesFor(const Dialect &dialect, const Connection &connection) const
{
    if (!instrument.isEmpty() && instrument != connection.type)
        return badStep(
            tr("This sequence is for the type “%1”, not for “%2”.").arg(instrument.left(40), connection.type));
    QByteArrayList frames;
    for (const Step &step : steps) {
        const Result<QByteArray> frame =
            step.kind == Step::Kind::Send
                ? composeFrame(step.text, step.hex || dialect.isBinary(), step.framing, dialect, connection.address)
                : QByteArray();
        if (!frame)
            return atStepLine(step.line, frame.error());
        frames << *frame;
    }
    return frames;
}

} // namespace fb
