#pragma once

#include "protocols/core/task.h"
#include "protocols/model/reading.h"

#include <QWidget>

namespace fb {

/// Something with an entry in the list on the left: an instrument, or an opened file.
class Page : public QWidget
{
    Q_OBJECT
public:
    struct Summary
    {
        QString icon;
        QString title;
        QString state;
        std::optional<Severity> severity;
        QString headline;
    };

    [[nodiscard]] virtual Summary summary() const = 0;
    /// The page of the manual that F1 opens, without ".md".
    [[nodiscard]] virtual QString helpTopic() const = 0;

    /// Asks whatever must be asked before it goes. Fails if it is to stay.
    virtual Task<Done> prepareToClose() { return Done{}; }

    /// The same when the program ends, after the list of open points.
    virtual Task<Done> prepareToQuit() { return prepareToClose(); }

signals:
    void summaryChanged();
};

} // namespace fb
