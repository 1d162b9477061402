#include "core/ground/plane.h"

namespace slipmap {

Plane ground_plane(const Terrain& terrain, const std::vector<Point>& points) {
  std::vector<std::pair<Point, double>> known;
  for (const Point p : points) {
    if (const double z = terrain.at(p); !std::isnan(z)) known.emplace_back(p, z);
  }
  if (known.empty()) return {{}, kNaN, {}};
  const double share = 1.0 / static_cast<double>(known.size());
  Plane plane;
  for (const auto& [p, z] : known) {
    plane.through = plane.through + share * p;
    plane.z += share * z;
  }
  Affine spread{{}, {}, {}};
  Point rise;
  for (const auto& [p, z] : known) {
    const Point offset = p - plane.through;
    spread.x_axis = spread.x_axis + offset.x * offset;
    spread.y_axis = spread.y_axis + offset.y * offset;
    rise = rise + (z - plane.z) * offset;
  }
  if (cross(spread.x_axis, spread.y_axis) > 1e-12 * square(spread.x_axis.x + spread.y_axis.y)) {
    plane.gradient = spread.inverse().vector(rise);
  }
  return plane;
}

}  // namespace slipmap
