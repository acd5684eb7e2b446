#pragma once

#include "protocols/model/value.h"

#include <QDateTime>
#include <QStringList>

namespace fb {

struct Identity
{
    QString model;
    QString serial; ///< Empty where the instrument has none.
    QString firmware;

    friend bool operator==(const Identity &, const Identity &) = default;
};

/// Something that an instrument measures.
struct Channel
{
    enum class Role {
        Detail,
        Main,  ///< Gets a large tile, and is charted from the start.
        State, ///< A code rather than a quantity: never charted or averaged.
    };

    QString key;
    QString label;
    QString unit;
    int decimals = 1; ///< Negative: as many as the value has.
    Role role = Role::Detail;

    friend bool operator==(const Channel &, const Channel &) = default;
};

/// One channel's part of a reading. It carries its channel, so that a value never parts from its unit.
struct Sample
{
    Channel channel;
    std::optional<double> value; ///< Nothing if it is invalid, missing or stale.
    QStringList flags;           ///< Names for scripts, never translated.
    QString note;                ///< Why there is no value, what a state code means, or a remark on the value.

    /// The gap for a channel that this unit does not give.
    static Sample lacking(const Channel &channel);

    /// The gap for one that the other master does not read, on a connection that only listens.
    static Sample unheard(const Channel &channel);

    [[nodiscard]] bool isUnheard() const { return flags.contains("not_heard"); }

    [[nodiscard]] bool isLacking() const { return flags.contains("not_available"); }

    /// The number alone, a state in words, or a dash.
    [[nodiscard]] QString text() const;
};

enum class Severity { Info, Good, Warning, Fault };

/// Something worth telling about the instrument's state or history.
struct Notice
{
    Severity severity = Severity::Info;
    QString key; ///< Its kind, never translated.
    QString text;
    QString advice;
    bool announce = false; ///< It must be brought to someone's attention, and not only logged.

    /// The text and the advice, as sentences.
    [[nodiscard]] QString fullText() const;

    friend bool operator==(const Notice &, const Notice &) = default;
};

struct Reading
{
    QDateTime time; ///< UTC.
    QList<Sample> samples;
    QList<Notice> conditions; ///< What holds right now.

    [[nodiscard]] const Sample *find(const QString &key) const;
    [[nodiscard]] std::optional<double> value(const QString &key) const;
    /// The same channels without values.
    [[nodiscard]] Reading asGap(const QDateTime &when, const QString &flag, const QString &reason) const;
};

/// A level that is drawn on the chart, such as a setpoint.
struct Threshold
{
    QString channel;
    double value = 0;
    QString unit; ///< It is drawn only while the channel has this unit.
    QString label;
};

} // namespace fb
