// Bearing capacity by slip circles, with Tsuchida's side forces at β = 0.25 (Tsuchida 2016).
#pragma once

#include "core/base/monitor.h"
#include "core/section/slices.h"

namespace slipmap {

/// In q = c·Nc + q₀·Nq + γ·B·Nγ/2.
struct BearingFactors {
  double nc = 0;
  double nq = 0;
  double ngamma = 0;
};

/// Prandtl's, Reissner's and Vesić's.
BearingFactors plasticity_factors(double friction_deg);

inline constexpr double kHighestBearingFriction = 45;

/// Each from its own critical circle. Throws NoResult beyond kHighestBearingFriction.
BearingFactors circle_factors(double friction_deg);

/// A vertical, central load on level ground.
struct Footing {
  double width = 1;
  std::optional<double> length{};  ///< none for a strip
  double embedment = 0;            ///< the soil above the base only weighs
};

struct Capacity {
  double pressure = 0;  ///< kPa, at which F is 1
  Section section;      ///< with the footing's middle at x = 0, and the ground beside it at z = 0
  Circle circle;
  SlicedMass mass;
};

/// The ground's levels must be numbers. The circles hold the whole footing. Throws NoResult.
Capacity bearing_capacity(Ground ground, const Footing& footing, const Monitor& monitor = {});

}  // namespace slipmap
