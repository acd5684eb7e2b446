#include "ui/console/paste_decoder.h"

#include "protocols/catalog.h"
#include "ui/common/background.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"
#include "ui/console/frame_browser.h"

#include <QComboBox>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QPushButton>

namespace fb {

void PasteDecoder::showFor(QWidget *parent, Host &host, const std::optional<Connection> &connection)
{
    showDialog(new PasteDecoder(parent, host, connection)).detach();
}

PasteDecoder::PasteDecoder(QWidget *parent, Host &host, std::optional<Connection> connection)
    : QDialog(parent), m_connection(std::move(connection)),
      m_input(named(new QPlainTextEdit, "pasted", tr("Frames to decode"))),
      m_types(comboBox("pastedType", tr("Instrument"), {{tr("Recognise the protocol"), {}}})),
      m_banner(new Banner("pasteBanner", Banner::Closing::ByOwner)), m_browser(new FrameBrowser)
{
    setWindowTitle(tr("Decode pasted frames"));
    m_input->setPlaceholderText(
        tr("Paste a log, a dump or a whole e-mail. The frames in it are found. Nothing is sent."));
    m_input->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_input->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_input->setTabChangesFocus(true);
    m_input->setMaximumHeight(150);
    for (const InstrumentType &type : catalog())
        m_types->addItem(type.name, type.key);
    if (m_connection)
        m_types->setCurrentIndex(m_types->findData(m_connection->type));
    QPushButton *open = button("openText", "folder-open", tr("Open a file…"), [this, &host] {
        m_banner->report(host.askForText(this, tr("Text") + " (*.txt *.log *.eml *.csv)", pastedTextLimit),
                         [this](const NamedText &file) { m_input->setPlainText(file.text); });
    });
    open->setAutoDefault(false);
    QPushButton *close = button("cancel", {}, tr("Close"), [this] { reject(); });
    close->setAutoDefault(false);
    fill(this, column({row({m_types, open, Stretch{}}), m_input, m_banner, Grow{m_browser}, row({Stretch{}, close})}),
         12);
    m_input->setFocus();
    resize(1200, 640);

    m_settled.setSingleShot(true);
    m_settled.setInterval(100);
    connect(&m_settled, &QTimer::timeout, this, &PasteDecoder::decode);
    connect(m_input, &QPlainTextEdit::textChanged, &m_settled, qOverload<>(&QTimer::start));
    connect(m_types, &QComboBox::currentIndexChanged, this, &PasteDecoder::decode);
}

std::optional<Connection> PasteDecoder::chosen() const
{
    const QString key = m_types->currentData().toString();
    if (key.isEmpty())
        return std::nullopt;
    return m_connection && m_connection->type == key ? m_connection : (*instrumentType(key))->connectionTo("pasted");
}

void PasteDecoder::decode()
{
    const QString text = m_input->toPlainText();
    const auto find = [text, connection = chosen()] { return findFrames(text, connection); };
    inBackground<FoundFrames>(this, find).finally(this, [this, edit = ++m_edits](const Result<FoundFrames> &found) {
        if (edit == m_edits)
            showFound(found);
    });
}

void PasteDecoder::showFound(const Result<FoundFrames> &found)
{
    m_browser->setFrames(found ? found->frames : QList<Frame>());
    if (m_input->document()->isEmpty())
        return m_banner->clear();
    if (!found)
        return m_banner->showError(found.error());
    const auto damaged = std::ranges::count_if(found->frames, &Frame::isError);
    m_banner->showNotice(
        {damaged > 0 || !found->doubts.isEmpty() ? Severity::Warning : Severity::Info,
         {},
         tr("%1. Frames: %2. Damaged: %3.")
             .arg(found->protocols.join(", "), QString::number(found->frames.size()), QString::number(damaged)),
         found->doubts.join(' ')});
}

} // namespace fb
