// One ellipsoid, varied for a study of the 3D effect (Tsukada 2005, chapter 5).
#pragma once

#include "core/slide/slide.h"

namespace slipmap {

struct Measures {
  double length = kNaN;  ///< L, straight from the crown to the toe of the central section
  double height = kNaN;  ///< H, of the slip surface in that section
  double width = kNaN;   ///< W, across the sliding direction
  Point middle;          ///< of L, in the slide's metres
  double middle_z = 0;
};

Measures measures_of(const Slide& slide);

/// The ellipsoids of a sweep, in the first slide's metres.
class Variations {
 public:
  Variations(const Slide& first, const Ellipsoid& on_map, std::string sweep);

  [[nodiscard]] std::vector<double> usual_range() const;
  [[nodiscard]] Ellipsoid at(double value) const;

 private:
  [[nodiscard]] Ellipsoid reshaped(double chord_factor, double rise_factor) const;

  Ellipsoid ellipsoid_;
  Measures measures_;
  double depth_;
  std::string sweep_;
};

}  // namespace slipmap
