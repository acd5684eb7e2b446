#include "protocols/ebam/7500/ebam_client.h"

#include "protocols/ebam/7500/ebam_dialect.h"
#include "protocols/ebam/7500/report_reader.h"
#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

namespace {

constexpr int mostLines = 200;

bool isDescriptor(const QByteArray &text, qsizetype index)
{
    return decodeDescriptor(text, index + 1).has_value();
}

} // namespace

std::optional<Error> Report::gap() const
{
    if (unreadable == 0)
        return std::nullopt;
    return Error{
        ErrorKind::BadReply,
        Client::tr("Lines that the monitor sends in a form that cannot be read were left out: %1.").arg(unreadable)};
}

Match matchInReport(const QByteArray &frame)
{
    const QByteArray text = textOf(frame);
    return text.isEmpty() || text.startsWith("Time,") ? Match::Opening : Match::Part;
}

Client::Client(Station &station) : m_station(station)
{
    station.repertoire().setFirstWitness([this] {
        return linesRequest("SS", 1, [](const QByteArray &text, qsizetype) { return text.startsWith("SS "); }, {});
    });
}

QByteArray Client::frameFor(const QByteArray &command) const
{
    return m_station.connection().options.value("checksum") == "bypass" ? escape + command + "*//\r"
                                                                        : encodeCommand(command);
}

Verdict::State Client::stateOf(const QByteArray &frame) const
{
    if (checksumsOf(m_station.connection()) == Checksums::Check)
        return checkLine(frame).state;
    return frame.contains('\0') || withoutLineEnd(frame) == frame ? Verdict::Bad : Verdict::Good;
}

Request Client::linesRequest(const QByteArray &command, qsizetype count, const Accept &accept, Request request) const
{
    request.bytes = frameFor(command);
    request.match = [this, count, accept](const QByteArray &frame, qsizetype parts) {
        if (stateOf(frame) != Verdict::Good || !accept(textOf(frame), parts))
            return Match::Unrelated;
        return parts + 1 < count ? Match::Part : Match::Complete;
    };
    return request;
}

Request Client::reportRequest(const QByteArray &command) const
{
    return {.bytes = frameFor(command),
            .match = [](const QByteArray &frame, qsizetype) { return matchInReport(frame); },
            .quiet = logSilence,
            .mayBeEmpty = true,
            .acceptsDamaged = true,
            .attempts = 1,
            .timeout = m_station.connection().timeout + reportDelay};
}

Task<QByteArrayList> Client::lines(const QByteArray &command, qsizetype count, const Accept &accept, Request request)
{
    return m_station.ask(linesRequest(command, count, accept, std::move(request))).then(this, [](Reply reply) {
        for (QByteArray &line : reply)
            line = textOf(line);
        return reply;
    });
}

Task<QByteArrayList> Client::countedLines(const QByteArray &countCommand, const QByteArray &command,
                                          const Accept &accept, Priority priority)
{
    // "AR 2", "RV 3", "DS 14,001,0".
    const auto countIn = [](const QByteArray &text) { return fieldsOf(text.mid(3)).constFirst().toInt(); };
    const auto isCount = [command, countIn](const QByteArray &text, qsizetype) {
        return text.startsWith(command + ' ') && fieldsOf(text).size() == (command == "DS" ? 3 : 1) &&
               countIn(text) <= mostLines;
    };
    return lines(countCommand, 1, isCount, {.priority = priority})
        .always(this, unlessLacking<QByteArrayList>)
        .then(this, [=, this](const std::optional<QByteArrayList> &head) {
            const int count = head ? countIn(head->first()) : 0;
            return count > 0 ? lines(command, count, accept, {.priority = priority})
                             : lines(command, mostLines, accept, {.priority = priority, .quiet = reportSilence});
        });
}

Task<QByteArray> Client::value(const QByteArray &command, Request request, QByteArray tag)
{
    if (tag.isEmpty())
        tag = command.split(' ').constFirst();
    // The manual tags the reply to PM with "OP". That is taken for a misprint, but accepted.
    const auto accept = [tag](const QByteArray &text, qsizetype) {
        return text.toUpper().startsWith(tag + ' ') ||
               (tag == "PM" && text.startsWith("OP ") && (text.contains("-PM") || text.contains("-TSP")));
    };
    return lines(command, 1, accept, std::move(request)).then(this, [tag](const QByteArrayList &texts) {
        return texts.first().mid(tag.size()).trimmed();
    });
}

Task<std::optional<Report>> Client::report(const QByteArray &command, const ProgressPtr &progress)
{
    auto *reader = new ReportReader(*this, command, progress);
    return deleteAfter(reader, reader->run()).then(this, [this](const std::optional<Report> &report) {
        return (report ? Task<Done>(Done{}) : checkStillThere()).then(this, [report] { return report; });
    });
}

Task<Done> Client::checkStillThere()
{
    return value("ID").always(this, unlessLacking<QByteArray>).ignoreValue();
}

