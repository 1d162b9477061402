// The local safety factor along a slip surface, from the equilibrium of a thin slice with Rankine's
// pressure and the water's on its sides. With y down, x the way the mass moves, depth z and
// u = μ·γw·z:
//
//   a₁ = (K₁γ + μγw)/6    a₂ = 4K₂c/3
//   V = γz − (2a₁z + a₂) z′² − z (a₁z + a₂) z″    H = (6a₁z + 1.5a₂) z′
//   τ = (V·y′ − H)/(1 + y′²)    σ = (V + H·y′)/(1 + y′²) − u    F = (c + σ tan φ)/τ
//
// K₁ = tan²(45° ∓ φ/2) and K₂ = ∓√K₁: active while the surface deepens, and passive after.
#pragma once

#include "core/section/slices.h"

namespace slipmap {

/// A place on a slip surface.
struct LocalState {
  double depth = 0;          ///< z
  double deepening = 0;      ///< z′
  double bend = 0;           ///< z″
  double fall = 0;           ///< y′
  double unit_weight = 0;    ///< the mean above it
  double pore_gradient = 0;  ///< μ·γw
  Strength strength{};       ///< on the surface
  Strength body_strength{};  ///< the mean above it
  double surcharge = 0;
};

struct LocalStress {
  double shear = 0;
  double normal = 0;  ///< effective
  double fs = 0;      ///< not capped, and without meaning unless the shear is positive
};

LocalStress local_stress(const LocalState& state);

struct LocalPoint {
  double x = kNaN;
  double fs = kNaN;  ///< from 0 to the cap, which is also its value where no shear drives
  double shear = kNaN;
  double normal = kNaN;
};

/// Without shaking. A point that the surface does not have is NaN.
struct LocalFactors {
  std::vector<LocalPoint> curve;  ///< from the crown to the toe
  LocalPoint a;                   ///< at the crown
  LocalPoint c;                   ///< where the surface is deepest, and so parallel to the face
  LocalPoint d;                   ///< where it is level
  LocalPoint least;
  bool c_on_face = false;
  bool d_on_face = false;
};

LocalPoint local_point(const Section& section, const Slip& slip, double way, double x);
LocalFactors local_factors(const Section& section, const Slip& slip, const SlicedMass& mass);

}  // namespace slipmap
