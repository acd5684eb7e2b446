#pragma once

#include "app/desktop/file_pages.h"
#include "app/records/profile/profile.h"

class QCheckBox;
class QComboBox;
class QTreeWidget;

namespace fb {

class Banner;
class DesktopHost;
class ProfileRollout;
class ValueField;

/// A profile: edit it offline, compare it side by side with an instrument or another profile, and apply it.
class ProfilePage : public FilePage
{
    Q_OBJECT
public:
    ProfilePage(const QString &path, const Profile &profile, DesktopHost &host);

    Task<Done> prepareToClose() override;

private:
    [[nodiscard]] QList<Instrument *> candidates() const;
    /// As edited. Fails on the first value that is not valid.
    [[nodiscard]] Result<Profile> edited() const;
    void listSides();
    void compare();
    Task<Values> chooseOtherProfile();
    void showComparison();
    Task<Done> save(bool askForPath);
    void apply();
    Task<Done> askAboutEdits();
    [[nodiscard]] bool isTicked(int index) const;

    DesktopHost &m_host;
    Profile m_saved;
    QTreeWidget *m_rows;
    QList<ValueField *> m_fields;
    QComboBox *m_side;
    QList<QPointer<Instrument>> m_sides;
    QCheckBox *m_differencesOnly;
    Banner *m_banner;
    ProfileRollout *m_rollout;
    Values m_other;
    int m_comparison = 0; ///< Counts them, since an earlier one may end later.
};

QString profileFilter();
/// Reads the instrument's settings, with progress in the banner, and asks where to save them.
void saveAsProfile(DesktopHost &host, Instrument &instrument, Banner &banner);

} // namespace fb
