#pragma once

#include <utility>

#include "core/base/message.h"
#include "core/ground/frame.h"
#include "core/ground/raster.h"

namespace slipmap {

/// A window of a DEM, in ground metres. Its nodes are the centres of the DEM's cells.
struct Terrain {
  Raster heights;
  Box extent;  ///< of the whole DEM's nodes, of which `heights` may hold only some
  Frame frame;

  Terrain() = default;
  explicit Terrain(Raster whole_dem)
      : heights(std::move(whole_dem)), extent(heights.grid.bounds()) {}

  [[nodiscard]] double at(Point p) const { return heights.at(p); }

  /// The DEM's extent, for a message.
  [[nodiscard]] Message span_text() const {
    return say("{} to {}", frame.place({extent.west, extent.south}),
               frame.place({extent.east, extent.north}));
  }
  [[nodiscard]] double cell_size() const { return std::min(heights.grid.dx, heights.grid.dy); }
};

}  // namespace slipmap
