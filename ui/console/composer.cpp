#include "ui/console/composer.h"

#include "protocols/core/text.h"
#include "protocols/link/link.h"
#include "protocols/link/payload.h"
#include "protocols/procedures/sequence_run.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/common/widgets.h"
#include "ui/procedures/window_attendant.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>
#include <QSpinBox>
#include <QStandardItemModel>

namespace fb {
namespace {

/// Stands for a pasted line end, which a single line cannot show.
constexpr QStringView lineMark = u" ↵ ";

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
      m_preview(named(new ElidedLabel, "preview", tr("What will be sent"))), m_library(host, instrument)
{
    m_input->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_input->setMaxLength(100'000);
    m_input->installEventFilter(this);
    m_hex->setChecked(dialect().isBinary());
    m_times->setRange(1, 1000);
    m_times->setPrefix("× ");
    m_times->setToolTip(plainTip(m_times->accessibleName()));
    QToolButton *snippets = toolButton("snippets", "star", tr("Commands, and saved frames and sequences"));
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
    const QList<Example> examples = examplesFor(dialect(), m_instrument.connection());
    m_input->setPlaceholderText(examples.value(0).payload);
    for (const Example &example : examples) {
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
    if (keep && !concernsSecret())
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
    const QStringList names = m_library.names();
    for (const QString &name : names)
        menu.addAction(QString(name).replace('&', "&&"), this, [this, name] { takeSaved(name); });
    menu.addSeparator();
    if (saved.contains(typed))
        menu.addAction(tr("Remove this snippet"), this, [this, typed] { store("snippets", typed, false); });
    const auto save = [this] {
        m_library.askAndSave(this, steps(), {}).ignoreValue().finally(this, &Composer::showSent);
    };
    menu.addAction(tr("Save under a name") + "…", this, save)->setEnabled(frames().has_value());
}

void Composer::takeSaved(const QString &name)
{
    const QString text = m_library.text(name);
    const QList<Sequence::Step> saved = Sequence::parse(text).value_or(Sequence()).steps;
    if (saved.size() != 1) {
        emit sequenceChosen(name, text);
        return;
    }
    const Sequence::Step &step = saved.first();
    m_hex->setChecked(step.hex || dialect().isBinary());
    m_framing->setCurrentIndex(step.framing == Framing::Complete ? CompleteChoice
                               : step.framing == Framing::AsIs   ? AsIsChoice
                                                                 : WrongChecksumChoice);
    m_input->setText(step.text);
    m_input->setFocus();
}

QString Composer::steps() const
{
    const int choice = m_framing->currentIndex();
    const Framing framing = choice == CompleteChoice        ? Framing::Complete
                            : choice == WrongChecksumChoice ? Framing::WrongChecksum
                                                            : Framing::AsIs;
    QStringList lines = m_input->text().split(lineMark.toString(), Qt::SkipEmptyParts);
    if (lines.size() > 1)
        lines.removeIf([](const QString &line) { return line.trimmed().isEmpty(); });
    for (QString &line : lines) {
        if (choice == ReturnOnlyChoice)
            line += m_hex->isChecked() ? " 0D" : "\\r";
        // A sequence for a binary protocol is in hex.
        if (const Result<QByteArray> typed = parseEscaped(line); typed && dialect().isBinary() && !m_hex->isChecked())
            line = toHex(*typed);
        line = Sequence::sendLine(line, m_hex->isChecked() && !dialect().isBinary(), framing);
    }
    return lines.join('\n');
}

Result<QByteArrayList> Composer::frames() const
{
    return Sequence::parse(steps()).and_then(
        [this](const Sequence &sequence) { return sequence.framesFor(dialect(), m_instrument.connection()); });
}

bool Composer::concernsSecret() const
{
    return dialect().concernsSecret(frames().value_or(QByteArrayList{m_input->text().toLatin1()}).join());
}

void Composer::preview()
{
    static const QRegularExpression lineEnds(R"((\R)+)");
    if (m_input->text().contains(lineEnds))
        return m_input->setText(m_input->text().split(lineEnds, Qt::SkipEmptyParts).join(lineMark));
    const Result<QByteArrayList> all = frames();
    m_send->setEnabled(all || m_running);
    m_preview->setForegroundRole(m_input->text().isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    if (!isEnabled() || m_input->text().isEmpty())
        return m_preview->showText(isEnabled() ? tr("Framing and checksum are added for you.")
                                               : tr("This connection only listens."));
    if (!all)
        return m_preview->showText(all.error().text());
    QStringList texts;
    for (const QByteArray &bytes : all->mid(0, 20)) {
        const Frame shown{.bytes = dialect().mask(bytes), .dialect = &dialect()};
        texts << shown.text() + "   " + shown.meaning();
    }
    m_preview->showText((all->size() > 1 ? tr("%1 frames:").arg(all->size()) + ' ' : QString()) + texts.join("  |  "));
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
    const Result<QByteArrayList> all = frames();
    if (m_running)
        m_running->cancel();
    else if (all)
        (all->size() == 1 && m_times->value() == 1 ? sendOne(all->first()) : sendMany(*all))
            .finally(this, &Composer::showSent);
}

// It is no procedure, so it also goes while a test is running.
Task<Done> Composer::sendOne(const QByteArray &bytes)
{
    Instrument &recipient = recipientOf(bytes);
    const Frame shown{.bytes = dialect().mask(bytes), .dialect = &recipient.station().dialect()};
    const ConsentRequest request = recipient.consentForFrame(bytes);
    const QStringList question{request.recipient, shown.text() + '\n' + shown.meaning(), request.consequence};
    const Task<int> agreed = request.isNeeded()
                                 ? askQuestion(this, tr("Send this frame?"), question.join("\n\n"), {tr("Send")})
                                 : Task<int>(0);
    const auto sendAgreed = [this, bytes, request, target = QPointer(&recipient)]() -> Task<TypedExchange> {
        if (!target)
            return cancelled();
        remember();
        return exchangeTyped(*target, bytes, request.grant());
    };
    return agreed.then(this, sendAgreed).then(this, [this](const TypedExchange &exchange) {
        recordReply(exchange);
        return exchange.reply.map([](const Reply &) { return Done{}; });
    });
}

Task<Done> Composer::sendMany(const QByteArrayList &frames)
{
    Instrument *recipient = &recipientOf(frames.first());
    if (std::ranges::any_of(frames, [&](const QByteArray &bytes) { return &recipientOf(bytes) != recipient; }))
        recipient = &m_instrument;
    // The frames go as they were previewed, whatever address the recipient's connection would add.
    QStringList lines;
    for (const QByteArray &bytes : frames)
        lines << Sequence::sendLine(toHex(bytes), true, Framing::AsIs);
    const Result<SequenceRun *> run = Sequence::parse(lines.join('\n')).and_then([&](const Sequence &once) {
        return SequenceRun::create(*recipient, once.repeated(m_times->value(), 0s), {});
    });
    if (!run)
        return fail(run.error());
    m_running = *run;
    m_send->setText(tr("Stop"));
    remember();
    auto *attendant = new WindowAttendant(this);
    return deleteAfter(attendant, m_running->run(*attendant))
        .then(this, [this](const ProcedureResult &result) -> Result<Done> {
            m_outcome = result.summary;
            return result.error ? fail(*result.error) : Result<Done>();
        });
}

void Composer::remember()
{
    constexpr qsizetype mostRecorded = 1000;
    store("history", m_input->text(), true);
    m_historyAt = -1;
    m_recording << (concernsSecret() ? "# " + tr("A frame about the password was left out.") : steps());
    m_recording = m_recording.mid(std::max<qsizetype>(0, m_recording.size() - mostRecorded));
    if (concernsSecret())
        m_input->clear();
    else
        m_input->selectAll();
    emit recordingChanged(true);
    emit sending();
}

void Composer::recordReply(const TypedExchange &exchange)
{
    const QList<Frame> replies = exchange.replies();
    if (m_recording.isEmpty() || m_recording.constLast().startsWith('#') || !exchange.verdict() || replies.isEmpty())
        return;
    const Frame &reply = replies.first();
    m_recording.last() +=
        "\n# expect " + (reply.dialect->isBinary() ? reply.meaning() : toEscaped(withoutLineEnd(reply.bytes)));
}

QString Composer::takeRecording()
{
    emit recordingChanged(false);
    return std::exchange(m_recording, {}).join('\n') + '\n';
}

void Composer::showSent(const Result<Done> &sent)
{
    m_running = nullptr;
    m_send->setText(tr("Send"));
    preview();
    const bool hasFailed = !sent && sent.error().kind != ErrorKind::Cancelled;
    if (const QString outcome = std::exchange(m_outcome, {}); hasFailed || !outcome.isEmpty())
        m_preview->showText(hasFailed ? withUnit(sent.error().text(), outcome) : outcome);
}

} // namespace fb
