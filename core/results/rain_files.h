#pragma once

#include "core/region/rain_region.h"
#include "core/results/tile_rasters.h"

namespace slipmap {

/// As assemble_map(). The tiles are asked for on several threads.
Outcome assemble_rain(const RainRegion& region, const TileSource& source, ResultsFolder* folder,
                      const Monitor& monitor);

}  // namespace slipmap
