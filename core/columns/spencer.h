// Spencer's method in 3D, after Chen et al. (2003). The net side force on every column lies in the
// vertical plane of the sliding direction d and dips by one angle β, apart from a level force
// across it. With t the base's tangent in that plane, n its normal, and the load P = W (kh·d − z):
//
//   e = d sin β + z cos β                              k = (c·A − U tan φ) / F
//   N = (k t·e − P·e) / (n·e − t·e tan φ / F)          B = N·n − (k + N tan φ / F) t
//
// F, β and d are such that Σ (P + B) is zero and has no moment about the level axis across d.
// A wedge can only slide along its crease, so there d is known, and the force across it tilts
// instead.
#pragma once

#include "core/columns/stability.h"

namespace slipmap {

/// Starts from the azimuth, and keeps to it if it is `fixed`. Throws NoResult if nothing drives the
/// mass, or if no root has its denominators positive.
Stability spencer(const Mass& mass, double azimuth_deg, bool fixed = false);

}  // namespace slipmap
