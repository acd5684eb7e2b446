#include "app/records/capture/capture_file.h"
#include "app/records/job/job_export.h"
#include "app/records/job/job_frames.h"
#include "app/records/job/job_reader.h"
#include "app/records/job/job_trends.h"
#include "app/records/job/recorded_unit.h"
#include "app/records/profile/profile.h"
#include "app/records/standards_file.h"
#include "app/records/text_file.h"
#include "protocols/catalog.h"
#include "protocols/core/text.h"
#include "protocols/decoding/frame_finder.h"
#include "protocols/ebam/7500/binary_records.h"
#include "protocols/ebam/analysis/zero_test.h"
#include "protocols/ebam/ebam_codec.h"
#include "protocols/ebam/files/data_file.h"
#include "protocols/link/payload.h"
#include "protocols/modbus/framing.h"
#include "protocols/network/telnet.h"
#include "protocols/procedures/sequence.h"
#include "protocols/sierra/flow_conversion.h"
#include "protocols/sierra/segments.h"
#include "protocols/triggers/trigger.h"
#include "protocols/xmodem/xmodem_codec.h"
#include "tests/support/programs.h"
#include "tests/support/rig.h"
#include "tests/support/soak.h"

#include <QBuffer>

// One program for all targets, chosen by FUZZ_TARGET. A finding is a crash, a sanitizer's report or a hang.
namespace fb::test {
namespace {

uint takeByte(QByteArray &input)
{
    const uint first = input.isEmpty() ? 0 : quint8(input.at(0));
    input.remove(0, 1);
    return first;
}

/// What the link and the console do with bytes, in every dialect; and what a user types.
void frames(QByteArray input)
{
    const uint choice = takeByte(input);
    const QByteArray request = input.left(takeByte(input) % 32);
    input.remove(0, request.size());
    const InstrumentType &type = catalog().at(choice / 4 % catalog().size());
    const Dialect &dialect =
        choice >= 224
            ? xmodem::dialect(xmodem::Check(choice % 2))
            : type.dialect(type.connectionTo(choice >= 160 && type.speaksModbus ? "modbus-tcp://fuzz" : "sim://fuzz"));
    const auto framed = [&](const QByteArray &bytes) {
        return choice % 4 < 2 ? bytes : dialect.complete(bytes, 1).value_or(bytes);
    };
    const QByteArray frame = framed(input);
    for (const bool idle : {false, true}) {
        if (!frame.isEmpty() && dialect.split(frame, idle) > frame.size())
            qFatal("a frame is longer than the buffer");
    }
    std::ignore = dialect.check(frame);
    std::ignore = dialect.explain(frame, true, {});
    std::ignore = dialect.explain(frame, false, framed(request));
    std::ignore = dialect.answerTo(framed(request), frame);
    std::ignore = dialect.withTransaction(frame, 1);
    std::ignore = dialect.hazard(frame);
    std::ignore = dialect.mask(frame);
    std::ignore = composeFrame(QString::fromUtf8(input), choice % 2 == 0, Framing::WrongChecksum, dialect, {});
    std::ignore = parseNumber(QString::fromUtf8(input));
    std::ignore = Faults::parse(QString::fromUtf8(input));
    std::ignore = sierra::parseFlows(QString::fromUtf8(input));
    std::ignore = sierra::parseSegments(QString::fromUtf8(input), {.minimum = 0, .maximum = 5, .decimals = 3});
}

/// Mends the checksums of an edited reply, so that it reaches the driver's own parser.
QByteArray withGoodChecksums(const QString &type, const Dialect &dialect, const QByteArray &reply)
{
    if (reply.size() < 6 || type == "thornton" || reply.at(0) == xmodem::stx)
        return reply;
    if (dialect.isBinary())
        return modbus::withCrc(reply.chopped(2));
    if (type == "sierra")
        return dialect.complete(reply.chopped(4), {}).value_or(reply);
    QByteArray mended;
    const QByteArrayList lines = reply.split('\n');
    for (const QByteArray &line : lines)
        mended += line.contains('*') ? ebam::encodeLine(line.left(line.lastIndexOf('*'))) : line;
    return mended;
}

/// A driver that lasts from input to input. Each request is answered by the simulator once, and from memory after that.
class Conversation
{
public:
    explicit Conversation(const SoakCase &which) : m_type(which.type), m_rig(which.type, which.options, which.address)
    {
        m_rig.line->setPaced(false);
        std::ignore = m_rig.simulator().setControl("log_records", 2);
        m_driver = m_rig.instrument->type().makeDriver(m_rig.instrument->station());
        m_rig.identify().value();
        m_rig.await(m_driver->identify()).value();
        m_keys = keysOf(m_driver->settings({}));
        m_rig.tap->alter = [this](const QByteArray &request, const QByteArray &reply) {
            return edited(m_replies[request] = reply);
        };
        m_rig.tap->isHeard = [this](const QByteArray &request) {
            if (m_replies.contains(request))
                m_rig.tap->say(edited(m_replies.value(request)));
            return !m_replies.contains(request);
        };
    }

