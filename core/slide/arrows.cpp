#include "core/slide/arrows.h"

namespace slipmap {

std::vector<Arrow> arrows_of(const Mass& mass, const std::vector<Vector3>& movements,
                             const Frame& frame) {
  std::array<Raster, 3> field;
  for (size_t axis = 0; axis < 3; ++axis) {
    std::vector<double> values;
    values.reserve(movements.size());
    for (const Vector3& move : movements) values.push_back(move[axis]);
    field[axis] = spread(mass, values, mass.cover.grid);
  }
  const double spacing = std::sqrt(mass.plan_area() / 60);
  const Grid grid = Grid::covering(mass.bounds(), mass.centroid(), spacing, spacing);
  std::vector<Arrow> arrows;
  double largest = 0;
  for (size_t k = 0; k < grid.size(); ++k) {
    const Point p = grid.node(k);
    const Point move{field[0].near(p), field[1].near(p)};
    const double down = -field[2].near(p);
    if (!mass.covers(p) || !(length(move) > 0)) continue;
    arrows.push_back({{p, move},
                      azimuth_of(move),
                      degrees(std::atan2(down, length(move))),
                      0,
                      std::hypot(length(move), down)});
    largest = std::max(largest, arrows.back().relative_size);
  }
  for (Arrow& arrow : arrows) {
    const Point half = 0.45 * spacing / largest * arrow.line[1];
    arrow.line = {frame.to_map(arrow.line[0] - half), frame.to_map(arrow.line[0] + half)};
    arrow.length_m = 2 * length(half);
    arrow.relative_size /= largest;
  }
  return arrows;
}

}  // namespace slipmap
