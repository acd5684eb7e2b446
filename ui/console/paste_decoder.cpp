#include "ui/console/paste_decoder.h"

#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/link/payload.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"
#include "ui/console/frame_browser.h"
#include "ui/console/frame_model.h"

#include <QComboBox>
#include <QDialog>
#include <QPlainTextEdit>
#include <QRegularExpression>

namespace fb {
namespace {

struct PastedLine
{
    std::optional<bool> sent;
    QString frame;
};

PastedLine splitPasted(const QString &line)
{
    static const QRegularExpression captured(R"re(^\d{4}-\S+Z ([<>~=?-])p?(?: "(.*)"| (.*))?$)re");
    const QStringList cells = line.split('\t');
    const QString direction = cells.value(FrameModel::DirectionColumn);
    if (direction.startsWith(u'→') || direction.startsWith(u'←') || cells.size() == FrameModel::ColumnCount)
        return {direction.startsWith(u'→'), cells.value(FrameModel::BytesColumn)};
    const QString text = line.trimmed();
    if (const auto match = captured.match(text); match.hasMatch())
        return {match.captured(1) == ">", match.captured(2) + match.captured(3)};
    if (text.startsWith("fieldbench-capture ") || text.startsWith("connection "))
        return {};
    if (text.startsWith('>') || text.startsWith('<'))
        return {text.startsWith('>'), text.mid(1).trimmed()};
    return {{}, text};
}

} // namespace

Result<QList<Frame>> decodePastedFrames(const QString &text, const Dialect &dialect)
{
    QList<Frame> frames;
    const QStringList lines = text.split('\n');
    for (qsizetype number = 0; number < lines.size(); ++number) {
        const PastedLine pasted = splitPasted(lines.at(number));
        const QString &line = pasted.frame;
        if (line.isEmpty())
            continue;
        // Short text commands such as D01 are hex digits too, so hex for a text protocol must be spaced or long.
        const Result<QByteArray> hex =
            dialect.isBinary() || line.contains(' ') || line.size() > 7 ? parseHex(line) : cancelled();
        const Result<QByteArray> bytes =
            dialect.isBinary() || (hex && (hex->endsWith('\r') || hex->endsWith('\n'))) ? hex : parseEscaped(line);
        if (!bytes)
            return fail(ErrorKind::InvalidValue, Text::tr("Line %1: %2").arg(number + 1).arg(bytes.error().message),
                        bytes.error().advice);
        const bool isReply = !pasted.sent.value_or(frames.isEmpty() || frames.last().role != Frame::Role::Request);
        frames << Frame{.role = isReply ? Frame::Role::Reply : Frame::Role::Request,
                        .bytes = dialect.mask(*bytes),
                        .verdict = dialect.check(*bytes),
                        .dialect = &dialect,
                        .request = isReply && !frames.isEmpty() ? frames.last().bytes : QByteArray()};
    }
    return frames;
}

void showPasteDecoder(QWidget *parent, const Dialect *dialect)
{
    auto *dialog = new QDialog(parent);
    dialog->setWindowTitle(Text::tr("Decode pasted frames"));
    auto *input = named(new QPlainTextEdit, "pasted", Text::tr("Frames to decode"));
    input->setPlaceholderText(
        Text::tr("Paste whole frames, one a line, as hex or as text with escapes. Nothing is sent."));
    input->setTabChangesFocus(true);
    input->setMaximumHeight(130);
    QComboBox *types = comboBox("pastedType", Text::tr("Instrument"), {});
    for (const InstrumentType &type : catalog())
        types->addItem(type.name);
    auto *banner = new Banner("pasteBanner", Banner::Closing::ByOwner);
    auto *browser = new FrameBrowser;
    const auto decode = [=] {
        const InstrumentType &type = catalog().at(types->currentIndex());
        const Result<QList<Frame>> frames =
            decodePastedFrames(input->toPlainText(), dialect ? *dialect : type.dialect(type.connectionTo("pasted")));
        if (frames)
            banner->clear();
        else
            banner->showError(frames.error());
        browser->setFrames(frames.value_or(QList<Frame>()));
    };
    QObject::connect(input, &QPlainTextEdit::textChanged, dialog, decode);
    QObject::connect(types, &QComboBox::currentIndexChanged, dialog, decode);
    fill(dialog,
         column({row({types, Stretch{}}), input, banner, Grow{browser},
                 row({Stretch{}, button("cancel", {}, Text::tr("Close"), [dialog] { dialog->reject(); })})}),
         12);
    types->setHidden(dialect != nullptr);
    input->setFocus();
    dialog->resize(1100, 640);
    showDialog(dialog).detach();
}

} // namespace fb
