#pragma once

#include "protocols/model/reference_standard.h"

#include <QWidget>

class QBoxLayout;

namespace fb {

class Host;

/// Ticks the standards that a test uses. The ticks are remembered under `preference`.
class StandardsPicker : public QWidget
{
    Q_OBJECT

public:
    StandardsPicker(Host &host, QString preference);

    /// As the list has them now.
    [[nodiscard]] Result<Standards> chosen() const;

protected:
    void showEvent(QShowEvent *) override { refresh(); }

    void changeEvent(QEvent *event) override;

private:
    [[nodiscard]] QStringList ticked() const;
    void refresh();

    Host &m_host;
    QString m_preference;
    QBoxLayout *m_boxes;
    std::optional<Standards> m_shown;
};

} // namespace fb
