#pragma once

#include "core/io/checksum.h"
#include "core/region/region.h"
#include "core/results/outcome.h"
#include "core/results/results_folder.h"
#include "core/results/tile_rasters.h"

namespace slipmap {

/// Puts the tiles together, with the worst masses and the statistics, and publishes them in the
/// folder if there is one. Memory does not grow with the map.
Outcome assemble_map(const Region& region, const TileSource& source, ResultsFolder* folder,
                     const Monitor& monitor);

}  // namespace slipmap