Task<Error> Client::explainSilence()
{
    return value("SPW")
        .always(this, unlessLacking<QByteArray>)
        .then(this, [](const std::optional<QByteArray> &password) {
            const QString seen =
                tr("The monitor answers, but sent no report. Whether it has nothing to report is not known.");
            if (password && password->startsWith('-'))
                return Error{ErrorKind::Locked, seen,
                             tr("The monitor is locked, which may be why. Unlock it with its password.")};
            return Error{ErrorKind::Unanswered, seen,
                         tr("Look at the monitor's own screen, or try a longer time-out.")};
        });
}

Task<bool> Client::refreshDescriptors(Priority priority)
{
    return value("DSCRC", {.priority = priority})
        .always(this, unlessLacking<QByteArray>)
        .then(this, [this, priority](const std::optional<QByteArray> &text) -> Task<bool> {
            bool isNumber = false;
            const QByteArray crc = text.value_or(QByteArray());
            std::ignore = crc.toUInt(&isNumber, 16);
            if (isNumber && crc == m_crc)
                return false;
            return readDescriptors(priority).then(this, [this, crc](bool changed) {
                m_crc = crc;
                return changed;
            });
        });
}

Task<bool> Client::readDescriptors(Priority priority)
{
    return countedLines("DS 0", "DS", isDescriptor, priority)
        .always(this,
                [this, priority](const Result<QByteArrayList> &texts) -> Task<QByteArrayList> {
                    return !texts && texts.error().isLack() ? readDescriptorsSingly(priority) : texts;
                })
        .then(this, [this](const QByteArrayList &texts) {
            m_descriptors.clear();
            for (const QByteArray &text : texts) {
                const qsizetype number = m_descriptors.size() + 1;
                m_descriptors << decodeDescriptor(text, number)
                                     .value_or(Descriptor{"Field " + QByteArray::number(number), {}, -1});
            }
            return std::exchange(m_descriptorLines, texts) != texts;
        });
}

Task<QByteArray> Client::readDescriptor(qsizetype number, Priority priority)
{
    const auto isIt = [number](const QByteArray &text, qsizetype) { return isDescriptor(text, number - 1); };
    return lines("DS " + QByteArray::number(number), 1, isIt, {.priority = priority})
        .always(this, [number](const Result<QByteArrayList> &line) -> Result<QByteArray> {
            if (line)
                return line->first();
            // Without the first, there is no time, and little hope for the others.
            return number > 1 && line.error().isLack() ? Result<QByteArray>() : fail(line.error());
        });
}

// A descriptor that is lacking costs its field's name. At the end of the list, it is taken for a wrong count.
Task<QByteArrayList> Client::readDescriptorsSingly(Priority priority)
{
    const auto texts = std::make_shared<QByteArrayList>();
    const auto readNext = [this, texts, priority](int count) {
        return readDescriptor(texts->size() + 1, priority).then(this, [texts, count](const QByteArray &text) {
            *texts << text;
            return texts->size() < std::min(count, mostLines) && texts->count(QByteArray()) < 3;
        });
    };
    const auto readAll = [this, readNext](const QByteArray &head) {
        return repeat(this, std::bind_front(readNext, fieldsOf(head).constFirst().toInt()));
    };
    return value("DS 0", {.priority = priority}).then(this, readAll).then(this, [texts] {
        while (texts->endsWith(QByteArray()))
            texts->removeLast();
        return *texts;
    });
}

Task<std::optional<QByteArray>> Client::lastRecord(int tries)
{
    const auto isRecord = [this](const QByteArray &frame) {
        return stateOf(frame) == Verdict::Good && decodeRecord(textOf(frame), m_descriptors);
    };
    Request request = reportRequest("4");
    request.match = [isRecord](const QByteArray &frame, qsizetype) {
        return isRecord(frame) ? Match::Complete : matchInReport(frame);
    };
    if (tries < 3)
        request.timeout = m_station.connection().timeout +
                          (tries == 2 ? 2s : 0s); // a slow monitor's reply to the first try would do as well
    return m_station.ask(request).then(
        this, [this, isRecord, tries](const Reply &reply) -> Task<std::optional<QByteArray>> {
            if (!reply.isEmpty() && isRecord(reply.last()))
                return std::optional(textOf(reply.last()));
            const auto other = std::ranges::find_if(reply, [this](const QByteArray &frame) {
                return stateOf(frame) != Verdict::Good ||
                       !(textOf(frame).isEmpty() || textOf(frame).startsWith("Time,"));
            });
            // A record may be very slow to follow its opening, so that takes a second try to believe.
            if (!reply.isEmpty() && other == reply.end() && tries < 3)
                return std::optional(QByteArray());
            if (tries > 1)
                return lastRecord(tries - 1);
            if (!reply.isEmpty())
                return unexpectedReply(textOf(*other));
            return checkStillThere().then(this, [] { return std::optional<QByteArray>(); });
        });
}

} // namespace fb::ebam
