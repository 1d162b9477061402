// A mass on two planes, which can only slide along their crease.
#pragma once

#include <optional>

#include "core/columns/mass.h"

namespace slipmap {

struct Wedge {
  double azimuth_deg = 0;  ///< of the crease
  std::array<Point, 2> gradients;

  /// A column on the crease has a flat base between the planes. This gives it their true area.
  [[nodiscard]] Mass sharpened(Mass mass) const;
};

/// Nothing unless nearly all the base lies on two planes, whose crease falls near the azimuth.
std::optional<Wedge> wedge_of(const Mass& mass, double azimuth_deg);

}  // namespace slipmap
