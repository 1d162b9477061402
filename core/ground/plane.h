#pragma once

#include <vector>

#include "core/ground/terrain.h"

namespace slipmap {

struct Plane {
  Point through;
  double z = 0;
  Point gradient;

  [[nodiscard]] double at(Point p) const { return z + dot(gradient, p - through); }
};

/// The least-squares plane through the ground at those of the points where it is known. Its z is
/// NaN if it is known at none.
Plane ground_plane(const Terrain& terrain, const std::vector<Point>& points);

}  // namespace slipmap
