// What the slope is made of, and what acts on it.
#pragma once

#include "core/ground/plan.h"

namespace slipmap {

struct Soil {
  double unit_weight = 0;  ///< kN/m³
  double cohesion = 0;     ///< kPa
  double friction_deg = 0;
};

/// Mohr-Coulomb strength in effective stress.
struct Strength {
  double cohesion = 0;  ///< kPa
  double tan_friction = 0;
};

/// The state of one vertical line between the ground and a slip surface, per unit of plan area.
struct Profile {
  double weight = 0;         ///< kPa, downward
  double seismic_force = 0;  ///< kPa, horizontal, toward the sliding direction
  double seismic_z = 0;      ///< the elevation at which that force acts
  double pore_pressure = 0;  ///< kPa, at the slip surface
  Strength strength;         ///< on the slip surface
  Strength body_strength;    ///< the mean over the height, for the sides of a column
  double body_pore_pressure = 0;
};

struct Ground {
  Soil soil;
  double ru = 0;  ///< pore pressure over the vertical total stress
  double kh = 0;  ///< horizontal acceleration, in g

  [[nodiscard]] Profile profile(Point p, double top, double base) const;
};

}  // namespace slipmap
