// Circles in a vertical section, where a Point's y is the elevation.
#pragma once

#include <string>
#include <vector>

#include "core/base/plan.h"

namespace slipmap {

struct Circle {
  double x = 0;
  double z = 0;
  double r = 1;

  [[nodiscard]] Point centre() const { return {x, z}; }

  /// The elevation of the lower half.
  [[nodiscard]] double bottom_at(double at) const {
    return z - std::sqrt(std::max(0.0, (r - (at - x)) * (r + (at - x))));
  }

  /// The angle from straight down to the lower half's point at that x.
  [[nodiscard]] double angle_at(double at) const {
    return std::asin(std::clamp((at - x) / r, -1.0, 1.0));
  }
};

/// How far away the centre of a straight or convex line is put, in chords.
inline constexpr double kFarCentre = 1e4;

/// The centre of the circle that best fits three or more points in order of x.
Point fitted_centre(const std::vector<Point>& points);

/// "x, z, r", to the millimetre.
std::string circle_text(const Circle& circle);

}  // namespace slipmap
