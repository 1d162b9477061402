// The map and merge commands: the least safety factor at every cell of a region.
#pragma once

#include "core/job/command.h"

namespace slipmap {

/// Finished tiles are kept in a hidden folder inside --out, so a run that was killed or cancelled
/// goes on from them. With --shard only some tiles are worked, and they are the result.
Outcome run_map(const Job& job, const Monitor& monitor = {});

/// Puts the shards of one map together. Throws InputError if any is missing, or of another map.
Outcome run_merge(const Job& job, const Monitor& monitor = {});

const Settings& merge_settings();

}  // namespace slipmap
