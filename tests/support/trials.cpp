#include "tests/support/trials.h"

#include "core/search/inspection.h"
#include "core/search/tuning.h"

namespace slipmap::test {
namespace {

Parameters random_parameters(const Minimisation& space, std::mt19937& random) {
  Parameters p(space.lower.size());
  for (size_t k = 0; k < p.size(); ++k) p[k] = uniform(random, space.lower[k], space.upper[k]);
  return p;
}

PlacedTrial placed(const Pyramid& pyramid, const Parameters& p, const Box& centres) {
  const TrialSize size = size_of(p);
  PlacedTrial result{{}, pyramid.lattice_for(size.reach)};
  const Point centre =
      centres.centre() + 0.5 * Point{p[kEast] * centres.width(), p[kNorth] * centres.height()};
  if (result.lattice != nullptr &&
      place_trial(*result.lattice, centre, p, size, result.trial) != Estimate::Status::ok) {
    result.lattice = nullptr;
  }
  return result;
}

}  // namespace

PlacedTrial random_trial(const Pyramid& pyramid, const SearchLimits& limits, const Box& centres,
                         std::mt19937& random) {
  return placed(pyramid, random_parameters(trial_space(limits), random), centres);
}

Ground layered_wet_ground() {
  Ground ground = uniform_ground(21, 25, 30, 0, 0.05);
  ground.strata.insert(ground.strata.begin(), {Soil::of(18, 10, 26), Level::at_depth(4)});
  ground.for_each_soil([](Soil& soil) { soil.saturated_unit_weight += 1.5; });
  ground.water.table = Level::at_depth(2.5);
  return ground;
}

double brute_force(const SearchSite& site, Point point, const SearchLimits& limits, size_t count) {
  const Minimisation space = trial_space(limits);
  const Box centres = Box::around(point, std::cbrt(limits.volume.high) * 2.5);
  const Pyramid pyramid(site.terrain, site.ground, limits, centres);
  Kernel kernel(steering_for(site.method), {});
  std::mt19937 random(99);
  std::vector<Minimum> best(40, {space.lower, kInfinity});
  for (size_t n = 0; n < count; ++n) {
    Minimum& rival = best[n % best.size()];
    Parameters p = random_parameters(space, random);
    if (2 * n > count) {
      const double step = std::pow(10, uniform(random, -2.5, -0.5));
      for (size_t k = 0; k < p.size(); ++k) {
        p[k] = std::clamp(rival.at[k] + step * (p[k] - (space.lower[k] + space.upper[k]) / 2),
                          space.lower[k], space.upper[k]);
      }
    }
    const auto [trial, lattice] = placed(pyramid, p, centres);
    if (lattice == nullptr ||
        !(EllipsoidSurface(trial.ellipsoid).inside(point, site.terrain.at(point)) > 0))
      continue;
    const Estimate found = kernel.estimate(*lattice, trial);
    const bool allowed = found.status == Estimate::Status::ok && found.wall < 0 &&
                         found.columns > 40 && limits.volume.contains(1.01 * found.volume) &&
                         limits.volume.contains(0.99 * found.volume) &&
                         kernel.footprint().holds(lattice->grid.locate(point));
    if (!allowed || found.fs >= rival.value) continue;
    const Inspection seen =
        Inspector(*lattice, trial.ellipsoid, kernel.footprint(), kernel.sliding())
            .with(tuning::kCoreMargin, 0);
    if (seen.breach == 0 && seen.carried.holds(lattice->grid.locate(point))) rival = {p, found.fs};
  }
  double least = kInfinity;
  for (const Minimum& rival : best) {
    if (std::isinf(rival.value)) continue;
    const Trial trial = placed(pyramid, rival.at, centres).trial;
    const double reach = length(trial.reach);
    const auto found =
        judge(site, trial.ellipsoid, point, Box::around(trial.centre, reach), reach / 70);
    if (found && mobility_breach(*found, trial.ellipsoid, core_of(found->mass), point) == 0 &&
        limits.volume.contains(found->mass.volume()))
      least = std::min(least, found->fs);
  }
  return least;
}

}  // namespace slipmap::test
