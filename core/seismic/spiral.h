// A block on the log spiral r = r₀·exp((θ − θ₀) tan φ) through the toe of a dry slope with a level
// crest (Sawada and Nomachi 1986). The toe is the origin, x runs into the slope and y is up. θ is
// measured at the pole, from x downward.
#pragma once

#include <vector>

#include "core/ground/soil.h"

namespace slipmap {

struct SpiralSlope {
  double height = 0;
  double angle_deg = 0;
  double unit_weight = 0;
  Strength strength;
};

struct Spiral {
  /// From the distance behind the crest at which it enters, and the angle that it sweeps, in
  /// radians.
  Spiral(const SpiralSlope& slope, double entry_behind, double sweep);

  double behind;
  double tan_friction;
  Point pole;
  double r0;
  double theta0;
  double theta_toe;
  double area;
  Point centroid;
  double dissipation;  ///< ∫ r² dθ: the work of a unit cohesion in a unit rotation

  [[nodiscard]] Point at(double theta) const;

  /// The kh at which the work of the weight and the shaking equals that of the cohesion.
  [[nodiscard]] double ky(const SpiralSlope& slope) const;

  /// C₀ = g·z̄/ℓ², with the centroid z̄ below the pole and ℓ from it. It takes the place of g.
  [[nodiscard]] double turning_gravity() const;
};

/// The farthest behind the crest that a spiral may enter, in heights.
inline constexpr double kFarthestEntry = 10;

/// The least γH/c at which the slope fails; infinite if the face is no steeper than φ.
double stability_number(double angle_deg, double friction_deg);

/// The spiral of least ky, which is negative if the slope fails without shaking.
Spiral yielding_spiral(const SpiralSlope& slope);

/// The factor by which c and tan φ must both be divided for the slope to fail.
double spiral_safety_factor(const SpiralSlope& slope);

/// The slope with its strength divided.
SpiralSlope weakened(SpiralSlope slope, double fs);

}  // namespace slipmap
