#include "ui/checkup/finding_list.h"

#include "protocols/core/text.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"

namespace fb {

class FindingRow : public Surface
{
public:
    FindingRow()
        : m_mend(button("mend", {}, Text::tr("Next step"), [this] { std::function(m_item.mend)(); })),
          m_accept(button("accept", {}, Text::tr("Accept…"), [this] { askForRemark(); }))
    {
        m_text->setWordWrap(true);
        m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        QBoxLayout *words = column({m_text, m_advice});
        words->setSpacing(1);
        fill(this, row({m_icon, Grow{boxed(words)}, m_mend, m_accept}), 7);
    }

    void showItem(const ListedFinding &item)
    {
        m_item = item;
        const Finding &finding = item.finding;
        const bool isAccepted = !item.remark.isEmpty();
        setObjectName("finding_" + finding.key);
        m_icon->setPixmap(stateIcon(finding.severity).pixmap(QSize(18, 18), devicePixelRatioF()));
        m_icon->setToolTip(labelOf(finding.severity));
        m_text->setText((item.title.isEmpty() ? QString() : item.title + ": ") + finding.text);
        m_advice->setText(isAccepted ? Text::tr("Accepted: %1").arg(item.remark) : finding.advice);
        m_advice->setHidden(m_advice->text().isEmpty());
        setAccessibleName(labelOf(finding.severity) + ": " + m_text->text());
        m_mend->setText(QString(finding.remedy.label).replace('&', "&&"));
        m_mend->setAccessibleName(finding.remedy.label);
        m_mend->setHidden(finding.remedy.label.isEmpty());
        m_mend->setEnabled(bool(item.mend));
        m_accept->setText(isAccepted ? Text::tr("Reopen") : Text::tr("Accept…"));
        m_accept->setAccessibleName(m_accept->text());
        m_accept->setHidden(!item.accept || !finding.isOpenPoint());
        update();
    }

protected:
    [[nodiscard]] QColor surfaceColor() const override
    {
        return m_item.isOpen() ? stateSurface(m_item.finding.severity) : Surface::surfaceColor();
    }

private:
    // The finding may go while the dialog is open, and then the remark goes with it.
    void askForRemark()
    {
        if (!m_item.remark.isEmpty())
            return std::function(m_item.accept)({});
        const Setting remark{.key = "remark",
                             .label = Text::tr("Why it may stay so"),
                             .pattern = ".{1,500}",
                             .patternHelp = Text::tr("1 to 500 characters")};
        askValues(window(), Text::tr("Accept with a remark"), {remark})
            .then(this,
                  [this](const Values &values) { std::function(m_item.accept)(values.value("remark").toString()); })
            .detach();
    }

    ListedFinding m_item;
    QLabel *m_icon = new QLabel;
    QLabel *m_text = label();
    QLabel *m_advice = hint();
    QPushButton *m_mend;
    QPushButton *m_accept;
};

FindingList::FindingList() : m_rows(column({}))
{
    setObjectName("findings");
    fill(this, m_rows, 0);
}

void FindingList::setFindings(const QList<ListedFinding> &findings)
{
    QHash<QString, FindingRow *> gone = std::exchange(m_byId, {});
    bool hasMoved = false;
    for (const ListedFinding &item : findings) {
        const QString id = item.owner + '|' + item.finding.id();
        if (m_byId.contains(id))
            continue;
        FindingRow *shown = gone.contains(id) ? gone.take(id) : new FindingRow;
        if (const int place = int(m_byId.size()); m_rows->indexOf(shown) != place) {
            m_rows->removeWidget(shown);
            m_rows->insertWidget(place, shown);
            hasMoved = true;
        }
        m_byId[id] = shown;
        shown->showItem(item);
    }
    for (FindingRow *old : std::as_const(gone)) {
        m_rows->removeWidget(old);
        old->hide();
        old->deleteLater(); // its own button may be what ended it
    }
    if (hasMoved)
        orderTabsByLayout(this);
}

} // namespace fb
