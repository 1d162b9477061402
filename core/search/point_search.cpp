#include "core/search/point_search.h"

#include <utility>

#include "core/base/parallel.h"
#include "core/search/point_race.h"
#include "core/surface/compound.h"

namespace slipmap {
namespace {

struct Finalist {
  Parameters at;
  Ellipsoid ellipsoid;
  double fs = kInfinity;
  double volume = 0;
};

class PointSearcher {
 public:
  PointSearcher(const SearchSite& site, const PointSearch& search, const Monitor& monitor)
      : site_(site),
        cheap_{site.terrain, site.ground, method_named(site.method).searcher(), site.direction_deg},
        search_(search),
        monitor_(monitor),
        race_(cheap_, search, monitor) {}

  /// The best of that shape that keeps to every limit on the final columns.
  Finalist run(bool spheres, const Parameters& hint) {
    SearchLimits limits = search_.limits;
    limits.spheres = spheres;
    std::vector<Runner> field =
        race_.run(limits, hint, [&](Runner& runner) { return polish(cheap_, runner, 500, 0); });

    const auto worth = [](const Runner& runner) {
      return runner.allowed.empty() ? kInfinity : runner.allowed.front().value;
    };
    std::stable_sort(field.begin(), field.end(),
                     [&](const Runner& a, const Runner& b) { return worth(a) < worth(b); });
    Finalist best;
    for (size_t first = 0; first < field.size() && std::isinf(best.fs); first += 2) {
      std::vector<Finalist> pair(std::min<size_t>(2, field.size() - first));
      in_parallel(pair.size(), [&](size_t k) {
        Runner& runner = field[first + k];
        runner.strategy.reopen(PointRace::space_for(limits), 0.3);
        // Spheres that only go before the ellipsoids need not settle.
        polish(cheap_, runner, 500, spheres == search_.limits.spheres ? 16 : 4);
        if (site_.method != cheap_.method) polish(site_, runner, 300, spheres ? 1 : 3);
        pair[k] = confirm_best(runner);
      });
      for (const Finalist& finalist : pair) best = finalist.fs < best.fs ? finalist : best;
    }
    return best;
  }

  Finalist refine(const Parameters& start) {
    SearchLimits limits = search_.limits;
    limits.spheres = start.size() <= kLogAspect;
    Runner runner{
        {start, PointRace::space_for(limits), 0.12, search_.seed}, {start, 0}, {{start, 0}}};
    polish(site_, runner, 200, 2);
    return confirm_best(runner);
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

  /// Weighs the runner's best again on that many real columns, and goes on for some generations.
  /// Its list of allowed trials is then theirs, the lowest first. Returns the least value.
  double polish(const SearchSite& site, Runner& runner, double columns, int generations) const {
    Prober prober = race_.prober(search_.limits);
    const Interval volume{search_.limits.volume.low * 1.004, search_.limits.volume.high / 1.004};
    std::vector<Minimum> before = std::exchange(runner.allowed, {});
    double least = 1e6;
    const auto objective = [&](const Parameters& p) {
      monitor_.check();
      const Probe probe = prober.place(p, search_.point) == Estimate::Status::ok
                              ? prober.weigh(Detail::fine)
                              : Probe();
      if (!probe.ok()) return 1e6;
      const Ellipsoid& ellipsoid = prober.trial().ellipsoid;
      const double cell = std::sqrt(probe.plan_area / columns);
      const auto found = judge(site, ellipsoid, search_.point, prober.bounds().grown(cell), cell);
      if (!found) return 1e6;
      const double breach = volume.excess(found->mass.volume()) +
                            mobility_breach(*found, ellipsoid, core_of(found->mass), search_.point);
      const double value = std::log(found->fs + 1e-3) + 2 * breach;
      least = std::min(least, value);
      if (breach == 0) runner.allowed.push_back({p, value});
      return value;
    };
    const auto is_lower = [](const Minimum& a, const Minimum& b) { return a.value < b.value; };
    std::stable_sort(before.begin(), before.end(), is_lower);
    if (before.empty()) before.push_back(runner.best);
    for (size_t k = 0; k < before.size() && runner.allowed.size() < 3; k += 1 + k)
      objective(before[k].at);
    runner.strategy.advance(
        objective, runner.allowed.empty() && generations > 0 ? 3 * generations : generations);
    std::stable_sort(runner.allowed.begin(), runner.allowed.end(), is_lower);
    return least;
  }

  [[nodiscard]] Finalist confirm_best(const Runner& runner) const {
    for (size_t k = 0; k < runner.allowed.size(); k += 1 + k / 2) {
      Finalist finalist = confirm(runner.allowed[k].at);
      if (std::isfinite(finalist.fs)) return finalist;
    }
    return {};
  }

  /// The trial on the columns that the result will have. Its F is infinite if it breaks a limit.
  [[nodiscard]] Finalist confirm(const Parameters& p) const {
    monitor_.check();
    Prober prober = race_.prober(search_.limits);
    prober.place(p, search_.point);
    const Ellipsoid ellipsoid = normalised(prober.trial().ellipsoid);
    const auto surface =
        floored(std::make_shared<EllipsoidSurface>(ellipsoid), site_.ground, site_.terrain);
    const Pick pick{nullptr, search_.point};
    try {
      auto found = judge(cheap_, *surface, cut_mass(site_.terrain, *surface, {}, pick));
      if (!found || !found->mass.covers(search_.point) ||
          mobility_breach(*found, ellipsoid, core_of(found->mass), search_.point) > 0)
        return {};
      const double volume = found->mass.volume();
      if (!search_.limits.volume.contains(volume)) return {};
      const Cutting& cutting = search_.cutting;
      if (!cutting.is_default() || site_.method != cheap_.method) {
        const Mass mass =
            cutting.is_default() ? found->mass : cut_mass(site_.terrain, *surface, cutting, pick);
        found =
            judge(site_, *surface,
                  columns_for(method_named(site_.method), site_.terrain, *surface, mass, cutting));
      }
      return found ? Finalist{p, ellipsoid, found->fs, volume} : Finalist();
    } catch (const OverLimit&) {
      throw;
    } catch (const NoResult&) {
      return {};
    }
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
  const Monitor& monitor_;
  PointRace race_;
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
