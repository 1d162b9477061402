// The commands that work in tiles: map and rain.
#pragma once

#include <memory>

#include "core/results/tile_rasters.h"

namespace slipmap {

/// Throws InputError.
std::unique_ptr<TiledMap> open_tiled_map(const std::string& command_name, const Job& job);

Outcome assemble(const TiledMap& map, const TileSource& source, ResultsFolder* folder,
                 const Monitor& monitor);

}  // namespace slipmap
