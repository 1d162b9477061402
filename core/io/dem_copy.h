#pragma once

#include <filesystem>

#include "core/base/monitor.h"
#include "core/io/dem.h"

namespace slipmap {

/// Writes the DEM's heights in metres, within the boxes and at every `step`-th cell, as a GeoTIFF
/// in which the ground between the boxes takes no room. The boxes are in map coordinates.
void write_dem_copy(const std::filesystem::path& path, const Dem& dem,
                    const std::vector<Box>& boxes, int step, const Monitor& monitor);

}  // namespace slipmap
