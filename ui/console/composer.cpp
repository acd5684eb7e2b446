#include "ui/console/composer.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/link/payload.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/common/widgets.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QSpinBox>
#include <QStandardItemModel>

namespace fb {
namespace {

enum FramingChoice { CompleteChoice, WrongChecksumChoice, ReturnOnlyChoice, AsIsChoice };

/// Matches on payload and meaning, but inserts the payload alone.
class PayloadCompleter final : public QCompleter
{
public:
    using QCompleter::QCompleter;

    [[nodiscard]] QString pathFromIndex(const QModelIndex &index) const override
    {
        return index.data(Qt::UserRole).toString();
    }
};

} // namespace

Composer::Composer(Instrument &instrument, Host &host)
    : m_instrument(instrument), m_host(host), m_input(named(new QLineEdit, "payload", tr("Payload to send"))),
      m_hex(named(new QCheckBox(tr("Hex")), "typeHex", tr("Type as hex"))),
      m_framing(comboBox("framing", tr("Framing"),
                         {{tr("Complete the frame"), {}},
                          {tr("Wrong checksum"), {}},
                          {tr("Add CR only"), {}},
                          {tr("Add nothing"), {}}})),
      m_times(named(new QSpinBox, "times", tr("How often to send"))),
      m_send(button("send", "send", tr("Send"), [this] { send(); })),
      m_preview(named(new ElidedLabel, "preview", tr("What will be sent")))
{
    m_input->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_input->setMaxLength(8000);
    m_input->setPlaceholderText(dialect().examples().value(0).payload);
    m_input->installEventFilter(this);
    m_hex->setChecked(dialect().isBinary());
    m_times->setRange(1, 1000);
    m_times->setPrefix("× ");
    m_times->setToolTip(plainTip(m_times->accessibleName()));
    QToolButton *snippets = toolButton("snippets", "star", tr("Commands and saved snippets"));
    auto *menu = new QMenu(snippets);
    snippets->setMenu(menu);
    fill(this, row({snippets, Grow{m_input}, m_hex, m_framing, m_times, m_send, Grow{m_preview}}), 0);
    setFocusProxy(m_input);
    setEnabled(!instrument.connection().listenOnly);
    addCompleter();
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillSnippets(*menu); });
    connect(&instrument.station(), &Station::connectionChanged, this, &Composer::addCompleter);
    connect(m_input, &QLineEdit::textChanged, this, &Composer::preview);
    connect(m_hex, &QCheckBox::toggled, this, &Composer::preview);
    connect(m_framing, &QComboBox::currentIndexChanged, this, &Composer::preview);

    preview();
}

void Composer::addCompleter()
{
    delete m_input->completer();
    auto *completer = new PayloadCompleter(this);
    auto *model = new QStandardItemModel(completer);
    QList<Example> examples = dialect().examples();
    for (Example &example : examples) {
        if (dialect().isBinary() && m_instrument.connection().address)
            example.payload.replace(0, 2, QString::fromLatin1(hexDigits(uint(*m_instrument.connection().address), 2)));
        auto *item = new QStandardItem(example.payload + "   " + example.meaning);
        item->setData(example.payload, Qt::UserRole);
        model->appendRow(item);
    }
    completer->setModel(model);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    m_input->setCompleter(completer);
    // Enter in the list only picks: the user sees the preview before anything is sent.
    completer->popup()->installEventFilter(this);
}

QStringList Composer::stored(const QString &list) const
{
    return m_host.preference("console/" + m_instrument.type().key + '/' + list, {}).toStringList();
}

void Composer::store(const QString &list, const QString &text, bool keep)
{
    QStringList entries = stored(list);
    entries.removeAll(text);
    if (keep && !dialect().concernsSecret(frame().value_or(text.toLatin1())))
        entries.prepend(text);
    m_host.setPreference("console/" + m_instrument.type().key + '/' + list, entries.mid(0, 100));
}

void Composer::fillSnippets(QMenu &menu)
{
    menu.clear();
    const QString typed = m_input->text();
    const QStringList saved = stored("snippets");
    menu.addAction(tr("All commands"), this, [this] {
        m_input->setFocus();
        m_input->completer()->setCompletionPrefix({});
        m_input->completer()->complete();
    });
    const QList<Example> literals = dialect().literals();
    for (const Example &literal : literals) {
        menu.addAction(literal.meaning, this, [this, literal] {
            m_instrument.link().setPollingPaused(true); // or the next poll would undo it
            m_hex->setChecked(false);
            m_framing->setCurrentIndex(AsIsChoice);
            m_input->setText(literal.payload);
            m_input->setFocus();
        });
    }
    menu.addSeparator();
    for (const QString &snippet : saved)
        menu.addAction(QString(snippet).replace('&', "&&"), this, [this, snippet] {
            m_input->setText(snippet);
            m_input->setFocus();
        });
    const bool isSaved = saved.contains(typed);
    menu.addAction(isSaved ? tr("Remove this snippet") : tr("Save as a snippet"), this,
                   [this, typed, isSaved] { store("snippets", typed, !isSaved); })
        ->setEnabled(!typed.isEmpty());
}

