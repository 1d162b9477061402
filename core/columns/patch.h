// One slide's results as fields that can be drawn on any grid.
#pragma once

#include <vector>

#include "core/columns/mass.h"
#include "core/ground/terrain.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// All the rasters lie on the corners of the columns, in the frame's metres. Read them with
/// Raster::near() where covers() is true.
struct Patch {
  Frame frame;
  Raster cover;
  Raster depth;  ///< negative just outside the rim, so that it runs out smoothly
  Raster slip_surface;
  std::vector<Raster> local;  ///< by method; without values if the method gave no result

  [[nodiscard]] bool covers(Point p) const { return cover.at(p) > 0; }

  /// Of the first method that has a result, or null.
  [[nodiscard]] const Raster* first_local() const {
    const auto found = std::find_if(local.begin(), local.end(),
                                    [](const Raster& raster) { return !raster.values.empty(); });
    return found == local.end() ? nullptr : &*found;
  }
};

/// A patch with no local factors yet.
Patch make_patch(const Terrain& terrain, const SlipSurface& surface, const Mass& mass);

/// A value per column as a raster on `grid`, which may differ from the mass's own. Each corner
/// takes the mean, by area, of the columns around it.
Raster spread(const Mass& mass, const std::vector<double>& values, const Grid& grid);

}  // namespace slipmap
