// What the two rigid body spring models share.
#pragma once

#include "core/columns/rbsm.h"

namespace slipmap {

struct SpringConstants {
  explicit SpringConstants(double nu)
      : normal((1 - nu) / ((1 + nu) * (1 - 2 * nu))), shear(1 / (1 + nu)) {}
  double normal;
  double shear;
};

/// The shear that a side can carry under that total thrust.
inline double side_strength(const Mass& mass, const Side& side, double thrust) {
  const Profile& a = mass.columns[side.first].profile;
  const Profile& b = mass.columns[side.second].profile;
  const double effective = thrust - side.area * (a.body_pore_pressure + b.body_pore_pressure) / 2;
  return std::max(
      0.0, side.area * (a.body_strength.cohesion + b.body_strength.cohesion) / 2 +
               effective * (a.body_strength.tan_friction + b.body_strength.tan_friction) / 2);
}

}  // namespace slipmap
