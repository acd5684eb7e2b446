#pragma once

#include "protocols/model/selectivity.h"
#include "protocols/model/setting.h"

namespace fb::matis {

/// By the assumed curves. Fails unless both have their five trip settings in amperes and seconds.
Result<Selectivity> judgeSelectivity(const Protection &upstream, const Protection &downstream);

enum class Position { Upstream, Downstream };

/// The settings of one breaker that are the fewest steps from its present ones and selective against the other. Only
/// those that change are given. No stage is switched on or off, Ir1 moves only where nothing else helps, and the
/// upstream's Ir3 is never lowered, which would only narrow what is judged. `tableFor` gives the steps that it offers.
Result<Values> nearestSelective(const Protection &own, Position position, const Protection &other,
                                const std::function<Settings(const Values &)> &tableFor);

} // namespace fb::matis
