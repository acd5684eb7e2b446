#pragma once

#include "ui/checkup/finding_list.h"
#include "ui/panel/panel.h"

namespace fb {

/// A connected unit's findings as the window lists them, and the way to their remedies.
class UnitFindings : public QObject
{
    Q_OBJECT

public:
    explicit UnitFindings(const PageContext &context) : m_context(context) {}

    /// How each remedy ended shows in `outcome`.
    [[nodiscard]] QList<ListedFinding> listed(Banner &outcome);
    /// For what only the window knows. A remedy by a setting without a key reviews the staged edits.
    [[nodiscard]] ListedFinding listedAs(const Finding &finding, Banner &outcome);
    /// Whether the list is complete and current, in a few words. Empty if it is both.
    [[nodiscard]] QString reservation() const;

    /// Asks for its name and its tag.
    void rename();

signals:
    /// The remedy is carried out elsewhere on the unit's page.
    void placeWanted(const fb::Remedy &remedy);

private:
    Task<Done> confirmTag(const QString &tag);
    [[nodiscard]] bool isPossible(const Remedy &remedy) const;
    void mend(const Remedy &remedy, Banner &outcome);
    void write(const Values &values, Banner &outcome);

    PageContext m_context;
};

} // namespace fb
