// Steady flow along the slope in the soil, as in SHALSTAB and SINMAP. With the recharge q, the
// catchment a for each metre of contour, the transmissivity T and the thickness h across the slope:
//
//   w = min(1, q·a/(T·sin δ))      F = c/(γ·h·sin δ) + (1 − w·γw/γ)·tan φ/tan δ
#pragma once

#include "core/base/plan.h"

namespace slipmap {

struct SteadySlope {
  double cohesive;      ///< F's first term
  double frictional;    ///< tan φ/tan δ
  double weight_ratio;  ///< γw/γ
  double saturating;    ///< the recharge T·sin δ/a, at which w reaches 1

  [[nodiscard]] double wetness(double recharge) const {
    return recharge > 0 ? std::min(1.0, recharge / saturating) : 0;
  }
  [[nodiscard]] double fs(double w) const {
    return cohesive + frictional * std::max(0.0, 1 - w * weight_ratio);
  }
  /// 0 for a slope that fails dry, and NaN for one that stands saturated.
  [[nodiscard]] double critical_recharge() const {
    if (fs(0) <= 1) return 0;
    return fs(1) < 1 && std::isfinite(saturating)
               ? saturating * (fs(0) - 1) / (frictional * weight_ratio)
               : kNaN;
  }
};

}  // namespace slipmap
