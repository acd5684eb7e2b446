#include "protocols/ebam/7500/report_reader.h"

#include "protocols/ebam/ebam_codec.h"

namespace fb::ebam {

namespace {

Report reportOf(const QList<std::optional<QByteArray>> &pass)
{
    Report report{.unreadable = pass.count(std::nullopt)};
    for (const auto &line : pass) {
        if (line)
            report.lines << *line;
    }
    return report;
}

/// Fills the holes of `known` from a pass of the same length. False if they contradict each other.
bool mergePass(QList<std::optional<QByteArray>> &known, const QList<std::optional<QByteArray>> &pass)
{
    for (qsizetype line = 0; line < pass.size(); ++line) {
        if (known.at(line) && pass.at(line) && known.at(line) != pass.at(line))
            return false;
        if (pass.at(line))
            known[line] = pass.at(line);
    }
    return true;
}

} // namespace

Task<std::optional<Report>> ReportReader::run()
{
    return repeat(this, &ReportReader::readPass).then(this, [this] { return m_agreed; });
}

Task<bool> ReportReader::readPass()
{
    if (m_progress->isCancelled())
        return cancelled();
    if (++m_passes > 8 && !m_sawDamage)
        return fail(ErrorKind::BadReply, tr("The report was different every time."),
                    tr("The monitor may be adding entries, or breaking off. Try again."));
    if (m_passes > 8)
        return fail(ErrorKind::BadChecksum, tr("The report arrived damaged every time."),
                    tr("Check baud rate and parity, then the cable."));
    Request request = m_client.reportRequest(m_command);
    // The first pass has sat out any pause, so the second need not. If they differ, a pause may be why.
    request.quiet = m_passes == 1 ? logSilence : m_passes == 2 ? reportSilence : 2 * logSilence;
    request.match = [progress = m_progress](const QByteArray &frame, qsizetype parts) {
        progress->report(0, 0, tr("Lines read: %1").arg(parts + 1));
        return matchInReport(frame);
    };
    return m_client.station().ask(request).then(this, &ReportReader::takePass);
}

// The settings report starts with the time of its printing, which differs from pass to pass.
ReportReader::Pass ReportReader::passOf(const Reply &reply) const
{
    Pass pass;
    for (const QByteArray &frame : reply) {
        const Verdict::State state = m_client.stateOf(frame);
        const QByteArray text = textOf(frame);
        if (state == Verdict::Bad || !(text.isEmpty() || (state == Verdict::Good && decodeTime(text))))
            pass << (state == Verdict::Good ? std::optional(text) : std::nullopt);
    }
    return pass;
}

/// Whether another pass is needed.
Result<bool> ReportReader::takePass(const Reply &reply)
{
    // Silence may be a lost reply, so it counts only while nothing else has come.
    if (reply.isEmpty()) {
        if (++m_silences == 3 && m_unconfirmed)
            m_agreed = Report{.lines = m_unconfirmed->lines, .wentSilent = true}; // each line has a checksum
        return !m_agreed && (m_silences < 2 || m_silences < m_passes);
    }
    m_silences = 0;
    const Pass pass = passOf(reply);
    m_emptyPasses = pass.isEmpty() ? m_emptyPasses + 1 : 0;
    if (!pass.isEmpty() && !pass.contains(std::nullopt))
        m_unconfirmed = reportOf(pass);
    Reply damaged = reply;
    damaged.removeIf([this](const QByteArray &frame) { return m_client.stateOf(frame) == Verdict::Good; });
    m_sawDamage = m_sawDamage || !damaged.isEmpty();
    const bool sameDamage = std::exchange(m_previous, damaged) == damaged;
    if (sameDamage && !pass.isEmpty() && pass.count(std::nullopt) == pass.size())
        return unexpectedReply(withoutLineEnd(reply.first())); // damage would not be the same twice
    const bool again =
        m_byLength.contains(pass.size()) && (!pass.isEmpty() || m_byLength.size() == 1 || m_emptyPasses > 2);
    Pass &known = m_byLength[pass.size()];
    if (!again || !mergePass(known, pass)) {
        known = pass;
        return true;
    }
    if (known.contains(std::nullopt) && !sameDamage)
        return true;
    m_agreed = reportOf(known);
    return false;
}

} // namespace fb::ebam
