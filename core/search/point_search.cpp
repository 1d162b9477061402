#include "core/search/point_search.h"

#include "core/base/parallel.h"
#include "core/search/referee.h"

namespace slipmap {
namespace {

class PointSearcher {
 public:
  PointSearcher(const SearchSite& site, const PointSearch& search, const Monitor& monitor)
      : site_(site),
        cheap_{site.terrain, site.ground, method_named(site.method).searcher(), site.direction_deg},
        search_(search),
        race_(cheap_, search, monitor),
        referee_(site, cheap_, search, race_, monitor) {}

  /// The best of that shape that keeps to every limit on the final columns.
  Finalist run(bool spheres, const Parameters& hint) {
    SearchLimits limits = search_.limits;
    limits.spheres = spheres;
    std::vector<Runner> field = race_.run(
        limits, hint, [&](Runner& runner) { return referee_.polish(cheap_, runner, 500, 0); });
    std::stable_sort(field.begin(), field.end(),
                     [](const Runner& a, const Runner& b) { return a.worth() < b.worth(); });
    Finalist best;
    Runner* unsettled = nullptr;  // the leader, if the result's columns left it 2 % off its promise
    double reached = kInfinity;
    for (size_t first = 0; first < field.size(); first += 2) {
      if (std::isfinite(best.fs) && field[first].worth() > reached - 0.01) break;
      std::vector<Outcome> pair(std::min<size_t>(2, field.size() - first));
      in_parallel(pair.size(), [&](size_t k) { pair[k] = finish(field[first + k], spheres); });
      for (size_t k = 0; k < pair.size(); ++k) {
        Runner& runner = field[first + k];
        reached = std::min(reached, runner.worth());
        if (!(pair[k].finalist.fs < best.fs)) continue;
        best = pair[k].finalist;
        unsettled = runner.worth() > pair[k].promise + 0.02 ? &runner : nullptr;
      }
    }
    return is_last(spheres) && unsettled != nullptr ? settled(*unsettled, best) : best;
  }

  Finalist refine(const Parameters& start) {
    SearchLimits limits = search_.limits;
    limits.spheres = start.size() <= kLogAspect;
    Runner runner{
        {start, PointRace::space_for(limits), 0.12, search_.seed}, {start, 0}, {{start, 0}}};
    referee_.polish(site_, runner, 200, 2);
    return referee_.confirm_best(runner);
  }

  /// Searches on from the best with each limit that it lies on moved out.
  [[nodiscard]] Notes limits_met(const Finalist& best) const {
    SearchLimits limits = search_.limits;
    limits.spheres = best.at.size() <= kLogAspect;
    Notes met;
    std::optional<double> within;
    const auto least_of = [&](const SearchLimits& tried) {
      Runner runner{{best.at, PointRace::space_for(tried), 0.25, search_.seed}, {best.at, 0}};
      race_.advance(runner, tried, Detail::fine, 14);
      return runner.best.value;
    };
    const auto try_limit = [&](const char* flag, Interval SearchLimits::*limit, double value,
                               double slack) {
      const bool high = value * slack > (limits.*limit).high;
      if (!high && value / slack > (limits.*limit).low) return;
      SearchLimits wider = limits;
      (high ? (wider.*limit).high : (wider.*limit).low) *= high ? kPassing : 1 / kPassing;
      if (!within) within = least_of(limits);
      if (least_of(wider) > *within - 0.01) return;
      met.add(Note(Severity::info, high ? say("the largest {}", phrase(flag))
                                        : say("the smallest {}", phrase(flag))));
    };
    try_limit("--volume", &SearchLimits::volume, best.volume, 1.06);
    try_limit("--depth-ratio", &SearchLimits::depth_ratio, std::exp(best.at[kLogDepthRatio]), 1.04);
    if (!limits.spheres) {
      try_limit("--aspect", &SearchLimits::aspect, std::exp(best.at[kLogAspect]), 1.04);
      try_limit("--flatness", &SearchLimits::flatness, std::exp(best.at[kLogFlatness]), 1.04);
    }
    if (is_beside_unknown_ground(best))
      met.add(Note(Severity::info, say("the edge of the DEM or of other data")));
    return met;
  }

  [[noreturn]] void explain_failure() const {
    using enum Estimate::Status;
    const std::string place = site_.terrain.frame.place(search_.point);
    if (race_.count(ok) == 0 && race_.count(undriven) > 0)
      throw NoResult("undriven", "nothing drives any mass at {}: the ground there is flat", place);
    throw NoResult("no-mass-fits",
                   "no mass of {:g} to {:g} m³ that covers {} fits {}; try another --volume",
                   search_.limits.volume.low, search_.limits.volume.high, place,
                   race_.count(unknown_ground) > race_.count(ok)
                       ? say("without touching nodata or the edge of the DEM or of other data")
                       : say("the limits on its shape"));
  }

