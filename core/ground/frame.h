#pragma once

#include <string>

#include "core/ground/affine.h"

namespace slipmap {

/// The link between the DEM's coordinates ("map": metres, feet or degrees) and the ground metres in
/// which one slide is worked. It is affine, so the DEM's cells need no resampling, and it keeps
/// grid north.
struct Frame {
  Affine to_metres;
  Affine to_map;

  Frame() = default;
  explicit Frame(const Affine& map_to_metres)
      : to_metres(map_to_metres), to_map(map_to_metres.inverse()) {}

  /// In m², of a cell with those sides on the map.
  [[nodiscard]] double cell_area(double dx, double dy) const {
    return cross(to_metres.vector({dx, 0}), to_metres.vector({0, dy}));
  }

  /// A point in metres as a message names it: "(x, y)" in map coordinates.
  [[nodiscard]] std::string place(Point metres) const;
};

}  // namespace slipmap
