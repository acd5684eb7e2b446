#pragma once

#include "protocols/model/instrument_type.h"

namespace fb {

/// What a Detector is to look for, and how.
struct Search
{
    /// What to do once another master has been heard.
    enum class OnMaster { Probe, ProbeUnlessRecognised, Stop };

    /// Every type at its factory settings, then at its other documented ones. It ends at the first that answers.
    static Search forTypes(const QList<InstrumentType> &types, const QString &port);
    /// The same connection at each address from `first` to `last`.
    static Search forAddresses(const Connection &connection, int first, int last);

    QString port;
    /// Likeliest first, and those with the same line settings together. The time-out of each says how long the quick
    /// pass stays for its reply. The port may be the same server in another mode.
    std::function<QList<Connection>(const QString &port)> candidatesOn;
    bool isScan = false;
    /// Each candidate gets its driver's whole identification, with the whole time-out.
    bool isPatient = false;
    bool neverSends = false;
    OnMaster onMaster = OnMaster::Probe;
    ControlLines controls;
};

} // namespace fb
