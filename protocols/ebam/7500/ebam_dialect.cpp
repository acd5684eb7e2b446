#include "protocols/ebam/7500/ebam_dialect.h"

#include "protocols/core/text.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/ebam_settings.h"

#include <QRegularExpression>

namespace fb::ebam {
namespace {

const QList<Parameter> &commandRows()
{
    static const QList<Parameter> rows = parameters();
    return rows;
}

QList<Example> readCommands()
{
    return {{"RQ", Text::tr("Read the present record")},
            {"RV", Text::tr("Read model and version")},
            {"SS", Text::tr("Read the serial number")},
            {"DS", Text::tr("Read the descriptors")},
            {"DSCRC", Text::tr("Read the descriptors' CRC")},
            {"QH", Text::tr("Read the record header")},
            {"1", Text::tr("Read the settings report")},
            {"RS", Text::tr("Read the settings report")},
            {"2", Text::tr("Read the data log")},
            {"4", Text::tr("Read the latest records")},
            {"7", Text::tr("Read the alarm log")},
            {"PR", Text::tr("Read a report")},
            {"H", Text::tr("Read the help menu")},
            {"XRD", Text::tr("Read the binary file's layout")},
            {"XRDCRC", Text::tr("Read the binary layout's CRC")},
            {"XRF", Text::tr("Start the binary download")},
            {"Q", Text::tr("Leave terminal mode")}};
}

/// Whether the text is one of the manual's reads, with no other arguments than the manual gives it.
bool isReadCommand(const QByteArray &text)
{
    static const QString stamp = R"(\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?)";
    static const QString range = R"(( \d{1,4}| )" + stamp + ")?";
    static const QRegularExpression withArguments(QRegularExpression::anchoredPattern(
        QStringList{"4" + range, "PR [0-2]" + range, R"((RV|DS|AR|XRD|XRDCRC) \d\d?)", R"(UN \d\d?( 0)?)",
                    "XRF 1( " + stamp + "){0,2}"}
            .join('|')));
    const QByteArray command = text.toUpper().simplified();
    const QList<Example> reads = readCommands();
    return std::ranges::find(reads, command, &Example::payload) != reads.end() ||
           std::ranges::find(commandRows(), command, &Parameter::command) != commandRows().end() ||
           QByteArrayList{"D", "T", "DT"}.contains(command) ||
           withArguments.match(QString::fromLatin1(command)).hasMatch();
}

std::optional<QString> commandHarm(const QByteArray &text)
{
    const QByteArrayList words = text.toUpper().simplified().split(' ');
    const QByteArray command = words.value(0);
    if (command.isEmpty() || isReadCommand(text))
        return std::nullopt;
    if (command == "3" || ((command == "4" || command == "PR") && words.last().startsWith('-')))
        return Text::tr("This moves the “new data” pointer, so the site's logger may miss records.");
    if (command == "C" || command == "CA")
        return Text::tr("This erases a log for good.");
    const auto row = std::ranges::find(commandRows(), command, &Parameter::command);
    if (row != commandRows().end())
        return withUnit(uncheckedWrite(), row->setting.guard);
    if (QByteArrayList{"D", "T", "DT", "PW"}.contains(command))
        return uncheckedWrite();
    return Text::tr("This command is not in the manual, so its effect is not known.");
}

QString summaryOf(const QByteArray &text, bool sent)
{
    const QByteArray command = text.left(text.indexOf(' ') < 0 ? text.size() : text.indexOf(' '));
    const QByteArray rest = text.mid(command.size()).trimmed();
    const auto row = std::ranges::find(commandRows(), command, &Parameter::command);
    QString name = command == "DT" || command == "D" || command == "T" ? Text::tr("Clock")
                   : command == "UN"                                   ? Text::tr("Unit")
                   : command == "AR"                                   ? Text::tr("Analog outputs")
                                                                       : QString();
    QString value = toEscaped(rest);
    if (name.isEmpty() && row != commandRows().end()) {
        name = row->setting.label;
        const std::optional<Value> decoded =
            sent && !row->setting.choices.isEmpty() ? row->setting.valueOfCode(rest.toInt()) : row->decode(rest);
        if (decoded)
            value = row->setting.display(*decoded);
    }
    if (!name.isEmpty())
        return !sent                 ? name + " → " + value
               : isReadCommand(text) ? Text::tr("Read %1").arg(name)
                                     : Text::tr("Set %1 to %2").arg(name, value);
    const QList<Example> known = readCommands() + QList<Example>{{"3", Text::tr("Read the new records")},
                                                                 {"C", Text::tr("Clear the data log")},
                                                                 {"CA", Text::tr("Clear the alarm log")},
                                                                 {"PW", Text::tr("Unlock")}};
    for (const Example &each : known) {
        if (each.payload == command)
            return sent ? each.meaning : each.meaning + " → " + value;
    }
    return sent ? Text::tr("Not a known frame") : toEscaped(text);
}

/// Where the line that ends at `star` begins: after <Esc>, where its checksum says, or else after a label.
qsizetype startOfSummed(const QByteArray &text, qsizetype star, int checksum)
{
    static const QRegularExpression label(R"(.*([:>\]-] |[\t"']))");
    if (const qsizetype start = text.lastIndexOf(escape, star); start >= 0)
        return start;
    qsizetype start = star;
    for (int sum = 0; start >= 0 && sum <= checksum; sum += start > 0 ? quint8(text.at(start - 1)) : 0, --start) {
        if (sum == checksum && text.at(start) != ' ')
            return start;
    }
    return label.match(QString::fromLatin1(text.left(star))).capturedLength();
}

// Terminals do not show the <Esc> of a command.
std::optional<Sighting> findSummedLine(const QByteArray &text, std::optional<bool> sent)
{
    static const QRegularExpression end(R"(\*(\d{2,5}|//|#{3,5})(?![\w.]\w))");
    for (const auto &match : end.globalMatch(QString::fromLatin1(text))) {
        const qsizetype start = startOfSummed(text, match.capturedStart(), match.capturedView(1).toInt());
        const QByteArray line = text.mid(start, match.capturedEnd() - start);
        const bool hasEscape = line.startsWith(escape);
        if (!hasEscape && match.capturedLength(1) != 5 && checkLine(line).state != Verdict::Good)
            continue;
        const bool isCommand = hasEscape || sent.value_or(isReadCommand(textOf(line)));
        return Sighting{start, line.size(), isCommand ? escape + line.mid(int(hasEscape)) + '\r' : line + "\r\n"};
    }
    return std::nullopt;
}

/// In terminal mode, a record has no checksum.
std::optional<Sighting> findPlainRecord(const QByteArray &text)
{
    static const QRegularExpression record(R"(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(,[-+][\d.]+){2}[-+\d., ]*$)");
    const auto match = record.match(QString::fromLatin1(text));
    if (!match.hasMatch())
        return std::nullopt;
    return Sighting{match.capturedStart(), match.capturedLength(), match.captured().toLatin1() + "\r\n"};
}

class ComputerDialect final : public Dialect
{
public:
    explicit ComputerDialect(Checksums checksums) : m_checksums(checksums) {}

    // The terminal's prompt has no line end.
    [[nodiscard]] qsizetype split(const QByteArray &buffer, bool idle) const override
    {
        // A command, which would be another master's, ends without LF.
        if (buffer.startsWith(escape) && buffer.contains('\r'))
            return lineLength(buffer, '\r');
        return idle && buffer == "*" ? 1 : lineLength(buffer, '\n', idle);
    }

    [[nodiscard]] Verdict check(const QByteArray &frame) const override
    {
        const bool unchecked = m_checksums == Checksums::Ignore && !frame.startsWith(escape) && !frame.contains('\0');
        return unchecked ? Verdict() : checkLine(frame);
    }

    [[nodiscard]] bool skipsStrayBytes() const override { return true; }

    [[nodiscard]] bool isRequest(const QByteArray &frame) const override
    {
        return frame.startsWith(escape) && frame.contains('*');
    }

    // Fetching the new records moves a pointer, but that is a logger's way of reading.
    [[nodiscard]] bool isWrite(const QByteArray &request) const override
    {
        const QByteArray word = textOf(request).toUpper().split(' ').value(0);
        return !isReadCommand(textOf(request)) && !QByteArrayList{"", "3", "4", "PR"}.contains(word);
    }

    [[nodiscard]] Pairing answerTo(const QByteArray &request, const QByteArray &frame) const override
    {
        if (frame.startsWith(escape) || !frame.contains('*'))
            return Pairing::None;
        const QByteArray word = textOf(request).toUpper().split(' ').value(0);
        const QByteArray text = textOf(frame).toUpper();
        if (word == "RQ")
            return decodeTime(fieldsOf(text).value(0)) ? Pairing::Whole : Pairing::None;
        // Lists, reports and unlocking do not repeat the command on each line.
        const bool isTagged = std::ranges::find(commandRows(), word, &Parameter::command) != commandRows().end() ||
                              QByteArrayList{"SS", "DS", "DSCRC", "D", "T", "DT"}.contains(word) ||
                              textOf(request).toUpper() == "RV 1";
        const bool fits = !isTagged || text.startsWith(word + ' ') || (word == "PM" && text.startsWith("OP "));
        return fits ? Pairing::Part : Pairing::None;
    }

    [[nodiscard]] Result<QByteArray> complete(const QByteArray &payload, std::optional<int>) const override
    {
        if (payload.isEmpty() || payload.size() > 200)
            return fail(ErrorKind::InvalidValue, Text::tr("A command has 1 to %1 bytes, framing included.").arg(208));
        return encodeCommand(payload);
    }

    [[nodiscard]] Explanation explain(const QByteArray &frame, bool sent, const QByteArray &) const override
    {
        const QByteArray text = textOf(frame);
        if (frame == "\r\r\r")
            return {Text::tr("Enter terminal mode")};
        if (text.isEmpty() || text == "*")
            return {};
        const QByteArrayList fields = fieldsOf(text);
        const bool stamped = decodeTime(fields.value(0)).has_value();
        const bool numeric = parseWireNumber(fields.value(1)).has_value();
        Explanation explanation{!stamped  ? summaryOf(text, sent)
                                : numeric ? Text::tr("Record of %1").arg(toEscaped(fields.first()))
                                          : Text::tr("Alarm: %1").arg(toEscaped(fields.mid(1).join(", ")))};
        qsizetype at = 0;
        const QByteArrayList parts = stamped ? fields : text.split(' ');
        for (qsizetype index = 0; index < parts.size(); ++index) {
            at = frame.indexOf(parts.at(index), at);
            // Only the descriptors say what a record's fields are, so they are numbered as DS numbers them.
            explanation.fields << Explanation::Field{at, parts.at(index).size(),
                                                     stamped      ? Text::tr("Field %1").arg(index + 1)
                                                     : index == 0 ? Text::tr("Command")
                                                                  : Text::tr("Value"),
                                                     toEscaped(parts.at(index))};
            at += parts.at(index).size();
        }
        if (const Verdict verdict = checkLine(frame); !verdict.received.isEmpty())
            explanation.fields << Explanation::Field{frame.lastIndexOf('*') + 1, verdict.received.size(),
                                                     Text::tr("Checksum"), verdict.received};
        return explanation;
    }

    [[nodiscard]] std::optional<Sighting> findIn(const QByteArray &text, std::optional<bool> sent) const override
    {
        const std::optional<Sighting> found = findSummedLine(text, sent);
        return found ? found : findPlainRecord(text);
    }

    // In terminal mode, plain lines are commands too. Three returns only ask for its prompt.
    [[nodiscard]] bool isRead(const QByteArray &bytes) const override
    {
        static const QRegularExpression shape(R"(\A(?|\x1b([ -)+-~]+)\*(?:\d{1,5}|//)|([ -)+-~]+))\r\z)");
        const auto match = shape.match(QString::fromLatin1(bytes));
        return bytes == "\r\r\r" || (match.hasMatch() && isReadCommand(match.captured(1).toLatin1()));
    }

    [[nodiscard]] std::optional<QString> knownHarm(const QByteArray &bytes) const override
    {
        const QByteArrayList lines = QByteArray(bytes).replace(escape, '\r').replace('\n', '\r').split('\r');
        for (const QByteArray &line : lines) {
            if (auto found = commandHarm(line.split('*').value(0)))
                return found;
        }
        return std::nullopt;
    }

    [[nodiscard]] QByteArray mask(const QByteArray &frame) const override
    {
        static const QRegularExpression secret(R"(PW+ *(\d[\d* ]*))", QRegularExpression::CaseInsensitiveOption);
        QByteArray masked = frame;
        if (!concernsSecret(frame))
            return masked;
        for (const auto &match : secret.globalMatch(QString::fromLatin1(frame)))
            std::replace_if(
                masked.begin() + match.capturedStart(1), masked.begin() + match.capturedEnd(1),
                [](char c) { return c != '*'; }, '#');
        return masked;
    }

    [[nodiscard]] bool hasSecrets() const override { return true; }

    [[nodiscard]] bool concernsSecret(const QByteArray &request) const override
    {
        return request.toUpper().contains("PW");
    }

    [[nodiscard]] QList<Example> examples() const override
    {
        QList<Example> list = readCommands() << Example{"DT", summaryOf("DT", true)};
        for (const Parameter &row : commandRows()) {
            if (row.form != Parameter::Form::Unit && row.channel != "2")
                list << Example{row.command, summaryOf(row.command, true)};
        }
        return list;
    }

    [[nodiscard]] QList<Example> literals() const override
    {
        return {{R"(\r\r\r)", Text::tr("Enter terminal mode")}, {R"(Q\r)", Text::tr("Leave terminal mode")}};
    }

private:
    Checksums m_checksums;
};

} // namespace

const Dialect &dialect(Checksums checksums)
{
    static const ComputerDialect checking(Checksums::Check);
    static const ComputerDialect ignoring(Checksums::Ignore);
    return checksums == Checksums::Check ? checking : ignoring;
}

Notice checksumsIgnored()
{
    return {Severity::Warning, "checksum_ignored", Text::tr("Checksums are ignored on this connection."),
            Text::tr("A damaged line can show as a wrong value.")};
}

Checksums checksumsOf(const Connection &connection)
{
    return connection.options.value("checksum", "auto") == "auto" ? Checksums::Check : Checksums::Ignore;
}

} // namespace fb::ebam
