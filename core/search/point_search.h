// The critical surface at a point: the ellipsoid of least F whose mass covers it.
//
// It is the winner of a race among spheres and of one among ellipsoids, so an ellipsoid
// search is never worse than a sphere search. In layered ground each bed then gets a glance, and
// the most promising get a race of their own.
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
  bool try_limits = true;  ///< whether to fill in `limits_met`
  bool follow_beds = false;
};

/// The best surface of one kind: round, or cut off at one bed.
struct Contender {
  std::optional<Bed> bed;
  Ellipsoid ellipsoid;
  double fs = kInfinity;
  Parameters at;
};

/// The least F that was seen a little beyond a limit. It is 0 where the ground there is unknown.
struct Beyond {
  Message limit;
  double fs = 0;
};

struct Critical {
  Ellipsoid ellipsoid;
  double fs = 0;
  Notes limits_met;                     ///< those whose passing would lower F by over 1 %
  Parameters at{};                      ///< the same surface as a trial at the point
  std::optional<Bed> bed{};             ///< at which the ellipsoid is cut off
  std::vector<Contender> contenders{};  ///< the lowest first, so this one and those that it beat
  std::vector<Beyond> beyond{};         ///< for each of the limits met

  /// Most critical surfaces lie on some limit. These are the ones beyond which F passes 1, or the F
  /// that is required.
  [[nodiscard]] std::vector<Message> limits_that_matter(double required_fs) const;
};

/// How far from the point the search may read the ground.
double search_reach(const SearchLimits& limits);

/// Throws NoResult, saying why, if no trial has a safety factor.
Critical search_point(const SearchSite& site, const PointSearch& search,
                      const Monitor& monitor = {});

/// The least F by the site's method among surfaces near the trial, or infinity. It serves a method
/// whose searcher has found that trial, on the bed of the site's ground if that has one.
double least_near(const SearchSite& site, const PointSearch& search, const Parameters& trial,
                  const Monitor& monitor = {});

}  // namespace slipmap
