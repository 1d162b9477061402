#include "core/ground/strength.h"

#include <algorithm>

namespace slipmap {

HoekBrown HoekBrown::of(double intact_kpa, double gsi, double mi, double disturbance) {
  return {intact_kpa, mi * std::exp((gsi - 100) / (28 - 14 * disturbance)),
          std::exp((gsi - 100) / (9 - 3 * disturbance)),
          0.5 + (std::exp(-gsi / 15) - std::exp(-20.0 / 3)) / 6};
}

/// Balmer's relations give the envelope in terms of x = m·σ3/σci + s.
Strength HoekBrown::tangent(double normal_stress) const {
  const double sought = normal_stress / intact_kpa + s / m;
  double x = m * sought;
  double difference = 0;
  double slope = 0;  // dσ1/dσ3
  for (int round = 0; round < 40; ++round) {
    difference = std::pow(x, a);
    slope = 1 + a * m * difference / x;
    const double ratio = sought / (x / m + difference / (slope + 1));
    if (std::abs(ratio - 1) < 1e-9) break;
    x *= ratio;
  }
  const double tan_friction = (slope - 1) / (2 * std::sqrt(slope));
  return {intact_kpa * difference * std::sqrt(slope) / (slope + 1) - normal_stress * tan_friction,
          tan_friction};
}

Strength PowerCurve::tangent(double normal_stress) const {
  const double shear = a * std::pow(normal_stress, b);
  return {(1 - b) * shear, b * shear / normal_stress};
}

Strength StrengthModel::tangent(double normal_stress) const {
  const double stress = std::max(normal_stress, 1e-3);
  Strength line = rock ? rock->tangent(stress) : power.value_or(PowerCurve()).tangent(stress);
  // Any line through the point gives the same F, and a very steep one would lock the toe.
  const double slope = std::min(line.tan_friction, 2.0);
  line = {line.at(stress) - stress * slope, slope};
  return {factors.cohesion * line.cohesion + added_cohesion,
          factors.tan_friction * line.tan_friction};
}

}  // namespace slipmap
