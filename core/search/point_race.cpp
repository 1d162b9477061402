#include "core/search/point_race.h"

#include "core/base/parallel.h"

namespace slipmap {
namespace {

constexpr double kNoMass = 1e6;

struct Scored {
  Estimate::Status status;
  double value = kNoMass;
  bool allowed = false;
};

/// The logarithm of F, plus the breaches of the limits. Above `bar` it is not worth inspecting.
Scored score(Prober& prober, const Parameters& p, Point point, Detail detail, double strictness,
             double bar) {
  if (const Estimate::Status status = prober.place(p, point); status != Estimate::Status::ok)
    return {status};
  const Probe probe = prober.weigh(detail);
  if (!probe.ok()) return {probe.status};
  const double value = std::log(probe.fs + 1e-3) + strictness * probe.breach;
  if (value > bar) return {probe.status, value};
  const double breach = prober.inspection().breach;
  return {probe.status, value + 2 * breach, probe.breach + breach == 0};
}

/// Of a field with the best first. Each quarter of the volumes has a sixth of the places to itself,
/// since a small mass settles sooner than a large one that will beat it.
void keep_best(std::vector<Runner>& field, std::ptrdiff_t count, const Minimisation& space) {
  std::array<std::ptrdiff_t, 4> seen{};
  auto next = field.begin();
  for (auto runner = field.begin(); runner != field.end(); ++runner) {
    const double share = (runner->best.at[kLogVolume] - space.lower[kLogVolume]) /
                         (space.upper[kLogVolume] - space.lower[kLogVolume]);
    if (++seen[std::clamp(static_cast<int>(4 * share), 0, 3)] <= count / 6)
      std::rotate(next++, runner, runner + 1);
  }
  field.erase(field.begin() + count, field.end());
}

/// The least F often lies on a limit of shape.
void push_to_limits(Parameters& p, const Minimisation& space, Stream& random) {
  for (size_t k = kLogAspect; k < p.size(); ++k) {
    if (random.uniform() < 0.3) p[k] = random.uniform() < 0.5 ? space.lower[k] : space.upper[k];
  }
}

}  // namespace

PointRace::PointRace(const SearchSite& site, const PointSearch& search, const Monitor& monitor)
    : site_(site),
      search_(search),
      monitor_(monitor),
      lattices_(site, Box::around(search.point, 0)) {}

Minimisation PointRace::space_for(const SearchLimits& limits) {
  Minimisation space = trial_space(limits);
  for (const size_t k : {kEast, kNorth}) {
    space.lower[k] = -Prober::kWander;
    space.upper[k] = Prober::kWander;
  }
  return space;
}

std::vector<Minimum> PointRace::explore(const SearchLimits& limits) {
  // A niche has a band of volume, a way of turning, and the middle or one of eight ways out.
  const size_t turns = limits.spheres ? 1 : 3;
  const size_t places = 9 * turns;
  const Minimisation space = space_for(limits);
  const double range = space.upper[kLogVolume] - space.lower[kLogVolume];
  const auto bands = static_cast<size_t>(std::ceil(range / std::log(4)));
  const auto tries = static_cast<size_t>(search_.effort * (limits.spheres ? 400 : 4000) *
                                         std::max(1.0, 5.0 / static_cast<double>(bands)));
  std::vector<Minimum> niches(bands * places, {{}, kNoMass});
  in_parallel(bands, [&](size_t band) {
    Prober own = prober(limits);
    Stream random(search_.seed * 1000 + band);
    Parameters p = space.lower;
    for (size_t n = 0; n < tries; ++n) {
      if (n % 256 == 0) monitor_.check();
      for (size_t k = 0; k < p.size(); ++k) p[k] = random.uniform(space.lower[k], space.upper[k]);
      push_to_limits(p, space, random);
      const double azimuth = random.uniform(0, 360);
      const double away = 1.3 * std::pow(random.uniform(), 0.6);
      p[kEast] = std::clamp(away * heading(azimuth).x, -Prober::kWander, Prober::kWander);
      p[kNorth] = std::clamp(away * heading(azimuth).y, -Prober::kWander, Prober::kWander);
      p[kLogVolume] = space.lower[kLogVolume] + range *
                                                    (static_cast<double>(band) + random.uniform()) /
                                                    static_cast<double>(bands);
      const size_t way = away < 0.35 ? 8 : static_cast<size_t>(azimuth / 45);
      const size_t turn =
          limits.spheres ? 0 : std::lround(1 + 1.49 * p[kTurnOff] / space.upper[kTurnOff]);
      Minimum& niche = niches[band * places + way * turns + turn];
      const Scored scored = score(own, p, search_.point, Detail::coarse, 0.4, niche.value);
      ++outcomes_[static_cast<size_t>(scored.status)];
      if (scored.value < niche.value) niche = {p, scored.value};
    }
  });
  std::erase_if(niches, [](const Minimum& niche) { return niche.at.empty(); });
  std::stable_sort(niches.begin(), niches.end(),
                   [](const Minimum& a, const Minimum& b) { return a.value < b.value; });
  return niches;
}

void PointRace::advance(Runner& runner, const SearchLimits& limits, Detail detail,
                        int generations) const {
  monitor_.check();
  Prober own = prober(limits);
  runner.best.value = kNoMass;
  runner.allowed.clear();
  const auto objective = [&](const Parameters& p) {
    const Scored scored = score(own, p, search_.point, detail, 2, runner.best.value + 0.12);
    if (scored.value < runner.best.value) runner.best = {p, scored.value};
    if (scored.allowed &&
        (runner.allowed.empty() || scored.value < runner.allowed.back().value + 0.002))
      runner.allowed.push_back({p, scored.value});
    return scored.value;
  };
  objective(Parameters(runner.best.at));
  runner.strategy.advance(objective, generations);
}

std::vector<Runner> PointRace::run(const SearchLimits& limits, const Parameters& hint,
                                   const std::function<double(Runner&)>& referee) {
  std::vector<Minimum> starts = explore(limits);
  if (!hint.empty()) starts.insert(starts.begin(), {hint, 0});
  const Minimisation space = space_for(limits);
  std::vector<Runner> field;
  field.reserve(starts.size());
  for (const Minimum& start : starts)
    field.push_back({{start.at, space, 0.9, search_.seed * 7919 + field.size()}, start});
  struct Heat {
    double runners;
    double generations;
    Detail detail;
  };
  const double more = std::sqrt(search_.effort * (limits.spheres ? 0.2 : 1));
  for (const Heat heat : {Heat{100, 8, Detail::coarse},
                          {50, 14, Detail::coarse},
                          {24, 28, Detail::medium},
                          {8, 40, Detail::fine}}) {
    const auto kept = static_cast<std::ptrdiff_t>(
        std::min(std::ceil(heat.runners * more), static_cast<double>(field.size())));
    keep_best(field, kept, space);
    in_parallel(field.size(), [&](size_t k) {
      field[k].strategy.reopen(space, 0.3);
      advance(field[k], limits, heat.detail,
              static_cast<int>(std::ceil(heat.generations * std::max(more, 0.6))));
      if (heat.detail != Detail::coarse) field[k].best.value = referee(field[k]);
    });
    std::stable_sort(field.begin(), field.end(),
                     [](const Runner& a, const Runner& b) { return a.best.value < b.best.value; });
  }
  return field;
}

}  // namespace slipmap
