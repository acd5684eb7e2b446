#pragma once

#include "protocols/model/instrument.h"

namespace fb {

/// A break is no read, so it is guarded and journalled as a raw frame is. An unknown device needs no consent.
ConsentRequest consentForBreak(const Instrument &instrument);
/// Holds the line low for this long, between two exchanges. It also works while the instrument is offline.
Task<Done> sendBreak(Instrument &instrument, Duration length, const Consent &consent);

} // namespace fb
