#pragma once

#include "protocols/model/action.h"
#include "protocols/model/data_file_format.h"
#include "protocols/model/finding.h"
#include "protocols/model/observation.h"
#include "protocols/model/selectivity.h"

#include <memory>

namespace fb {

class Driver;
class Simulator;
class Station;
struct ProcedureKind;

/// One entry in the catalog: all that shared code knows about a kind of instrument.
struct InstrumentType
{
    struct Addressing
    {
        int minimum = 1;
        int maximum = 247;
        bool optional = false; ///< It also has a form without an address.
    };

    QString key; ///< What --instrument takes.
    QString name;
    QString purpose;  ///< "Dust monitor".
    QString wiring;   ///< A hint for the person who connects it.
    QList<int> bauds; ///< Likeliest first.
    QList<Parity> parities;
    StopBits stopBitsWithoutParity = StopBits::One;
    std::optional<Addressing> addressing;
    Settings options; ///< Choices that belong to the connection. The first choice of each is its default.
    bool inDemo = true;
    bool speaksModbus = false; ///< So it can be reached by Modbus TCP as well.
    /// The payloads of two short reads, of which any unit answers at least one. Two, since rubbish in a unit's input
    /// may silence the first. Null leaves the type out of detection.
    QByteArrayList (*knocks)(const Connection &connection) = nullptr;
    QString manual;          ///< Its page in docs/, without ".md".
    QStringList codeColumns; ///< Columns of its logs that repeat others as raw codes. Reports leave them out.
    QString eventLog;        ///< Its log of faults or alarms.
    QStringList calibration; ///< The settings whose drift its history shows.
    QList<RoutineTest> routineTests;
    QStringList lastingAnnotations; ///< Those that hold at later visits too.
    std::optional<DataFileFormat> dataFiles;

    /// The settings table for these values, short of what only a connected unit can tell.
    Settings (*settings)(const Values &values) = [](const Values &) { return Settings(); };
    QList<Action> (*actions)() = [] { return QList<Action>(); };
    /// Null if it has none. See proceduresOf().
    QList<ProcedureKind> (*procedures)() = nullptr;

    /// Its own findings. Null if there is nothing to judge. See fb::assess().
    Assessment (*assess)(const Observation &unit) = nullptr;

    /// Null unless it is a protective device.
    Result<Selectivity> (*selectivity)(const Protection &upstream, const Protection &downstream) = nullptr;

    /// The factory settings, given the options.
    std::function<Connection(const QMap<QString, QString> &options)> factory;
    std::function<const Dialect &(const Connection &)> dialect;
    std::function<std::unique_ptr<Driver>(Station &)> makeDriver;
    std::function<std::unique_ptr<Simulator>(Clock &, const Connection &)> makeSimulator;

    [[nodiscard]] StopBits stopBitsFor(Parity parity) const
    {
        return parity == Parity::None ? stopBitsWithoutParity : StopBits::One;
    }

    /// The name that `test` takes, for the key of a test in a job.
    [[nodiscard]] QString procedureOf(const QString &recordKey) const
    {
        const RoutineTest *routine = findByKey(routineTests, recordKey);
        return routine ? routine->procedure : recordKey;
    }

    [[nodiscard]] Connection connectionTo(const QString &port, const QMap<QString, QString> &chosen = {}) const;
    /// Checks the address, the options and the line settings.
    [[nodiscard]] Result<Done> check(const Connection &connection) const;
};

} // namespace fb
