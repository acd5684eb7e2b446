#pragma once

#include "protocols/decoding/log_text.h"
#include "protocols/link/trace.h"

#include <QCoreApplication>
#include <QSet>

namespace fb::decoding {

/// Tells requests from replies, and pairs them, by their content. The log's own marks count only where that cannot.
class Pairer
{
    Q_DECLARE_TR_FUNCTIONS(fb::decoding::Pairer)
public:
    /// `found` is in the order of the text.
    Pairer(const LogText &text, QList<Found> found);

    /// With their passwords masked.
    [[nodiscard]] const QList<Frame> &frames() const { return m_frames; }

    /// Where a reply may belong to another request than it was given to.
    [[nodiscard]] const QStringList &doubts() const { return m_doubts; }

private:
    [[nodiscard]] std::optional<bool> markOf(qsizetype index) const;
    [[nodiscard]] bool isDamaged(qsizetype index) const;
    [[nodiscard]] bool isAnotherTry(qsizetype first, qsizetype second) const;
    [[nodiscard]] bool isEcho(qsizetype index);
    [[nodiscard]] Pairing answer(qsizetype request, qsizetype reply) const;
    [[nodiscard]] bool isRestatement(qsizetype index) const;
    [[nodiscard]] QList<qsizetype> requestsAnsweredBy(qsizetype index) const;
    [[nodiscard]] qsizetype choose(const QList<qsizetype> &requests, qsizetype reply);
    void takeSound(qsizetype index);
    void takeDamaged(qsizetype index);
    void add(qsizetype index, Frame::Role role, std::optional<qsizetype> request = {});

    const LogText &m_text;
    QList<Found> m_found;
    QList<qsizetype> m_open;          ///< The requests that may still be answered, oldest first.
    std::optional<qsizetype> m_begun; ///< The request whose reply may have more lines.
    bool m_requestsAreSent = true;    ///< False in a log that the instrument's side has written.
    bool m_lineEchoes = false;
    QSet<QByteArray> m_wordingsOfReplies;
    QList<Frame> m_frames;
    QStringList m_doubts;
};

} // namespace fb::decoding
