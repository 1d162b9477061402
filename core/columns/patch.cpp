#include "core/columns/patch.h"

namespace slipmap {
namespace {

/// Gives each missing node the mean of its neighbours, if any has a value.
Raster widened(const Raster& raster) {
  Raster result = raster;
  const Grid& grid = raster.grid;
  for (size_t k = 0; k < grid.size(); ++k) {
    if (!std::isnan(raster.values[k])) continue;
    double sum = 0;
    int count = 0;
    for (const Point step : {Point{grid.dx, 0}, {-grid.dx, 0}, {0, grid.dy}, {0, -grid.dy}}) {
      const double value = raster.at(grid.node(k) + step);
      if (std::isnan(value)) continue;
      sum += value;
      ++count;
    }
    if (count > 0) result.values[k] = sum / count;
  }
  return result;
}

}  // namespace

Patch make_patch(const Terrain& terrain, const SlipSurface& surface, const Mass& mass) {
  const Grid& grid = mass.cover.grid;
  Patch patch{terrain.frame, mass.cover, Raster(grid, kNaN), Raster(grid, kNaN), {}};
  for (size_t k = 0; k < grid.size(); ++k) {
    const double ground = terrain.at(grid.node(k));
    const double base = surface.elevation(grid.node(k));
    patch.depth.values[k] = std::min(ground - base, mass.max_depth);
    patch.slip_surface.values[k] = ground - patch.depth.values[k];
  }
  return patch;
}

Raster spread(const Mass& mass, const std::vector<double>& values, const Grid& grid) {
  const Grid& own = mass.cover.grid;
  Raster mean(own, 0.0);
  std::vector<double> areas(own.size());
  for (size_t k = 0; k < values.size(); ++k) {
    const Column& column = mass.columns[k];
    const size_t corner = own.index(static_cast<int>((column.centre.x - own.origin.x) / own.dx),
                                    static_cast<int>((column.centre.y - own.origin.y) / own.dy));
    for (const size_t node : {corner, corner + 1, corner + own.nx, corner + own.nx + 1}) {
      mean.values[node] += column.plan_area * values[k];
      areas[node] += column.plan_area;
    }
  }
  for (size_t k = 0; k < own.size(); ++k) {
    mean.values[k] = areas[k] > 0 ? mean.values[k] / areas[k] : kNaN;
  }
  if (&own == &grid) return mean;
  const Raster wide = widened(mean);
  return {grid, [&](Point p) { return wide.near(p); }};
}

}  // namespace slipmap
