#pragma once

#include "protocols/model/instrument.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QMenu;
class QPushButton;
class QSpinBox;

namespace fb {

class ElidedLabel;
class Host;

/// The console's input line: completion, history, snippets, a preview of the exact bytes, and bounded repeat.
class Composer : public QWidget
{
    Q_OBJECT
public:
    Composer(Instrument &instrument, Host &host);

protected:
    bool eventFilter(QObject *target, QEvent *event) override;

private:
    [[nodiscard]] const Dialect &dialect() const { return m_instrument.station().dialect(); }

    [[nodiscard]] Result<QByteArray> frame() const;
    [[nodiscard]] QStringList stored(const QString &list) const;
    void store(const QString &list, const QString &text, bool keep);
    void addCompleter();
    void fillSnippets(QMenu &menu);
    void preview();
    void send();
    /// The instrument on this port whose address the bytes name, or else this console's own.
    [[nodiscard]] Instrument &recipientOf(const QByteArray &bytes) const;
    Task<Done> sendRepeatedly(Instrument &recipient, const QByteArray &bytes, const Consent &consent, int times);
    void remember(const QByteArray &bytes);
    void showSent(const Result<Done> &sent);

    Instrument &m_instrument;
    Host &m_host;
    QLineEdit *m_input;
    QCheckBox *m_hex;
    QComboBox *m_framing;
    QSpinBox *m_times;
    QPushButton *m_send;
    ElidedLabel *m_preview;
    qsizetype m_historyAt = -1;
    ProgressPtr m_repeating;
};

} // namespace fb