 private:
  static constexpr double kPassing = 1.3;

  struct Outcome {
    Finalist finalist;
    double promise = 0;  ///< the runner's worth on wide columns
  };

  /// Spheres that only go before the ellipsoids need not settle.
  [[nodiscard]] bool is_last(bool spheres) const { return spheres == search_.limits.spheres; }

  [[nodiscard]] Outcome finish(Runner& runner, bool spheres) const {
    runner.strategy.reopen(0.3);
    referee_.polish(cheap_, runner, 500, is_last(spheres) ? 16 : 4);
    Outcome outcome{{}, runner.worth()};
    if (referee_.verify(runner, is_last(spheres) ? 8 : 1) && site_.method != cheap_.method) {
      Runner own = runner;
      referee_.polish(site_, own, 300, spheres ? 1 : 3);
      outcome.finalist = referee_.confirm_best(own);
    }
    if (std::isinf(outcome.finalist.fs)) outcome.finalist = referee_.confirm_best(runner);
    return outcome;
  }

  /// The better of a finalist and what its runner finds with longer on the result's columns.
  [[nodiscard]] Finalist settled(Runner& runner, const Finalist& so_far) const {
    referee_.settle(runner, 24);
    const Finalist found = referee_.confirm_best(runner);
    return found.fs < so_far.fs ? found : so_far;
  }

  /// Whether the same mass, shifted a little, would lack ground.
  [[nodiscard]] bool is_beside_unknown_ground(const Finalist& best) const {
    Prober prober = race_.prober(search_.limits);
    for (const double azimuth : {0, 90, 180, 270}) {
      Parameters p = best.at;
      p[kEast] += 0.08 * heading(azimuth).x;
      p[kNorth] += 0.08 * heading(azimuth).y;
      Estimate::Status status = prober.place(p, search_.point);
      if (status == Estimate::Status::ok) status = prober.weigh(Detail::fine).status;
      if (status == Estimate::Status::unknown_ground) return true;
    }
    return false;
  }

  const SearchSite& site_;
  SearchSite cheap_;
  const PointSearch& search_;
  PointRace race_;
  Referee referee_;
};

void require_ground_at(const SearchSite& site, Point p) {
  const Terrain& terrain = site.terrain;
  const std::string place = terrain.frame.place(p);
  if (!terrain.extent.contains(p)) {
    throw NoResult("point-outside-dem", "the point {} lies outside the DEM, which spans {}", place,
                   terrain.span_text());
  }
  const double z = terrain.at(p);
  if (std::isnan(z)) throw NoResult("point-on-nodata", "the DEM has nodata at the point {}", place);
  GroundNotes notes;
  site.ground.profile(p, z, z - 0.01, &notes);
  notes.require_known(terrain.frame);
  if (site.ground.floor && site.ground.floor->level.elevation(p, z) >= z) {
    throw NoResult("base-at-ground",
                   "the firm base is at or above the ground at {}, so no mass covers that point",
                   place);
  }
}

}  // namespace

double search_reach(const SearchLimits& limits) {
  return 3.2 * reach_range(trial_space(limits)).high;
}

Critical search_point(const SearchSite& site, const PointSearch& search, const Monitor& monitor) {
  require_ground_at(site, search.point);
  const SearchLimits& limits = search.limits;
  const Monitor silent = monitor.silent();
  PointSearcher searcher(site, search, silent);
  Finalist best;
  if (limits.spheres || (limits.aspect.contains(1) && limits.flatness.contains(1)))
    best = searcher.run(true, {});
  monitor.report(0.25);
  if (!limits.spheres) {
    Parameters hint = best.at;
    if (!hint.empty()) hint.resize(kTipOff + 1);
    if (Finalist other = searcher.run(false, hint); other.fs < best.fs) best = std::move(other);
  }
  if (std::isinf(best.fs)) searcher.explain_failure();
  monitor.report(0.9);
  return {best.ellipsoid, best.fs, search.try_limits ? searcher.limits_met(best) : Notes(),
          best.at};
}

double least_near(const SearchSite& site, const PointSearch& search, const Parameters& trial,
                  const Monitor& monitor) {
  const Monitor silent = monitor.silent();
  return PointSearcher(site, search, silent).refine(trial).fs;
}

}  // namespace slipmap
