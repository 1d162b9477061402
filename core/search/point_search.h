// The critical surface at a point: the ellipsoid of least F whose mass covers it.
//
// Separate, seeded populations evolve through the vector kernel. Their best members are improved by
// Nelder-Mead on real columns, and the finalists are compared on the columns that the result will
// have. Spheres are always searched first and stay among the finalists, so an ellipsoid search is
// never worse than a sphere search.
#pragma once

#include "core/base/monitor.h"
#include "core/columns/cut.h"
#include "core/search/judge.h"
#include "core/search/trials.h"

namespace slipmap {

struct PointSearch {
  Point point;
  SearchLimits limits;
  Cutting cutting{};
  double effort = 1;  ///< scales the number of trials
  unsigned seed = 1;
};

struct Critical {
  Ellipsoid ellipsoid;
  double fs = 0;
  Notes limits_met;  ///< such as "the largest --volume"
};

/// How far from the point the search may read the ground.
double search_reach(const SearchLimits& limits);

/// Throws NoResult, saying why, if no trial has a safety factor.
Critical search_point(const SearchSite& site, const PointSearch& search,
                      const Monitor& monitor = {});

}  // namespace slipmap
