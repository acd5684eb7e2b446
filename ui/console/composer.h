#pragma once

#include "protocols/model/instrument.h"
#include "protocols/procedures/sequence.h"
#include "ui/console/sequence_library.h"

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
class Procedure;
struct TypedExchange;

/// The console's input line: completion, history, named frames, a preview of the exact bytes, and bounded repeat.
/// Several pasted lines are as many frames.
class Composer : public QWidget
{
    Q_OBJECT
public:
    Composer(Instrument &instrument, Host &host);

    /// What has been sent since the last call, as a sequence, with the replies as comments.
    QString takeRecording();

signals:
    void sending();
    void recordingChanged(bool hasSteps);
    /// A saved one that is more than a frame.
    void sequenceChosen(const QString &name, const QString &text);

protected:
    bool eventFilter(QObject *target, QEvent *event) override;

private:
    [[nodiscard]] const Dialect &dialect() const { return m_instrument.station().dialect(); }

    /// A step for each line of the input.
    [[nodiscard]] QString steps() const;
    [[nodiscard]] Result<QByteArrayList> frames() const;
    [[nodiscard]] bool concernsSecret() const;
    [[nodiscard]] QStringList stored(const QString &list) const;
    void store(const QString &list, const QString &text, bool keep);
    void addCompleter();
    void fillSnippets(QMenu &menu);
    void takeSaved(const QString &name);
    void preview();
    void send();
    /// The instrument on this port whose address the bytes name, or else this console's own.
    [[nodiscard]] Instrument &recipientOf(const QByteArray &bytes) const;
    Task<Done> sendOne(const QByteArray &bytes);
    Task<Done> sendMany(const QByteArrayList &frames);
    void remember();
    void recordReply(const TypedExchange &exchange);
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
    SequenceLibrary m_library;
    QPointer<Procedure> m_running;
    QString m_outcome; ///< The counts of the run that has just ended.
    QStringList m_recording;
};

} // namespace fb
