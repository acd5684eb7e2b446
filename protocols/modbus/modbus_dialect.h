#pragma once

#include "protocols/link/dialect.h"
#include "protocols/link/request.h"
#include "protocols/modbus/modbus_codec.h"

namespace fb::modbus {

/// Modbus RTU framing. An instrument's dialect adds the names of its registers.
class RtuDialect : public Dialect
{
public:
    [[nodiscard]] bool isBinary() const override { return true; }

    [[nodiscard]] Duration minimumGap(const LineSettings &line) const override;
    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override;
    [[nodiscard]] Verdict check(const QByteArray &frame) const override;
    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int> address) const override;
    [[nodiscard]] Explanation explain(const QByteArray &frame, bool sent, const QByteArray &request) const override;
    [[nodiscard]] bool isRead(const QByteArray &bytes) const override;
    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &bytes) const override;

    [[nodiscard]] bool isRequest(const QByteArray &frame) const override;

    [[nodiscard]] bool skipsStrayBytes() const override { return true; }

    [[nodiscard]] std::optional<int> addressOf(const QByteArray &bytes) const override
    {
        return bytes.isEmpty() ? std::nullopt : std::optional<int>(quint8(bytes.at(0)));
    }

    [[nodiscard]] QList<Example> examples() const override { return {}; }

protected:
    struct Meaning
    {
        QString name;
        QString value; ///< Empty where `words` is.
        int width = 1; ///< In registers.
    };

    /// The register at `address`. `words` holds its content and what follows it, or nothing for a read request.
    [[nodiscard]] virtual std::optional<Meaning> meaning(Space, quint16, const Words &, bool) const
    {
        return std::nullopt;
    }

    [[nodiscard]] virtual QString writeHazard(const Query &query) const;

private:
    QString explainRegisters(const Query &query, const Words &words, qsizetype offset, Explanation &explanation) const;
};

/// Waits for the one frame that answers bytes from the console.
Request rawRequest(const QByteArray &bytes);

} // namespace fb::modbus