    void run(QByteArray input)
    {
        const bool mayTakeLong = qChecksum(input) % 16 == 0;
        const uint operation = takeByte(input);
        m_repliesToVictim = int(takeByte(input) % (mayTakeLong ? 16 : 3));
        m_offset = takeByte(input);
        m_replaced = operation >= 128 ? -1 : int(takeByte(input) % 16);
        m_edit = input;
        m_rig.instrument->station().repertoire().forgetLacks();
        m_rig.instrument->station().setProbing(
            !mayTakeLong); // without retries, which would only repeat the sound reply
        const QList<LogKind> logs = mayTakeLong ? m_driver->logs() : QList<LogKind>();
        if (operation % 4 == 0)
            m_rig.await(m_driver->identify());
        else if (operation % 4 == 1 && !logs.isEmpty())
            m_rig.await(m_driver->download(logs.at(operation / 4 % logs.size()).key, {}, makeProgress()));
        else if (operation % 4 == 2)
            m_rig.await(m_driver->readSetting(m_keys.at((operation / 4 + m_offset) % m_keys.size())));
        else
            m_rig.await(m_driver->read(Priority::User));
        if (m_replies.size() > 1000)
            m_replies.clear();
    }

private:
    QByteArray edited(QByteArray reply)
    {
        if (m_repliesToVictim-- != 0 || reply.isEmpty())
            return reply;
        reply.replace(m_offset % reply.size(), m_replaced < 0 ? m_edit.size() : m_replaced, m_edit);
        return withGoodChecksums(m_type, m_rig.instrument->station().dialect(), reply);
    }

