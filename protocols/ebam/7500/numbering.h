#pragma once

#include "protocols/ebam/ebam_settings.h"

#include <QCoreApplication>

namespace fb::ebam {

/// The numbers that one monitor has shown for its choices. A choice is read by its label but written by its number, and
/// a monitor need not number them as the manual does.
class Numbering
{
    Q_DECLARE_TR_FUNCTIONS(fb::ebam::Numbering)

public:
    /// `text` is the reply that `value` was decoded from.
    void note(const Parameter &row, const QByteArray &text, const Value &value);
    /// What to send for a value. It fails if the manual's number is known to stand for another choice.
    [[nodiscard]] Result<QByteArray> encode(const Parameter &row, const Value &value) const;
    /// The monitor has contradicted the manual for this setting, and has not shown the number of this value.
    [[nodiscard]] bool isInDoubt(const Parameter &row, const Value &value) const;

private:
    QMap<QByteArray, QMap<int, Value>> m_shown; ///< By command, then by number.
};

} // namespace fb::ebam
