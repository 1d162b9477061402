#include "core/columns/hovland.h"

namespace slipmap {
namespace {

Stability sum_columns(const Mass& mass, double azimuth_deg, bool classic) {
  const Point direction = heading(azimuth_deg);
  Stability result;
  result.local.reserve(mass.columns.size());
  result.shares.reserve(mass.columns.size());
  double resisting = 0;
  double driving = 0;
  double weight = 0;
  for (const Column& column : mass.columns) {
    const double g = column.fall(direction);
    const Pull& pull = mass.pull(&column - mass.columns.data());
    const double r =
        column.resistance((column.weight() - column.seismic_force() * g) / column.secant) +
        (pull.down + dot(pull.level, column.gradient)) / column.secant *
            column.profile.strength.tan_friction;
    const double t =
        ((column.weight() + pull.down) * g + column.seismic_force() + dot(pull.level, direction)) /
        (classic ? std::sqrt(1 + g * g) : column.secant);
    resisting += r;
    driving += t;
    weight += column.weight();
    result.shares.push_back({r, t});
    result.local.push_back(local_factor(r, t));
  }
  require_driven(driving, weight, direction);
  result.fs = std::max(0.0, resisting) / driving;
  return result;
}

}  // namespace

Stability hovland(const Mass& mass, double azimuth_deg) {
  return sum_columns(mass, azimuth_deg, false);
}

Stability hovland_classic(const Mass& mass, double azimuth_deg) {
  return sum_columns(mass, azimuth_deg, true);
}

}  // namespace slipmap
