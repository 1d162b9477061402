// The settings of earthquake displacement.
#pragma once

#include "core/settings/settings.h"

namespace slipmap {

/// For a command that finds ky: the flag that asks for it, and the shaking.
Settings yield_settings();

/// The same for a map, which has a PGA raster and no sine.
Settings map_yield_settings();

const Settings& newmark_settings();
const Settings& spiral_settings();

}  // namespace slipmap
