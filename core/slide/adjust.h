// Moving, turning and stretching an ellipsoid by its footprint, as a user does on the map.
#pragma once

#include "core/io/dem.h"
#include "core/surface/ellipsoid.h"

namespace slipmap {

/// Points are in map coordinates, like the ellipsoid's centre.
struct Adjustment {
  Point centre;  ///< of the footprint
  double radius_m = 0;
  Point new_centre;
  double turn_deg = 0;
  double length_factor = 1;
  double width_factor = 1;
};

/// The ellipsoid keeps its depth, and its attitude to the plane of the ground around it. Throws
/// NoResult if there is no ground at either place.
Ellipsoid adjusted(Ellipsoid ellipsoid, const Adjustment& change, const Dem& dem);

}  // namespace slipmap
