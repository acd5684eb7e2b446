#pragma once

#include "protocols/model/consent.h"
#include "protocols/model/table.h"

namespace fb {

/// What is put before a person who has to agree to something.
struct Confirmation
{
    QString title;
    QList<ConsentRequest> requests; ///< One for each instrument.
    QString accept;                 ///< The words on the button.
    Table changes;                  ///< May be empty.
    QStringList warnings;
};

struct Question
{
    QString title;
    QString text;
    Settings fields;
    QString liveChannel; ///< A live value that helps to answer it, if any.
    bool mayGoBack = false;
    bool isReview = false; ///< It is only there to offer the way back.
};

struct Answer
{
    enum class Kind { Given, Skipped, Back };

    Kind kind = Kind::Skipped;
    Values values; ///< Valid, and one for each field.
};

/// Whoever attends a procedure: a person at the window or at a terminal, or a script.
class Attendant : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    /// False for a script, which skips every question.
    [[nodiscard]] virtual bool isPresent() const = 0;
    /// Yields a consent for each request, or fails.
    virtual Task<QList<Consent>> confirm(const Confirmation &confirmation) = 0;
    virtual Task<Answer> ask(const Question &question) = 0;
    /// The open question or confirmation needs no answer any more.
    virtual void withdraw() = 0;
};

} // namespace fb
