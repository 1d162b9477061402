// Bishop's and Janbu's simplified methods in 3D. Each column is in vertical equilibrium, with no
// vertical shear on its sides:
//
//   m = 1/L + sin α tan φ / F    S = [c·Ab + (W − u·Ab) tan φ] / m    N = (W − S sin α / F)·L
//   janbu:   F = Σ (S / cos α) / Σ W (g + kh)
//   bishop:  F = Σ S (p sin α + q cos α) / Σ [W·p + kh·W·e − N (p − g·q) / L]
//
// p is the base's distance upslope of the axis, q its depth below it, and e the depth of the
// column's mid-height below it. A column's local factor is its term above the line over its term
// below. Both methods throw NoResult if nothing drives the mass or no F keeps every m positive.
#pragma once

#include "core/columns/stability.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// A point on a horizontal axis that runs across the sliding direction.
struct Axis {
  Point through;
  double z = 0;
};

/// The centre of the circle that best fits the slip surface in the vertical section through the
/// mass's centroid. A straight or convex section gets an axis very far above it.
Axis rotation_axis(const Mass& mass, const SlipSurface& surface, double azimuth_deg);

Stability bishop(const Mass& mass, double azimuth_deg, const Axis& axis);
Stability janbu(const Mass& mass, double azimuth_deg);

}  // namespace slipmap
