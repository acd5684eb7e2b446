#include "protocols/ebam/field_audit.h"

namespace fb::ebam {

namespace {

Setting referenceOf(const AuditCheck &check)
{
    return {.key = check.key,
            .label = FieldAudit::tr("%1: reference").arg(check.label),
            .unit = check.unit,
            .minimum = check.least};
}

/// A check without a reference takes its reading under its own key.
Setting readingOf(const AuditCheck &check)
{
    return {.key = check.needsReference ? check.key + "_reading" : check.key,
            .label = FieldAudit::tr("%1: the monitor's reading").arg(check.label),
            .unit = check.unit,
            .minimum = check.least};
}

Setting asLeft(Setting setting)
{
    setting.key += "_left";
    setting.label = FieldAudit::tr("%1, as left").arg(setting.label);
    return setting;
}

ProcedureInput limitOf(const AuditCheck &check)
{
    ProcedureInput input = ProcedureInput::limit(check.key + "_limit", FieldAudit::tr("%1: limit").arg(check.label),
                                                 check.relative ? "%" : check.unit, check.limit,
                                                 FieldAudit::tr("One operator's audit form"));
    input.preference = "audit/" + check.key;
    return input;
}

} // namespace

ProcedureKind FieldAudit::kind()
{
    QList<ProcedureInput> inputs{
        {{.key = "as_left",
          .label = tr("Check again as left"),
          .choices = {{"failed", tr("What has failed")}, {"all", tr("Everything")}, {"off", tr("No")}}},
         "failed"}};
    const QList<AuditCheck> checks = auditChecks();
    for (const AuditCheck &check : checks) {
        const Settings figures =
            check.needsReference ? Settings{referenceOf(check), readingOf(check)} : Settings{readingOf(check)};
        for (const Setting &figure : figures)
            inputs << ProcedureInput{.setting = figure, .askedLater = true}
                   << ProcedureInput{.setting = asLeft(figure), .askedLater = true};
        inputs << limitOf(check);
    }
    return {.key = "audit",
            .title = tr("Field audit"),
            .help =
                tr("Compares leak, temperature, pressure, flows and span with references. Any check can be skipped."),
            .usesStandards = true,
            .inputs = inputs + timingInputs(2, 30),
            .make = [](Instrument &instrument, const Values &given) { return new FieldAudit(instrument, given); }};
}

FieldAudit::FieldAudit(Instrument &instrument, const Values &inputs)
    : Calibration({"audit", tr("Field audit"), "audit"}, instrument, inputs)
{
    for (AuditCheck &check : m_checks)
        check.limit = *inputs.value(limitOf(check).setting.key).number();
}

Task<Done> FieldAudit::setUp()
{
    return instrument().monitor().read().then(this, [this](const Reading &live) {
        return readSpanSetting().then(this,
                                      [this, live](const Values &settings) { return makePoints(live, settings); });
    });
}

// Where it cannot be read, as over Modbus, it is asked for.
Task<Values> FieldAudit::readSpanSetting()
{
    if (!isAttended() && !inputs().contains("span_reading"))
        return Values();
    return instrument().readSettings({"span"}).always(
        this, [](const Result<Values> &values) { return values.value_or(Values()); });
}

Result<Done> FieldAudit::makePoints(const Reading &live, const Values &settings)
{
    const auto entry = [this](const Setting &field) {
        return TestPoint::Entry{field, inputs().value(field.key).number(), inputs().value(asLeft(field).key).number()};
    };
    QList<TestPoint> list;
    for (const AuditCheck &check : std::as_const(m_checks)) {
        // The live flow is a leak only while the inlet is closed, which only a person knows.
        TestPoint point{.row = {.check = check.key, .label = check.label, .unit = check.unit},
                        .instruction = check.instruction,
                        .channel = check.channel,
                        .reference = check.needsReference ? entry(referenceOf(check)) : TestPoint::Entry(),
                        .reading = entry(readingOf(check)),
                        .isLive = check.needsReference && check.liveValue(live),
                        .limit = check.limit,
                        .inPercent = check.relative};
        point.reference.known = settings.value(check.key).number();
        // Whoever has the figures as left has adjusted it already.
        if ((point.reference.asLeft || point.reading.asLeft) && !point.reading.asFound)
            return fail(ErrorKind::InvalidValue,
                        tr("%1 is given as left, so the live value is no longer as found.").arg(check.label),
                        tr("Give the reading as found too, as “%1”.").arg(point.reading.field.key));
        if (point.reading.asLeft && check.needsReference && !point.reference.asLeft && !point.reference.known &&
            !isAttended())
            return fail(ErrorKind::InvalidValue,
                        tr("Give the reference as left too, as “%1”.").arg(asLeft(point.reference.field).key));
        list << point;
    }
    setPoints(list);
    return Done{};
}

std::optional<double> FieldAudit::liveValue(int index, const Reading &reading) const
{
    return m_checks.at(index).liveValue(reading);
}

CheckRow FieldAudit::judgePoint(int index, std::optional<double> reading, std::optional<double> reference) const
{
    CheckRow row = m_checks.at(index).judge(reading, reference);
    const CheckRow leak = checks().value(int(keysOf(m_checks).indexOf("leak")));
    if (row.check == "flow" && (leak.verdict != Judgement::Pass || leak.isOutdated))
        row.remark = withUnit(leak.verdict == Judgement::Fail ? tr("The leak check has failed, which may falsify this.")
                                                              : tr("No leak check went before it."),
                              row.remark);
    return row;
}

QStringList FieldAudit::checksGivenAsLeft() const
{
    QStringList keys;
    for (const TestPoint &point : points()) {
        if (point.reference.asLeft || point.reading.asLeft)
            keys << point.row.check;
    }
    return keys;
}

Result<std::optional<Adjustment>> FieldAudit::propose(int) const
{
    const Value wanted = isAttended() ? inputs().value("as_left") : "off";
    QStringList again = checksGivenAsLeft();
    for (const CheckRow &row : checks()) {
        if (wanted == "all" || (wanted == "failed" && row.verdict == Judgement::Fail))
            again << row.check;
    }
    if (again.isEmpty())
        return std::nullopt;
    if (again.contains("leak"))
        again << "flow"; // mending a leak changes it
    QStringList spared = keysOf(m_checks);
    spared.removeIf([&again](const QString &key) { return again.contains(key); });
    return Adjustment{.spared = spared};
}

Task<bool> FieldAudit::adjustOtherwise()
{
    const auto noteAdjustment = [this](bool wasMade) {
        if (wasMade)
            addToSummary(tr("It was adjusted or repaired at the monitor."));
        return wasMade;
    };
    if (!checksGivenAsLeft().isEmpty())
        return noteAdjustment(true);
    return ask({tr("As left"),
                tr("Mend any leak first, and then adjust at the monitor's own screen. The checks are then made again."),
                {{.key = "adjusted", .label = tr("It was adjusted or repaired"), .choices = yesNo()}}})
        .then(this, [noteAdjustment](const Answer &answer) {
            return noteAdjustment(answer.values.value("adjusted") == "yes");
        });
}

bool FieldAudit::sumUp()
{
    const qsizetype made = checks().size() - std::ranges::count(checks(), Judgement::None, &CheckRow::verdict);
    addToSummary(tr("%1 of %2 checks were made.").arg(made).arg(m_checks.size()));
    setExtent(made, m_checks.size());
    return true;
}

} // namespace fb::ebam
