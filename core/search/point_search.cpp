#include "core/search/point_search.h"

#include "core/base/parallel.h"
#include "core/ground/beds.h"
#include "core/search/race.h"
#include "core/search/tuning.h"

namespace slipmap {
namespace {

using namespace tuning;

/// The best sphere or ellipsoid.
Contender best_round(Race& race, const SearchLimits& limits) {
  if (limits.spheres) return race.run(true);
  std::array<Contender, 2> best;
  in_parallel(limits.aspect.contains(1) && limits.flatness.contains(1) ? 2 : 1,
              [&](size_t k) { best[k] = race.run(k == 1); });
  return best[0].fs < best[1].fs ? best[0] : best[1];
}

/// Searches on from the best with each limit that it lies on moved out.
void pass_limits(const Race& race, SearchLimits limits, Critical& best) {
  limits.spheres = best.at.size() <= kLogAspect;
  limits.on_bed = best.bed.has_value();
  const auto meet = [&](const Message& limit, double fs) {
    best.limits_met.add(Note(Severity::info, limit));
    best.beyond.push_back({limit, fs});
  };
  std::optional<double> within;
  const auto pass = [&](const char* flag, Interval SearchLimits::*limit, double value) {
    const bool high = value * kOnLimitWithin > (limits.*limit).high;
    if (!high && value / kOnLimitWithin > (limits.*limit).low) return;
    SearchLimits wider = limits;
    (high ? (wider.*limit).high : (wider.*limit).low) *= high ? kPassing : 1 / kPassing;
    if (!within) within = race.least_within(limits, best.at);
    const double share = race.least_within(wider, best.at) / *within;
    if (share < 1 - kLimitGain)
      meet(high ? say("the largest {}", phrase(flag)) : say("the smallest {}", phrase(flag)),
           best.fs * share);
  };
  pass("--volume", &SearchLimits::volume, race.probe(best.at).volume);
  if (!limits.on_bed)
    pass("--depth-ratio", &SearchLimits::depth_ratio, std::exp(best.at[kLogDepthRatio]));
  if (!limits.spheres) {
    pass("--aspect", &SearchLimits::aspect, std::exp(best.at[kLogAspect]));
    pass("--flatness", &SearchLimits::flatness, std::exp(best.at[kLogFlatness]));
  }
  for (const double azimuth : {0, 90, 180, 270}) {
    Parameters shifted = best.at;
    shifted[kEast] += kEdgeShift * heading(azimuth).x;
    shifted[kNorth] += kEdgeShift * heading(azimuth).y;
    if (race.probe(shifted).status == Estimate::Status::unknown_ground)
      return meet(say("the edge of the DEM or of other data"), 0);
  }
}

[[noreturn]] void explain_failure(const Race& race, const std::string& place,
                                  const Interval& volume) {
  using enum Estimate::Status;
  if (race.count(ok) == 0 && race.count(undriven) > 0)
    throw NoResult("undriven", "nothing drives any mass at {}: the ground there is flat", place);
  throw NoResult("no-mass-fits",
                 "no mass of {:g} to {:g} m³ that covers {} fits {}; try another --volume",
                 volume.low, volume.high, place,
                 race.count(unknown_ground) > race.count(ok)
                     ? say("without touching nodata or the edge of the DEM or of other data")
                     : say("the limits on its shape"));
}

/// Rings of places around the point, from a cell out to the largest mass.
std::vector<Sounded> places_around(const Terrain& terrain, Point centre, double reach) {
  constexpr int kSpokes = 12;
  std::vector<Sounded> places{{centre, terrain.at(centre)}};
  for (int ring = 0; lattice_cell(terrain, ring) < reach; ++ring) {
    const double radius = lattice_cell(terrain, ring);
    for (int k = 0; k < kSpokes; ++k) {
      const Point p = centre + radius * heading(360.0 * k / kSpokes);
      places.push_back({p, terrain.at(p)});
    }
  }
  return places;
}

struct BedRace {
  std::unique_ptr<Race> race;
  Minimum glance{};
};

/// The beds whose glance earns them a race, the most promising first.
std::vector<BedRace> promising_beds(const SearchSite& site, const PointSearch& search,
                                    const Race& round, double round_fs, const Monitor& monitor) {
  const double reach = reach_range(trial_space(search.limits)).high;
  const double top = site.terrain.at(search.point);
  std::vector<BedRace> all;
  for (const Bed& bed : beds_under(site.ground, places_around(site.terrain, search.point, reach),
                                   deepest_mass(search.limits))) {
    if (bed.level.elevation(search.point, top) < top)
      all.push_back({std::make_unique<Race>(site, bed, search, monitor, &round)});
  }
  in_parallel(all.size(), [&](size_t k) { all[k].glance = all[k].race->glance(); });
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.glance.value < b.glance.value; });
  while (!all.empty() && (all.size() > kMostRaces ||
                          !(all.back().glance.value < std::min(std::log(round_fs) + kBehindRound,
                                                               all[0].glance.value + kBehindBed))))
    all.pop_back();
  return all;
}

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

std::vector<Message> Critical::limits_that_matter(double required_fs) const {
  std::vector<Message> limits;
  for (const Beyond& each : beyond) {
    if ((each.fs < 1 && fs >= 1) || (each.fs < required_fs && fs >= required_fs))
      limits.push_back(each.limit);
  }
  return limits;
}

double search_reach(const SearchLimits& limits) {
  return 3.2 * reach_range(trial_space(limits)).high;
}

Critical search_point(const SearchSite& site, const PointSearch& search, const Monitor& monitor) {
  require_ground_at(site, search.point);
  const Monitor silent = monitor.silent();
  Race round(site, site.ground.bed, search, silent);
  std::vector<Contender> contenders{best_round(round, search.limits)};
  monitor.report(search.follow_beds ? 0.5 : 0.9);
  std::vector<BedRace> beds;
  if (search.follow_beds) beds = promising_beds(site, search, round, contenders[0].fs, silent);
  contenders.resize(1 + beds.size());
  in_parallel(beds.size(), [&](size_t k) {
    Contender& found = contenders[1 + k] =
        beds[k].race->run(search.limits.spheres, beds[k].glance.at);
    if (found.bed) found.bed = bed_as_named_at(site.ground, *found.bed, search.point);
  });
  const auto lower = [](const Contender& a, const Contender& b) { return a.fs < b.fs; };
  const auto won =
      std::min_element(contenders.begin(), contenders.end(), lower) - contenders.begin();
  std::erase_if(contenders, [](const Contender& each) { return std::isinf(each.fs); });
  if (contenders.empty())
    explain_failure(round, site.terrain.frame.place(search.point), search.limits.volume);
  std::stable_sort(contenders.begin(), contenders.end(), lower);
  const Contender& best = contenders.front();
  Critical critical{best.ellipsoid, best.fs, {}, best.at, best.bed, contenders};
  if (search.try_limits)
    pass_limits(won == 0 ? round : *beds[won - 1].race, search.limits, critical);
  return critical;
}

double least_near(const SearchSite& site, const PointSearch& search, const Parameters& trial,
                  const Monitor& monitor) {
  const Monitor silent = monitor.silent();
  return Race(site, site.ground.bed, search, silent).refine(trial).fs;
}

}  // namespace slipmap
