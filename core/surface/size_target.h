#pragma once

#include <cmath>

namespace slipmap {

/// What a fitted surface must hold, since an outline fixes the plan but hardly the depth.
struct SizeTarget {
  enum class Kind { depth, volume };
  Kind kind = Kind::depth;
  double value = 0;  ///< the greatest vertical depth in m, or the volume in m³

  /// The greatest depth of a bowl of this size under the given area.
  [[nodiscard]] double depth(double area_m2) const {
    return kind == Kind::depth ? value : value / (0.52 * area_m2);
  }
};

/// V = 0.146 A^1.45 (Guzzetti et al. 2009), which can be wrong threefold.
inline SizeTarget volume_law(double area_m2) {
  return {SizeTarget::Kind::volume, 0.146 * std::pow(area_m2, 1.45)};
}

}  // namespace slipmap
