#include "protocols/ebam/7500/ebam_client.h"

#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {
namespace {

/// One reading of a report. A damaged line is a hole.
using Pass = QList<std::optional<QByteArray>>;

Pass passOf(const Reply &reply)
{
    Pass pass;
    for (const QByteArray &frame : reply) {
        const Verdict::State state = checkLine(frame).state;
        if (state == Verdict::Bad || !textOf(frame).isEmpty())
            pass << (state == Verdict::Good ? std::optional(textOf(frame)) : std::nullopt);
    }
    return pass;
}

/// Fills the holes of `known` from a pass of the same length. False if they contradict each other.
bool mergePass(Pass &known, const Pass &pass)
{
    for (qsizetype line = 0; line < pass.size(); ++line) {
        if (known.at(line) && pass.at(line) && known.at(line) != pass.at(line))
            return false;
        if (pass.at(line))
            known[line] = pass.at(line);
    }
    return true;
}

/// The settings report starts with the time of its printing, which differs from pass to pass.
void dropPrintTime(Pass &pass)
{
    pass.removeIf([](const std::optional<QByteArray> &line) { return line && decodeTime(*line); });
}

} // namespace

Task<QByteArrayList> Client::lines(const QByteArray &command, qsizetype count, const Accept &accept, Request request)
{
    request.bytes = encodeCommand(command);
    request.match = [count, accept](const QByteArray &frame, qsizetype parts) {
        if (checkLine(frame).state != Verdict::Good || !accept(textOf(frame), parts))
            return Match::Unrelated;
        return parts + 1 < count ? Match::Part : Match::Complete;
    };
    return m_station.ask(std::move(request)).then(this, [](Reply reply) {
        for (QByteArray &line : reply)
            line = textOf(line);
        return reply;
    });
}

Task<QByteArray> Client::value(const QByteArray &command, Request request, QByteArray tag)
{
    if (tag.isEmpty())
        tag = command.split(' ').constFirst();
    // The manual tags the reply to PM with "OP". That is taken for a misprint, but accepted.
    const auto accept = [tag](const QByteArray &text, qsizetype) {
        return text.startsWith(tag + ' ') ||
               (tag == "PM" && text.startsWith("OP ") && (text.contains("-PM") || text.contains("-TSP")));
    };
    return lines(command, 1, accept, std::move(request)).then(this, [tag](const QByteArrayList &texts) {
        return texts.first().mid(tag.size()).trimmed();
    });
}

Task<QByteArrayList> Client::report(const QByteArray &command, const ProgressPtr &progress)
{
    struct Passes
    {
        QMap<qsizetype, Pass> byLength;
        int count = 0;
        QByteArrayList agreed;
    };

    const auto passes = std::make_shared<Passes>();
    const auto match = [progress](const QByteArray &, qsizetype parts) {
        progress->report(0, 0, tr("Lines read: %1").arg(parts + 1));
        return Match::Part;
    };
    return repeat(this,
                  [=, this]() -> Task<bool> {
                      if (progress->isCancelled())
                          return cancelled();
                      if (++passes->count > 8)
                          return fail(ErrorKind::BadChecksum, tr("The report arrived damaged every time."),
                                      tr("Check baud rate and parity, then the cable."));
                      return m_station
                          .ask({.bytes = encodeCommand(command),
                                .match = match,
                                .quiet = reportSilence,
                                .mayBeEmpty = true,
                                .acceptsDamaged = true,
                                .attempts = 1})
                          .then(this, [passes](const Reply &reply) {
                              Pass pass = passOf(reply);
                              dropPrintTime(pass);
                              // Silence may be a lost reply, so it counts only while nothing else has come.
                              const bool again = passes->byLength.contains(pass.size()) &&
                                                 (!pass.isEmpty() || passes->byLength.size() == 1);
                              Pass &known = passes->byLength[pass.size()];
                              if (!again || !mergePass(known, pass)) {
                                  known = pass;
                                  return true;
                              }
                              if (known.contains(std::nullopt))
                                  return true;
                              for (const auto &line : std::as_const(known))
                                  passes->agreed << *line;
                              return false;
                          });
                  })
        .then(this, [this, passes](Done) -> Task<QByteArrayList> {
            if (!passes->agreed.isEmpty())
                return passes->agreed;
            return value("SS").then(
                this, [](const QByteArray &) { return QByteArrayList(); }); // empty, and not merely unplugged
        });
}

Task<bool> Client::refreshDescriptors(Priority priority)
{
    return value("DSCRC", {.priority = priority}).then(this, [this, priority](const QByteArray &crc) -> Task<bool> {
        if (crc == m_crc)
            return false;
        return readDescriptors(priority).then(this, [this, crc](const Descriptors &descriptors) {
            m_descriptors = descriptors;
            m_crc = crc;
            return true;
        });
    });
}

Task<Descriptors> Client::readDescriptors(Priority priority)
{
    const auto isCount = [](const QByteArray &text, qsizetype) {
        return text.startsWith("DS ") && fieldsOf(text).size() == 3;
    };
    return lines("DS 0", 1, isCount, {.priority = priority})
        .then(this,
              [this, priority](const QByteArrayList &head) -> Task<QByteArrayList> {
                  const int count = fieldsOf(head.first().mid(3)).constFirst().toInt();
                  if (count < 1 || count > 200)
                      return unexpectedReply(head.first());
                  return lines("DS", count,
                               [](const QByteArray &text, qsizetype index) {
                                   return decodeDescriptor(text, index + 1).has_value();
                               },
                               {.priority = priority});
              })
        .then(this, [](const QByteArrayList &texts) {
            Descriptors descriptors;
            for (const QByteArray &text : texts)
                descriptors << *decodeDescriptor(text, descriptors.size() + 1);
            return descriptors;
        });
}

Task<QByteArray> Client::lastRecord()
{
    const auto other = std::make_shared<QByteArray>();
    const auto isRecord = [this, other](const QByteArray &text, qsizetype) {
        if (!text.trimmed().isEmpty() && !text.startsWith("Time,"))
            *other = text;
        return decodeRecord(text, m_descriptors).has_value();
    };
    return lines("4", 1, isRecord).always(this, [this, other](const Result<QByteArrayList> &texts) -> Task<QByteArray> {
        if (texts)
            return texts->first();
        if (texts.error().kind != ErrorKind::Timeout)
            return fail(texts.error());
        if (!other->isEmpty())
            return unexpectedReply(*other);
        return value("SS").then(this,
                                [](const QByteArray &) { return QByteArray(); }); // empty, and not merely unplugged
    });
}

} // namespace fb::ebam
