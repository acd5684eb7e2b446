#pragma once

#include "protocols/matis/breaker_notes.h"
#include "protocols/matis/selectivity.h"
#include "ui/matis/plot/trip_plot.h"
#include "ui/panel/panel.h"

class QComboBox;
class QPushButton;

namespace fb::matis {

/// Chooses another breaker, says which feeds which, and shows whether the staged settings are selective.
class SelectivityBox : public QWidget
{
    Q_OBJECT
public:
    explicit SelectivityBox(const PageContext &context);

    /// Judges afresh, and adds the other breaker and the verdict to the plot.
    void addTo(TripPlot &plot);

signals:
    void changed();

private:
    [[nodiscard]] Instrument *other() const;
    /// Of this breaker. Nothing unless one feeds the other.
    [[nodiscard]] std::optional<Position> positionTo(const Instrument &breaker) const;
    [[nodiscard]] Protection own() const;
    void listOthers();
    void keepRelation();
    void propose();

    PageContext m_context;
    QComboBox *m_other;
    QComboBox *m_relation;
    Banner *m_verdict;
    QPushButton *m_propose;
    QList<QPointer<Instrument>> m_others;
    bool m_wasChosen = false;
};

BreakerNotes notesOf(const Instrument &breaker);
/// The curve convention that holds for it.
double multipleOf(const Instrument &breaker, const Host &host);

} // namespace fb::matis
