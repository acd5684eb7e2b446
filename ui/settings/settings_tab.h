#pragma once

#include "ui/settings/draft.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QScrollArea;

namespace fb {

class Banner;

/// Every setting of an instrument, generated from its table: a group at a time, or whatever the search finds.
class SettingsTab : public QWidget
{
    Q_OBJECT
public:
    SettingsTab(Draft &draft, Banner &banner);

    void search(const QString &text);

private:
    void updateGroups();
    void showRows();

    Draft &m_draft;
    QLineEdit *m_search;
    QListWidget *m_groups;
    QCheckBox *m_service;
    QScrollArea *m_area;
    QLabel *m_state;
    QStringList m_shownKeys;
};

/// With progress and Cancel in the banner.
Task<Values> readAllSettings(Instrument &instrument, Banner &banner);

} // namespace fb
