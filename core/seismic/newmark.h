// A rigid block that slides downslope only: from when the acceleration passes ky·g until its
// velocity relative to the ground is zero again (Newmark 1965). ky must be positive.
#pragma once

#include "core/seismic/record.h"

namespace slipmap {

/// The block at each sample of a record.
struct SlidingHistory {
  std::vector<double> velocities;     ///< m/s
  std::vector<double> displacements;  ///< m
};

/// In metres, exact for an acceleration that is straight between samples. A block that still moves
/// when the record ends slides on to rest. A polarity of −1 negates the record. A block that
/// rotates has C₀ in the place of g, and the result is then in radians.
double newmark(const Record& record, double ky, double polarity = 1, double gravity = kGravity,
               SlidingHistory* history = nullptr);

/// One cycle of a steady sine (Sawada and Nomachi 1986, eq. 9 and 11), with μ = ky / peak:
///
///   τ₀ = asin μ      cos τ₁ + μτ₁ = cos τ₀ + μτ₀
///   d = (peak·g/ω²) [(cos τ₀ + μτ₀)(τ₁ − τ₀) − (sin τ₁ − sin τ₀) − μ (τ₁² − τ₀²)/2]
struct SineCycle {
  double start = 0;  ///< τ₀; NaN, like the next, if the block never slides
  double end = 0;    ///< τ₁
  double displacement = 0;
};

SineCycle sine_cycle(double peak_g, double hertz, double ky, double gravity = kGravity);

}  // namespace slipmap
