#pragma once

#include "protocols/model/settings_matrix.h"
#include "ui/page/page.h"

#include <QTimer>

class QBoxLayout;
class QLabel;
class QTableWidget;

namespace fb {

class InstrumentPage;
class Workspace;

/// All connected instruments on one page, and the settings of those of one type side by side.
class OverviewPage : public Page
{
    Q_OBJECT

public:
    /// Keeps one at the top of the list for as long as there are several instruments.
    static void keepIn(Workspace &workspace);

    [[nodiscard]] Summary summary() const override;

    [[nodiscard]] QString helpTopic() const override { return "check-up"; }

    Task<Done> prepareToClose() override { return cancelled(); }

    Task<Done> prepareToQuit() override { return Done{}; }

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct Matrix
    {
        QWidget *card = nullptr;
        QLabel *summary = nullptr;
        QTableWidget *table = nullptr;
    };

    explicit OverviewPage(Workspace &workspace);

    void refresh();
    void showUnit(int row, InstrumentPage &page, const QString &name);
    void showMatrix(const QString &typeName, const QList<SettingsMatrix::Unit> &units);

    Workspace &m_workspace;
    QTableWidget *m_units;
    QBoxLayout *m_matrixColumn;
    QMap<QString, Matrix> m_matrices;
    QTimer m_ticker;
};

} // namespace fb