Result<QByteArray> Composer::frame() const
{
    const int choice = m_framing->currentIndex();
    const Framing framing = choice == CompleteChoice        ? Framing::Complete
                            : choice == WrongChecksumChoice ? Framing::WrongChecksum
                                                            : Framing::AsIs;
    return composeFrame(m_input->text(), m_hex->isChecked(), framing, dialect(), m_instrument.connection().address)
        .map([choice](const QByteArray &bytes) { return choice == ReturnOnlyChoice ? bytes + '\r' : bytes; });
}

void Composer::preview()
{
    const Result<QByteArray> bytes = frame();
    const Frame shown{.bytes = dialect().mask(bytes.value_or("")), .dialect = &dialect()};
    m_send->setEnabled(bytes || m_repeating);
    m_preview->setForegroundRole(m_input->text().isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    m_preview->showText(!isEnabled()                ? tr("This connection only listens.")
                        : m_input->text().isEmpty() ? tr("Framing and checksum are added for you.")
                        : bytes                     ? shown.text() + "   " + shown.explain().summary
                                                    : bytes.error().text());
}

bool Composer::eventFilter(QObject *target, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    QAbstractItemView *popup = key != 0 ? m_input->completer()->popup() : nullptr;
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        const bool picking = target == popup && popup->currentIndex().isValid();
        if (picking)
            m_input->setText(popup->currentIndex().data(Qt::UserRole).toString());
        popup->hide();
        if (!picking)
            send();
        return true;
    }
    if (target != m_input || (key != Qt::Key_Up && key != Qt::Key_Down) || popup->isVisible())
        return false;
    const QStringList history = stored("history");
    m_historyAt = std::clamp<qsizetype>(m_historyAt + (key == Qt::Key_Up ? 1 : -1), -1, history.size() - 1);
    m_input->setText(history.value(m_historyAt));
    return true;
}

Instrument &Composer::recipientOf(const QByteArray &bytes) const
{
    const std::optional<int> address = dialect().addressOf(bytes);
    const QList<Instrument *> all = m_host.instruments();
    for (Instrument *other : all) {
        if (address && &other->link() == &m_instrument.link() && other->connection().address == address &&
            other->station().dialect().addressOf(bytes) == address)
            return *other;
    }
    return m_instrument;
}

void Composer::send()
{
    const Result<QByteArray> bytes = frame();
    if (m_repeating)
        m_repeating->cancel();
    if (m_repeating || !bytes)
        return;
    const int times = m_times->value();
    Instrument &recipient = recipientOf(*bytes);
    const Frame shown{.bytes = dialect().mask(*bytes), .dialect = &recipient.station().dialect()};
    const ConsentRequest request = recipient.consentForFrame(*bytes);
    const QStringList question{request.recipient, shown.text() + '\n' + shown.explain().summary, request.consequence};
    const Task<int> agreed = request.isNeeded()
                                 ? askQuestion(this, tr("Send this frame?"), question.join("\n\n"),
                                               {times == 1 ? tr("Send") : tr("Send %1 times").arg(times)})
                                 : Task<int>(0);
    const auto sendAgreed = [this, bytes = *bytes, request, times, target = QPointer(&recipient)]() -> Task<Done> {
        if (!target)
            return cancelled();
        remember(bytes);
        return sendRepeatedly(*target, bytes, request.grant(), times);
    };
    agreed.then(this, sendAgreed).finally(this, &Composer::showSent);
}

void Composer::remember(const QByteArray &bytes)
{
    store("history", m_input->text(), true);
    m_historyAt = -1;
    if (dialect().concernsSecret(bytes))
        m_input->clear();
    else
        m_input->selectAll();
}

void Composer::showSent(const Result<Done> &sent)
{
    m_repeating.reset();
    m_send->setText(tr("Send"));
    preview();
    if (!sent && sent.error().kind != ErrorKind::Cancelled)
        m_preview->showText(sent.error().text());
}

Task<Done> Composer::sendRepeatedly(Instrument &recipient, const QByteArray &bytes, const Consent &consent, int times)
{
    const ProgressPtr progress = makeProgress();
    connect(&recipient, &Instrument::interrupted, progress.get(), &Progress::cancel);
    if (times > 1) {
        m_repeating = progress;
        m_send->setText(tr("Stop"));
    }
    const auto sendOnce = [this, bytes, consent, progress, target = QPointer(&recipient),
                           left = times]() mutable -> Task<bool> {
        if (!target)
            return cancelled();
        return target->sendRaw(bytes, consent)
            .always(this, [progress, last = --left == 0](const Result<Reply> &reply) -> Result<bool> {
                if (!reply && (last || !reply.error().replyLost()))
                    return fail(reply.error());
                return !last && !progress->isCancelled();
            });
    };
    return repeat(this, sendOnce);
}

} // namespace fb
