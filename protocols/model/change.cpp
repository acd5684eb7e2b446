#include "protocols/model/change.h"

#include "protocols/core/text.h"

namespace fb {
namespace {

QStringList statusNames()
{
    return {"not_sent", "sending", "verified", "unchanged", "acknowledged", "failed", "unknown"};
}

} // namespace

QString nameOf(ChangeStatus status)
{
    return statusNames().at(int(status));
}

QString nameOf(JournalEntry::Kind kind)
{
    return QStringList{"setting", "action", "frame"}.at(int(kind));
}

JournalEntry::Kind journalKindNamed(const QString &name)
{
    return name == "setting"  ? JournalEntry::Kind::Setting
           : name == "action" ? JournalEntry::Kind::Action
                              : JournalEntry::Kind::Frame;
}

QString labelOf(ChangeStatus status)
{
    return QStringList{Text::tr("Not sent"),     Text::tr("Sending"), Text::tr("Verified"),       Text::tr("Unchanged"),
                       Text::tr("Acknowledged"), Text::tr("Failed"),  Text::tr("Outcome unknown")}
        .at(int(status));
}

std::optional<ChangeStatus> changeStatusNamed(const QString &name)
{
    const qsizetype index = statusNames().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(ChangeStatus(index));
}

Change *Plan::find(const QString &key)
{
    for (Change &change : changes) {
        if (change.setting.key == key)
            return &change;
    }
    return nullptr;
}

QStringList Plan::guards() const
{
    QStringList texts;
    for (const Change &change : changes) {
        if (change.status != ChangeStatus::Unchanged && !change.setting.guard.isEmpty())
            texts << change.setting.guard;
    }
    texts.removeDuplicates();
    return texts;
}

bool Plan::needsService() const
{
    return std::ranges::any_of(changes, [](const Change &change) {
        return change.status != ChangeStatus::Unchanged && change.setting.service;
    });
}

ChangeStatus statusAfter(const Error &error)
{
    switch (error.kind) {
    case ErrorKind::ReadOnly:
    case ErrorKind::NoConsent:
    case ErrorKind::Offline:
    case ErrorKind::InvalidValue:
    case ErrorKind::LineBusy:
    case ErrorKind::Cancelled:
        return ChangeStatus::NotSent;
    case ErrorKind::Busy:
    case ErrorKind::Rejected:
    case ErrorKind::Locked:
    case ErrorKind::Mismatch:
        return ChangeStatus::Failed;
    default:
        return ChangeStatus::Unknown;
    }
}

} // namespace fb