    QString m_type;
    Rig m_rig;
    std::unique_ptr<Driver> m_driver;
    QStringList m_keys;
    QHash<QByteArray, QByteArray> m_replies;
    int m_repliesToVictim = -1;
    uint m_offset = 0;
    int m_replaced = 0;
    QByteArray m_edit;
};

/// The drivers. The input picks an operation and one of its replies, and overwrites a part of that.
void replies(QByteArray input)
{
    // They are never deleted: by then the application has gone.
    static const QList<Conversation *> &conversations = *[] {
        auto *all = new QList<Conversation *>;
        const QList<SoakCase> cases = soakCases();
        for (const SoakCase &which : cases)
            *all << new Conversation(which);
        return all;
    }();
    Conversation *conversation = conversations.at(takeByte(input) % conversations.size());
    conversation->run(input.left(160));
}

/// The simulators, which other programs talk to.
void requests(QByteArray input)
{
    static const QList<SoakCase> cases = soakCases();
    const SoakCase &which = cases.at(takeByte(input) % cases.size());
    Rig rig(which.type, which.options, which.address);
    const QByteArrayList payloads = input.split('\xff');
    for (const QByteArray &payload : payloads)
        rig.tap->inner->receive(rig.instrument->station().dialect().complete(payload, which.address).value_or(payload));
    rig.tap->inner->receive(input);
    rig.clock.run(2s);
}

void dataFile(QByteArray input)
{
    const auto order = DateOrder(input.size() % 3);
    QList<SourceFile> files;
    const QByteArrayList parts = input.split('\f');
    for (const QByteArray &part : parts.mid(0, 3))
        files << SourceFile{"file", toUtf8(part, Zeros::MarkAsDamage).value_or(QByteArray())};
    const QList<UnitFiles> units = ebam::readMonitorFiles(files, {order}).value_or(QList<UnitFiles>());
    const ebam::DataRule rule = ebam::DataRule::of({{"data_rule", QString::fromUtf8(input.right(80))}}, {});
    for (const UnitFiles &unit : units) {
        const Table log = unit.logs.value("data");
        std::ignore = ebam::HourlyData::of(log, rule).map(
            [](const ebam::HourlyData &data) { return std::pair(dailyMeans(data), data.lostPeriodTable()); });
        std::ignore = ebam::zeroTest(log, rule, 0);
        std::ignore = ebam::markedLog(ebam::withoutFaultyValues(log, rule), rule);
    }
    const qsizetype end = input.indexOf("\n\n");
    if (end >= 0)
        std::ignore = ebam::decodeBinary(input.mid(end + 2), input.left(end).split('\n'), ebam::standardDescriptors());
}

void profile(QByteArray input)
{
    if (const Result<Profile> parsed = Profile::parse(input); parsed && !Profile::parse(parsed->toJson()))
        qFatal("a profile that was read cannot be read again once it is saved");
}

void standards(QByteArray input)
{
    if (const Result<Standards> parsed = StandardsFile::parse(input);
        parsed && StandardsFile::parse(StandardsFile::toJson(*parsed)) != *parsed)
        qFatal("a list that was read is another once it is saved");
}

/// A device server's stream, which must come out the same wherever it is cut.
void telnetStream(QByteArray input)
{
    const qsizetype cut = std::min<qsizetype>(takeByte(input), input.size() - 1);
    telnet::Session whole(telnet::Session::ComPort::Wanted);
    telnet::Session parted(telnet::Session::ComPort::Wanted);
    const telnet::Session::Taken all = whole.take(input);
    const QByteArray first = parted.take(input.left(std::max<qsizetype>(0, cut))).data;
    if (first + parted.take(input.mid(std::max<qsizetype>(0, cut))).data != all.data)
        qFatal("the data depend on where the stream is cut");
    if (telnet::Session().take(telnet::escaped(input)).data != input)
        qFatal("escaped data do not come back");
    std::ignore = telnet::leadingOptions(input);
}

/// Another master's traffic, for an instrument that only listens. The byte FD parts the frames.
void overheard(QByteArray input)
{
    const uint choice = takeByte(input);
    const InstrumentType &type = catalog().at(choice / 2 % (catalog().size() - 1));
    Connection connection = type.connectionTo("sim://fuzz");
    connection.listenOnly = true;
    Rig rig(connection);
    rig.line->setPaced(false);
    rig.instrument->keepSettingsFresh();
    rig.instrument->monitor().start(1s);
    rig.clock.run(10ms);
    const QByteArrayList parts = input.split('\xfd');
    for (const QByteArray &part : parts.mid(0, 12)) {
        rig.tap->say(choice % 2 == 0 ? part : type.dialect(connection).complete(part, {}).value_or(part));
        rig.clock.run(70ms);
    }
    rig.clock.run(1500ms);
    if (!rig.tap->requests.isEmpty())
        qFatal("a listener has sent something");
}

void pastedText(QByteArray input)
{
    const qsizetype choice = takeByte(input) % (2 * catalog().size());
    const std::optional<Connection> connection =
        choice < catalog().size() ? std::optional(catalog().at(choice).connectionTo("sim://fuzz")) : std::nullopt;
    const QList<Frame> all = findFrames(QString::fromUtf8(input), connection).value_or(FoundFrames()).frames;
    for (const Frame &frame : all) {
        if (frame.explain().summary != frame.meaning())
            qFatal("a frame has two meanings");
    }
}

/// Also a trigger's text.
void sequenceText(QByteArray input)
{
    const InstrumentType &type = catalog().at(takeByte(input) % catalog().size());
    const Connection connection = type.connectionTo("sim://fuzz");
    if (const Result<Sequence> sequence = Sequence::parse(QString::fromUtf8(input)))
        std::ignore = sequence->framesFor(type.dialect(connection), connection);
    std::ignore = Trigger::parse(QString::fromUtf8(input));
}

void capture(QByteArray input)
{
    const QList<Frame> all = parseCapture(input).value_or(Capture()).frames;
    for (const Frame &frame : all)
        std::ignore = frame.explain();
}

void job(QByteArray input)
{
    static const QTemporaryDir folder;
    const auto opened = JobReader::open(writeTo(folder.filePath("fuzz.fbjob"), input));
    if (!opened)
        return;
    JobReader &reader = **opened;
    const QList<RecordedInstrument> instruments = reader.instruments();
    for (const RecordedInstrument &instrument : instruments) {
        const RecordedUnit unit = RecordedUnit::in(reader, instrument);
        std::ignore = unit.assessment();
        changesInBrief(unit.observation.table, unit.observation.changes);
        JobTrends(reader.file(), instrument.id).trend();
    }
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    for (const char *what : {"readings", "changes", "logs"})
        std::ignore = exportJobCsv(reader, what, out, CsvDialect::Point);
    std::ignore = jobCapture(reader.file(), {});
}

} // namespace
} // namespace fb::test

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    using namespace fb::test;
    static int none = 0;
    static const QCoreApplication *const application = new QCoreApplication(none, nullptr);
    static const auto target =
        QMap<QString, void (*)(QByteArray)>{
            {"frames", frames},       {"replies", replies},     {"requests", requests}, {"data_file", dataFile},
            {"profile", profile},     {"standards", standards}, {"capture", capture},   {"job", job},
            {"telnet", telnetStream}, {"overheard", overheard}, {"pasted", pastedText}, {"sequence", sequenceText}}
            .value(qEnvironmentVariable("FUZZ_TARGET"));
    if (!application || !target)
        qFatal("FUZZ_TARGET names no target");
    target(QByteArray(data, qsizetype(size)));
    return 0;
}
