#include "protocols/thornton/cell_calibration.h"

#include "protocols/thornton/thornton_settings.h"

#include <cmath>

namespace fb::thornton {
namespace {

constexpr QStringView siemensUnit = u"µS/cm";
constexpr QStringView ohmsUnit = u"MΩ·cm";

Setting cellReference(bool inOhms)
{
    return {.key = inOhms ? "resistivity" : "conductivity",
            .label =
                inOhms ? CellCalibration::tr("Reference resistivity") : CellCalibration::tr("Reference conductivity"),
            .unit = (inOhms ? ohmsUnit : siemensUnit).toString(),
            .minimum = 1e-6,
            .maximum = inOhms ? 100 : 1e6};
}

Setting temperatureReference()
{
    return {.key = "temperature",
            .label = CellCalibration::tr("Reference temperature"),
            .unit = "°C",
            .minimum = -20,
            .maximum = 200};
}

} // namespace

ProcedureKind CellCalibration::kind()
{
    const QString usual = tr("Usual practice, known at second hand");
    const QList<ProcedureInput> own{
        {{.key = "channel", .label = tr("Channel"), .choices = {{"a", "A"}, {"b", "B"}}}, "a"},
        {{.key = "against",
          .label = tr("Against"),
          .choices = {{"standard", tr("A standard solution")},
                      {"meter", tr("A reference meter")},
                      {"resistor", tr("A resistor in place of the cell")}}},
         "standard"},
        {.setting = temperatureReference(), .askedLater = true},
        {.setting = cellReference(false), .askedLater = true},
        {.setting = cellReference(true), .askedLater = true},
        adjustInput(),
        ProcedureInput::limit("cell_limit", tr("Cell"), "%", 2, usual),
        ProcedureInput::limit("meter_limit", tr("Meter, with a resistor"), "µS/cm", 0.1, usual),
        ProcedureInput::limit("temperature_limit", tr("Temperature"), "°C", 1, usual)};
    return {.key = "cell",
            .title = tr("Cell calibration"),
            .help = tr("Compares a channel's temperature and conductivity with a reference. Its relays and outputs "
                       "follow the reading meanwhile, so put the plant in manual before you take the cell out."),
            .guardedWith = "adjust",
            .usesStandards = true,
            .inputs = own + timingInputs(5, 120),
            .make = [](Instrument &instrument, const Values &given) { return new CellCalibration(instrument, given); }};
}

// Each channel falls due on its own, and a resistor is no test of either cell.
Procedure::Name CellCalibration::nameFor(const Values &inputs)
{
    const QString channel = inputs.value("channel").toString();
    if (inputs.value("against") == "resistor")
        return {"cell", tr("Meter check with a resistor: channel %1").arg(channel.toUpper()), "resistor_check"};
    return {"cell", routineTest(channel).title, routineTest(channel).key};
}

RoutineTest CellCalibration::routineTest(const QString &channel)
{
    const QStringList temperature{channel + "_sig2_mult", channel + "_sig2_add"};
    const QStringList all = QStringList{channel + "_sig1_mult", channel + "_sig1_add"} + temperature;
    return {.key = "cell_" + channel,
            .procedure = "cell",
            .title = tr("Cell calibration: channel %1").arg(channel.toUpper()),
            .settings = all,
            .settingsByCheck = {{"temperature", temperature}, {"conductivity", all}, {"resistivity", all}}};
}

bool CellCalibration::usesLimit(const QString &key) const
{
    return key != (inputs().value("against") == "resistor" ? "cell_limit" : "meter_limit");
}

CellCalibration::CellCalibration(Instrument &instrument, const Values &inputs)
    : Calibration(nameFor(inputs), instrument, inputs), m_channel(inputs.value("channel").toString())
{
}

QStringList CellCalibration::constantKeys() const
{
    return routineTest(m_channel).settings + QStringList{m_channel + "_comp_method", m_channel + "p_mode",
                                                         m_channel + "s_mode", m_channel + "_temp_state"};
}

Task<Done> CellCalibration::setUp()
{
    if (inputs().contains("conductivity") && inputs().contains("resistivity"))
        return fail(ErrorKind::InvalidValue, tr("Give the conductivity or the resistivity, not both."));
    return instrument()
        .readSettings(constantKeys())
        .then(this,
              [this](const Values &values) {
                  m_setup = values;
                  return instrument().monitor().read();
              })
        .then(this, &CellCalibration::makePoints);
}

const Sample *CellCalibration::sampleIn(const Reading &reading, const QStringList &units) const
{
    for (const QString &signal : {m_channel + "_primary", m_channel + "_secondary"}) {
        const Sample *sample = reading.find(signal);
        // A difference has the unit of what it compares.
        if (sample && units.contains(sample->channel.unit) && m_setup.value(modeKeyOf(signal)) != "difference")
            return sample;
    }
    return nullptr;
}

Result<Done> CellCalibration::makePoints(const Reading &reading)
{
    const Sample *temperature =
        m_setup.value(m_channel + "_temp_state") == "manual" ? nullptr : sampleIn(reading, {"°C", "°F"});
    const Sample *cell = sampleIn(reading, {siemensUnit.toString(), ohmsUnit.toString()});
    const QString advice = Text::tr("Set the measurement modes first.");
    if (!temperature && inputs().contains("temperature"))
        return fail(ErrorKind::Rejected, tr("Channel %1 shows no measured temperature.").arg(m_channel.toUpper()),
                    advice);
    if (!cell && (!temperature || inputs().contains("conductivity") || inputs().contains("resistivity")))
        return fail(ErrorKind::Rejected,
                    tr("Channel %1 shows neither conductivity nor resistivity.").arg(m_channel.toUpper()), advice);
    m_isCompensated = cell && m_setup.value(modeKeyOf(cell->channel.key)) != "uncompensated" &&
                      m_setup.value(m_channel + "_comp_method") != "none";
    QList<TestPoint> list;
    if (temperature)
        list << temperaturePoint(*temperature);
    if (cell)
        list << cellPoint(*cell);
    setPoints(list);
    describeSetup();
    return Done{};
}

void CellCalibration::describeSetup()
{
    const Setting against = rowOf(kind().inputs, "against").setting;
    QStringList parts{against.label + ": " + against.display(inputs().value("against")),
                      m_isCompensated ? tr("compensated to 25 °C") : tr("uncompensated")};
    for (const Setting &setting : instrument().settings().table()) {
        if (setting.key == m_channel + "_sig1_mult" || setting.key == m_channel + "_sig2_add")
            parts << setting.label + ": " + setting.display(m_setup.value(setting.key));
    }
    setSummary(parts.join("; ") + '.');
}

// An adjustment does not change the water, so a reference that was given beforehand holds as left too.
TestPoint::Entry CellCalibration::referenceFor(const Setting &field) const
{
    const std::optional<double> given = inputs().value(field.key).number();
    return {field, given, given};
}

TestPoint CellCalibration::temperaturePoint(const Sample &sample) const
{
    return {.row = {.check = "temperature", .label = tr("Temperature"), .unit = "°C", .decimals = 2},
            .instruction = tr("Put the reference thermometer beside the cell, and enter what it reads."),
            .channel = sample.channel.key,
            .reference = referenceFor(temperatureReference()),
            .limit = *inputs().value("temperature_limit").number()};
}

// It is judged in the unit in which the reference is given, or else in the meter's.
TestPoint CellCalibration::cellPoint(const Sample &sample) const
{
    const bool withResistor = inputs().value("against") == "resistor";
    const bool inOhms = !withResistor && !inputs().contains("conductivity") &&
                        (inputs().contains("resistivity") || sample.channel.unit == ohmsUnit);
    const Setting field = cellReference(inOhms);
    TestPoint::Entry reference = referenceFor(field);
    if (const std::optional<double> ohms = inputs().value("resistivity").number(); ohms && !inOhms)
        reference.asFound = reference.asLeft = roundTo(1 / *ohms, 6);
    const QString what =
        withResistor ? tr("Connect the resistor in place of the cell, and enter the value that it stands for.")
        : inputs().value("against") == "meter"
            ? tr("Have the same water flow through both cells, and enter what the reference meter reads.")
            : tr("Rinse the cell, put it into the standard free of bubbles, and enter the standard's value.");
    return {.row = {.check = field.key,
                    .label = inOhms ? tr("Resistivity") : tr("Conductivity"),
                    .unit = field.unit,
                    .showsPercent = true},
            .instruction = what + ' ' +
                           (m_isCompensated ? tr("This channel compensates, so it must be the value at 25 °C.")
                                            : tr("This channel does not compensate, so it must be the value at the "
                                                 "water's own temperature.")),
            .channel = sample.channel.key,
            .reference = reference,
            .limit = *inputs().value(withResistor ? "meter_limit" : "cell_limit").number(),
            .inPercent = !withResistor};
}

// The meter's own averaging holds the old constants' readings for a while.
Task<Done> CellCalibration::approach(int index)
{
    const bool isFirstAfterWrite = checks().value(index).isOutdated && !checks().value(index - 1).asFound;
    return isFirstAfterWrite ? wait(averagingTime() / 2) : Task<Done>(Done{});
}

std::optional<double> CellCalibration::liveValue(int index, const Reading &reading) const
{
    const TestPoint &point = points().at(index);
    const Sample *sample = reading.find(point.channel);
    if (!sample || !sample->value)
        return std::nullopt;
    const double value = *sample->value;
    const QString &unit = sample->channel.unit;
    if (point.row.unit == "°C")
        return unit == "°C" ? std::optional(value) : unit == "°F" ? std::optional((value - 32) / 1.8) : std::nullopt;
    if (value <= 0 || (unit != siemensUnit && unit != ohmsUnit))
        return std::nullopt;
    return unit == point.row.unit ? value : 1 / value;
}

const CheckRow *CellCalibration::rowFor(const QStringList &keys) const
{
    const auto found =
        std::ranges::find_if(checks(), [&keys](const CheckRow &row) { return keys.contains(row.check); });
    return found == checks().end() ? nullptr : &*found;
}

Result<std::optional<Adjustment>> CellCalibration::propose(int round) const
{
    const CheckRow *row = round == 0 ? rowFor({"temperature"}) : rowFor({"conductivity", "resistivity"});
    if (!row || largestError({row->check}) < negligible)
        return std::nullopt;
    if (inputs().value("against") == "resistor")
        return fail(ErrorKind::Rejected,
                    tr("A resistor tests the meter, and says nothing about the cell's constants."));
    return round == 0 ? proposeTemperature(*row) : proposeCell(*row);
}

Result<Values> CellCalibration::withConstant(const QString &key, double value) const
{
    if (!constants().value(key).number())
        return fail(instrument().settings().gaps().value(key));
    return rowOf(parameters(), key).setting.accept(value).map([&key](const Value &stored) {
        return Values{{key, stored}};
    });
}

Result<std::optional<Adjustment>> CellCalibration::proposeTemperature(const CheckRow &row) const
{
    constexpr double largestStep = 5;
    if (std::abs(*row.error()) > largestStep)
        return fail(ErrorKind::Rejected, tr("A temperature that is more than 5 °C off is no matter of calibration."),
                    tr("Check the reference, the sensor and its cable."));
    const QString key = m_channel + "_sig2_add";
    const double adder = roundTo(constants().value(key).number().value_or(0) - *row.error(), 4);
    return withConstant(key, adder).map([this](const Values &values) {
        return std::optional(Adjustment{
            values,
            {"temperature"},
            {tr("The manual gives no formula. This takes the adder to be in °C; a second reading must confirm it.")},
            m_isCompensated ? QStringList() : QStringList{"conductivity", "resistivity"}});
    });
}

Result<std::optional<Adjustment>> CellCalibration::proposeCell(const CheckRow &row) const
{
    const CheckRow *temperature = rowFor({"temperature"});
    if (m_isCompensated && temperature && temperature->verdict != Judgement::Pass)
        return fail(ErrorKind::Rejected, tr("The temperature has not passed, and the compensation rests on it."));
    const double factor = row.check == "conductivity" ? *row.reference / *row.reading : *row.reading / *row.reference;
    if (factor < 0.5 || factor > 2)
        return fail(ErrorKind::Rejected,
                    Text::tr("The reference differs from the reading by more than a factor of two."),
                    tr("Check its unit, that the cell is clean and immersed, and its constant against its label."));
    QStringList warnings{tr("The manual gives no formula. This takes the conductivity to be proportional to the "
                            "multiplier; a second reading must confirm it.")};
    if (std::abs(factor - 1) > 0.1)
        warnings << tr("It changes by more than 10 %. A dirty cell, bubbles or an old standard are likelier causes.");
    const QString key = m_channel + "_sig1_mult";
    return withConstant(key, constants().value(key).number().value_or(0) * factor).map([&](const Values &values) {
        return std::optional(Adjustment{values, {"conductivity", "resistivity"}, warnings, {"temperature"}});
    });
}

bool CellCalibration::holds(double before, double after) const
{
    return after <= std::clamp(before / 2, negligible, 1.0);
}

bool CellCalibration::sumUp()
{
    if (checks().size() < points().size())
        addToSummary(tr("%1 of %2 checks were made.").arg(checks().size()).arg(points().size()));
    setExtent(checks().size(), points().size());
    return true;
}

} // namespace fb::thornton
