#pragma once

#include <string>

#include <optional>
#include "core/base/plan.h"

namespace slipmap {

/// Mohr-Coulomb strength in effective stress.
struct Strength {
  double cohesion = 0;  ///< kPa
  double tan_friction = 0;

  static Strength of(double cohesion, double friction_deg) {
    return {cohesion, std::tan(radians(friction_deg))};
  }
  [[nodiscard]] double friction_deg() const { return degrees(std::atan(tan_friction)); }
  [[nodiscard]] double at(double normal_stress) const {
    return cohesion + normal_stress * tan_friction;
  }
};

struct Soil {
  std::string name;
  double unit_weight = 0;  ///< kN/m³, above the water table
  double saturated_unit_weight = 0;
  Strength strength;           ///< of the soil itself
  Strength slip_strength;      ///< of a slip surface in it: the residual one, where that is given
  std::optional<double> ru{};  ///< in the place of the water's

  static Soil of(double unit_weight, double cohesion, double friction_deg) {
    const Strength strength = Strength::of(cohesion, friction_deg);
    return {{}, unit_weight, unit_weight, strength, strength};
  }
};

}  // namespace slipmap
