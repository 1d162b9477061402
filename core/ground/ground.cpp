#include "core/ground/ground.h"

namespace slipmap {

Profile Ground::profile(Point /*p*/, double top, double base) const {
  const double weight = soil.unit_weight * (top - base);
  const Strength strength{soil.cohesion, std::tan(radians(soil.friction_deg))};
  return {weight, kh * weight, (top + base) / 2, ru * weight, strength, strength, ru * weight / 2};
}

}  // namespace slipmap
