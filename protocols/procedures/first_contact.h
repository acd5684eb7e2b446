#pragma once

#include "protocols/procedures/procedure_kind.h"

namespace fb {

/// Asks a unit every documented question, and lists what it lacks and where it differs from Fieldbench's assumptions.
/// It only reads.
class FirstContact : public Procedure
{
    Q_OBJECT

public:
    static ProcedureKind kind();

    explicit FirstContact(Instrument &instrument);

private:
    enum class Status { AsAssumed, Lacking, Differs, Seen };

    Task<Done> perform() override;
    static Status statusOf(const Sample &sample);
    static Status statusOf(const Error &gap);
    Task<Done> checkReadings();
    Task<Done> checkSettings();
    Task<Done> checkClock();
    Task<Done> inquire(const Inquiry &inquiry);
    void judgeReply(const Inquiry &inquiry, const QByteArray &frame, const Result<Reply> &reply);
    void sumUp();
    void note(const QString &check, const QString &label, Status status, const QString &remark);

    QList<CheckRow> m_rows;
    QMap<Status, int> m_counts;
    int m_asked = 0;
};

/// The result as lines of text, to go into a capture as its comments.
QStringList findingsAsText(const ProcedureResult &result);

} // namespace fb
