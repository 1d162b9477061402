#include "core/surface/gridded.h"

#include <array>

#include "core/ground/polygon_index.h"

namespace slipmap {
namespace {

/// Ground that the surface merely copies, give or take rounding, is no part of the mass.
constexpr double kLeastDepth = 1e-3;

double value_or_nan(const Raster& raster, int i, int j) {
  const Grid& grid = raster.grid;
  return i >= 0 && j >= 0 && i < grid.nx && j < grid.ny ? raster.values[grid.index(i, j)] : kNaN;
}

double continued(const Raster& raster, int i, int j) {
  std::array<double, 2> sums{};  // from two nodes in a line, and from one
  std::array<int, 2> counts{};
  for (const auto& [di, dj] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
    const double near = value_or_nan(raster, i + di, j + dj);
    const double far = value_or_nan(raster, i + 2 * di, j + 2 * dj);
    if (std::isnan(near)) continue;
    const size_t kind = std::isnan(far) ? 1 : 0;
    sums[kind] += kind == 0 ? 2 * near - far : near;
    ++counts[kind];
  }
  if (counts[0] > 0) return sums[0] / counts[0];
  return counts[1] > 0 ? sums[1] / counts[1] : kNaN;
}

Raster with_one_ring(const Raster& raster) {
  const Grid& inner = raster.grid;
  Raster result(
      {inner.origin, inner.dx, inner.dy, inner.nx + 2, inner.ny + 2, inner.i0 - 1, inner.j0 - 1},
      kNaN);
  for (int j = -1; j <= inner.ny; ++j) {
    for (int i = -1; i <= inner.nx; ++i) {
      const double own = value_or_nan(raster, i, j);
      result.values[result.grid.index(i + 1, j + 1)] =
          std::isnan(own) ? continued(raster, i, j) : own;
    }
  }
  return result;
}

}  // namespace

Raster extended(const Raster& raster) { return with_one_ring(with_one_ring(raster)); }

GriddedSurface::GriddedSurface(const Raster& elevations, const Polygon& outline)
    : elevations_(extended(elevations)) {
  if (!outline.empty()) {
    within_ = signed_distance(outline);
    bounds_ = slipmap::bounds(outline);
    return;
  }
  const double half = elevations.grid.dx / 2;
  within_ = Raster(elevations_.grid, [&](Point p) {
    if (std::isnan(elevations.at(p))) return -half;
    bounds_.include(Box::around(p, std::max(half, elevations.grid.dy / 2)));
    return half;
  });
}

double GriddedSurface::inside(Point p, double ground) const {
  const double within = within_.at(p);
  if (!(within > 0)) return std::isnan(within) ? -within_.grid.dx : within;
  return std::min(ground - elevation(p) - kLeastDepth, within);  // keeps a NaN depth
}

}  // namespace slipmap
