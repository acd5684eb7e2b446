#pragma once

#include "protocols/core/task.h"
#include "protocols/link/dialect.h"

#include <QCoreApplication>
#include <QVariantMap>

class QWidget;

namespace fb {

class Host;
class Instrument;

/// The dialect's own, with the address of this connection.
QList<Example> examplesFor(const Dialect &dialect, const Connection &connection);

/// The user's named frames and sequences for one type of instrument. A named frame is a sequence of one step.
class SequenceLibrary
{
    Q_DECLARE_TR_FUNCTIONS(fb::SequenceLibrary)
public:
    SequenceLibrary(Host &host, Instrument &instrument) : m_host(host), m_instrument(instrument) {}

    [[nodiscard]] QStringList names() const { return all().keys(); }

    [[nodiscard]] QString text(const QString &name) const { return all().value(name).toString(); }

    /// Fails unless it is a sequence for this instrument, and without a password.
    [[nodiscard]] Result<Done> checkMayKeep(const QString &text) const;
    /// Asks for the name, and before it replaces another. Yields the name.
    Task<QString> askAndSave(QWidget *parent, const QString &text, const QString &proposedName) const;
    void remove(const QString &name) const;

private:
    [[nodiscard]] QString key() const;
    [[nodiscard]] QVariantMap all() const;

    Host &m_host;
    Instrument &m_instrument;
};

} // namespace fb
