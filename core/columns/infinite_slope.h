#pragma once

#include "core/columns/stability.h"
#include "core/ground/terrain.h"

namespace slipmap {

/// F of a slab parallel to the ground at a point, at that vertical depth or on the firm base if
/// that is shallower. It is Hovland's local factor of one such column, and so is capped. NaN where
/// the ground is not known, and where the base is at the surface.
inline double infinite_slope(const Terrain& terrain, const Ground& ground, Point p, double depth,
                             double surcharge) {
  const Grid& grid = terrain.heights.grid;
  Column column{p, 1, terrain.at(p)};
  column.gradient = {
      (terrain.at(p + Point{grid.dx, 0}) - terrain.at(p - Point{grid.dx, 0})) / (2 * grid.dx),
      (terrain.at(p + Point{0, grid.dy}) - terrain.at(p - Point{0, grid.dy})) / (2 * grid.dy)};
  column.base = std::max(column.top - depth,
                         ground.floor ? ground.floor->level.elevation(p, column.top) : -kInfinity);
  const double g = length(column.gradient);
  if (std::isnan(g) || !(column.base < column.top)) return kNaN;
  column.secant = std::sqrt(1 + g * g);
  column.profile = ground.profile(p, column.top, column.base);
  column.profile.orient(column.gradient);
  column.profile.add_surcharge(surcharge, column.top);
  if (std::isnan(column.weight())) return kNaN;
  if (Profile& profile = column.profile; profile.is_curved())
    profile.strength = profile.model->tangent(
        (column.weight() - column.seismic_force() * g) / (1 + g * g) - profile.pore_pressure);
  return local_factor(
      column.resistance((column.weight() - column.seismic_force() * g) / column.secant),
      (column.weight() * g + column.seismic_force()) / column.secant);
}

}  // namespace slipmap
