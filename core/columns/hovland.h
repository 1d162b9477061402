// Hovland's method of columns: no forces act between the columns (Tsukada 2005, 4.2.1 and 2.5).
//
//   N = W (1 − kh·g) / L      R = c·A + (N − U) tan φ      F = ΣR / ΣT      local F = R / T
//
// g is the tangent of the base's apparent dip α toward the sliding direction. Both functions take a
// loaded mass and throw NoResult if nothing drives it that way.
#pragma once

#include "core/columns/stability.h"

namespace slipmap {

/// T = W (g + kh) / L, the form behind Tsukada's tables.
Stability hovland(const Mass& mass, double azimuth_deg);

/// T = W (sin α + kh cos α), the form in most other literature.
Stability hovland_classic(const Mass& mass, double azimuth_deg);

}  // namespace slipmap
