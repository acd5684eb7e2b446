#include "protocols/model/line_break.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/model/raw_sender.h"

namespace fb {
namespace {

constexpr Duration longestWaitForLine = 10s;

class LineBreak : public QObject
{
public:
    LineBreak(Instrument &instrument, Duration length, Consent consent)
        : QObject(&instrument), m_instrument(instrument), m_link(instrument.link()), m_length(length),
          m_consent(std::move(consent)), m_reservation(m_link.reserve()),
          m_until(m_link.clock().now() + longestWaitForLine)
    {
    }

    Task<Done> run()
    {
        return m_link.listen(m_instrument.connection())
            .then(this, [this] { return repeat(this, &LineBreak::waitForLine); })
            .then(this, &LineBreak::begin)
            .then(this, [this] { return m_link.clock().after(m_length); })
            .then(this, [this] { m_link.transport().setBreak(false); });
    }

private:
    Task<bool> waitForLine()
    {
        if (m_link.isIdle())
            return false;
        if (m_link.clock().now() > m_until)
            return fail(ErrorKind::LineBusy, Text::tr("The line is in use, so no break was sent."));
        return m_link.clock().after(10ms).then(this, [] { return true; });
    }

    Result<Done> begin()
    {
        if (consentForBreak(m_instrument).isNeeded()) {
            if (auto agreed = m_instrument.checkConsent(m_consent, {Work::action("break", {})}); !agreed)
                return agreed;
        }
        if (!m_link.transport().setBreak(true))
            return fail(ErrorKind::InvalidValue, Text::tr("%1 cannot send a break.").arg(m_link.port()),
                        Text::tr("That needs a serial port, or rfc2217://."));
        m_instrument.settle({.kind = JournalEntry::Kind::Frame,
                             .key = "raw",
                             .label = Text::tr("Break"),
                             .to = QString("%1 ms").arg(toMilliseconds(m_length)),
                             .status = ChangeStatus::Acknowledged,
                             .detail = Text::tr("A break gets no reply.")});
        return Done{};
    }

    Instrument &m_instrument;
    Link &m_link;
    Duration m_length;
    Consent m_consent;
    std::shared_ptr<void> m_reservation;
    Duration m_until;
};

} // namespace

ConsentRequest consentForBreak(const Instrument &instrument)
{
    const auto isGuarded = [](const Station *station) {
        return station->dialect().hazard(QByteArray(1, '\0')).has_value();
    };
    return instrument.consentForWorks(
        std::ranges::any_of(instrument.link().stations(), isGuarded)
            ? Text::tr("A break reaches every device on the line. Some restart on it, or change their baud rate.")
            : QString(),
        {Work::action("break", {})});
}

Task<Done> sendBreak(Instrument &instrument, Duration length, const Consent &consent)
{
    if (auto allowed = checkBusMayBeWritten(instrument.station()); !allowed)
        return allowed;
    auto *work = new LineBreak(instrument, length, consent);
    return deleteAfter(work, work->run());
}

} // namespace fb
