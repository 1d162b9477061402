// Which of the separate bodies above a slip surface is the mass.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/ground/polygon.h"
#include "core/ground/terrain.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// The mass is the body that overlaps the outline most, else the one under the point, else the
/// largest.
struct Pick {
  const Polygon* outline = nullptr;
  std::optional<Point> point;
};

/// One connected body, sampled at the nodes of a grid.
struct Body {
  Raster ground;
  Raster inside;                 ///< SlipSurface::inside() of every node, in the body or not
  std::vector<uint8_t> members;  ///< 1 for the nodes of the body
  Box bounds;                    ///< of those nodes; empty if there is no body
  bool open = false;             ///< it reaches the border of the grid
};

/// Two nodes are connected along a cell's side, or across a cell whose centre is inside.
Body find_body(const Terrain& terrain, const SlipSurface& surface, const Grid& grid,
               const Pick& pick);

}  // namespace slipmap
