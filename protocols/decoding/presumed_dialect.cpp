#include "protocols/decoding/presumed_dialect.h"

#include "protocols/catalog.h"
#include "protocols/core/text.h"

#include <QSet>

#include <map>
#include <mutex>

namespace fb::decoding {
namespace {

using modbus::ModbusDialect;

class PresumedDialect final : public ModbusDialect
{
public:
    PresumedDialect(const modbus::Framing &framing, const Dialect &own, QString name)
        : ModbusDialect(framing), m_own(own), m_name(std::move(name))
    {
    }

    [[nodiscard]] Explanation explain(const QByteArray &frame, bool sent, const QByteArray &request) const override
    {
        Explanation explanation = ModbusDialect::explain(frame, sent, request);
        explanation.summary = summarize(frame, sent, request);
        return explanation;
    }

    [[nodiscard]] QString summarize(const QByteArray &frame, bool sent, const QByteArray &request) const override
    {
        const QString plain = ModbusDialect::summarize(frame, sent, request);
        const QString named = m_own.summarize(frame, sent, request);
        return named == plain ? plain : Text::tr("%1 (on a %2: %3)").arg(plain, m_name, named);
    }

private:
    const Dialect &m_own;
    QString m_name;
};

const ModbusDialect *modbusOf(const InstrumentType &type, bool isTcp)
{
    return dynamic_cast<const ModbusDialect *>(&type.dialect(type.connectionTo(isTcp ? "modbus-tcp://" : "sim://")));
}

// Frames point at their dialect, so each stays for the life of the program.
const Dialect *presumed(const InstrumentType &type, bool isTcp)
{
    static std::mutex guard;
    static std::map<std::pair<QString, bool>, PresumedDialect> dialects;
    const std::lock_guard lock(guard);
    return &dialects
                .try_emplace({type.key, isTcp}, isTcp ? modbus::tcp() : modbus::rtu(), *modbusOf(type, isTcp),
                             type.name)
                .first->second;
}

const Dialect *presumedFor(const QSet<QByteArray> &requests, bool isTcp)
{
    // Every device has something in its first registers.
    const auto isDistinctive = [&framing = isTcp ? modbus::tcp() : modbus::rtu()](const QByteArray &request) {
        return modbus::decodeQuery(framing.payloadOf(request)).value_or(modbus::Query()).address >= 200;
    };
    if (std::ranges::none_of(requests, isDistinctive))
        return nullptr;
    QList<const InstrumentType *> fitting;
    for (const InstrumentType &type : catalog()) {
        const ModbusDialect *dialect = modbusOf(type, isTcp);
        if (dialect && std::ranges::all_of(requests, std::bind_front(&ModbusDialect::namesAll, dialect)))
            fitting << &type;
    }
    return fitting.size() == 1 ? presumed(*fitting.first(), isTcp) : nullptr;
}

} // namespace

void presumeInstruments(QList<Frame> &frames)
{
    using Device = std::pair<const Dialect *, std::optional<int>>;
    const Dialect *tcp = &modbus::dialectIn(modbus::tcp());
    std::map<Device, QSet<QByteArray>> requests;
    for (const Frame &frame : std::as_const(frames)) {
        if (frame.dialect->isBinary() && frame.role == Frame::Role::Request && !frame.isError())
            requests[{frame.dialect, frame.address()}] << frame.dialect->withTransaction(frame.bytes, 0);
    }
    std::map<Device, const Dialect *> dialects;
    for (const auto &[device, asked] : requests)
        dialects[device] = presumedFor(asked, device.first == tcp);
    for (Frame &frame : frames) {
        if (const Dialect *dialect = dialects[{frame.dialect, frame.address()}])
            frame.dialect = dialect;
    }
}

} // namespace fb::decoding
