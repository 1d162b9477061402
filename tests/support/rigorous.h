// Masses whose F by the rigorous methods is known from separate programs or in closed form.
#pragma once

#include "tests/support/slopes.h"

namespace slipmap::test {

struct RigorousCase {
  const char* name;
  double (*heights)(Point);
  Ellipsoid ellipsoid;
  std::array<double, 5> soil;  ///< γ, c, φ, ru and kh
  double spencer;              ///< NaN where it has no single answer
  double rbsm;

  /// Turned or mirrored about the origin.
  [[nodiscard]] Case built(const Affine& map = {}) const;
};

const std::vector<RigorousCase>& rigorous_cases();

/// A rock wedge 98.4 m high on two planes through the origin, with γ 26 and c 50.
struct WedgeCase {
  const char* name;
  std::array<Point, 4> planes;  ///< dip and dip direction of the two joints, the face and the top
  Point crest;                  ///< where the joints' line comes out at the top
  double friction_deg;
  double kh;
  double azimuth_deg;
  double fs;

  [[nodiscard]] Case built(const Affine& map = {}) const;
};

const std::vector<WedgeCase>& wedge_cases();

}  // namespace slipmap::test
