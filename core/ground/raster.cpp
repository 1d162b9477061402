#include "core/ground/raster.h"

namespace slipmap {

Grid Grid::covering(const Box& box, Point anchor, double dx, double dy) {
  const double west = std::floor((box.west - anchor.x) / dx);
  const double south = std::floor((box.south - anchor.y) / dy);
  return {{anchor.x + west * dx, anchor.y + south * dy},
          dx,
          dy,
          static_cast<int>(std::ceil((box.east - anchor.x) / dx) - west) + 1,
          static_cast<int>(std::ceil((box.north - anchor.y) / dy) - south) + 1};
}

Raster::Raster(const Grid& nodes, const std::function<double(Point)>& value_at) : grid(nodes) {
  values.reserve(grid.size());
  for (int j = 0; j < grid.ny; ++j) {
    for (int i = 0; i < grid.nx; ++i) values.push_back(value_at(grid.node(i, j)));
  }
}

double Raster::blend(double u, double v, double least_weight) const {
  if (!(u > -1 && v > -1 && u < grid.nx && v < grid.ny)) return kNaN;
  const int west = static_cast<int>(std::floor(u));
  const int south = static_cast<int>(std::floor(v));
  double sum = 0;
  double weights = 0;
  for (int j = std::max(south, 0); j <= std::min(south + 1, grid.ny - 1); ++j) {
    for (int i = std::max(west, 0); i <= std::min(west + 1, grid.nx - 1); ++i) {
      const double value = values[grid.index(i, j)];
      if (std::isnan(value)) continue;
      const double weight = (1 - std::abs(u - i)) * (1 - std::abs(v - j));
      sum += weight * value;
      weights += weight;
    }
  }
  return weights >= least_weight ? sum / weights : kNaN;
}

}  // namespace slipmap
