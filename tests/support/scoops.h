// Spheres that USGS Scoops3D 1.1 analysed, with an independent fine integration beside each.
#pragma once

#include <array>

#include "tests/support/files.h"

namespace slipmap::test {

struct ScoopsCase {
  const char* name;
  const char* dem;
  std::array<double, 5> sphere;  ///< x, y, z, radius and the azimuth
  std::array<double, 4> upper;   ///< c, φ, moist and saturated weight
  std::array<double, 4> lower;   ///< all zero for a single soil
  bool wet;
  double kh;
  double volume;
  double scoops_bishop;
  double bishop;
  double hovland_classic;
};

extern const std::array<ScoopsCase, 10> kScoopsCases;

/// Its DEM is empty where the grids are absent.
Job scoops_job(const ScoopsCase& row, const Folder& folder);

/// The search of Mount St. Helens that comes with Scoops3D, with no slides named yet.
Job st_helens_search();

}  // namespace slipmap::test
